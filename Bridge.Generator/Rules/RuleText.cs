using System.Text.RegularExpressions;
using Bridge.Generator.Declarations;

namespace Bridge.Generator.Rules;

/// <summary>Rules as a user can paste them into a rules file.</summary>
internal sealed partial class RuleText(CppHeaders headers, RuleBook book)
{
    private readonly Lazy<HashSet<string>> _takenKeys = new(() =>
    [
        .. headers.All.DistinctBy(CppText.Of).CountBy(each => each.QualifiedName)
            .Where(each => each.Value > 1)
            .Select(each => each.Key),
        .. book.Rules.Select(rule => rule.Key),
    ]);

    /// <summary>A rule that names a declaration, a template instance or one overload.</summary>
    public static string Naming(string key, string name) => $"{Quoted(key)} = {{ name = \"{name}\" }}";

    /// <summary>A name for an instance, such as <c>GridInt3</c> for <c>lib::Grid&lt;int, 3&gt;</c>.</summary>
    public static string NameOfInstance(string spelling) =>
        Text.Naming.Pascal(Scopes().Replace(spelling, "")) is var name && char.IsLetter(name[0])
            ? name
            : $"Instance{name}";

    /// <summary>The parameter types are in the key only where the name alone would not do.</summary>
    public string Of(CppDeclaration subject, Rule patch)
    {
        string key = _takenKeys.Value.Contains(subject.QualifiedName) ? CppText.Of(subject) : subject.QualifiedName;
        var options = RuleSetting.In(patch).GroupBy(setting => setting.Option).Select(group => group.First() switch
        {
            { Entry: null } only => $"{group.Key} = {ValueOf(only.Value)}",
            { Value: null } => $"{group.Key} = [{string.Join(", ", group.Select(each => Quoted(each.Entry!)))}]",
            _ => $"{group.Key} = {{ {string.Join(", ", group.Select(EntryOf))} }}",
        });
        return $"{Quoted(key)} = {{ {string.Join(", ", options)} }}";
    }

    private static string Quoted(string text) => $"\"{text.Replace("\\", "\\\\").Replace("\"", "\\\"")}\"";

    private static string EntryOf(RuleSetting setting) => $"{KeyOf(setting.Entry!)} = {ValueOf(setting.Value)}";

    private static string KeyOf(string name) => name.All(char.IsAscii) ? name : Quoted(name);

    private static string ValueOf(object? value) => value is bool flag ? flag ? "true" : "false" : Quoted($"{value}");

    [GeneratedRegex(@"\w*::")]
    private static partial Regex Scopes();
}
