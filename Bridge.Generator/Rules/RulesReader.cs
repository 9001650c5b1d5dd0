using System.Globalization;
using System.Text.RegularExpressions;
using Bridge.Generator.Diagnostics;
using Bridge.Generator.Input;
using Tomlyn;
using Tomlyn.Parsing;
using Tomlyn.Syntax;

namespace Bridge.Generator.Rules;

/// <summary>Reads a rules file, in any of TOML's spellings of a table, and reports all of its faults at once.</summary>
internal sealed partial class RulesReader
{
    private const int Format = 1;

    private readonly string path;
    private readonly OrderedDictionary<string, Rule> rules = [];
    private readonly List<Diagnostic> errors = [];

    private RulesReader(string path) => this.path = path;

    /// <exception cref="GenerationException">The file is not valid.</exception>
    public static IReadOnlyList<Rule> Read(string path) => Parse(SourceText.ReadSettings(path), Path.GetFullPath(path));

    /// <inheritdoc cref="Read"/>
    public static IReadOnlyList<Rule> Parse(string text, string path)
    {
        var reader = new RulesReader(path);
        try
        {
            // Tomlyn throws if a file ends in the middle of an escape.
            reader.ReadText(text.Replace("\r\n", "\n").Replace('\r', '\n') + "\n");
        }
        catch (TomlException)
        {
            reader.Fail(0, "", "Its tables or lists are nested too deeply to read.");
        }

        return reader.errors.Count == 0 ? [.. reader.rules.Values] : throw new GenerationException(reader.errors);
    }

    private static int LineOf(SyntaxNode node) => node.Span.Start.Line + 1;

    private static string[] PartsOf(KeySyntax key) =>
        [TextOf(key.Key), .. key.DotKeys.Select(part => TextOf(part.Key))];

    private static string TextOf(BareKeyOrStringValueSyntax? key) =>
        (key is StringValueSyntax quoted ? quoted.Value : ((BareKeySyntax?)key)?.Key?.Text) ?? "";

    private static string? SyntaxHint(string line)
    {
        if (UnquotedKey().Match(line) is { Success: true } key)
        {
            return $"A qualified name needs quotes: \"{key.Groups[1].Value.Trim()}\".";
        }

        if (line.Contains('\u00A0'))
        {
            return "Use an ordinary space in place of the non-breaking one.";
        }

        return line.AsSpan().ContainsAny("“”‘’") ? "Use straight quotes (\") in place of curly ones." : null;
    }

    [GeneratedRegex("""^(?>\s*)\[?([\w\s]*(?:::|[<(*~])[^"'=\]#]*)[=\]]""")]
    private static partial Regex UnquotedKey();

    private void ReadText(string text)
    {
        var document = SyntaxParser.Parse(text, path, validate: true);
        if (document.HasErrors)
        {
            // What follows the first syntax error is mostly its echo.
            var first = document.Diagnostics.Where(message => message.Kind == DiagnosticMessageKind.Error)
                .MinBy(message => message.Span.Start.Line)!;
            int line = Math.Clamp(first.Span.Start.Line, 0, text.Count('\n') - 1);
            string source = text.Split('\n').ElementAtOrDefault(line) ?? "";
            Fail(line + 1, "", $"This is not valid TOML: {first.Message}", SyntaxHint(source));
            return;
        }

        var format = document.KeyValues.FirstOrDefault(
            entry => PartsOf(entry.Key!) is ["format"] && entry.Value is not InlineTableSyntax);
        if (format is not null && !IsKnownFormat(format))
        {
            return;
        }

        ReadEntries([], document.KeyValues.Where(entry => entry != format));
        foreach (var table in document.Tables)
        {
            string[] key = PartsOf(table.Name!);
            if (table is TableArraySyntax)
            {
                Fail(LineOf(table.Name!), key[0], "A rule is one table.", "Use single brackets.");
                continue;
            }

            Declare(key[0], LineOf(table.Name!));
            ReadEntries(key, table.Items);
        }
    }

    private bool IsKnownFormat(KeyValueSyntax entry)
    {
        long? format = (entry.Value as IntegerValueSyntax)?.Value;
        if (format > Format)
        {
            string reason = string.Create(
                CultureInfo.InvariantCulture, $"This file has format {format}, and this tool reads format {Format}.");
            Fail(LineOf(entry.Key!), "", reason, "Update the bridge tool.");
        }
        else if (format != Format)
        {
            Fail(LineOf(entry.Key!), "", $"'format' must be the number {Format}.");
        }

        return format == Format;
    }

    private void ReadEntries(string[] prefix, IEnumerable<KeyValueSyntax> entries)
    {
        foreach (var entry in entries)
        {
            string[] key = [.. prefix, .. PartsOf(entry.Key!)];
            int line = LineOf(entry.Key!);
            Declare(key[0], line);
            if (entry.Value is InlineTableSyntax table && (key.Length == 1 || table.Items.ChildrenCount > 0))
            {
                ReadEntries(key, table.Items.Select(item => item.KeyValue!));
            }
            else if (key.Length == 1)
            {
                Fail(line, key[0], "A rule is a table of options.", $"Write \"{key[0]}\" = {{ option = value }}.");
            }
            else
            {
                SetOption(key, entry.Value!, line);
            }
        }
    }

    private void SetOption(string[] key, ValueSyntax value, int line)
    {
        try
        {
            rules[key[0]] = RuleOptions.Set(rules[key[0]], key[1], key[2..], value);
        }
        catch (RuleOptionException error)
        {
            // Everything after a [table] line belongs to that table, which is easily forgotten.
            string? help = key[1].Contains("::", StringComparison.Ordinal)
                ? "If this is a rule of its own, move it above the first [table] line."
                : error.Help;
            Fail(line, key[0], error.Message, help);
        }
    }

    private void Declare(string key, int line)
    {
        if (!rules.TryAdd(key, new Rule(key, new SourceLocation(path, line))))
        {
            return;
        }

        if (string.IsNullOrWhiteSpace(key))
        {
            Fail(line, "", "A rule's key is empty.", "Give the qualified name of a declaration.");
        }
        else if (RuleLimits.Fault(key) is { } excess)
        {
            Fail(line, "", $"A rule's key {excess}");
        }
    }

    private void Fail(int line, string subject, string reason, string? help = null)
    {
        var error = new Diagnostic(Severity.Error, Code.BadRulesFile, new(path, line), subject, reason, help);
        if (errors.LastOrDefault() != error)
        {
            errors.Add(error);
        }
    }
}
