using System.Text;
using System.Text.RegularExpressions;
using Bridge.Generator.Input;
using Bridge.Generator.Parsing.Comments;
using ClangSharp.Interop;

namespace Bridge.Generator.Parsing;

/// <summary>Finds the macros of the named headers that may be constants.</summary>
internal sealed partial class MacroScanner(ClangUnit unit, HeaderFiles files)
{
    private static readonly int MostTokens = Limits.MacroExpansion.Most;

    private readonly OrderedDictionary<string, CXCursor> definitions = [];
    private readonly Dictionary<string, long> expansions = [];

    public List<Macro> Scan()
    {
        foreach (var definition in unit.Root.Visit(child => child.Kind == CXCursorKind.CXCursor_MacroDefinition))
        {
            definitions[definition.Spelling.Take()] = definition;
        }

        var expressions = new Reachability<string>(MacrosWithin);
        List<Macro> macros = [];
        foreach (var (name, definition) in definitions.Where(entry => files.IsNamed(entry.Value)))
        {
            if (Body(definition) is not [_, ..] body || IsFunctionLike(definition, name))
            {
                continue;
            }

            var text = TextAround(definition.Extent.Start, out int start);
            TextAround(definition.Extent.End, out int end);
            if (body is not ["1"] || !IsIncludeGuard(name, text[..start], text[end..]))
            {
                var heading = new Heading(name, name, [], files.LocationOf(definition))
                {
                    Documentation = DocComment.Parse(MacroComment.Find(text, start, end)),
                };
                macros.Add(new Macro(heading, expressions.Holds(name) && ExpansionOf(name) <= MostTokens));
            }
        }

        return macros;
    }

    /// <summary>Null if the macro's own tokens rule out a constant expression.</summary>
    private IEnumerable<string>? MacrosWithin(string name)
    {
        var body = Body(definitions[name]);
        bool IsBalanced(string open, string close) => body.Count(open.Equals) == body.Count(close.Equals);

        return IsBalanced("(", ")") && IsBalanced("[", "]") && IsBalanced("{", "}") && !body.Exists(Upsetting().IsMatch)
            ? body.Where(definitions.ContainsKey)
            : null;
    }

    /// <summary>About how many tokens it expands to. Each macro of a chain can double that.</summary>
    private long ExpansionOf(string name)
    {
        Stack<(string Name, List<string>? Body)> pending = new([(name, null)]);
        while (pending.TryPop(out var next))
        {
            if (next.Body is not null)
            {
                expansions[next.Name] =
                    Math.Min(next.Body.Sum(token => expansions.GetValueOrDefault(token, 1)), MostTokens + 1L);
            }
            else if (expansions.TryAdd(next.Name, 1))
            {
                var body = Body(definitions[next.Name]);
                pending.Push((next.Name, body));
                body.FindAll(definitions.ContainsKey).ForEach(inner => pending.Push((inner, null)));
            }
        }

        return expansions[name];
    }

    private List<string> Body(CXCursor definition)
    {
        var tokens = unit.Handle.Tokenize(definition.Extent);
        List<string> spellings = [];
        foreach (var token in tokens)
        {
            if (token.Kind != CXTokenKind.CXToken_Comment)
            {
                spellings.Add(token.GetSpelling(unit.Handle).Take());
            }
        }

        unit.Handle.DisposeTokens(tokens);
        return [.. spellings.Skip(1)];
    }

    /// <summary>Clang's own answer is wrong for a macro that is undefined again.</summary>
    private bool IsFunctionLike(CXCursor definition, string name)
    {
        var text = TextAround(definition.Extent.Start, out int start);
        return text[(start + Encoding.UTF8.GetByteCount(name))..] is [(byte)'(', ..];
    }

    private ReadOnlySpan<byte> TextAround(CXSourceLocation place, out int offset)
    {
        place.GetExpansionLocation(out var file, out _, out _, out uint position);
        offset = (int)position;
        return unit.Handle.GetFileContents(file, out _);
    }

    /// <summary>
    /// A guard is the file's first macro, and unlike a default it is not followed by its <c>#endif</c>.
    /// </summary>
    private static bool IsIncludeGuard(string name, ReadOnlySpan<byte> before, ReadOnlySpan<byte> after)
    {
        const int LongestPreamble = 16 * 1024;
        return before.Length <= LongestPreamble
            && GuardStart().Match(Encoding.UTF8.GetString(before).TrimStart('\uFEFF')).Groups["name"].Value == name
            && !EndIf().IsMatch(Encoding.UTF8.GetString(after));
    }

    [GeneratedRegex("^(;|namespace|_Pragma|__pragma|__(LINE|FILE|FILE_NAME|BASE_FILE|DATE|TIME|TIMESTAMP|COUNTER)__)$")]
    private static partial Regex Upsetting();

    [GeneratedRegex(
        @"\A(?>\s+|//[^\n]*|/\*.*?\*/|#\s*pragma[^\n]*)*"
        + @"#\s*if(ndef\s+|\s*!\s*defined[\s(]*)(?<name>(?>\w+))[^#]*#\s*define\s+\z",
        RegexOptions.Singleline)]
    private static partial Regex GuardStart();

    [GeneratedRegex(@"\A[^\n]*\n\s*#\s*endif")]
    private static partial Regex EndIf();
}
