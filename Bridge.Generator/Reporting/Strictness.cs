using Bridge.Generator.Diagnostics;

namespace Bridge.Generator.Reporting;

/// <summary>What <c>--strict</c> refuses.</summary>
internal static class Strictness
{
    public static Diagnostic Raise(Diagnostic warning) =>
        warning.Code == Code.OpenQuestion ? warning with { Severity = Severity.Error } : warning;

    public static IEnumerable<Diagnostic> Errors(GenerationResult result)
    {
        if (result.OpenQuestions > 0)
        {
            yield return Error(
                $"--strict allows no open question, and this bridge has {result.OpenQuestions}.",
                "Answer each with a rule; 'bridge suggest' lists the answers.");
        }

        if (result.WrappedFunctions == 0)
        {
            yield return Error(
                "--strict allows no bridge without a function.",
                result.PublicFunctions == 0
                    ? "These headers declare none: name those that do."
                    : $"Every public function ({result.PublicFunctions}) is skipped, and the warnings say why.");
        }
    }

    private static Diagnostic Error(string reason, string help) =>
        new(Severity.Error, Code.Strict, null, "", reason, help);
}
