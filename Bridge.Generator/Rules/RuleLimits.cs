using Bridge.Generator.Input;

namespace Bridge.Generator.Rules;

/// <summary>Keeps from the parsers of keys and sizes, and from Clang, text that is too much for them.</summary>
internal static class RuleLimits
{
    /// <summary>Why a key or a value is refused, to follow its description; null if it is not.</summary>
    public static string? Fault(string text)
    {
        int depth = 0;
        bool IsTooDeep(char mark)
        {
            depth = mark is '(' or '<' or '[' ? depth + 1 : mark is ')' or '>' or ']' ? Math.Max(depth - 1, 0) : depth;
            return depth > Limits.RuleBrackets.Most;
        }

        return text.Any(IsTooDeep) ? $"nests brackets deeper than the limit of {Limits.RuleBrackets}."
            : text.Length > Limits.RuleText.Most ? $"is longer than the limit of {Limits.RuleText}."
            : null;
    }
}
