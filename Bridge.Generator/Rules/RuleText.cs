using System.Text.RegularExpressions;
using Bridge.Generator.Declarations;

namespace Bridge.Generator.Rules;

/// <summary>Rules as a user can paste them into a rules file.</summary>
internal sealed partial class RuleText(CppHeaders headers, RuleBook book)
{
    private readonly HashSet<string> _usedKeys = [.. book.Rules.Select(rule => rule.Key)];

    private ILookup<string, CppDeclaration> ByName =>
        field ??= headers.All.DistinctBy(CppText.Of).ToLookup(each => each.QualifiedName);

    /// <summary>A rule that names a declaration, a template instance or one overload.</summary>
    public static string Naming(string key, string name) => $"{Quoted(key)} = {{ name = \"{name}\" }}";

    /// <summary>A name for an instance, such as <c>GridInt3</c> for <c>lib::Grid&lt;int, 3&gt;</c>.</summary>
    public static string NameOfInstance(string spelling) =>
        Text.Naming.Pascal(Scopes().Replace(spelling, "")) is var name && char.IsLetter(name[0])
            ? name
            : $"Instance{name}";

    public static string Line(string key, Rule patch) =>
        $"{Quoted(key)} = {{ {string.Join(", ", Options(patch))} }}";

    /// <summary>Each as <c>option = value</c>.</summary>
    public static IEnumerable<string> Options(Rule patch) =>
        RuleSetting.In(patch).GroupBy(setting => setting.Option).Select(group => group.First() switch
        {
            { Entry: null } only => $"{group.Key} = {ValueOf(only.Value)}",
            { Value: null } => $"{group.Key} = {ValueOf(group.Select(each => each.Entry!))}",
            _ => $"{group.Key} = {{ {string.Join(", ", group.Select(EntryOf))} }}",
        });

    /// <summary>How a message names a setting.</summary>
    public static string Label(RuleSetting setting) =>
        setting.Entry is null ? $"'{setting.Option}'" : $"'{setting.Option}' for '{setting.Entry}'";

    public static string Quoted(string text) => $"\"{text.Replace("\\", "\\\\").Replace("\"", "\\\"")}\"";

    /// <summary>TOML allows a key once, and spaces do not matter to what a key matches.</summary>
    public static string Unused(string key, IReadOnlySet<string> used)
    {
        while (used.Contains(key))
        {
            key += ' ';
        }

        return key;
    }

    /// <summary>A spelling of the key that the rules file does not have yet.</summary>
    public string Unused(string key) => Unused(key, _usedKeys);

    /// <summary>The parameter types are in the key only where the name is overloaded or has a rule.</summary>
    public string Of(CppDeclaration subject, Rule patch)
    {
        string name = subject.QualifiedName;
        return Line(Unused(_usedKeys.Contains(name) || ByName[name].Count() > 1 ? CppText.Of(subject) : name), patch);
    }

    /// <summary>The sentence that offers the choices; null if there are none.</summary>
    public string? Help(CppDeclaration subject, IReadOnlyList<Cure> choices) => choices.Count == 0
        ? null
        : $"Add the rule {string.Join("; or ", choices.Select(each => $"{Of(subject, each.Patch!)} {each.Text}"))}.";

    /// <summary>Whether rules keyed by the name alone would change no overload but these.</summary>
    public bool NameSuffices(IReadOnlyList<CppDeclaration> overloads, IEnumerable<Rule> patches) =>
        !ByName[overloads[0].QualifiedName].ExceptBy(overloads.Select(CppText.Of), CppText.Of)
            .Any(other => patches.SelectMany(RuleSetting.In).Any(setting => Reaches(setting, other)));

    private static bool Reaches(RuleSetting setting, CppDeclaration declaration) => declaration switch
    {
        CppFunction { IsDeleted: true } or CppFunction { Access: Access.Private, IsVirtual: false } => false,
        CppFunction function when setting.Entry is { } entry and not (RuleBook.Return or RuleBook.This) =>
            function.Parameters.Index().Any(each => RuleBook.Names(entry, each.Item, each.Index)),
        _ => true,
    };

    private static string EntryOf(RuleSetting setting) => $"{KeyOf(setting.Entry!)} = {ValueOf(setting.Value)}";

    private static string KeyOf(string name) => name.All(char.IsAscii) ? name : Quoted(name);

    private static string ValueOf(object? value) => value switch
    {
        bool flag => flag ? "true" : "false",
        IEnumerable<string> list => $"[{string.Join(", ", list.Select(Quoted))}]",
        _ => Quoted($"{value}"),
    };

    [GeneratedRegex(@"\w*::")]
    private static partial Regex Scopes();
}
