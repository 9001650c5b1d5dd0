using Differential.Shapes;

namespace Differential.Calls;

/// <summary>Makes up one parameter, in any of the ways that its callee can take a value.</summary>
internal sealed class ParameterMaker(Seed seed, Callee callee, string function, string name)
{
    private readonly Dice _dice = seed.Dice;
    private readonly string _label = $"{function}.{name}";
    private readonly Code _name = Both($"{name}");
    private readonly Code _variable = Both($"{function}_{name}");

    /// <param name="hasRuns">Whether pointers have lengths. A lone pointer beside those is taken for an array.</param>
    public Parameter Any(int depth, bool hasRuns) => _dice.Between(1, callee == Callee.Constructor ? 5 : 10) switch
    {
        <= 5 => Input(seed.Shapes.Any(depth, views: true)),
        <= 7 => Variable(seed.Shapes.Any(depth), mayPoint: !hasRuns),
        8 when hasRuns => CountedText(),
        _ => Run(callee == Callee.Function && _dice.OneIn(3) ? seed.Shapes.Any(1) : seed.Shapes.Plain(), hasRuns),
    };

    public Parameter Input(Shape shape)
    {
        string form = shape.IsPlain && !_dice.OneIn(5) ? "" : _dice.Pick("", "", " const&", " const&", "&&");
        string type = callee == Callee.Delegate ? shape.CSharp : shape.Parameter;
        var declaration = new Code($"{shape.Cpp}{form} {name}", $"{type} {name}");
        return new(declaration, Print(type, name), () => new(Nothing, shape.Pick(), Nothing))
        {
            Default = () => shape.Pick().Cpp,
        };
    }

    private Code Print(string type, string cpp) =>
        Note(_label, new(cpp, type.Split('<')[0] is "Span" or "ReadOnlySpan" ? $"{name}.ToArray()" : name));

    private Parameter Variable(Shape shape, bool mayPoint)
    {
        bool isPointer = mayPoint && !shape.IsUnit && _dice.OneIn(2);
        string byReference = shape.IsObject ? "" : "ref ";
        var target = isPointer ? _name with { Cpp = $"*{name}" } : _name;
        return new(
            new($"{shape.Cpp}{(isPointer ? '*' : '&')} {name}", $"{byReference}{shape.CSharp} {name}"),
            Lines(Note(_label, target), shape.IsObject ? Nothing : Both($"{target} = {shape.Pick()};")),
            () => new(
                Both($"{shape.Type} {_variable} = {shape.Pick()};"),
                Both($"{new Code(isPointer ? "&" : "", byReference)}{_variable}"),
                Note($"{_label} after", _variable)));
    }

    private Parameter CountedText()
    {
        var (view, unit) = Texts.StringView(_dice);
        return new(
            new($"const {unit}* {name}, std::size_t {name}_length", $"string {name}"),
            Note(_label, _name with { Cpp = $"{view.Cpp}({name}, {name}_length)" }),
            () => new(
                Both($"{view.Type} {_variable} = {view.Pick()};"),
                _variable with { Cpp = $"{_variable.Cpp}.data(), {_variable.Cpp}.size()" },
                Nothing));
    }

    /// <summary>A span, or a pointer with a count.</summary>
    private Parameter Run(Shape element, bool mayPoint)
    {
        bool isWritable = _dice.OneIn(2);
        bool isPointer = mayPoint && !element.IsObject && (isWritable || !element.IsUnit) && !_dice.OneIn(4);
        string item = element.Cpp + (isWritable ? "" : " const");
        string byReference = isWritable && !element.IsPlain ? "ref " : "";
        string type = (element.IsPlain, isWritable) switch
        {
            (true, true) => $"Span<{element.CSharp}>",
            (true, false) => $"ReadOnlySpan<{element.CSharp}>",
            (false, true) => $"ref {element.CSharp}[]",
            (false, false) => $"IReadOnlyList<{element.CSharp}>",
        };

        // A pointer to a container stands for one, unless its name says otherwise.
        var run = _name with { Cpp = element.IsPlain ? name : $"{name}_list" };
        string count = $"{_dice.Pick("std::size_t", "int", "unsigned short", "std::int64_t")} {name}_count";
        string span = isPointer ? $"std::span<{item}>({run.Cpp}, {name}_count)" : run.Cpp;
        int? extent = !isPointer && _dice.OneIn(4) ? _dice.Between(1, 3) : null;
        string spanType = $"std::span<{item}{(extent is null ? "" : $", {extent}")}>";
        return new(
            new(isPointer ? $"{item}* {run.Cpp}, {count}" : $"{spanType} {run.Cpp}", $"{type} {name}"),
            Lines(Print(type, span), isWritable ? Both($"{run}[0] = {element.Pick()};") : Nothing),
            () =>
            {
                int length = extent ?? _dice.Between(isWritable ? 1 : 0, 4);
                var array = Containers.Array(element, length);
                string passed = isPointer ? $"{_variable.Cpp}.data(), {length}" : _variable.Cpp;
                return new(
                    Both($"{array.Type} {_variable} = {array.Pick()};"),
                    new(passed, byReference + _variable.CSharp),
                    isWritable ? Note($"{_label} after", _variable) : Nothing);
            });
    }
}
