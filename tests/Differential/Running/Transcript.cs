namespace Differential.Running;

/// <summary>The lines that a caller printed, by the check that printed them.</summary>
internal sealed class Transcript
{
    private const int ShownCharacters = 300;

    private readonly Dictionary<string, List<string>> _checks = [];

    public bool Has(Check check) => _checks.ContainsKey(check.Name);

    /// <param name="output">Lines, in which <c># NAME</c> starts a check.</param>
    public void Add(string output)
    {
        List<string> current = [];
        foreach (string line in output.Split('\n', StringSplitOptions.RemoveEmptyEntries))
        {
            if (line.StartsWith("# ", StringComparison.Ordinal))
            {
                _checks[line[2..]] = current = [];
            }
            else
            {
                current.Add(line);
            }
        }
    }

    public int CountLines(Check check) => LinesOf(check).Count;

    /// <summary>The first line on which the C# caller departs from this C++ one, or null if there is none.</summary>
    public string? DifferenceFrom(Transcript csharp, Check check)
    {
        var (expected, actual) = (LinesOf(check), csharp.LinesOf(check));
        if (expected.Count == 0)
        {
            return "The C++ caller printed nothing.";
        }

        if (expected.SequenceEqual(actual))
        {
            return null;
        }

        int at = expected.Zip(actual).TakeWhile(pair => pair.First == pair.Second).Count();
        string left = expected.ElementAtOrDefault(at) ?? "(no more lines)";
        string right = actual.ElementAtOrDefault(at) ?? "(no more lines)";
        int column = left.AsSpan().CommonPrefixLength(right);
        return $"C++: {Excerpt(left, column)}\nC#:  {Excerpt(right, column)}";
    }

    private static string Excerpt(string line, int column)
    {
        if (column > ShownCharacters / 2)
        {
            line = $"{line[..(ShownCharacters / 6)]} ... {line[(column - (ShownCharacters / 6))..]}";
        }

        return line.Length > ShownCharacters ? $"{line[..ShownCharacters]} ..." : line;
    }

    private List<string> LinesOf(Check check) => _checks.GetValueOrDefault(check.Name) ?? [];
}
