using System.Text.RegularExpressions;
using Bridge.Generator.Contracts;
using Bridge.Generator.Diagnostics;
using Bridge.Generator.Rules;

namespace Bridge.Generator.Reporting;

/// <summary>Picks the open questions that are most likely to crash, and counts the others of each kind.</summary>
internal static partial class QuestionDigest
{
    private const int MostLines = 12;
    private const int MostLinesOfAKind = 6;
    private const int MostNamed = 2;

    public static List<Diagnostic> Of(IEnumerable<Conclusion> conclusions, RuleText text)
    {
        var kinds = conclusions.Where(each => each.Finding.IsOpen)
            .GroupBy(each => (each.Finding.Danger, Text: Quoted().Replace(each.Finding.Text, "")))
            .OrderByDescending(kind => kind.Key.Danger)
            .Select(kind => new Kind(kind.Key.Danger, [.. Overloads(kind)]))
            .ToList();

        // Each kind that may crash gets a line before any gets a second. A milder kind gets one at most.
        var lines = kinds.SelectMany(kind => Enumerable.Range(0, kind.MostLines).Select(turn => (kind, turn)))
            .OrderBy(each => each.turn > 0 && each.kind.Danger != Danger.LikelyCrash)
            .ThenBy(each => each.kind.Danger < Danger.Crash)
            .ThenBy(each => each.turn)
            .Take(MostLines)
            .ToLookup(each => each.kind);
        return [.. kinds.SelectMany(kind => Describe(kind, lines[kind].Count(), text))];
    }

    // A name says more than an operator does, so it is the better one to show.
    private static IEnumerable<List<Conclusion>> Overloads(IEnumerable<Conclusion> kind) => kind
        .GroupBy(each => each.Subject.QualifiedName, (_, overloads) => overloads.ToList())
        .OrderBy(each => each[0].Subject.Name.StartsWith("operator", StringComparison.Ordinal));

    private static IEnumerable<Diagnostic> Describe(Kind kind, int lines, RuleText text) =>
        kind.Names.Take(lines).Select((overloads, index) =>
        {
            var (first, whole) = (overloads[0], Conclusions.Describe(overloads[0], text));
            var same = overloads.Where(each => each.Finding.Text == first.Finding.Text).Select(each => each.Subject);
            string help = first.Finding.Choices is [] ? "" : Brief.Help(text, [.. same], first.Finding.Choices);
            var unshown = index == lines - 1 ? kind.Names[lines..] : [];
            help = $"{help} {More(overloads.Count - 1, unshown)}".Trim();
            return whole with { Subject = Brief.Signature(whole.Subject), Help = help.Length == 0 ? null : help };
        });

    private static string More(int underThisName, List<List<Conclusion>> unshown)
    {
        int count = underThisName + unshown.Sum(each => each.Count);
        string names = string.Join(", ", unshown.Take(MostNamed).Select(each => each[0].Subject.QualifiedName));
        return count == 0 ? ""
            : unshown.Count == 0 ? $"({count} more under this name.)"
            : $"({count} more like it, as in {names}.)";
    }

    [GeneratedRegex(@"(?<!\w)'[^']*'")]
    private static partial Regex Quoted();

    /// <summary>Questions that differ only in the names that they quote.</summary>
    /// <param name="Names">For each qualified name, the questions of all its overloads.</param>
    private sealed record Kind(Danger Danger, List<List<Conclusion>> Names)
    {
        public int MostLines => Math.Min(Names.Count, Danger >= Danger.Crash ? MostLinesOfAKind : 1);
    }
}
