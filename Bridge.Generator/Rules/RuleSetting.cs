using System.Reflection;
using System.Text.Json;

namespace Bridge.Generator.Rules;

/// <summary>The least that a rule can say: one option, or one entry of an option that is a list or a table.</summary>
/// <param name="Value">Null for an entry of a list.</param>
internal sealed record RuleSetting(PropertyInfo Property, string? Entry, object? Value)
{
    private static readonly PropertyInfo[] Options =
        [.. typeof(Rule).GetProperties().Where(each => each.Name is not (nameof(Rule.Key) or nameof(Rule.Location)))];

    public string Option => JsonNamingPolicy.SnakeCaseLower.ConvertName(Property.Name);

    public static IEnumerable<RuleSetting> In(Rule rule) => Options.SelectMany(option => option.GetValue(rule) switch
    {
        null => [],
        IReadOnlyDictionary<string, string> table =>
            table.Select(entry => new RuleSetting(option, entry.Key, entry.Value)),

        // What this list leaves out says as much as what it holds.
        IReadOnlyList<string> list when option.Name != nameof(Rule.Borrows) =>
            list.Distinct().Select(entry => new RuleSetting(option, entry, null)),
        var value => [new RuleSetting(option, null, value)],
    });

    public Rule RemovedFrom(Rule rule)
    {
        var copy = rule with { };
        Property.SetValue(copy, Entry is null ? null : Property.GetValue(rule) switch
        {
            IReadOnlyDictionary<string, string> table => table.Where(entry => entry.Key != Entry).ToDictionary(),
            var list => (object)((IReadOnlyList<string>)list!).Where(entry => entry != Entry).ToArray(),
        });
        return copy;
    }
}
