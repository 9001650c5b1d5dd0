namespace Differential.Shapes;

internal static class Tuples
{
    // .NET nests the elements after the seventh in a second tuple.
    public static Shape Make(Dice dice, ShapeMaker shapes, Func<Shape> inner) => dice.Between(1, 8) switch
    {
        1 => Of(dice.Several(7, 9, shapes.Number), isPair: false),
        <= 4 => Of([inner(), inner()], isPair: true),
        _ => Of(dice.Several(1, 3, inner), isPair: false),
    };

    public static Shape Of(List<Shape> parts, bool isPair)
    {
        var types = Commas(parts.Select(part => part.Type));
        string cpp = $"std::{(isPair ? "pair" : "tuple")}<{types.Cpp}>";
        string csharp = parts.Count == 1 ? $"ValueTuple<{types.CSharp}>" : $"({types.CSharp})";
        var make = new Code(cpp, parts.Count == 1 ? $"new {csharp}" : "");
        return new(cpp, csharp, () => Both($"{make}({Commas(parts.Select(part => part.Pick()))})"))
        {
            IsValueType = true,
        };
    }
}
