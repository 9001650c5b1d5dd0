using Differential.Shapes;

namespace Differential.Scenarios;

/// <summary>Equality and order, of wrapped classes and of copied structs.</summary>
internal static class EqualityScenario
{
    private static readonly string[] Equality = ["==", "!="];
    private static readonly string[] Order = ["<", "<=", ">", ">="];

    public static Code Write(Seed seed)
    {
        seed.Count(2);
        return seed.Dice.OneIn(3) ? Copied(seed) : Wrapped(seed);
    }

    private static Code Copied(Seed seed)
    {
        List<Field> fields =
        [
            new(seed.Name("part"), Texts.Owned(seed.Dice)),
            new(seed.Name("part"), seed.Dice.OneIn(2) ? seed.Shapes.OrderedKey() : Scalars.Floating(seed.Dice)),
        ];
        var shape = CopiedStructs.Of(seed, fields, name => $"bool operator==(const {name}&) const = default;");
        return Compare(shape, Equality);
    }

    private static Code Wrapped(Seed seed)
    {
        var dice = seed.Dice;
        var name = seed.Name("key");
        var key = dice.OneIn(3) ? Scalars.Floating(dice) : seed.Shapes.OrderedKey();
        string other = $"const {name.Cpp}& right";
        string both = $"const {name.Cpp}& left, {other}";
        var (member, free, symbols) = dice.Pick<(string, string, string[])>(
            ($"auto operator<=>({other}) const = default;", "", [.. Equality, .. Order]),
            ($"bool operator==({other}) const {{ return key == right.key; }}", "", Equality),
            ($"friend bool operator==({both}) {{ return left.key == right.key; }}", "", Equality),
            ("", $"inline bool operator==({both}) {{ return left.key == right.key; }}", Equality),
            ($"bool operator<({other}) const {{ return right.key < key; }}", "", ["<"]));
        seed.DeclareType(
            $"struct {name.Cpp}",
            $"explicit {name.Cpp}({key.Cpp} start) : key(start) {{}}",
            member,
            $"{key.Cpp} key;");
        seed.Declare(free);
        return Compare(new(name.Cpp, name.CSharp, () => Both($"{new Code("", "new ")}{name}({key.Pick()})")), symbols);
    }

    private static Code Compare(Shape shape, string[] symbols)
    {
        var first = shape.Pick();
        (string, string)[] pairs = [("a", "twin"), ("a", "b"), ("b", "a")];
        return Lines(
        [
            Both($"{shape.Type} a = {first}, twin = {first}, b = {shape.Pick()};"),
            .. from pair in pairs
               from symbol in symbols
               let comparison = $"{pair.Item1} {symbol} {pair.Item2}"
               select OnFreshThread(Note(comparison, Both($"{comparison}"))),
        ]);
    }
}
