using System.Collections;
using System.Globalization;
using System.Text.Json;
using System.Text.RegularExpressions;
using Bridge.Generator.Diagnostics;
using Bridge.Generator.Input;
using Tomlyn.Syntax;

namespace Bridge.Generator.Rules;

internal sealed class RuleOptionException(string reason, string? help = null) : Exception(reason)
{
    public string? Help { get; } = help;
}

/// <summary>The options of a rule and the values they take. Whatever reaches generated code is checked here.</summary>
internal static partial class RuleOptions
{
    private const string Word = @"[\p{L}_][\p{L}\p{Nd}_]*";

    private static readonly Dictionary<string, Func<Rule, Setting, Rule>> Setters = new()
    {
        ["name"] = (rule, value) => rule with { Name = NoKeyword(value.Text(Identifier(), "an identifier")) },
        ["exclude"] = (rule, value) => rule with { Exclude = value.Flag() },
        ["property"] = (rule, value) => rule with { Property = value.Flag() },
        ["flags"] = (rule, value) => rule with { Flags = value.Flag() },
        ["wrapper"] = (rule, value) => rule with { Wrapper = value.Flag() },
        ["base"] = (rule, value) => rule with { Base = value.Text(DottedName(), "the name of a .NET type") },
        ["pressure"] = (rule, value) => rule with { Pressure = value.Pressure() },
        ["view"] = (rule, value) => rule with { View = value.Flag() },
        ["owned"] = (rule, value) => rule with { Owned = value.Flag() },
        ["deleter"] = (rule, value) => rule with { Deleter = value.Text(QualifiedName(), "a function's name") },
        ["retain"] = (rule, value) => rule with { Retain = value.Text(QualifiedName(), "a function's name") },
        ["release"] = (rule, value) => rule with { Release = value.Text(QualifiedName(), "a function's name") },
        ["invalidates"] = (rule, value) => rule with { Invalidates = value.Flag() },
        ["no_throw"] = (rule, value) => rule with { NoThrow = value.Flag() },
        ["kept"] = (rule, value) => rule with { Kept = value.Parameters() },
        ["copied"] = (rule, value) => rule with { Copied = value.Parameters() },
        ["adopts"] = (rule, value) => rule with { Adopts = value.Parameters() },
        ["frees"] = (rule, value) => rule with { Frees = value.Parameters() },
        ["borrows"] = (rule, value) => rule with { Borrows = value.Parameters() },
        ["bytes"] = (rule, value) => rule with { Bytes = value.Parameters() },
        ["out"] = (rule, value) => rule with { Out = value.Parameters() },
        ["nullable"] = (rule, value) => rule with { Nullable = value.Parameters() },
        ["not_null"] = (rule, value) => rule with { NotNull = value.Parameters() },
        ["lengths"] = (rule, value) => rule with { Lengths = value.AddTo(rule.Lengths, Length, "\"length\"") },
        ["needs"] = (rule, value) => rule with { Needs = value.AddTo(rule.Needs, Size, "\"2 * count\"") },
    };

    /// <param name="entry">The keys below the option: a pointer's name for a table of pointers, otherwise none.</param>
    public static Rule Set(Rule rule, string option, string[] entry, ValueSyntax value)
    {
        IEnumerable<ValueSyntax?> values = value is ArraySyntax list ? list.Items.Select(item => item.Value) : [value];
        var texts = values.Select(TextOf).OfType<string>().Concat(entry).Append(option);
        if (texts.Select(RuleLimits.Fault).FirstOrDefault(fault => fault is not null) is { } excess)
        {
            throw new RuleOptionException($"An option or its value {excess}");
        }

        if (Setters.TryGetValue(option, out var setter))
        {
            return setter(rule, new Setting(option, entry, value));
        }

        string help = Spelling.Nearest(option, Setters.Keys) is { } nearest
            ? $"Did you mean '{nearest}'?"
            : $"The options are {string.Join(", ", Setters.Keys.Order(StringComparer.Ordinal))}.";
        throw new RuleOptionException($"There is no option '{option}'.", help);
    }

