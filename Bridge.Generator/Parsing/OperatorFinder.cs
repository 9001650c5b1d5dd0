using Bridge.Generator.Declarations;
using ClangSharp.Interop;

namespace Bridge.Generator.Parsing;

/// <summary>
/// Asks Clang which function <c>a == b</c> and its kind call, since that may be a template, or stand in a base or in
/// a header that was not named.
/// </summary>
internal sealed class OperatorFinder(ReadContext context, FunctionReader functions)
{
    private const string Printing = "<<";

    private static readonly string[] Symbols = ["==", "!=", "<", ">", "<=", ">=", "<=>", "+", "-", "*", "/", Printing];

    /// <summary>Written as calls, so that no conversion to a built-in type can stand in for an operator.</summary>
    public static string Templates { get; } = string.Concat(Symbols.Select((symbol, index) =>
    {
        string start = $"template <class bridge_t> auto bridge_find{index}(const bridge_t* bridge_p, ";
        string left = symbol == Printing ? "bridge_object<std::ostream>()" : "*bridge_p";
        return $"{start}int, int) -> decltype(operator{symbol}({left}, *bridge_p));\n"
            + (symbol == Printing ? "" : $"{start}int, long) -> decltype(bridge_p->operator{symbol}(*bridge_p));\n")
            + $"{start}long, long) -> void;\n";
    }))
        + "template <class bridge_t> struct bridge_operators {\n"
        + string.Concat(Symbols.Select((_, index) =>
            $"using bridge_found{index} = decltype(bridge_find{index}<bridge_t>(nullptr, 0, 0));\n"))
        + "};\n";

    public List<CppFunction> Find(Owner owner)
    {
        var answer = context.Probes.Ask(
            $"operators {owner.Type.Id}", _ => $"template struct bridge_operators<{owner.Type.Spelling}>;");
        var questions = answer is { Declaration.IsNull: false } ? answer.Declaration.Declarations() : [];
        return
        [
            .. questions.Where(Cursors.IsTypedef).Select(question => Callee(question.TypedefDeclUnderlyingType))
                .Where(Cursors.IsFunction).Select(finder => Callee(finder.ResultType))
                .Where(found => found.IsFunction() && !found.IsDeleted && Takes(found, owner.Declaration))
                .Select(found => Read(found, owner)),
        ];
    }

    private static CXCursor Callee(CXType type)
    {
        var call = type.TypeClass == CX_TypeClass.CX_TypeClass_Decltype ? type.UnderlyingExpr : CXCursor.Null;
        return call.IsNull ? call : call.Referenced;
    }

    // An operator of another class, to which this one converts, is not its own.
    private static bool Takes(CXCursor function, CXCursor record)
    {
        var last = function.GetArgument((uint)function.NumArguments - 1).Type.NonReferenceType.StoredClass();
        return IsOrDerivesFrom(record);

        bool IsOrDerivesFrom(CXCursor derived) => derived == last || derived.BaseClasses().Any(IsOrDerivesFrom);
    }

    private CppFunction Read(CXCursor found, Owner owner)
    {
        var declaring = context.OwnerAround(found);
        var function = functions.Read(found, declaring, owner.Hints);
        var operand = new CppParameter("", new ReferenceType(owner.Type with { IsConst = true }, IsRvalue: false));
        var template = found.PrimaryTemplate;
        return function with
        {
            Kind = FunctionKind.Free,
            Parameters = [function.Name == $"operator{Printing}" ? function.Parameters[0] : operand, operand],
            IsFound = true,
            IsConst = false,
            IsVirtual = false,
            IsPure = false,
            Template = template.IsNull
                ? null
                : context.Describe(template.CanonicalCursor, declaring).Other(OtherKind.FunctionTemplate),
        };
    }
}
