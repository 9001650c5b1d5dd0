using Bridge.Generator.Reporting;

namespace Bridge.Generator.Suggesting;

/// <summary>What the contracts conclude, and what they leave open.</summary>
internal sealed class Findings : SuggestionSource
{
    public override IEnumerable<Proposal> Proposals(GenerationResult result) =>
        from each in result.Conclusions
        let rule = each.Finding.Supported
        where rule?.Patch is not null
        select new Proposal(each.Subject, rule.Patch!, rule.Text);

    public override IEnumerable<Question> Questions(GenerationResult result) =>
        from each in result.Conclusions
        where each.Finding.IsOpen
        select new Question(each.Subject, each.Finding.Text, each.Finding.Choices) { Danger = each.Finding.Danger };
}
