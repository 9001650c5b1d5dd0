using Bridge.Generator.Diagnostics;
using Bridge.Generator.Input;

namespace Bridge.Generator.Reporting;

/// <summary>The warnings of a run as the console shows them: each if they fit on a screen, or else grouped.</summary>
/// <param name="IsGrouped">Whether a line may stand for several.</param>
internal sealed record Digest(IReadOnlyList<Diagnostic> Lines, bool IsGrouped)
{
    private const int MostToShowEach = 20;

    public static Digest Whole(GenerationResult result) => new(WarningsOf(result), IsGrouped: false);

    public static Digest Of(GenerateOptions options, GenerationResult result)
    {
        var (warnings, library) = MissingLibrary.Summarize(options, WarningsOf(result));
        Diagnostic[] last = library is null ? [] : [library];
        var own = AboutInput(warnings, result);
        if (warnings.Count - own.Count <= MostToShowEach)
        {
            return new([.. warnings, .. last], IsGrouped: false);
        }

        var questions = QuestionDigest.Of(result.Conclusions, result.RuleText);
        var skips = new SkipDigest(result).Of([.. warnings.Except(own).Where(each => each.IsSkip)]);
        return new([.. own, .. questions, .. skips, .. last], IsGrouped: true);
    }

    /// <summary>What takes other arguments or a corrected rule, and so is of use beside suggested rules.</summary>
    public static IEnumerable<Diagnostic> BeyondRules(GenerateOptions options, GenerationResult result)
    {
        var (warnings, library) = MissingLibrary.Summarize(options, WarningsOf(result));
        var headers = new SkipDigest(result)
            .OfStepsBeyondRules(warnings.FindAll(each => each.Code == Code.TypeNotWrapped));
        return [.. AboutInput(warnings, result), .. headers, .. library is null ? [] : new[] { library }];
    }

    public static string Summary(GenerationResult result) =>
        $"{Report.Share(result)}. {WarningsOf(result).Count(each => each.IsSkip)} skipped, "
        + $"{Brief.Count(result.OpenQuestions, "open question")}.";

    // These are never left out, since the user can put each of them right.
    private static List<Diagnostic> AboutInput(List<Diagnostic> warnings, GenerationResult result)
    {
        var despiteRule = result.Advice
            .Where(each => each.Skip.Code == Code.UnboundedBuffer && result.Rules.For(each.Subject) is var rule
                && rule.Needs.Count + rule.Lengths.Count > 0)
            .Select(each => each.Skip).ToHashSet();
        return warnings.FindAll(each => despiteRule.Contains(each) || each.Code == Code.BuildsDiffer
            || !(each.IsSkip || each.Code == Code.OpenQuestion));
    }

    private static List<Diagnostic> WarningsOf(GenerationResult result) =>
        [.. result.Diagnostics.Where(each => each.Severity == Severity.Warning)];
}
