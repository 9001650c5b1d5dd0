using System.Text;
using System.Xml.Linq;
using Bridge.Generator.Parsing.Comments;
using XmlComment = Bridge.Generator.Emit.Managed.DocComment;

namespace Bridge.Generator.Tests.Fuzzing;

public class CommentFuzzTests
{
    private static readonly string[] Pieces =
    [
        " ", " ", "word", "\n", "\n * ", "\n/// ", "\n- ", "@brief ", "@param ", "@param[in] a,b ", "@throws ",
        "@return ", "@code", "@endcode", "```", "`", "**", "*", "\\c ", "@ref a \"", "[", "](http:x)", "<b>", "</b>",
        "<pre>", "<a ", "&lt;", "&#0;", "&#xD800;", "&#xFFFE;", "&#x2028;", "&#10;", "]]>", "<!--", "/*", "*/",
        "\uD800",
    ];

    [Fact]
    public void Any_comment_gives_well_formed_XML_that_stays_on_its_lines() => Fuzz.Check(
        3000,
        random => random.Pick("/** ", "/// ", "/*!<") + random.Text(30, Pieces) + "*/",
        (comment, _) =>
        {
            var lines = Xml(comment);

            var elements = XElement.Parse($"<doc>{string.Join('\n', lines)}</doc>").Descendants();
            var tags = elements.Select(each => each.Name.LocalName);
            Assert.Empty(tags.Except(["summary", "remarks", "para", "exception"]));
            Assert.All(lines, line => Assert.DoesNotMatch(@"[\p{Cc}\p{Cf}\p{Zl}\p{Zp}\\]", line));
        });

    [Fact]
    public void Words_without_markup_arrive_in_their_order() => Fuzz.Check(
        500,
        random => string.Join(' ', random.GetItems<string>(["a<5", "x&&y", "größe", "'q'", "1>0", "\n *"], 80)),
        (text, _) =>
        {
            string xml = $"<doc>{string.Join('\n', Xml($"/** start {text} */"))}</doc>";
            string read = XElement.Parse(xml, LoadOptions.PreserveWhitespace).Value;

            Assert.Equal(Words($"start {text.Replace("*", "")}"), Words(read));
        });

    [Fact]
    public void The_comment_of_a_macro_is_text_of_its_file() => Fuzz.Check(
        3000,
        random => random.Text(12, "/**", "/**<", "///", "///<", "*/", "/*", "\n", " ", "a"),
        (text, random) =>
        {
            byte[] file = Encoding.UTF8.GetBytes(text);
            int start = random.Next(file.Length + 1);

            string comment = MacroComment.Find(file, start, random.Next(start, file.Length + 1));

            Assert.Contains(comment, text, StringComparison.Ordinal);
        });

    // Neither a recursion nor a cut-off would reach the last word.
    [Fact]
    public void A_long_run_of_any_piece_is_read_to_its_end() => Assert.All(
        Pieces.Where(piece => piece is not ("*/" or "/*" or "@param " or "@param[in] a,b " or "@return ")),
        piece => Assert.Contains(
            Xml($"/** {string.Concat(Enumerable.Repeat(piece, 20_000))}\n\nlast */"),
            line => line.Contains("last", StringComparison.Ordinal)));

    private static string[] Words(string text) => text.Split([' ', '\n'], StringSplitOptions.RemoveEmptyEntries);

    private static IReadOnlyList<string> Xml(string comment) => DocComment.Parse(comment) is { } docs
        ? XmlComment.Of(docs, null, name => name == "word" ? "System.Exception" : null)
        : [];
}
