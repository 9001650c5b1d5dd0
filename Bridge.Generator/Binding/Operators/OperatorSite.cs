using Bridge.Generator.Binding.Members;
using Bridge.Generator.Binding.Signatures;
using Bridge.Generator.Declarations;
using Bridge.Generator.Model;

namespace Bridge.Generator.Binding.Operators;

/// <summary>One C++ operator, seen as a free function of its operands.</summary>
internal abstract class OperatorSite(
    BindContext context,
    TypeDefinition owner,
    CppClass? declaring,
    CppFunction function
)
{
    protected static readonly BuiltinType Bool = new("bool");

    protected static readonly Dictionary<string, string> Binary = new()
    {
        ["+"] = "Add",
        ["-"] = "Subtract",
        ["*"] = "Multiply",
        ["/"] = "Divide",
        ["%"] = "Remainder",
        ["&"] = "BitwiseAnd",
        ["|"] = "BitwiseOr",
        ["^"] = "Xor",
        ["<<"] = "ShiftLeft",
        [">>"] = "ShiftRight",
        ["<"] = "IsLessThan",
        [">"] = "IsGreaterThan",
        ["<="] = "IsAtMost",
        [">="] = "IsAtLeast",
    };

    // C# allows these only in pairs.
    protected static readonly Dictionary<string, string> Mirror = new()
    {
        ["<"] = ">",
        [">"] = "<",
        ["<="] = ">=",
        [">="] = "<=",
    };

    protected BindContext Context => context;

    protected TypeDefinition Owner => owner;

    protected CppClass? Declaring => declaring;

    protected CppFunction Function => function;

    protected string Symbol => (function.Template ?? (CppDeclaration)function).Name["operator".Length..].Trim();

    protected List<CppParameter> Operands =>
        field ??=
            function.Kind == FunctionKind.Free
                ? [.. function.Parameters.Select((each, position) => Named(each, position == 0 ? "left" : "right"))]
                :
                [
                    new(
                        "left",
                        new ReferenceType(((ClassDefinition)owner).Cpp.Type with { IsConst = function.IsConst }, false)
                    ),
                    .. function.Parameters.Select(each => Named(each, "right")),
                ];

    protected MethodBinder AsMethod => new(context, owner, declaring, function);

    protected bool HasAlikeOperands => Operands.Count == 2 && Operands.TrueForAll(IsOwner);

    private static CppParameter Named(CppParameter operand, string name) =>
        operand.Name.Length > 0 ? operand : operand with { Name = name };

    protected bool IsOwner(CppParameter operand) => context.Catalog.Find(operand.Type.WithoutReference()) == owner;

    protected GlueFunction BindOver(string role, CppType result, Func<IReadOnlyList<string>, string> expression) =>
        context.Bind(
            $"{function.Id}/{role}",
            new(owner, "Operator", result, Operands)
            {
                Rule = context.Rules.For(function),
                IsRisky = true,
                IsNoexcept = function.IsNoexcept || function.IsDefaulted,
            },
            (_, operands) => expression(operands)
        );

    protected Candidate Static(string name, MethodRole role, GlueFunction glue) =>
        new(new Method(name, function, glue.Signature, glue) { Role = role, IsStatic = true });

    // For members that only complete a set, and whose absence the others make up for.
    protected static List<Candidate> IfPossible(Func<Candidate> bind, int handicap)
    {
        try
        {
            return [bind() with { IsDerived = true, Handicap = handicap }];
        }
        catch (UnwrappableException)
        {
            return [];
        }
    }
}
