using System.Text;

namespace Differential.Shapes;

/// <summary>Strings, views and C strings of every character type, and paths.</summary>
internal static class Texts
{
    private static readonly Unit Narrow = new("char", "", "", 1);

    private static readonly Unit[] Units =
    [
        Narrow, Narrow, Narrow, new("wchar_t", "w", "L", 4), new("char8_t", "u8", "u8", 1),
        new("char16_t", "u16", "u", 2), new("char32_t", "u32", "U", 4),
    ];

    // The ends of each length in UTF-8 and UTF-16, a byte order mark, and the replacement character.
    private static readonly int[] Points =
    [
        'a', 'b', 'Z', '7', ' ', '/', '"', '\\', '\n', 0x7F, 0x80, 0xE9, 0x7FF, 0x800, 0x4E16, 0xD7FF, 0xE000,
        0xFEFF, 0xFFFD, 0xFFFF, 0x10000, 0x1F600, 0x10FFFF,
    ];

    public static Shape Owned(Dice dice) => Owned(dice, dice.Pick(Units));

    public static Shape NarrowString(Dice dice) => Owned(dice, Narrow);

    public static Shape View(Dice dice) => dice.OneIn(2) ? StringView(dice).Shape : CString(dice);

    public static (Shape Shape, string Unit) StringView(Dice dice)
    {
        var unit = dice.Pick(Units);
        string type = $"std::{unit.Family}string_view";
        return (new(type, "string", () => Counted(dice, unit, type)), unit.Type);
    }

    public static Shape Path(Dice dice) => new("std::filesystem::path", "string", () =>
    {
        var text = Terminated(dice);
        return text with { Cpp = $"std::filesystem::path({text.Cpp})" };
    });

    /// <summary>A narrow literal of up to 24 bytes and a NUL.</summary>
    public static Code Terminated(Dice dice) => Literal(Narrow, Pick(dice, Points));

    private static Shape CString(Dice dice)
    {
        var unit = dice.Pick(Units);
        return new($"const {unit.Type}*", "string", () =>
        {
            var text = Literal(unit, Pick(dice, Points));
            return text with { Cpp = $"+{text.Cpp}" };
        })
        { IsNullable = true };
    }

    private static Shape Owned(Dice dice, Unit unit)
    {
        string type = $"std::{unit.Family}string";
        return new(type, "string", () => Containers.SometimesLong(dice, Counted(dice, unit, type)));
    }

    private static Code Counted(Dice dice, Unit unit, string type)
    {
        var runes = Pick(dice, [.. Points, 0, 0, 0]);
        int length = runes.Sum(rune =>
            unit.Size == 1 ? rune.Utf8SequenceLength : unit.Size == 2 ? rune.Utf16SequenceLength : 1);
        var text = Literal(unit, runes);
        return text with { Cpp = $"{type}({text.Cpp}, {length})" };
    }

    private static List<Rune> Pick(Dice dice, int[] points) => dice.Several(0, 6, () => new Rune(dice.Pick(points)));

    private static Code Literal(Unit unit, List<Rune> runes)
    {
        var text = Join("", runes.Select(Escape));
        return new($"{unit.Prefix}\"{text.Cpp}\"", $"\"{text.CSharp}\"");
    }

    // C++ has no universal names for control characters, and its hexadecimal escapes have no end.
    private static Code Escape(Rune rune) => rune.Value switch
    {
        _ when rune.IsAscii && Rune.IsLetterOrDigit(rune) => Both($"{rune}"),
        < 0x80 => new($"\\{Convert.ToString(rune.Value, 8).PadLeft(3, '0')}", $"\\u{rune.Value:X4}"),
        _ => Both($"\\U{rune.Value:X8}"),
    };

    private sealed record Unit(string Type, string Family, string Prefix, int Size);
}