    /// <summary>The options that a rule has a value for.</summary>
    public static IEnumerable<string> SetIn(Rule rule) => typeof(Rule).GetProperties()
        .Where(property => property.GetValue(rule) is { } value && (value is not ICollection list || list.Count > 0))
        .Select(property => JsonNamingPolicy.SnakeCaseLower.ConvertName(property.Name))
        .Where(Setters.ContainsKey);

    private static string? TextOf(ValueSyntax? value) => value switch
    {
        StringValueSyntax text => text.Value,
        IntegerValueSyntax number => number.Value.ToString(CultureInfo.InvariantCulture),
        _ => null,
    };

    private static string NoKeyword(string name) => BridgeName.IsKeyword(name)
        ? throw new RuleOptionException($"'{name}' is reserved in C# or C++.", "Start the name with a capital letter.")
        : name;

    private static string Length(string text) => text.Length == 0 ? text : Parameter(text);

    private static string Parameter(string? text) => text is not null && NameOrNumber().IsMatch(text)
        ? text
        : throw new RuleOptionException(
            $"{(text is null ? "A value here" : $"'{text}'")} is not a parameter.",
            "Give its name in quotes, or its position counted from one.");

    private static string Size(string text) => Formula.IsHarmless(text)
        ? text
        : throw new RuleOptionException(
            $"'{text}' is not a size.",
            "Use names, positions such as $1, numbers, ::, balanced parentheses, commas and + - * / % on one line.");

    [GeneratedRegex($@"\A{Word}\z")]
    private static partial Regex Identifier();

    [GeneratedRegex($@"\A{Word}(\.{Word})*\z")]
    private static partial Regex DottedName();

    [GeneratedRegex($@"\A(::)?{Word}(::{Word})*\z")]
    private static partial Regex QualifiedName();

    [GeneratedRegex($@"\A({Word}|[1-9][0-9]{{0,8}})\z")]
    private static partial Regex NameOrNumber();

    [GeneratedRegex($@"\A({Word}|[1-9][0-9]{{0,17}})\z")]
    private static partial Regex NameOrSize();

    private sealed record Setting(string Option, string[] Entry, ValueSyntax Value)
    {
        private ValueSyntax? Plain => Entry.Length == 0 ? Value : null;

        public bool Flag() =>
            Plain is BooleanValueSyntax flag ? flag.Value : throw Expected("true or false, without quotes");

        public string Text(Regex form, string description) =>
            Plain is StringValueSyntax { Value: { } text } && form.IsMatch(text)
                ? text
                : throw Expected($"{description}, in quotes");

        public string Pressure() => TextOf(Plain) is { } text && NameOrSize().IsMatch(text)
            ? text
            : throw Expected("a positive whole number of bytes, or a method's name in quotes");

        public string[] Parameters() => Plain is ArraySyntax list
            ? [.. list.Items.Select(item => Parameter(TextOf(item.Value)))]
            : throw Expected($"a list of parameters, such as [\"{TextOf(Plain) ?? "name"}\"]");

        public Dictionary<string, string> AddTo(
            IReadOnlyDictionary<string, string> table, Func<string, string> check, string example)
        {
            if (Plain is InlineTableSyntax)
            {
                return new(table);
            }

            if (table.Count == Limits.RuleTable.Most)
            {
                throw new RuleOptionException($"'{Option}' goes past the limit of {Limits.RuleTable}.");
            }

            return Entry is [var pointer] && TextOf(Value) is { } text
                ? new(table) { [Parameter(pointer)] = check(text) }
                : throw Expected($"a table, such as {{ buffer = {example} }}");
        }

        private RuleOptionException Expected(string what) => new($"'{Option}' must be {what}.");
    }
}
