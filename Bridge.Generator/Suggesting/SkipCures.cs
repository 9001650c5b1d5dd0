using Bridge.Generator.Reporting;
using Bridge.Generator.Rules;

namespace Bridge.Generator.Suggesting;

/// <summary>The rules that would have skipped declarations wrapped.</summary>
internal sealed class SkipCures : SuggestionSource
{
    public override IEnumerable<Question> Questions(GenerationResult result) =>
        Instances(result).Concat(OwnRules(result));

    private static IEnumerable<Question> OwnRules(GenerationResult result) =>
        from each in result.Advice.DistinctBy(each => each.Skip)
        where each.Choices.Count > 0
        let steps = each.Steps.Select(step => $" Also: {step.Text}")
        select new Question(each.Subject, each.Skip.Reason + string.Concat(steps), each.Choices);

    private static IEnumerable<Question> Instances(GenerationResult result) => result.Advice
        .DistinctBy(each => each.Skip)
        .SelectMany(advice => advice.Steps.Select(step => (step.Instance, advice)))
        .Where(each => each.Instance is not null)
        .GroupBy(each => each.Instance!.Value, each => each.advice)
        .OrderByDescending(waiting => waiting.Count())
        .Select(waiting => OfInstance(waiting.Key.Key, waiting.Key.Name, [.. waiting]));

    private static Question OfInstance(string key, string name, List<Advice> waiting)
    {
        bool isExample = waiting[0].Skip.Code == Diagnostics.Code.TemplateNotInstantiated;
        string text = isExample ? waiting[0].Skip.Reason
            : $"It needs {key}{(waiting.Count == 1 ? "" : $", as do {waiting.Count - 1} more")}.";
        string condition = isExample ? "with the arguments that you need" : "to wrap that instance";
        return new(waiting[0].Subject, text, [new(condition, RuleBook.None with { Name = name })]) { Instance = key };
    }
}
