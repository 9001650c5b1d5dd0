using System.Text;
using Bridge.Generator.Rules;
using Tomlyn.Parsing;

namespace Bridge.Generator.Suggesting;

/// <summary>Writes lines of a rules file, in which no text from a header can end a comment or a string.</summary>
/// <param name="usesTables">Whether to write <c>["key"]</c>, since TOML has no way back from such a line.</param>
internal sealed class TomlText(bool usesTables)
{
    private const int Width = 120;

    private readonly StringBuilder _text = new();

    /// <summary>Only printable ASCII, which survives any console's encoding. In a string, TOML reads it back.</summary>
    public static string Safe(string line) => string.Concat(line.EnumerateRunes().Select(rune => rune.Value switch
    {
        >= ' ' and <= '~' => rune.ToString(),
        <= char.MaxValue => $"\\u{rune.Value:X4}",
        _ => $"\\U{rune.Value:X8}",
    }));

    public static bool HasTables(string file) =>
        SyntaxParser.Parse(file.Replace('\r', '\n') + "\n", "", validate: false).Tables.Any();

    public void Blank() => _text.Append('\n');

    /// <summary>It has two marks, and so stays a comment when an editor takes one from every line.</summary>
    public void Comment(string text)
    {
        string line = "##";
        foreach (string word in Safe(text).Split(' ', StringSplitOptions.RemoveEmptyEntries))
        {
            if (line.Length > 2 && line.Length + word.Length >= Width)
            {
                Line(line);
                line = "##";
            }

            line += $" {word}";
        }

        Line(line);
    }

    public void Rule(Rule rule) => Lines(rule).ForEach(Line);

    public void Alternative(Rule rule, string condition)
    {
        var lines = Lines(rule);
        lines[^1] += $"  # {condition}";
        lines.ForEach(line => Line($"# {line}"));
    }

    public override string ToString() => _text.ToString();

    private List<string> Lines(Rule rule) =>
        usesTables ? [$"[{RuleText.Quoted(rule.Key)}]", .. RuleText.Options(rule)] : [RuleText.Line(rule.Key, rule)];

    private void Line(string line) => _text.Append(Safe(line)).Append('\n');
}
