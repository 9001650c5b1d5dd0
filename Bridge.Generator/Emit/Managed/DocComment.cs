using System.Globalization;
using System.Text;
using Bridge.Generator.Declarations;
using Bridge.Generator.Model;

namespace Bridge.Generator.Emit.Managed;

/// <summary>XML documentation in which no text from a header can end the comment or break the XML.</summary>
internal static class DocComment
{
    private const int Width = 104;

    public static IReadOnlyList<string> Summary(string text) => [.. Element("summary", text)];

    /// <param name="exceptionNamed">The full .NET name for the name of a C++ exception; null if it is unknown.</param>
    public static IReadOnlyList<string> Of(
        Documentation docs, Signature? signature, Func<string, string?> exceptionNamed, params string[] questions)
    {
        var parameters = signature?.Visible.Where(each => docs.Parameters.ContainsKey(each.CppName)) ?? [];
        var thrown = docs.Throws.ToLookup(each => exceptionNamed(each.Type) is not null);
        var unknown = thrown[false].Select(each => $"{$"Throws {each.Type}".Trim()}: {each.Text}".TrimEnd(' ', ':'));
        var asked = questions.Select(question => $"Open question (BRG0301): {question}");
        return
        [
            .. Element("summary", docs.Summary),
            .. Element("remarks", string.Join('\n', asked.Append(docs.Remarks).Concat(unknown))),
            .. parameters.SelectMany(each => Element("param", docs.Parameters[each.CppName], $" name=\"{each.Name}\"")),
            .. signature?.Result.Type is null ? [] : Element("returns", docs.Returns),

            // With "T:" a compiler need not have seen the type yet, and MSVC reads comments in one pass.
            .. thrown[true].SelectMany(each => Element(
                "exception", each.Text.Length > 0 ? each.Text : each.Type, $" cref=\"T:{exceptionNamed(each.Type)}\"")),
        ];
    }

    private static IEnumerable<string> Element(string tag, string text, string attributes = "")
    {
        var paragraphs = text.Split('\n').Select(each => Wrap(Escape(each))).Where(lines => lines.Count > 0).ToList();
        var (open, close) = ($"<{tag}{attributes}>", $"</{tag}>");
        return paragraphs switch
        {
            [] => [],
            [[var line]] when open.Length + line.Length + close.Length < Width => [open + line + close],
            [var lines] => [open, .. lines, close],
            _ => [open, .. paragraphs.SelectMany(Paragraph), close],
        };
    }

    private static List<string> Paragraph(List<string> lines) =>
        lines is [var line] ? [$"<para>{line}</para>"] : ["<para>", .. lines, "</para>"];

    private static string Escape(string text) => string.Concat(text.EnumerateRunes().Select(rune => rune.Value switch
    {
        '<' => "&lt;",
        '>' => "&gt;",
        '&' => "&amp;",

        // At the end of a C++ line it would join the next one to the comment.
        '\\' => "&#92;",
        0xFFFE or 0xFFFF => "\uFFFD",
        _ when Rune.IsControl(rune) || Rune.IsWhiteSpace(rune) => " ",
        _ when Rune.GetUnicodeCategory(rune) == UnicodeCategory.Format => $"&#{rune.Value};",
        _ => rune.ToString(),
    }));

    private static List<string> Wrap(string text)
    {
        List<string> lines = [];
        foreach (string word in text.Split(' ', StringSplitOptions.RemoveEmptyEntries))
        {
            if (lines.Count == 0 || lines[^1].Length + word.Length >= Width)
            {
                lines.Add(word);
            }
            else
            {
                lines[^1] += $" {word}";
            }
        }

        return lines;
    }
}
