namespace Differential.Shapes;

/// <summary>An integer type and its range, as .NET sees it.</summary>
internal sealed record IntegerType(string Cpp, string CSharp, int Bits, bool IsSigned)
{
    public Int128 Min => IsSigned ? -Max - 1 : 0;

    public Int128 Max => (Int128.One << (IsSigned ? Bits - 1 : Bits)) - 1;

    public static string CppLiteral(Int128 value) =>
        value == long.MinValue ? $"({value + 1}LL - 1)" : value > long.MaxValue ? $"{value}ULL" : $"{value}";

    public Code Literal(Int128 value) => new($"static_cast<{Cpp}>({CppLiteral(value)})", $"(({CSharp})({value}))");
}

/// <summary>Numbers, characters and <c>bool</c>.</summary>
internal static class Scalars
{
    public static readonly IntegerType[] FixedIntegers =
    [
        new("std::int8_t", "sbyte", 8, true), new("std::uint8_t", "byte", 8, false),
        new("std::int16_t", "short", 16, true), new("std::uint16_t", "ushort", 16, false),
        new("std::int32_t", "int", 32, true), new("std::uint32_t", "uint", 32, false),
        new("std::int64_t", "long", 64, true), new("std::uint64_t", "ulong", 64, false),
        new("signed char", "sbyte", 8, true), new("unsigned char", "byte", 8, false),
        new("short", "short", 16, true), new("unsigned short", "ushort", 16, false),
        new("int", "int", 32, true), new("unsigned", "uint", 32, false),
        new("long long", "long", 64, true), new("unsigned long long", "ulong", 64, false),
    ];

    public static readonly IntegerType Long = new("long", "long", 64, true);

    private static readonly IntegerType[] Integers =
    [
        .. FixedIntegers, Long, new("unsigned long", "ulong", 64, false),
        new("std::ptrdiff_t", "long", 64, true), new("std::size_t", "ulong", 64, false),
    ];

    private static readonly IntegerType[] Characters =
    [
        new("char", "byte", 8, false), new("std::byte", "byte", 8, false), new("char8_t", "byte", 8, false),
        new("wchar_t", "char", 16, false), new("char16_t", "char", 16, false), new("char32_t", "uint", 32, false),
    ];

    public static Shape Any(Dice dice) => dice.Either(
        () => Integer(dice),
        () => Integer(dice),
        () => Floating(dice),
        () => dice.OneIn(2) ? Boolean(dice) : Of(dice, dice.Pick(Characters)) with { IsUnit = true });

    /// <summary>One that has the same width on every system.</summary>
    public static Shape Fixed(Dice dice) =>
        dice.OneIn(3) ? Floating(dice) : dice.OneIn(8) ? Boolean(dice) : Of(dice, dice.Pick(FixedIntegers));

    public static Shape Integer(Dice dice) => Of(dice, dice.Pick(Integers));

    public static Shape Of(Dice dice, IntegerType type) =>
        Plain(type.Cpp, type.CSharp, () => type.Literal(dice.Integer(type.Min, type.Max))) with
        {
            IsUnit = type.Bits == 8,
        };

    public static Shape Floating(Dice dice) => dice.OneIn(2)
        ? Plain("float", "float", () => FromBits("float", $"0x{FloatBits(dice, 32, 23):X}U"))
        : Plain("double", "double", () => FromBits("double", $"0x{FloatBits(dice, 64, 52):X}UL"));

    public static Shape Plain(string cpp, string csharp, Func<Code> pick) =>
        new(cpp, csharp, pick) { IsPlain = true, IsValueType = true };

    private static Shape Boolean(Dice dice) => Plain("bool", "bool", () => Both($"{dice.Pick("true", "false")}"));

    private static Code FromBits(string type, string bits) =>
        new($"std::bit_cast<{type}>({bits})", $"Trace.FromBits({bits})");

    // Zero, the smallest and the largest number, infinity, a NaN with a payload, or any bits; with either sign.
    private static ulong FloatBits(Dice dice, int width, int fraction)
    {
        ulong sign = 1UL << (width - 1);
        ulong infinity = (sign - 1) >> fraction << fraction;
        ulong any = dice.Bits() & (sign - 1);
        return dice.Pick(0UL, 1UL, infinity - 1, infinity, infinity | any, any, any, any, any) | dice.Pick(0UL, sign);
    }
}
