using System.Text.RegularExpressions;
using Bridge.Generator.Binding.Members;
using Bridge.Generator.Binding.Signatures;
using Bridge.Generator.Binding.Types;
using Bridge.Generator.Declarations;
using Bridge.Generator.Diagnostics;
using Bridge.Generator.Model;
using Bridge.Generator.Rules;

namespace Bridge.Generator.Binding.Operators;

/// <summary>Offers the .NET members for one C++ operator.</summary>
internal sealed partial class OperatorBinder(
    BindContext context,
    TypeDefinition owner,
    CppClass? declaring,
    CppFunction function
) : OperatorSite(context, owner, declaring, function)
{
    private static readonly Dictionary<string, string> Unary = new()
    {
        ["+"] = "Plus",
        ["-"] = "Negate",
        ["!"] = "Not",
        ["~"] = "Complement",
    };

    private IndexerBinder Indexers => new(Context, Owner, Declaring, Function);

    private ComparisonBinder Comparisons => new(Context, Owner, Declaring, Function);

    public static bool IsOperator(CppDeclaration declaration) => OperatorName().IsMatch(declaration.Name);

    /// <summary>Turns each comparison whose mirror image is missing into a named method.</summary>
    public static List<Candidate> WithoutUnpaired(List<Candidate> candidates)
    {
        var operators = candidates
            .Select(each => each.Member)
            .OfType<Method>()
            .Where(each => each.Role == MethodRole.Operator)
            .ToList();
        return
        [
            .. candidates.Select(candidate =>
                candidate.Member is Method { Role: MethodRole.Operator } method
                && Mirror.TryGetValue(method.Name, out string? mirror)
                && !operators.Exists(other =>
                    other.Name == mirror
                    && other.Signature.Key == method.Signature.Key
                    && other.Signature.Result.Managed.Key == method.Signature.Result.Managed.Key
                )
                    ? candidate with
                    {
                        Member = method with { Name = Binary[method.Name], Role = MethodRole.Ordinary },
                    }
                    : candidate
            ),
        ];
    }

    public List<Candidate> Bind()
    {
        MethodBinder.RequireCallable(Function);
        bool returnsOperand = Function.Result is ReferenceType { Referent.IsConst: false };
        return (Symbol, Operands.Count) switch
        {
            _ when Context.Rules.For(Function).Name is { } name => AsMethod.Bind(name),
            _ when Function.Kind == FunctionKind.Conversion => BindConversion(),
            ("()", _) => [.. AsMethod.Bind("Invoke"), .. Indexers.BindCell()],
            ("[]", 2) => Indexers.BindIndexer(),
            ("=", 2) => AsMethod.Bind("Assign", dropsResult: true),
            ("*" or "->", 1) => AsMethod.Bind("Dereference"),
            ("++" or "--", _) => BindStep(),
            ("==", 2) when HasAlikeOperands => Comparisons.BindEquality(),
            ("!=", 2) when HasAlikeOperands =>
            [
                Comparisons.Equality("!(", ")") with
                {
                    Handicap = 50,
                    IsDerived = true,
                },
            ],
            ("==" or "!=", 2) => AsMethod.Bind(Symbol == "==" ? "IsEqualTo" : "IsNotEqualTo"),
            ("<=>", 2) => Comparisons.BindOrder(),
            ("<<", 2) when Operands[0].Type.WithoutReference().IsStream => BindPrinting(),
            ([.. var stem, '='], 2) when Binary.TryGetValue(stem, out string? name) && !Mirror.ContainsKey(stem) =>
                AsMethod.Bind($"{name}Assign", returnsOperand),
            (_, 2) when Binary.TryGetValue(Symbol, out string? name) => BindAsOperator(name),
            (_, 1) when Unary.TryGetValue(Symbol, out string? name) => BindAsOperator(name),
            _ => throw new UnwrappableException(
                Code.UnsupportedOperator,
                ".NET has no such operator.",
                new Cure("to make it a method", RuleBook.None with { Name = "Apply" })
            )
            {
                Requests = { AsMethod.Request("Apply", Function.Parameters.Count) },
            },
        };
    }

    private List<Candidate> BindConversion()
    {
        // Before C++11 had explicit conversions, a class became testable by converting to a pointer that is good for nothing else.
        if (
            Function.Result is PointerType { Pointee: FunctionType }
            || (Function.Result is OpaqueType { Text: var text } && text.Contains("::*"))
        )
        {
            var test = Context.Bind(Function.Id, AsMethod.Request("ToBoolean", 0) with { Result = Bool }, (self, _) =>
                $"static_cast<bool>({MethodBinder.Receiver(self, Declaring, Owner, Function.IsConst)})"
            );
            return [new(new Method("ToBoolean", Function, test.Signature, test))];
        }

        var candidates = AsMethod.Bind("To");
        var target = candidates[0].Signature!.Result.Managed;
        return target.Key == Net.String.Key
            ? AsMethod.Bind("ToString")
            : [candidates[0] with { Member = candidates[0].Member with { Name = $"To{target.Label}" } }];
    }

    // The postfix form does the same to its operand.
    private List<Candidate> BindStep()
    {
        var glue =
            Function.Kind == FunctionKind.Free
                ? Context.Bind(
                    Function.Id,
                    new(Owner, "Step", Result.Void.Declared, [Operands[0]]) { IsRisky = true },
                    (_, operands) => Step(operands[0])
                )
                : Context.Bind(
                    Function.Id,
                    AsMethod.Request("Step", 0) with
                    {
                        Result = Result.Void.Declared,
                    },
                    (self, _) => Step(self)
                );
        var method = new Method(Symbol == "++" ? "Increment" : "Decrement", Function, glue.Signature, glue)
        {
            IsStatic = Function.Kind == FunctionKind.Free,
        };
        return [new(method) { Handicap = Operands.Count, IsDerived = Operands.Count > 1 }];

        string Step(string operand) => Operands.Count == 1 ? $"{Symbol}{operand}" : $"{operand}{Symbol}";
    }

    private List<Candidate> BindPrinting() =>
        [
            .. AsMethod.Bind("WriteTo"),
            .. Owner is not WrappedClass
                ? []
                : IfPossible(
                    () =>
                    {
                        var request = new FunctionRequest(
                            Owner,
                            "ToString",
                            CppText.Standard("basic_string", new BuiltinType("char")),
                            []
                        )
                        {
                            IsReceiverConst = true,
                            IsRisky = true,
                        };
                        var glue = Context.Bind("print", request, (self, _) =>
                            $"printed([&](std::ostream& stream) {{ {AsMethod.Call(null)("", ["stream", self])}; }})"
                        );
                        return new(new Method("ToString", Function, glue.Signature, glue) { Role = MethodRole.Text });
                    },
                    50
                ),
        ];

    private List<Candidate> BindAsOperator(string name)
    {
        bool fits = Symbol is "<<" or ">>" ? IsOwner(Operands[0]) : Operands.Exists(IsOwner);
        if (
            !fits
            || Function.IsPure
            || Function.Result is BuiltinType { Name: "void" }
            || Function.Result.WithoutReference().IsStream
        )
        {
            return AsMethod.Bind(name);
        }

        var glue = BindOver(Symbol, Function.Result, operands =>
            Function.Kind == FunctionKind.Free
                ? AsMethod.Call(null)("", operands)
                : AsMethod.Call(null)(operands[0], [.. operands.Skip(1)])
        );
        if (glue.Signature.WrittenBack.Any() || glue.Signature.Parameters.Count != Operands.Count)
        {
            return AsMethod.Bind(name);
        }

        bool isOrder =
            HasAlikeOperands && Mirror.ContainsKey(Symbol) && Function.Result is BuiltinType { Name: "bool" };
        return [Static(Symbol, MethodRole.Operator, glue), .. isOrder ? Comparisons.CompleteOrder() : []];
    }

    [GeneratedRegex(@"^operator\b")]
    private static partial Regex OperatorName();
}
