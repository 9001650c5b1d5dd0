namespace Differential.Shapes;

/// <summary>Sequences, sets and maps.</summary>
internal static class Containers
{
    public static Shape Vector(Dice dice, Shape element)
    {
        var vector = Listed($"std::vector<{element.Cpp}>", element, () => dice.Several(0, 3, element.Pick));
        return Contiguous(vector, element) with { Pick = () => SometimesLong(dice, vector.Pick()) };
    }

    public static Shape Array(Shape element, int length)
    {
        string type = $"std::array<{element.Cpp}, {length}>";
        var array = Listed(type, element, () => [.. Enumerable.Range(0, length).Select(_ => element.Pick())]);
        return Contiguous(array, element);
    }

    public static Shape Sequence(Dice dice, Shape element) => dice.OneIn(2)
        ? Array(element, dice.Between(0, 3))
        : Listed($"std::{dice.Pick("deque", "list")}<{element.Cpp}>", element, () => dice.Several(0, 3, element.Pick));

    public static Shape Set(Dice dice, ShapeMaker shapes)
    {
        var (template, key, most) = Keyed(dice, shapes, "set");
        string type = $"std::{template}<{key.Cpp}>";
        return template.Contains("multi")
            ? Listed(type, key, () => dice.Several(0, most, key.Pick))
            : new(type, $"HashSet<{key.CSharp}>", () => Braces(type, $"HashSet<{key.CSharp}>", Keys(dice, key)))
            {
                Parameter = $"IReadOnlySet<{key.CSharp}>",
            };
    }

    public static Shape Map(Dice dice, ShapeMaker shapes, Shape value)
    {
        var (template, key, most) = Keyed(dice, shapes, "map");
        string type = $"std::{template}<{key.Cpp}, {value.Cpp}>";
        if (template.Contains("multi"))
        {
            var entry = Tuples.Of([key, value], isPair: true);
            return Listed(type, entry, () => dice.Several(0, most, entry.Pick));
        }

        string dictionary = $"Dictionary<{key.CSharp}, {value.CSharp}>";
        return new(type, dictionary, () =>
            Braces(type, dictionary, Keys(dice, key).Select(each => Both($"{{ {each}, {value.Pick()} }}"))))
        {
            Parameter = $"IReadOnly{dictionary}",
        };
    }

    /// <summary>Long values leave the stack, and are lent instead of copied.</summary>
    public static Code SometimesLong(Dice dice, Code part) => dice.OneIn(8) && !part.Cpp.Contains("repeat")
        ? Both($"{new Code("trace::repeat", "Trace.Repeat")}({part}, {dice.Pick(20, 130, 1100)})")
        : part;

    // The order of an unordered multiset or multimap is unspecified, and .NET would show it.
    private static (string Template, Shape Key, int Most) Keyed(Dice dice, ShapeMaker shapes, string kind)
    {
        string template = dice.Pick("", "", "multi") + kind;
        return dice.OneIn(3) ? ($"unordered_{template}", shapes.HashedKey(), 1) : (template, shapes.OrderedKey(), 4);
    }

    // Repeating text could make two spellings of one key.
    private static List<Code> Keys(Dice dice, Shape key) =>
        [.. dice.Several(0, 3, key.Pick).Where(each => !each.Cpp.Contains("repeat")).Distinct()];

    private static Shape Listed(string type, Shape element, Func<List<Code>> pick) =>
        new(type, $"{element.CSharp}[]", () => Braces(type, $"{element.CSharp}[]", pick()))
        {
            Parameter = $"IReadOnlyList<{element.CSharp}>",
        };

    private static Shape Contiguous(Shape list, Shape element) =>
        element.IsPlain ? list with { Parameter = $"ReadOnlySpan<{element.CSharp}>" } : list;

    private static Code Braces(string cpp, string csharp, IEnumerable<Code> items) =>
        Both($"{new Code(cpp, $"new {csharp} ")}{{{Commas(items)}}}");
}
