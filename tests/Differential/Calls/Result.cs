using Differential.Shapes;

namespace Differential.Calls;

/// <summary>What a function returns, and the statements that return it.</summary>
internal sealed record Result(Code Type, Code Return)
{
    public static readonly Result Void = new(Both($"void"), Nothing);

    public static Result Value(Shape shape) => new(shape.Type, Both($"return {shape.Pick()};"));

    public static Result Any(Seed seed, Callee callee, int depth)
    {
        var dice = seed.Dice;
        if (dice.OneIn(6))
        {
            return Void;
        }

        var shape = seed.Shapes.Any(depth, views: true);
        return dice.Between(1, callee == Callee.Function ? 9 : 6) switch
        {
            6 => Stored(shape, new($"{shape.Cpp} const&", shape.CSharp), "stored"),
            7 => Stored(shape, new($"{shape.Cpp}&", shape.CSharp), "stored"),
            8 when !shape.IsNullable && !shape.IsUnit =>
                Stored(shape, new($"{shape.Cpp} const*", shape.OrNull), dice.Pick("&stored", "&stored", "nullptr")),
            9 => Stored(
                Containers.Array(shape, dice.Between(0, 3)),
                new($"std::span<{shape.Cpp} const>", $"{shape.CSharp}[]"),
                "stored"),
            _ => Value(shape),
        };
    }

    private static Result Stored(Shape shape, Code type, string result)
    {
        var value = shape.Pick();
        return new(type, new($"static {shape.Cpp} stored = {value.Cpp};\nreturn {result};", $"return {value.CSharp};"));
    }
}
