namespace Differential.Shapes;

/// <summary>Structs that have the same bytes in .NET: with padding, packing, inline arrays and inner structs.</summary>
internal static class PlainStructs
{
    public static Shape Make(Seed seed, bool mayNest = true)
    {
        var dice = seed.Dice;
        var fields = dice.Several(1, 4, () => MakeField(seed, mayNest));
        var name = seed.Name("plain");
        bool isPacked = dice.OneIn(6);
        if (isPacked)
        {
            seed.Declare($"#pragma pack(push, {dice.Pick(1, 2, 4)})");
        }

        seed.DeclareType(
            $"struct {(!isPacked && dice.OneIn(8) ? "alignas(8) " : "")}{name.Cpp}",
            fields.Select(field => field.Declaration));
        if (isPacked)
        {
            seed.Declare("#pragma pack(pop)");
        }

        var leaves = fields.SelectMany(field => field.Leaves).ToList();
        seed.Describe(name, leaves.Select(leaf => leaf.Access));
        var parameters = leaves.Select((leaf, index) => $"{leaf.Shape.CSharp} a{index}");
        var assignments = leaves.Select((leaf, index) => $"{leaf.Access.CSharp} = a{index};");
        seed.Helpers.Add(new("", $"static {name.CSharp} New{name.CSharp}({string.Join(", ", parameters)}) "
            + Braced(string.Join('\n', [$"var it = new {name.CSharp}();", .. assignments, "return it;"]))));

        // C++ lets the braces of inner arrays be left out.
        return Scalars.Plain(name.Cpp, name.CSharp, () =>
        {
            var values = Commas(leaves.Select(leaf => leaf.Shape.Pick()));
            return new($"{name.Cpp}{{{values.Cpp}}}", $"New{name.CSharp}({values.CSharp})");
        });
    }

    private static Field MakeField(Seed seed, bool mayNest)
    {
        var dice = seed.Dice;
        var shape = mayNest && dice.OneIn(6) ? Make(seed, mayNest: false)
            : dice.OneIn(8) ? Enums.Make(seed)
            : Scalars.Fixed(dice);
        var name = seed.Name("part");
        int length = dice.Between(1, 3);
        return dice.Between(1, 9) switch
        {
            1 => new($"{shape.Cpp} {name.Cpp}[{length}];", Elements(length, at => $"[{at}]")),
            2 => new($"std::array<{shape.Cpp}, {length}> {name.Cpp};", Elements(length, at => $"[{at}]")),
            3 => new($"{shape.Cpp} {name.Cpp}[{length}][2];", Elements(2 * length, at => $"[{at / 2}][{at % 2}]")),
            _ => new($"{shape.Cpp} {name.Cpp};", [(shape, Both($"it.{name}"))]),
        };

        List<(Shape, Code)> Elements(int count, Func<int, string> index) =>
            [.. Enumerable.Range(0, count).Select(at => (shape, Both($"it.{name}{new Code(index(at), $"[{at}]")}")))];
    }

    private sealed record Field(string Declaration, List<(Shape Shape, Code Access)> Leaves);
}
