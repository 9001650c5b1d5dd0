using Differential.Scenarios;
using Differential.Shapes;

namespace Differential.Writing;

/// <summary>What one scenario declares, and the statements with which both callers try it.</summary>
internal sealed record Check(string Name, string Declarations, Code Body);

/// <summary>The library and the callers of one seed. They depend on its number alone.</summary>
internal sealed class Seed
{
    private const int FewestFunctions = 6;

    private static readonly Func<Seed, Code>[] Scenarios =
    [
        FunctionScenario.Write, FunctionScenario.Write, FunctionScenario.Write, FunctionScenario.Write,
        FunctionScenario.Write, FunctionScenario.WriteManyNumbers, FunctionScenario.WriteManyNumbers,
        CallbackScenario.Write, CallbackScenario.Write, CallbackScenario.Write, VariableScenario.Write,
        VariableScenario.Write, ClassScenario.Write, InheritanceScenario.Write, OperatorScenario.Write,
        EqualityScenario.Write, OwnershipScenario.Write, RangeScenario.Write, ExceptionScenario.Write,
        OverloadScenario.Write,
    ];

    private int _names;
    private int _functions;

    public Seed(int number)
    {
        Number = number;
        Dice = new(number);
        Shapes = new(this);
        IsHeaderOnly = Dice.OneIn(5);
        if (Dice.Pick(0, 1, 24, 200, 600, 5_000, 70_000) is > 0 and var size)
        {
            Definitions.Add($"inline thread_local unsigned char scratch[{size}]{(Dice.OneIn(2) ? " = {7}" : "")};");
            UseOfThreadLocal = Note("scratch", OnlyCpp($"++scratch[{size - 1}]")) with { CSharp = "" };
        }

        while (_functions < FewestFunctions)
        {
            int start = Declarations.Count;
            var body = Dice.Pick(Scenarios)(this);
            Checks.Add(new($"{number}.{Checks.Count + 1}", string.Join('\n', Declarations.Skip(start)), body));
        }
    }

    public int Number { get; }

    public Dice Dice { get; }

    public ShapeMaker Shapes { get; }

    /// <summary>Whether the glue sees the definitions, and so can inline them.</summary>
    public bool IsHeaderOnly { get; }

    /// <summary>A statement for the library's functions. It shows that they run on their caller's thread.</summary>
    public Code UseOfThreadLocal { get; } = Nothing;

    public List<string> Declarations { get; } = [];

    public List<string> Definitions { get; } = [];

    /// <summary>The callers' own types and functions.</summary>
    public List<Code> Helpers { get; } = [];

    /// <summary>C# statements that tell the trace how to print a type.</summary>
    public List<string> Printers { get; } = [];

    public List<Check> Checks { get; } = [];

    public Code Name(string word) => Named($"{word}{++_names}");

    public void Declare(string declaration) => Declarations.Add(declaration);

    public void DeclareType(string head, params IEnumerable<string> members) =>
        Declare($"{head} {Braced(string.Join('\n', members))};");

    public void Define(string head, string body)
    {
        Count(1);
        Definitions.Add($"{(IsHeaderOnly ? "inline " : "")}{head} {body}");
    }

    public void AddFunction(string head, string body)
    {
        Declare($"{head};");
        Define(head, body);
    }

    /// <summary>Counts functions that the header defines, or properties, towards the size of the seed.</summary>
    public void Count(int functions) => _functions += functions;

    /// <summary>Has both traces print a type as these expressions, which call it <c>it</c>.</summary>
    public void Describe(Code type, IEnumerable<Code> fields)
    {
        List<Code> all = [.. fields];
        string shown = string.Join(", ", all.Select(field => $"trace::show({field.Cpp})"));
        Definitions.Add(
            $"inline std::string describe(const {type.Cpp}* self) "
            + Braced($"const auto& it = *self;\nreturn trace::show_fields({{{shown}}});"));
        Printers.Add($"Trace.Describe<{type.CSharp}>(it => [{Commas(all).CSharp}]);");
    }
}
