using System.Text.RegularExpressions;

namespace Bridge.Generator.Rules;

/// <summary>The words and marks of a size in a <c>needs</c> rule.</summary>
internal static partial class Formula
{
    public static bool IsOperator(string token) => token is "+" or "-" or "*" or "/" or "%";

    /// <summary>Whether it has only harmless tokens, and closes each of its parentheses.</summary>
    public static bool IsHarmless(string text)
    {
        int depth = 0;
        return text.All(c => (depth += c == '(' ? 1 : c == ')' ? -1 : 0) >= 0) && depth == 0
            && !string.IsNullOrWhiteSpace(text) && Token().Replace(text, "").All(c => c == ' ')
            && !CommentOrStep().IsMatch(text);
    }

    public static List<string> Tokens(string text) => [.. Token().Matches(text).Select(match => match.Value)];

    /// <summary>The positions that it mentions: "2" for <c>$2</c>.</summary>
    public static IEnumerable<string> Positions(string text) =>
        Tokens(text).Where(token => token[0] == '$').Select(token => token[1..]);

    [GeneratedRegex(@"(?<!\w)\$[0-9]+\b|(?:[\p{L}\p{Nd}_]|::)+|[(),+\-*/%]")]
    private static partial Regex Token();

    [GeneratedRegex(@"//|/\*|\*/|\+\+|--")]
    private static partial Regex CommentOrStep();
}
