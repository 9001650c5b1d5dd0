namespace Differential.Shapes;

internal static class Variants
{
    private static readonly Shape Empty = new("std::monostate", "", () => OnlyCpp("std::monostate()"));

    public static Shape Make(Seed seed, Func<Shape> inner)
    {
        var dice = seed.Dice;
        if (dice.OneIn(6))
        {
            // With no alias, the class is named by its alternatives. Those of one .NET type have From methods.
            List<Shape> parts = [Texts.Owned(dice), Scalars.Of(dice, Scalars.Long), Texts.Path(dice)];
            const string name = "StringOrInt64OrString2";
            string[] makers = [$"{name}.FromString", $"new {name}", $"{name}.FromString2"];
            return Of(dice, new(TypeOf(parts), name), parts, index => makers[index]);
        }

        var alternatives = dice.Several(1, 3, inner).DistinctBy(each => each.CSharp).ToList();
        alternatives = dice.Shuffled(dice.OneIn(3) ? alternatives.Append(Empty) : alternatives);
        var alias = seed.Name("choice");
        seed.Declare($"using {alias.Cpp} = {TypeOf(alternatives)};");
        return Of(dice, alias, alternatives, _ => $"new {alias.CSharp}");
    }

    private static string TypeOf(List<Shape> parts) => $"std::variant<{Commas(parts.Select(part => part.Type)).Cpp}>";

    private static Shape Of(Dice dice, Code type, List<Shape> parts, Func<int, string> maker) =>
        new(type.Cpp, type.CSharp, () =>
        {
            int index = dice.Between(0, parts.Count - 1);
            var value = parts[index].Pick();
            return new($"{type.Cpp}(std::in_place_index<{index}>, {value.Cpp})", $"{maker(index)}({value.CSharp})");
        })
        { IsVariant = true };
}
