using ClangSharp.Interop;
using static ClangSharp.Interop.CX_StmtClass;

namespace Bridge.Generator.Parsing;

/// <summary>Reads an iterator's <c>operator++</c>, since many an iterator's declaration says too little.</summary>
internal static class IteratorSteps
{
    /// <summary>Whether a step changes what the iterator points to, so that it consumes its range.</summary>
    public static bool ChangeOthers(CXCursor iterator) => !iterator.IsNull && iterator.Declarations()
        .Where(member => member.IsFunction() && Names.Of(member) == "operator++")
        .Select(step => step.DefinitionOrSelf().Body).Where(body => !body.IsNull)
        .SelectMany(Cursors.WithAllOperands).Select(Changed).Any(IsElsewhere);

    // A method that gives a pointer may only be finding the next node.
    private static CXCursor Changed(CXCursor part) => part is
    {
        StmtClass: CX_StmtClass_CXXMemberCallExpr,
        Type.CanonicalType.kind: CXTypeKind.CXType_Void or CXTypeKind.CXType_Bool,
        Referenced.CXXMethod_IsConst: false,
    }
        ? part.GetChild(0)
        : part.Target();

    private static bool IsElsewhere(CXCursor place) => !place.IsNull && place.StmtClass switch
    {
        CX_StmtClass_ParenExpr or CX_StmtClass_ImplicitCastExpr => IsElsewhere(place.GetChild(0)),
        CX_StmtClass_UnaryOperator =>
            place.UnaryOperatorKind == CXUnaryOperatorKind.CXUnaryOperator_Deref && !IsThis(place.GetChild(0)),
        CX_StmtClass_MemberExpr => place.Referenced.Type.kind == CXTypeKind.CXType_LValueReference
            || (place.GetChild(0) is var whole && whole.Type.CanonicalType.kind == CXTypeKind.CXType_Pointer
                ? !IsThis(whole)
                : IsElsewhere(whole)),
        _ => false,
    };

    private static bool IsThis(CXCursor pointer) =>
        pointer.WithAllOperands().TrueForAll(part => part.StmtClass
            is CX_StmtClass_CXXThisExpr or CX_StmtClass_ImplicitCastExpr or CX_StmtClass_ParenExpr
            or CX_StmtClass_CXXStaticCastExpr);
}
