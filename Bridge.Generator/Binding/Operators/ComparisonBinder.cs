using Bridge.Generator.Binding.Members;
using Bridge.Generator.Binding.Signatures;
using Bridge.Generator.Declarations;
using Bridge.Generator.Model;

namespace Bridge.Generator.Binding.Operators;

/// <summary>Offers equality and order, completed to the sets that .NET expects.</summary>
internal sealed class ComparisonBinder(
    BindContext context,
    TypeDefinition owner,
    CppClass? declaring,
    CppFunction function
) : OperatorSite(context, owner, declaring, function)
{
    public Candidate Equality(string before, string after) =>
        Static(
            "NativeEquals",
            MethodRole.Equality,
            BindOver("equal", Bool, operands =>
                $"{before}{operands[0]} {(Symbol == "!=" ? "!=" : "==")} {operands[1]}{after}"
            )
        );

    public List<Candidate> BindEquality() => [Equality("", "")];

    public List<Candidate> BindOrder() =>
        [
            .. Mirror
                .Keys.Select(symbol =>
                    Static(
                        symbol,
                        OperatorRole,
                        BindOver(symbol, Bool, operands => $"{operands[0]} {symbol} {operands[1]}")
                    ) with
                    {
                        Handicap = 20,
                        IsDerived = true,
                    }
                )
                .Select(each =>
                    Owner is ClassDefinition
                        ? each
                        : each with
                        {
                            Member = each.Member with { Name = Binary[each.Member.Name] },
                        }
                ),
            .. HasAlikeOperands ? Comparison() : [],
            .. HasAlikeOperands && Function.IsDefaulted ? IfPossible(() => Equality("", ""), 20) : [],
        ];

    private MethodRole OperatorRole => Owner is ClassDefinition ? MethodRole.Operator : MethodRole.Ordinary;

    private List<Candidate> Comparison() =>
        Owner is not WrappedClass
            ? []
            : IfPossible(
                () =>
                {
                    var request = new FunctionRequest(
                        Owner,
                        "CompareTo",
                        new BuiltinType("int"),
                        [new("other", new ReferenceType(((WrappedClass)Owner).Cpp.Type with { IsConst = true }, false))]
                    )
                    {
                        IsReceiverConst = true,
                        IsRisky = true,
                    };
                    var glue = Context.Bind("compare", request, (self, other) =>
                        $"({self} < {other[0]} ? -1 : {other[0]} < {self} ? 1 : 0)"
                    );
                    return new(
                        new Method("CompareTo", Function, glue.Signature, glue) { Role = MethodRole.Comparison }
                    );
                },
                0
            );

    public List<Candidate> CompleteOrder() =>
        [
            .. Derive(Mirror[Symbol], operands => $"{operands[1]} {Symbol} {operands[0]}", 30),
            .. Symbol == "<" ? Derive("<=", operands => $"!({operands[1]} < {operands[0]})", 40) : [],
            .. Symbol == "<" ? Derive(">=", operands => $"!({operands[0]} < {operands[1]})", 40) : [],
            .. Symbol == "<" ? Comparison() : [],
        ];

    private List<Candidate> Derive(string symbol, Func<IReadOnlyList<string>, string> expression, int handicap) =>
        IfPossible(() => Static(symbol, MethodRole.Operator, BindOver(symbol, Bool, expression)), handicap);
}
