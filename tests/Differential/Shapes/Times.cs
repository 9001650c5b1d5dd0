namespace Differential.Shapes;

/// <summary>Durations and time points.</summary>
internal static class Times
{
    private const long Second = TimeSpan.TicksPerSecond;

    // A count is at most Limit, and stands for Ticks / Per ticks. Floating counts are multiples of an eighth.
    private static readonly Unit[] Units =
    [
        new("std::chrono::nanoseconds", 1, 100, long.MaxValue),
        new("std::chrono::microseconds", 10, 1, long.MaxValue),
        new("std::chrono::milliseconds", Second / 1000, 1, long.MaxValue),
        new("std::chrono::seconds", Second, 1, long.MaxValue),
        new("std::chrono::hours", Second * 3600, 1, int.MaxValue),
        new("std::chrono::days", Second * 86400, 1, int.MaxValue),
        new("std::chrono::duration<int, std::milli>", Second / 1000, 1, int.MaxValue),
        new("std::chrono::duration<std::int16_t, std::ratio<1, 50>>", Second / 50, 1, short.MaxValue),
        new("std::chrono::duration<std::uint32_t, std::milli>", Second / 1000, 1, uint.MaxValue) { IsSigned = false },
        new("std::chrono::duration<std::uint64_t, std::micro>", 10, 1, ulong.MaxValue) { IsSigned = false },
        new("std::chrono::duration<std::int64_t, std::ratio<1, 60>>", Second / 20, 3, long.MaxValue),
        new("std::chrono::duration<std::uint8_t>", Second, 1, byte.MaxValue) { IsSigned = false },
        new("std::chrono::duration<double>", Second / 8, 1, 1_000_000) { Suffix = " / 8.0" },
    ];

    public static Shape Make(Dice dice)
    {
        var unit = dice.Pick(Units);
        if (!dice.OneIn(3))
        {
            // In a copied struct, the very ends of TimeSpan stand for those of the C++ type.
            return new(unit.Type, "TimeSpan", () => Duration(dice, unit, long.MinValue + 1, long.MaxValue - 1))
            {
                IsValueType = true,
            };
        }

        string type = $"std::chrono::sys_time<{unit.Type}>";
        return new(type, "DateTimeOffset", () =>
        {
            long epoch = DateTimeOffset.UnixEpoch.Ticks;
            var since = Duration(dice, unit, -epoch, DateTimeOffset.MaxValue.Ticks - epoch);
            return new($"{type}({since.Cpp})", $"(DateTimeOffset.UnixEpoch + {since.CSharp})");
        })
        { IsValueType = true };
    }

    private static Code Duration(Dice dice, Unit unit, Int128 fewestTicks, Int128 mostTicks)
    {
        var count = dice.Integer(
            unit.IsSigned ? Int128.Max(-unit.Limit - 1, fewestTicks * unit.Per / unit.Ticks) : 0,
            Int128.Min(unit.Limit, mostTicks * unit.Per / unit.Ticks));

        // Sixtieths of a second survive the way to .NET and back only in threes.
        count -= unit.Ticks > 1 ? count % unit.Per : 0;
        var ticks = count * unit.Ticks / unit.Per;

        // .NET passes a part of a unit too, which C++ must not see.
        var spare = unit.Suffix == "" && dice.OneIn(3) ? Int128.Sign(count) * ((unit.Ticks - 1) / unit.Per) : 0;
        return new(
            $"{unit.Type}({IntegerType.CppLiteral(count)}{unit.Suffix})",
            $"new TimeSpan({Int128.Clamp(ticks + spare, fewestTicks, mostTicks)})");
    }

    private sealed record Unit(string Type, long Ticks, int Per, Int128 Limit)
    {
        public bool IsSigned { get; init; } = true;

        public string Suffix { get; init; } = "";
    }
}
