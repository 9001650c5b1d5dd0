using ClangSharp.Interop;
using static Bridge.Generator.Parsing.Bodies.CodeWriter;
using static ClangSharp.Interop.CX_CastKind;
using static ClangSharp.Interop.CX_StmtClass;
using static ClangSharp.Interop.CXBinaryOperatorKind;

namespace Bridge.Generator.Parsing.Bodies;

/// <summary>Reads conditions, and notes on which side of a test a pointer is null or a container is empty.</summary>
internal sealed partial class BodyReader
{
    /// <summary>Without the brackets, the casts and the bookkeeping that change nothing.</summary>
    private static CXCursor Bare(CXCursor expression)
    {
        while (expression.StmtClass is CX_StmtClass_ParenExpr or CX_StmtClass_ExprWithCleanups
                or CX_StmtClass_CXXBindTemporaryExpr or CX_StmtClass_CXXRewrittenBinaryOperator
                or CX_StmtClass_ConstantExpr or CX_StmtClass_SubstNonTypeTemplateParmExpr
            || expression.CastKind is CX_CK_NoOp or CX_CK_ConstructorConversion or CX_CK_UserDefinedConversion
                or CX_CK_FunctionToPointerDecay or CX_CK_BuiltinFnToFnPtr)
        {
            expression = Child(expression, 0);
        }

        return expression;
    }

    private static bool IsNull(CXCursor expression) => Bare(expression) is var bare
        && (bare.CastKind == CX_CK_NullToPointer || bare.Type.CanonicalType.kind == CXTypeKind.CXType_NullPtr
            || (bare.CastKind == CX_CK_BitCast && IsNull(Child(bare, 0))));

    private void Branch(CXCursor condition, int yes, int no)
    {
        Descend();
        condition = Bare(condition);
        var kind = condition.StmtClass;
        var binary = kind == CX_StmtClass_BinaryOperator ? condition.BinaryOperatorKind : CXBinaryOperator_Invalid;
        if (condition.IsNull || kind is CX_StmtClass_IntegerLiteral or CX_StmtClass_CXXBoolLiteralExpr)
        {
            bool holds = condition.IsNull
                || (kind == CX_StmtClass_IntegerLiteral
                    ? condition.IntegerLiteralValue != 0
                    : condition.BoolLiteralValue);
            code.Jump(holds ? yes : no);
        }
        else if (condition.CastKind is CX_CK_PointerToBoolean or CX_CK_IntegralToBoolean)
        {
            Branch(Child(condition, 0), yes, no);
        }
        else if (kind == CX_StmtClass_UnaryOperator
            && condition.UnaryOperatorKind == CXUnaryOperatorKind.CXUnaryOperator_LNot)
        {
            Branch(Child(condition, 0), no, yes);
        }
        else if (FlagIn(condition) is { } flag)
        {
            int otherwise = code.NewLabel();
            code.Fork(otherwise);
            code.Make(Op.AssumeTrue, flag);
            code.Jump(yes);
            code.Mark(otherwise);
            code.Make(Op.AssumeFalse, flag);
            code.Jump(no);
        }
        else if (binary is CXBinaryOperator_LAnd or CXBinaryOperator_LOr)
        {
            int second = code.NewLabel();
            Branch(Child(condition, 0), binary == CXBinaryOperator_LOr ? yes : second, binary == CXBinaryOperator_LOr
                ? second
                : no);
            code.Mark(second);
            Branch(Child(condition, 1), yes, no);
        }
        else
        {
            var (subject, isNullIfTrue) = Tested(condition, binary);
            code.Fork(isNullIfTrue ? no : yes);
            code.On(Op.AssumeNull, subject);
            code.Jump(isNullIfTrue ? yes : no);
        }

        depth--;
    }

    /// <summary>Evaluates a condition, and gives what it tests for being there, if anything.</summary>
    private (int Subject, bool IsNullIfTrue) Tested(CXCursor condition, CXBinaryOperatorKind binary)
    {
        int Target(CXCursor operand) => Value(operand) is var address && shapes.Of(operand.Type) is var shape
            && shape.Kind is ShapeKind.Smart or ShapeKind.Container or ShapeKind.Text ? PointerIn(new(address, shape))
            : shape.Kind == ShapeKind.Pointer ? address
            : None;

        string name =
            binary switch { CXBinaryOperator_EQ => "operator==", CXBinaryOperator_NE => "operator!=", _ => "" };
        int first = 0;
        if (condition.StmtClass is CX_StmtClass_CXXMemberCallExpr or CX_StmtClass_CXXOperatorCallExpr
            && Bare(Child(condition, 0)) is var callee && callee.Referenced is var function
            && function.IsFunction() && unit.Names.IsStandard(function))
        {
            (name, first) = (Names.Of(function), 1);
            if (name is "operator bool" or "has_value" or "empty" && callee.StmtClass == CX_StmtClass_MemberExpr)
            {
                var (address, shape) = ObjectOf(Child(callee, 0), callee.IsArrow);
                bool owns = shape.Kind is ShapeKind.Smart or ShapeKind.Container or ShapeKind.Text;
                return (owns ? PointerIn(new(address, shape)) : None, name == "empty");
            }
        }

        if (name is "operator==" or "operator!=" && condition.NumChildren == first + 2)
        {
            var (left, right) = (Child(condition, first), Child(condition, first + 1));
            if (IsNull(left) || IsNull(right))
            {
                return (Target(IsNull(left) ? right : left), name == "operator==");
            }
        }

        return (Target(condition), false);
    }
}
