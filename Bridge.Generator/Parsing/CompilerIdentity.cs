using System.Text.RegularExpressions;

namespace Bridge.Generator.Parsing;

/// <summary>
/// Has the user's files take Clang for the compiler that will build them. The system's headers must go on seeing Clang,
/// so the macros that tell are renamed in the user's files, and not redefined.
/// </summary>
internal sealed partial class CompilerIdentity(Toolchain toolchain)
{
    private const string Prefix = "__bridge";
    private const string Macros =
        "__(clang(_major|_minor|_patchlevel|_version)?|llvm|GNUC(_MINOR|_PATCHLEVEL)?|GNUG|VERSION)__";

    private readonly Lazy<string[]> definitions = new(() =>
    [
        .. Definition().Matches(toolchain.PredefinedMacros())
            .Select(each => $"-D{Prefix}{each.Groups["name"].Value}={each.Groups["value"].Value}"),
    ]);

    /// <summary>Whether any text has been changed.</summary>
    public bool IsAssumed => definitions.IsValueCreated && definitions.Value.Length > 0;

    public string[] Arguments => IsAssumed ? definitions.Value : [];

    /// <summary>Null if the text does not ask which compiler reads it.</summary>
    public string? Rewrite(string text)
    {
        string renamed = Macro().IsMatch(text)
            ? MacroOrProse().Replace(text, match => (match.Groups["name"].Success ? Prefix : "") + match.Value)
            : text;
        return renamed != text && definitions.Value.Length > 0 ? renamed : null;
    }

    [GeneratedRegex(Macros)]
    private static partial Regex Macro();

    [GeneratedRegex($@"{Input.TestedMacros.CommentOrStringPattern}|\b(?<name>{Macros})\b")]
    private static partial Regex MacroOrProse();

    [GeneratedRegex($"^#define (?<name>{Macros}) (?<value>.*)", RegexOptions.Multiline)]
    private static partial Regex Definition();
}
