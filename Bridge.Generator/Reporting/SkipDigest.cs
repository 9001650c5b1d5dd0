using Bridge.Generator.Diagnostics;
using Bridge.Generator.Rules;

namespace Bridge.Generator.Reporting;

/// <summary>Groups skips by the change that they wait for, and those that are left by their code.</summary>
internal sealed class SkipDigest(GenerationResult result)
{
    private const int MostSharedSteps = 5;

    private readonly ILookup<Diagnostic, Advice> _advice = result.Advice.ToLookup(each => each.Skip);

    public List<Diagnostic> Of(List<Diagnostic> skips)
    {
        var shared = ByStep(skips).Where(group => group.Count() > 1).Take(MostSharedSteps).ToList();
        var rest = skips.Except(shared.SelectMany(group => group).Select(each => each.Skip))
            .GroupBy(skip => skip.Code)
            .OrderByDescending(group => group.Count());
        return [.. shared.Select(OfStep), .. rest.Select(group => OfCode([.. group]))];
    }

    public IEnumerable<Diagnostic> OfStepsBeyondRules(List<Diagnostic> skips) =>
        ByStep(skips).Where(group => group.Key.Instance is null).Take(MostSharedSteps).Select(OfStep);

    private static Diagnostic OfStep(IGrouping<Cure, Advice> group)
    {
        var (step, waiting) = (group.Key.Text, group.ToList());
        var cured = waiting.FindAll(each => each is { Steps.Count: 1, Choices.Count: 0 });
        var example = cured.Concat(waiting).OrderByDescending(each => each.Steps[0].Text == step).First();
        int others = waiting.Count - cured.Count;
        string effect = cured.Count == 0 ? $"That cures {Brief.Count(others, "skip")} in part."
            : $"That cures {Brief.Count(cured.Count, "skip")}{(others == 0 ? "." : $", and {others} more in part.")}";
        return Shortened(example.Skip, $"{step} {effect}");
    }

    private static Diagnostic Shortened(Diagnostic skip, string help) => skip with
    {
        Subject = Brief.Signature(skip.Subject),
        Reason = Brief.Reason(skip.Reason),
        Help = help.Length == 0 ? null : help,
    };

    private IEnumerable<IGrouping<Cure, Advice>> ByStep(List<Diagnostic> skips) => skips
        .SelectMany(skip => _advice[skip].Take(1))
        .SelectMany(advice => advice.Steps.Select(step => (step, advice)))
        .GroupBy(each => each.step, each => each.advice)
        .OrderByDescending(group => group.Count());

    // The example has the commonest reason, and a cure if any of those has one.
    private Diagnostic OfCode(List<Diagnostic> skips)
    {
        var example = skips.GroupBy(skip => skip.Reason).MaxBy(group => group.Count())!
            .OrderBy(skip => CureOf(skip).Length is > 0 and var length ? length : int.MaxValue).First();
        string more = skips.Count == 1 ? "" : $"({skips.Count - 1} more with this code.)";
        return Shortened(example, $"{CureOf(example)} {more}".Trim());
    }

    private string CureOf(Diagnostic skip) => _advice[skip].FirstOrDefault() is { } advice
        ? string.Join(' ', advice.Steps.Select(step => step.Text).Concat(
            advice.Choices.Count == 0 ? [] : [Brief.Help(result.RuleText, [advice.Subject], advice.Choices)]))
        : skip.Help ?? "";
}
