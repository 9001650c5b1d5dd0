using Bridge.Generator.Contracts;
using Bridge.Generator.Declarations;
using Bridge.Generator.Reporting;
using Bridge.Generator.Rules;

namespace Bridge.Generator.Suggesting;

/// <summary>One kind of suggestion. <see cref="Suggester"/> lists them, and checks whatever they offer.</summary>
internal abstract class SuggestionSource
{
    /// <summary>The rules to print as they are. It is asked again after each run that has taken some.</summary>
    public virtual IEnumerable<Proposal> Proposals(GenerationResult result) => [];

    /// <summary>What the user has to choose, given a run with all the proposals that were taken.</summary>
    public virtual IEnumerable<Question> Questions(GenerationResult result) => [];
}

/// <summary>A rule that evidence or a clear convention supports.</summary>
internal sealed record Proposal(CppDeclaration Subject, Rule Patch, string Reason);

/// <summary>Alternative rules, which are printed as comments.</summary>
/// <param name="Choices">Each with its condition, the likeliest first.</param>
internal sealed record Question(CppDeclaration Subject, string Text, IReadOnlyList<Cure> Choices)
{
    /// <summary>Null if no answer can go wrong, as when the declaration is skipped until there is one.</summary>
    public Danger? Danger { get; init; }

    /// <summary>The key of the rules, if they are not for the subject but for an instance that it needs.</summary>
    public string? Instance { get; init; }
}
