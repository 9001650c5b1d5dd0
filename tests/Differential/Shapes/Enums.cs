namespace Differential.Shapes;

internal static class Enums
{
    private static readonly IntegerType[] Underlying =
    [
        .. Scalars.FixedIntegers, new("char", "sbyte", 8, true), new("char16_t", "ushort", 16, false),
        new("bool", "byte", 1, false),
    ];

    public static Shape Make(Seed seed)
    {
        var dice = seed.Dice;
        var name = seed.Name("mode");
        var range = dice.Pick(Underlying);
        bool isFixed = !dice.OneIn(4);
        var values = dice.Several(1, 4, () => dice.Integer(range.Min, range.Max)).Distinct().ToList();
        var members = values.ConvertAll(_ => seed.Name("is"));
        seed.DeclareType(
            isFixed ? $"enum {dice.Pick("class ", "")}{name.Cpp} : {range.Cpp}" : $"enum {name.Cpp}",
            members.Zip(values, (member, value) => $"{member.Cpp} = {IntegerType.CppLiteral(value)},"));
        return Scalars.Plain(name.Cpp, name.CSharp, Pick);

        Code Pick()
        {
            // With a fixed type, values that have no name are valid too.
            var value = isFixed && range.Cpp != "char" && dice.OneIn(4)
                ? dice.Integer(range.Min, range.Max)
                : dice.Pick(values);
            return values.IndexOf(value) is >= 0 and var index
                ? Both($"{name}{new Code("::", ".")}{members[index]}")
                : (range with { Cpp = name.Cpp, CSharp = name.CSharp }).Literal(value);
        }
    }
}
