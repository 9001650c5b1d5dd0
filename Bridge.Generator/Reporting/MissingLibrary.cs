using Bridge.Generator.Diagnostics;
using Bridge.Generator.Input;

namespace Bridge.Generator.Reporting;

/// <summary>Puts one warning in place of the many that follow from a forgotten <c>--link</c>.</summary>
internal static class MissingLibrary
{
    // With source files, a few undefined functions are more likely an oversight than a missing library.
    private const int MostShownWithSources = 10;

    public static (List<Diagnostic> Others, Diagnostic? Summary) Summarize(
        GenerateOptions options, List<Diagnostic> warnings)
    {
        var undefined = warnings.FindAll(warning => warning.Code == Code.NotDefined);
        if (options.Libraries.Count > 0 || undefined.Count <= (options.Sources.Count > 0 ? MostShownWithSources : 0))
        {
            return (warnings, null);
        }

        var rest = warnings.FindAll(warning => !FollowsFromNoLibrary(warning));
        int others = warnings.Count - rest.Count - 1;
        var summary = undefined[0] with
        {
            Reason = "No library was given, and nothing else defines it."
                + (others == 0 ? "" : $" {options.Name}.report.md has {others} more like it."),
            Help = "Pass the library with --link, or its source files with --source.",
        };
        return (rest, summary);
    }

    // A class whose destructor or virtual methods are undefined cannot be constructed or derived from either.
    private static bool FollowsFromNoLibrary(Diagnostic warning) => warning.Code switch
    {
        Code.NotConstructible => warning.Reason.Contains("destructor", StringComparison.Ordinal),
        Code.NotOverridable => warning.Reason.Contains("definition", StringComparison.Ordinal),
        _ => warning.Code == Code.NotDefined,
    };
}
