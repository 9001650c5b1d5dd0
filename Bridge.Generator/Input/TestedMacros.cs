using System.Text.RegularExpressions;

namespace Bridge.Generator.Input;

/// <summary>Finds the macros whose presence or value may change what some files declare.</summary>
internal static partial class TestedMacros
{
    public const string CommentOrStringPattern = """//[^\n]*|/\*(?s:.*?)(\*/|\z)|"(\\.|[^"\\\n])*"|'\\?.'""";

    /// <summary>The names in the files' conditions, other than include guards.</summary>
    public static IEnumerable<string> In(IEnumerable<string> files) => files
        .SelectMany(file => Condition().Matches(Code(Text(file))))
        .SelectMany(condition => Name().Matches(condition.Groups["test"].Value))
        .Select(name => name.Value)
        .Where(name => name != "defined")
        .Distinct()
        .Order(StringComparer.Ordinal);

    /// <summary>Those of <paramref name="macros"/> that a file's code names, in a condition or elsewhere.</summary>
    public static IEnumerable<string> Mentioned(string file, IReadOnlyList<string> macros) =>
        Text(file) is var text && macros.Any(text.Contains)
            ? macros.Intersect(Name().Matches(Code(text)).Select(name => name.Value))
            : [];

    // A file that is no text may be named in a branch that is never taken.
    private static string Text(string file) => SourceText.ForClang(file) ?? SourceText.Read(file);

    private static string Code(string text) =>
        CommentOrString().Replace(text.Replace("\r\n", "\n").Replace('\r', '\n').Replace("\\\n", ""), " ");

    [GeneratedRegex(CommentOrStringPattern)]
    private static partial Regex CommentOrString();

    [GeneratedRegex(
        @"^[ \t]*#[ \t]*(?!ifndef[ \t]+(?<guard>\w+)\s*#[ \t]*define[ \t]+\k<guard>[ \t]*$)"
        + @"(el)?if(n?def)?\b(?<test>.*)",
        RegexOptions.Multiline)]
    private static partial Regex Condition();

    [GeneratedRegex(@"\b[A-Za-z_][A-Za-z0-9_]*\b")]
    private static partial Regex Name();
}
