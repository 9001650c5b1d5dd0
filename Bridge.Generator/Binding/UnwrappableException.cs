using Bridge.Generator.Binding.Signatures;
using Bridge.Generator.Diagnostics;
using Bridge.Generator.Rules;

namespace Bridge.Generator.Binding;

/// <summary>A change that removes one cause of a skip.</summary>
/// <param name="Text">A sentence; or, after a rule, when that rule is the right one.</param>
/// <param name="Patch">The options that the rule sets, if the cure is one.</param>
internal sealed record Cure(string Text, Rule? Patch = null)
{
    public static Cure Link { get; } = new("Pass what defines it with --source or --link.");

    public static Cure Length(string pointer, string partner, string condition) =>
        new(condition, RuleBook.None with { Lengths = new Dictionary<string, string> { [pointer] = partner } });

    public static Cure Needs(string pointer, string condition) =>
        new($"{condition}, with their number in place of 16", RuleBook.None with
        {
            Needs = new Dictionary<string, string> { [pointer] = "16" },
        });
}

/// <summary>Makes the binder skip one declaration.</summary>
/// <param name="cures">Alternatives, the likeliest first.</param>
internal sealed class UnwrappableException(Code code, string reason, params Cure[] cures) : Exception(reason)
{
    public Code Code { get; } = code;

    public IReadOnlyList<Cure> Cures { get; } = cures;

    /// <summary>The ways in which it could be called, the fullest first. Each may have further causes.</summary>
    public List<FunctionRequest> Requests { get; } = [];

    /// <summary>Whether it is about the signature, so that binding that again shows if it is cured.</summary>
    public bool IsInSignature { get; set; }
}
