using Bridge.Generator.Diagnostics;
using Bridge.Generator.Rules;

namespace Bridge.Generator.Suggesting;

/// <summary>Rules that are in no file yet.</summary>
internal static class RuleLines
{
    /// <summary>The rule with a place of its own, by which a diagnostic leads back to it.</summary>
    public static Rule At(int index, string key, Rule patch) =>
        patch with { Key = key, Location = new("suggested rules", index + 1) };

    /// <summary>Why a rules file could not hold it, as when a name in it has template arguments.</summary>
    public static IEnumerable<Diagnostic> Faults(Rule rule)
    {
        try
        {
            RulesReader.Parse(TomlText.Safe(RuleText.Line(rule.Key, rule)), rule.Location.File);
            return [];
        }
        catch (GenerationException failure)
        {
            return failure.Errors.Select(error => error with { Location = rule.Location });
        }
    }
}
