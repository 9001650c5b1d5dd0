using System.Text;
using ClangSharp.Interop;

namespace Bridge.Generator.Parsing.Attributes;

/// <summary>The attributes of one declaration of a function, by where they stand.</summary>
/// <param name="Names">The parameters as this declaration names them.</param>
internal sealed record WrittenFunction(
    List<Annotation> Before, List<List<Annotation>> Parameters, List<Annotation> After, List<string> Names)
{
    public IEnumerable<Annotation> Around => Before.Concat(After);
}

/// <summary>
/// Reads attributes from the text of declarations. The syntax tree lacks those that Clang does not know, and those
/// that expand to nothing.
/// </summary>
internal sealed class WrittenDeclarations
{
    private static readonly Comparer<Token> ByOffset = Comparer<Token>.Create((a, b) => a.Offset.CompareTo(b.Offset));

    private readonly CXTranslationUnit unit;
    private readonly MacroTable macros;
    private readonly Dictionary<nint, List<Token>?> markedFiles = [];

    public WrittenDeclarations(CXTranslationUnit unit, IReadOnlyDictionary<string, MacroDefinition> definitions)
    {
        this.unit = unit;
        macros = new MacroTable(definitions, path => Token.InFile(ContentOf(unit.GetFile(path))));
    }

    /// <summary>Each declaration that has attributes, and whose text agrees with the syntax tree.</summary>
    public List<WrittenFunction> OfFunction(CXCursor function) =>
        [.. WithPattern(function).Select(each => Read(each, function.NumArguments)).OfType<WrittenFunction>()];

    public IEnumerable<Annotation> OfClass(CXCursor record) => WithPattern(record).SelectMany(each =>
        Around(each) is var (before, _)
        && before.FindLastIndex(token => token.Text is "class" or "struct" or "union") is >= 0 and var key
            ? Annotation.In(before[key..])
            : []);

    private static List<CXCursor> WithPattern(CXCursor declaration) =>
        (declaration.TemplateInstantiationPattern is { IsNull: false } pattern ? pattern : declaration)
        .Redeclarations();

    private static bool EndsDeclaration(Token token) => token.Text is ";" or "{" or "}" || token.IsDirective;

    /// <summary>The index of the first token outside brackets that passes a test, or else the count.</summary>
    private static int FirstOutside(List<Token> tokens, int start, Func<Token, bool> test)
    {
        int index = start;
        for (int depth = 0; index < tokens.Count && (depth > 0 || !test(tokens[index])); index++)
        {
            depth += tokens[index].Nesting;
        }

        return index;
    }

    private static string Decoded(Token token) => Encoding.UTF8.GetString(Encoding.Latin1.GetBytes(token.Text));

    private WrittenFunction? Read(CXCursor function, int count)
    {
        if (Around(function) is not var (before, rest) || function.NumArguments != count)
        {
            return null;
        }

        int open = rest.FindIndex(rest is [{ Text: "operator" }, { Text: "(" }, ..] ? 2 : 0, each => each.Text == "(");
        if (open < 0 || Token.Closing(rest, open) is not (> 0 and var close))
        {
            return null;
        }

        var parameters = Token.Split(rest[(open + 1)..close], hasTemplates: true);
        parameters.RemoveAll(each => each is [{ Text: "void" or "..." }]);
        List<string> names = [.. Cursors.Indexed(count, function.GetArgument).Select(each => each.Spelling.Take())];
        if (parameters.Count != count || !parameters.Zip(names).All(each => Declares(each.First, each.Second)))
        {
            return null;
        }

        // Beyond a bracket that closes, or an arrow, attributes may be those of a function that the result points to.
        var after = rest[(close + 1)..];
        after = after[..FirstOutside(after, 0, each => each.Text is ";" or "{" or ":" or "," or ")" or "requires")];
        bool returnsFunction = function.ResultType.CanonicalType.PointeeType.kind == CXTypeKind.CXType_FunctionProto;
        after = returnsFunction ? [.. after.TakeWhile(each => each.Text != "->")] : after;
        return new WrittenFunction(
            Annotation.In(Token.Split(before, hasTemplates: true).LastOrDefault([])),
            [.. parameters.Select(Annotation.In)],
            [.. Annotation.In(after).Where(each => !each.IsQualifier)],
            names);
    }

    // A pack or an explicit object would shift the positions.
    private static bool Declares(List<Token> parameter, string name) => parameter is [{ Text: not "this" }, ..]
        && FirstOutside(parameter, 0, token => token.Text == "...") == parameter.Count
        && (name.Length == 0 || parameter.Exists(token => Decoded(token) == name));

    /// <summary>The expanded tokens before its name, and from its name on; null if they can hold no mark.</summary>
    private (List<Token> Before, List<Token> FromName)? Around(CXCursor declaration)
    {
        var location = declaration.Location;
        location.GetExpansionLocation(out var file, out _, out _, out uint place);
        if (Marked(file) is not { } all || all.BinarySearch(new("", (int)place), ByOffset) is not (>= 0 and var at))
        {
            return null;
        }

        var written = all[(all.FindLastIndex(at, EndsDeclaration) + 1)..FirstOutside(all, at, EndsDeclaration)];
        if (!written.Exists(token => macros.LeadsToMark(token.Text)) || written.Exists(token => token.IsDirective))
        {
            return null;
        }

        location.GetFileLocation(out _, out _, out _, out uint offset);
        string name = declaration.Spelling.Take().Split('<')[0];
        bool IsName(Token token) => token.Offset == offset && (Decoded(token) == name
            || (token.Text == "operator" && name.StartsWith("operator", StringComparison.Ordinal)));

        var tokens = new MacroExpander(macros).Expand(written);
        int index = tokens.FindIndex(IsName);
        return index < 0 || index != tokens.FindLastIndex(IsName)
            ? null
            : (tokens[(tokens.FindLastIndex(index, EndsDeclaration) + 1)..index], tokens[index..]);
    }

    /// <summary>The tokens of a file; null if none of them leads to a mark.</summary>
    private List<Token>? Marked(CXFile file)
    {
        if (!markedFiles.TryGetValue(file.Handle, out var tokens))
        {
            markedFiles[file.Handle] = tokens =
                Token.WordsIn(ContentOf(file)).Any(macros.LeadsToMark) ? Token.InFile(ContentOf(file)) : null;
        }

        return tokens;
    }

    private ReadOnlySpan<byte> ContentOf(CXFile file) => file.Handle == 0 ? [] : unit.GetFileContents(file, out _);
}
