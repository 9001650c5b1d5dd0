using ClangSharp.Interop;
using static ClangSharp.Interop.CX_CastKind;
using static ClangSharp.Interop.CX_StmtClass;

namespace Bridge.Generator.Parsing.Bodies;

/// <summary>
/// Follows bool parameters, since one often says whether a function copies a pointer's data or keeps it.
/// </summary>
internal sealed partial class BodyReader
{
    /// <summary>The position of each bool parameter that the function only ever reads.</summary>
    private readonly Dictionary<nint, int> flags = [];

    private static CXCursor Loaded(CXCursor expression) =>
        expression.CastKind == CX_CK_LValueToRValue
        && Bare(Child(expression, 0)) is { StmtClass: CX_StmtClass_DeclRefExpr } name
            ? name.Referenced
            : CXCursor.Null;

    private void FindFlags(CXCursor function)
    {
        List<CXCursor>? all = null;
        for (int index = 0; index < function.NumArguments; index++)
        {
            var parameter = function.GetArgument((uint)index);
            if (parameter.Type.CanonicalType.kind == CXTypeKind.CXType_Bool && body.Kind != BodyKind.Constructor)
            {
                all ??= function.Body.WithAllOperands();
                if (all.Count(each => each.StmtClass == CX_StmtClass_DeclRefExpr && IsSame(each.Referenced, parameter))
                    == all.Count(each => IsSame(Loaded(each), parameter)))
                {
                    flags[Shapes.KeyOf(parameter)] = index;
                }
            }
        }

        static bool IsSame(CXCursor first, CXCursor second) =>
            !first.IsNull && Shapes.KeyOf(first) == Shapes.KeyOf(second);
    }

    private int? FlagIn(CXCursor expression) => flags.Count > 0 && Loaded(expression) is { IsNull: false } variable
        && flags.TryGetValue(Shapes.KeyOf(variable), out int position)
            ? position
            : null;

    private IEnumerable<Flag> FlagsAmong(List<CXCursor> arguments) => arguments.Select((argument, position) =>
        Bare(argument.StmtClass == CX_StmtClass_CXXDefaultArgExpr ? argument.Referenced.DefaultArg : argument) switch
        {
            { StmtClass: CX_StmtClass_CXXBoolLiteralExpr } literal => new Flag(position, literal.BoolLiteralValue),
            var other => FlagIn(other) is { } from ? new Flag(position, null, from) : null,
        }).OfType<Flag>();
}
