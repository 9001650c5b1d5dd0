using System.Globalization;

namespace Bridge.Generator.Tests.Fuzzing;

/// <summary>Seeded random input. BRIDGE_FUZZ=100 makes every test try a hundred times as many seeds.</summary>
internal static class Fuzz
{
    /// <summary>Characters that have upset parsers and emitters.</summary>
    public static readonly string[] Awkward =
    [
        " ", "\t", "\n", "\r", "\0", "\u001B", "\u0085", "\u00A0", "\u2028", "\u202E", "\uFEFF", "\uFFFF", "é", "٣",
        "😀", "\"", "'", "\\", "#", "@", "$", "&", "<", ">", "*", "/", "(", ")", "[", "]", "{", "}", ",", ":",
        ";", "=",
    ];

    private static readonly int Factor =
        int.Parse(Environment.GetEnvironmentVariable("BRIDGE_FUZZ") ?? "1", CultureInfo.InvariantCulture);

    public static IEnumerable<int> Seeds(int count) => Enumerable.Range(0, count * Factor);

    /// <summary>Checks the text that each seed makes, and names the first that fails.</summary>
    public static void Check(int count, Func<Random, string> make, Action<string, Random> check)
    {
        foreach (int seed in Seeds(count))
        {
            var random = new Random(seed);
            string text = make(random);
            if (Record.Exception(() => check(text, random)) is { } failure)
            {
                Assert.Fail($"Seed {seed}: {System.Text.Json.JsonSerializer.Serialize(text)}\n{failure}");
            }
        }
    }

    public static T Pick<T>(this Random random, params T[] choices) => choices[random.Next(choices.Length)];

    /// <summary>Up to <paramref name="most"/> pieces: mostly the given ones, and a few awkward characters.</summary>
    public static string Text(this Random random, int most, params string[] pieces) => string.Concat(
        Enumerable.Range(0, random.Next(most + 1)).Select(_ => random.Pick(random.Next(8) == 0 ? Awkward : pieces)));
}
