using System.Text;
using System.Text.RegularExpressions;

namespace Bridge.Generator.Parsing.Attributes;

/// <summary>A word, a literal, a punctuation mark, or a whole preprocessor line.</summary>
/// <param name="Offset">In its file, in bytes. What a macro's body gives stands where the macro is used.</param>
internal readonly partial record struct Token(string Text, int Offset)
{
    private const string Comment = @"//(?:\\\r?\n|[^\n])*|/\*(?s:.*?)\*/";
    private const string Quoted = """
        "(?:\\(?s:.)|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'
        """;

    private const string Raw = """
        (?:u8|[uUL])?R"(?<end>[^\s()\\]*)\((?s:.*?)\)\k<end>"
        """;

    private const string Plain =
        $@"{Raw}|[0-9](?:'?[0-9A-Za-z_.])*|[0-9A-Za-z_$\x80-\xFF]+|{Comment}|{Quoted}|::|->|\.\.\.|##|[^\s\\]";

    public bool IsDirective => Text[0] == '#';

    /// <summary>How it changes the depth of brackets.</summary>
    public int Nesting => Text switch
    {
        "(" or "[" or "{" => 1,
        ")" or "]" or "}" => -1,
        _ => 0,
    };

    /// <summary>The tokens of a file, which unlike Clang's include those of the branches that were skipped.</summary>
    public static List<Token> InFile(ReadOnlySpan<byte> content) =>
        Read(Encoding.Latin1.GetString(content), DirectiveOrToken());

    /// <summary>The words of a file and of its comments, each once. Far quicker than its tokens.</summary>
    public static HashSet<string> WordsIn(ReadOnlySpan<byte> content)
    {
        string text = Encoding.Latin1.GetString(content);
        var words = new HashSet<string>().GetAlternateLookup<ReadOnlySpan<char>>();
        for (int start = 0, end = 0; end <= text.Length; end++)
        {
            if (end == text.Length || !(char.IsAsciiLetterOrDigit(text[end]) || text[end] == '_'))
            {
                if (end > start)
                {
                    words.Add(text.AsSpan(start..end));
                }

                start = end + 1;
            }
        }

        return words.Set;
    }

    /// <summary>The tokens of a preprocessor line.</summary>
    public static List<Token> InLine(string line) => Read(line, PlainToken());

    /// <summary>The index of the bracket that closes the one at <paramref name="open"/>, or -1.</summary>
    public static int Closing(List<Token> tokens, int open)
    {
        for (int index = open, depth = 0; index < tokens.Count; index++)
        {
            if ((depth += tokens[index].Nesting) == 0)
            {
                return index;
            }
        }

        return -1;
    }

    /// <summary>Splits at the commas outside brackets, and outside template arguments if asked.</summary>
    public static List<List<Token>> Split(List<Token> tokens, bool hasTemplates = false)
    {
        List<List<Token>> parts = tokens.Count == 0 ? [] : [[]];
        int depth = 0;
        int angles = 0;
        foreach (var token in tokens)
        {
            depth += token.Nesting;
            angles = hasTemplates && depth == 0 ? token.AnglesAfter(angles) : angles;
            if (token.Text == "," && depth + angles == 0)
            {
                parts.Add([]);
            }
            else
            {
                parts[^1].Add(token);
            }
        }

        return parts;
    }

    public int AnglesAfter(int before) => Text == "<" ? before + 1 : Text == ">" && before > 0 ? before - 1 : before;

    // The text has one character for each byte, so that offsets are Clang's.
    private static List<Token> Read(string text, Regex pattern)
    {
        List<Token> tokens = [];
        var known = new Dictionary<string, string>().GetAlternateLookup<ReadOnlySpan<char>>();
        foreach (var match in pattern.EnumerateMatches(text))
        {
            var span = text.AsSpan(match.Index, match.Length);
            if (span is not ['/', '/' or '*', ..])
            {
                if (!known.TryGetValue(span, out string? word))
                {
                    known[span] = word = span.ToString();
                }

                tokens.Add(new Token(word, match.Index));
            }
        }

        return tokens;
    }

    [GeneratedRegex(Plain)]
    private static partial Regex PlainToken();

    [GeneratedRegex($@"#(?>\\\r?\n|{Comment}|{Quoted}|[^\n])*|{Plain}")]
    private static partial Regex DirectiveOrToken();
}
