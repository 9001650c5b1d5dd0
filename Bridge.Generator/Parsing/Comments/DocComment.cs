using System.Text;
using System.Text.RegularExpressions;
using Bridge.Generator.Declarations;

namespace Bridge.Generator.Parsing.Comments;

/// <summary>Splits a Doxygen comment into its sections.</summary>
internal sealed partial class DocComment
{
    private readonly List<Paragraph> paragraphs = [];
    private Paragraph? open;

    private enum Section
    {
        Body,
        Brief,
        Remark,
        Parameter,
        Returns,
        Throws,
        Dropped,
    }

    /// <summary>Null if the comment says nothing about a declaration.</summary>
    public static Documentation? Parse(string comment)
    {
        if (comment.Length == 0 || AboutSomethingElse().IsMatch(comment))
        {
            return null;
        }

        // Splitting on a pattern with one group leaves the code at the odd places.
        var parser = new DocComment();
        foreach (var (index, part) in CodeBlock().Split(WithoutMarkers(comment)).Index())
        {
            foreach (string line in part.Split('\n'))
            {
                if (index % 2 == 0)
                {
                    parser.ReadLine(line);
                }
                else
                {
                    parser.paragraphs.Add(new Paragraph(Section.Remark, "") { Written = new(line), IsCode = true });
                    parser.open = null;
                }
            }
        }

        return parser.Build();
    }

    private static string WithoutMarkers(string comment) => string.Join(
        '\n',
        Comment().Matches(comment.Replace("\r", "")).Select(match => match.Groups["line"].Success
            ? match.Groups["line"].Value
            : Margin().Replace(match.Groups["block"].Value.TrimEnd('*'), "")));

    private void ReadLine(string line)
    {
        line = Structural().Replace(line, "");
        if (Decoration().IsMatch(line))
        {
            open = null;
            return;
        }

        if (ListItem().IsMatch(line))
        {
            var section = open?.Section is null or Section.Body or Section.Brief ? Section.Remark : open.Section;
            Start(section, open?.Subject);
            line = ListItem().Replace(line, "- ");
        }

        int position = 0;
        foreach (Match command in BlockCommand().Matches(line))
        {
            Append(line[position..command.Index]);
            StartCommand(command.Groups["name"].Value, command.Groups["subject"].Value);
            position = command.Index + command.Length;
        }

        Append(line[position..]);
    }

    private void StartCommand(string name, string subject)
    {
        var (section, label) = name switch
        {
            "brief" or "short" => (Section.Brief, ""),
            "param" => (Section.Parameter, ""),
            "return" or "returns" or "result" or "retval" => (Section.Returns, ""),
            "throw" or "throws" or "exception" => (Section.Throws, ""),
            "details" or "remark" or "remarks" or "par" => (Section.Remark, ""),
            "li" or "arg" => (Section.Remark, "-"),
            "see" or "sa" => (Section.Remark, "See also:"),
            "pre" => (Section.Remark, "Precondition:"),
            "post" => (Section.Remark, "Postcondition:"),
            "note" or "warning" or "attention" or "deprecated" or "since" or "invariant" or "bug" =>
                (Section.Remark, $"{char.ToUpperInvariant(name[0])}{name[1..]}:"),
            _ => (Section.Dropped, ""),
        };
        Start(section, subject);
        Append(label);
    }

    private void Start(Section section, string? subject = null) => paragraphs.Add(open = new(section, subject ?? ""));

    private void Append(string text)
    {
        if (!string.IsNullOrWhiteSpace(text))
        {
            if (open is null)
            {
                Start(Section.Body);
            }

            open!.Written.Append(' ').Append(text);
        }
    }

    private Documentation? Build()
    {
        paragraphs.ForEach(each =>
            each.Text = each.IsCode ? InlineMarkup.OneLine($"{each.Written}") : InlineMarkup.Remove($"{each.Written}"));
        paragraphs.RemoveAll(each => each.Section == Section.Dropped || each.Text.Length + each.Subject.Length == 0);
        if (paragraphs.Count == 0)
        {
            return null;
        }

        IEnumerable<Paragraph> In(params Section[] sections) =>
            paragraphs.Where(each => sections.Contains(each.Section));
        static string Join(IEnumerable<Paragraph> all) => string.Join('\n', all.Select(each => each.Text));

        var summary = In(Section.Brief).Concat(In(Section.Body)).FirstOrDefault();
        return new Documentation(
            summary?.Text ?? "",
            Join(In(Section.Brief, Section.Body, Section.Remark).Where(each => each != summary)),
            Join(In(Section.Returns)),
            In(Section.Parameter)
                .SelectMany(each => each.Subject.Split(',').Distinct().Select(name => (name, each)))
                .GroupBy(entry => entry.name, entry => entry.each).ToDictionary(group => group.Key, Join),
            [.. In(Section.Throws).Select(each => (each.Subject, each.Text))]);
    }

    [GeneratedRegex(@"//[/!]*<?(?<line>[^\n]*)|/\*[*!]?<?(?<block>.*?)\*/", RegexOptions.Singleline)]
    private static partial Regex Comment();

    [GeneratedRegex(@"^[ \t]*\*+(?=\s|$|[@\\])", RegexOptions.Multiline)]
    private static partial Regex Margin();

    [GeneratedRegex(@"^[\s*/=~-]*$|^\s*[@\\][{}]\s*$")]
    private static partial Regex Decoration();

    [GeneratedRegex(
        @"(?<!\S)[@\\](?:class|struct|union|enum|fn|def|var|typedef|ingroup|relates|headerfile)\b[^@\\]*")]
    private static partial Regex Structural();

    [GeneratedRegex(@"^\s*(?:[-*+]|-#)\s+")]
    private static partial Regex ListItem();

    [GeneratedRegex(@"(?<!\w)[@\\](?:file|mainpage|page|defgroup|addtogroup|name)\s")]
    private static partial Regex AboutSomethingElse();

    [GeneratedRegex(
        @"(?:[@\\]code\b(?:\{[.\w]*\})?|[@\\]verbatim\b|```\w*|<pre>)"
        + @"(.*?)(?:[@\\]end(?:code|verbatim)\b|```|</pre>|\z)",
        RegexOptions.Singleline)]
    private static partial Regex CodeBlock();

    [GeneratedRegex(
        @"(?<!\S)[@\\](?:(?<name>param|tparam|throws?|exception)\b\s*(?:\[[\w, ]*\])?\s*(?<subject>[\w:,]{0,1023}\w)?:?"
        + "|(?<name>brief|short|returns?|result|retval|details|remarks?|par|li|arg|see|sa|pre|post|note|warning"
        + @"|attention|deprecated|since|invariant|bug|todo|authors?|date|version|copyright|internal)\b:?)")]
    private static partial Regex BlockCommand();

    private sealed class Paragraph(Section section, string subject)
    {
        public Section Section => section;

        /// <summary>The parameter or the exception that it is about.</summary>
        public string Subject => subject;

        public StringBuilder Written { get; init; } = new();

        /// <summary>What was written, without its markup.</summary>
        public string Text { get; set; } = "";

        public bool IsCode { get; init; }
    }
}
