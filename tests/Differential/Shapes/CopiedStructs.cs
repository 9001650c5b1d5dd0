namespace Differential.Shapes;

/// <summary>Structs that become classes with properties.</summary>
internal static class CopiedStructs
{
    public static Shape Make(Seed seed, int depth)
    {
        var dice = seed.Dice;

        // One such field is enough to keep a struct from being plain.
        var unplain = dice.Either(
            () => Field.Bits(seed),
            () => new(seed.Name("part"), Scalars.Of(dice, Scalars.Long)),
            () => new(seed.Name("part"), Texts.Owned(dice)));
        var others = dice.Several(0, 3, () => dice.Between(1, 8) switch
        {
            1 => Field.Characters(seed),
            2 => Field.InlineArray(seed, depth),
            _ => Field.Any(seed, depth),
        });
        return Of(seed, dice.Shuffled(others.Append(unplain)), _ => "");
    }

    /// <param name="members">Gives further members, from the struct's name.</param>
    public static Shape Of(Seed seed, List<Field> fields, Func<string, string> members)
    {
        var dice = seed.Dice;
        var name = seed.Name("record");
        seed.DeclareType(
            $"struct {name.Cpp}",
            [.. fields.Select(field => field.Declaration(hasDefault: dice.OneIn(3))), members(name.Cpp)]);
        seed.Describe(name, fields.Select(field => field.Of("it")));

        // The fields that are left out keep their defaults.
        return new(name.Cpp, name.CSharp, () =>
        {
            var given = fields
                .Take(dice.OneIn(3) ? dice.Between(0, fields.Count) : fields.Count)
                .Select(field => Both($"{new Code("", $"{field.Name.CSharp} = ")}{field.Shape.Pick()}"));
            return Both($"{new Code("", "new ")}{name}{{{Commas(given)}}}");
        });
    }
}
