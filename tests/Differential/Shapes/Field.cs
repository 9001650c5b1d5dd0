namespace Differential.Shapes;

/// <summary>A public field of a copied struct or of a wrapped class.</summary>
/// <param name="Suffix">What follows the name: a width or a length.</param>
internal sealed record Field(Code Name, Shape Shape, string Suffix = "")
{
    /// <summary>A C++ expression for its value, given one for the field.</summary>
    public Func<string, string> Reading { get; init; } = field => field;

    public static Field Any(Seed seed, int depth) =>
        seed.Dice.OneIn(5) ? Bits(seed) : new(seed.Name("part"), seed.Shapes.Any(depth));

    public static Field Bits(Seed seed)
    {
        var type = seed.Dice.Pick(Scalars.FixedIntegers);
        int width = seed.Dice.Between(1, type.Bits);
        return new(seed.Name("part"), Scalars.Of(seed.Dice, type with { Bits = width }), $" : {width}");
    }

    public static Field Characters(Seed seed) =>
        new(seed.Name("part"), new("char", "string", () => Texts.Terminated(seed.Dice)), "[25]")
        {
            Reading = field => $"+{field}",
        };

    public static Field InlineArray(Seed seed, int depth)
    {
        var element = seed.Shapes.Any(depth);

        // An array of char is text.
        element = element.IsUnit ? Scalars.Floating(seed.Dice) : element;
        int length = seed.Dice.Between(1, 3);
        var array = Containers.Array(element, length);
        var braces = new Shape(element.Cpp, array.CSharp, () =>
        {
            var value = array.Pick();
            return value with { Cpp = value.Cpp[array.Cpp.Length..] };
        });
        return new(seed.Name("part"), braces, $"[{length}]");
    }

    public string Declaration(bool hasDefault) =>
        $"{Shape.Cpp} {Name.Cpp}{Suffix}{(hasDefault ? $" = {Shape.Pick().Cpp}" : "")};";

    public Code Of(string owner) => new(Reading($"{owner}.{Name.Cpp}"), $"{owner}.{Name.CSharp}");
}
