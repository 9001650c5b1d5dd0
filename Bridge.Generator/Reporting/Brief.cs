using Bridge.Generator.Declarations;
using Bridge.Generator.Rules;

namespace Bridge.Generator.Reporting;

/// <summary>Short forms, for a line of the console that stands for several warnings.</summary>
internal static class Brief
{
    private const int LongestSignature = 60;
    private const int LongestReason = 200;

    public static string Count(int count, string noun) => $"{count} {noun}{(count == 1 ? "" : "s")}";

    public static string Signature(string subject) =>
        subject.Length > LongestSignature
        && subject.Replace("operator()", "operator[]").IndexOf('(') is > 0 and var open
            ? $"{subject[..open]}(...)"
            : subject;

    public static string Reason(string reason) =>
        reason.Length > LongestReason && reason.LastIndexOf(' ', LongestReason) is > 0 and var end
            ? $"{reason[..end]} ..."
            : reason;

    /// <summary>The likeliest choice as a rule to paste, and only the options of the others.</summary>
    /// <param name="overloads">The rule is for the first of them, or for all if their name will do.</param>
    public static string Help(RuleText text, IReadOnlyList<CppDeclaration> overloads, IReadOnlyList<Cure> choices)
    {
        var patch = choices[0].Patch!;
        string key = text.NameSuffices(overloads, [patch]) ? overloads[0].QualifiedName : CppText.Of(overloads[0]);
        var others = choices.Skip(1).SelectMany(each => RuleSetting.In(each.Patch!))
            .Select(each => each.Value is false ? $"{each.Option} = false" : each.Option)
            .Except(RuleOptions.SetIn(patch)).ToList();
        return $"Add the rule {RuleText.Line(text.Unused(key), patch)} {choices[0].Text}"
            + (others.Count == 0 ? "." : $"; else {string.Join(", ", others)}.");
    }
}
