using System.Text.RegularExpressions;
using Bridge.Generator.Input;

namespace Bridge.Generator.Projects;

/// <summary>Finds the macros whose presence or value may change what some files declare.</summary>
internal static partial class TestedMacros
{
    /// <summary>The names in the files' conditions, other than include guards.</summary>
    public static IEnumerable<string> In(IEnumerable<string> files) => files
        .SelectMany(file => Condition().Matches(Code(SourceText.Read(file))))
        .SelectMany(condition => Name().Matches(condition.Groups["test"].Value))
        .Select(name => name.Value)
        .Where(name => name != "defined")
        .Distinct()
        .Order(StringComparer.Ordinal);

    /// <summary>Those of <paramref name="macros"/> that a file's code names, in a condition or elsewhere.</summary>
    public static IEnumerable<string> Mentioned(string file, IReadOnlyList<string> macros) =>
        SourceText.Read(file) is var text && macros.Any(text.Contains)
            ? macros.Intersect(Name().Matches(Code(text)).Select(name => name.Value))
            : [];

    private static string Code(string text) =>
        CommentOrString().Replace(text.Replace("\r\n", "\n").Replace('\r', '\n').Replace("\\\n", ""), " ");

    [GeneratedRegex("""//[^\n]*|/\*.*?(\*/|\z)|"(\\.|[^"\\\n])*"|'\\?.'""", RegexOptions.Singleline)]
    private static partial Regex CommentOrString();

    [GeneratedRegex(
        @"^[ \t]*#[ \t]*(?!ifndef[ \t]+(?<guard>\w+)\s*#[ \t]*define[ \t]+\k<guard>[ \t]*$)"
        + @"(el)?if(n?def)?\b(?<test>.*)",
        RegexOptions.Multiline)]
    private static partial Regex Condition();

    [GeneratedRegex(@"\b[A-Za-z_][A-Za-z0-9_]*\b")]
    private static partial Regex Name();
}
