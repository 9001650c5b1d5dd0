namespace Bridge.Generator.Rules;

/// <summary>A change that removes one cause of a skip, or answers an open question.</summary>
/// <param name="Text">A sentence; or, after a rule, when that rule is the right one.</param>
/// <param name="Patch">The options that the rule sets, if the cure is one.</param>
internal sealed record Cure(string Text, Rule? Patch = null)
{
    /// <summary>The rule that asks for a template's instance, if that is the cure and can be pasted as it is.</summary>
    public (string Key, string Name)? Instance { get; init; }

    public static Cure Link { get; } = new("Pass what defines it with --source or --link.");

    public static Cure Length(string pointer, string partner, string condition) =>
        new(condition, RuleBook.None with { Lengths = new Dictionary<string, string> { [pointer] = partner } });

    public static Cure Needs(string pointer, string condition) =>
        new($"{condition}, with their number in place of 16", RuleBook.None with
        {
            Needs = new Dictionary<string, string> { [pointer] = "16" },
        });
}
