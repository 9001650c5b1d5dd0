using Bridge.Generator.Declarations;
using Bridge.Generator.Reporting;
using Bridge.Generator.Rules;

namespace Bridge.Generator.Suggesting;

/// <summary>Collects what the sources suggest, beyond the rules that a run has.</summary>
internal static class Suggester
{
    // Each sees what the rules of those before it have changed: a counted class has other contracts.
    private static readonly SuggestionSource[] Sources = [new ReferenceCounts(), new Findings(), new SkipCures()];

    /// <param name="generate">Runs with other rules.</param>
    public static Suggestions Suggest(GenerationResult given, Func<IReadOnlyList<Rule>, GenerationResult> generate)
    {
        var draft = new Draft(given, generate);
        HashSet<string> offered = [];
        while (Sources.Select(Unoffered).FirstOrDefault(each => each.Count > 0) is { } proposals)
        {
            draft.Offer(proposals);
        }

        var questions = Sources.SelectMany(source => source.Questions(draft.Result));
        return new(draft.Entries, Alternatives.For(questions, draft.Result));

        List<Proposal> Unoffered(SuggestionSource source) =>
        [
            .. source.Proposals(draft.Result)
                .Select(each => each with { Patch = Lacking(each.Patch, draft.Result.Rules.For(each.Subject)) })
                .Where(each => RuleSetting.In(each.Patch).Any()
                    && offered.Add(RuleText.Line(CppText.Of(each.Subject), each.Patch))),
        ];
    }

    // What a rule has settled stays as it is, even if the evidence says otherwise.
    private static Rule Lacking(Rule patch, Rule present) => RuleSetting.In(patch)
        .IntersectBy(RuleSetting.In(present).Select(RuleText.Label), RuleText.Label)
        .Aggregate(patch, (rest, setting) => setting.RemovedFrom(rest));
}
