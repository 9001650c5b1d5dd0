namespace Bridge.Generator.Parsing.Attributes;

/// <summary>One attribute, in whichever syntax it was written.</summary>
/// <param name="Name">Without its namespace, except gsl's, and without the underscores of <c>__nonnull__</c>.</param>
internal sealed record Annotation(string Name, string Spelling, List<List<Token>> Arguments)
{
    private static readonly HashSet<string> Qualifiers = ["_Nullable", "_Nonnull"];

    private static readonly HashSet<string> Bounds =
        ["counted_by", "sized_by", "counted_by_or_null", "sized_by_or_null"];

    private static readonly HashSet<string> Others =
    [
        "lifetimebound", "lifetime_capture_by", "noescape", "nonnull", "returns_nonnull", "malloc", "alloc_size",
        "access", "ownership_returns", "ownership_takes", "ownership_holds", "restrict", "Pointer", "Owner",
    ];

    /// <summary>Whether it describes the pointer just before it, which need not be the outermost.</summary>
    public bool IsQualifier => Qualifiers.Contains(Name) || Bounds.Contains(Name);

    /// <summary>Whether a word means the same whatever a header defines it as.</summary>
    public static bool IsKeyword(string word) =>
        word is "__attribute__" or "__attribute" or "__declspec" || StandsAlone(word);

    /// <summary>Whether a declaration with this word may have a mark.</summary>
    public static bool IsTelling(string word) =>
        StandsAlone(word) || Bounds.Contains(Bare(word)) || Others.Contains(Bare(word));

    /// <summary>The attributes of a stretch of a declaration, without those of the types nested in it.</summary>
    public static List<Annotation> In(List<Token> tokens)
    {
        List<Annotation> found = [];
        for (int index = 0, angles = 0; index < tokens.Count && (angles > 0 || tokens[index].Text != "="); index++)
        {
            var first = tokens[index];
            bool isCall = IsKeyword(first.Text) && !Qualifiers.Contains(first.Text)
                && tokens.ElementAtOrDefault(index + 1).Text == "(";
            int last = isCall ? Token.Closing(tokens, index + 1)
                : first.Nesting > 0 ? Token.Closing(tokens, index)
                : index;
            if (last < 0)
            {
                return [];
            }

            var group = tokens[index..(last + 1)];
            if (angles == 0 && Read(group) is { } read)
            {
                found.AddRange(read.OfType<Annotation>());
            }
            else if (angles == 0 && first.Text is "*" or "&" or "(" or "[")
            {
                found.RemoveAll(each => each.IsQualifier);
            }

            angles = first.AnglesAfter(angles);
            index = last;
        }

        return found;
    }

    /// <summary>The argument at an index, if it is one word.</summary>
    public string? Word(int index) => Arguments.ElementAtOrDefault(index) is [var only] ? only.Text : null;

    private static bool StandsAlone(string word) => word[0] == '_'
        && (Qualifiers.Contains(word) || Sal.IsName(word) || (word is ['_', '_', ..] && Bounds.Contains(word[2..])));

    private static string Bare(string word) => word is ['_', '_', _, .., '_', '_'] ? word[2..^2] : word;

    private static IEnumerable<Annotation?>? Read(List<Token> group) => group switch
    {
        [{ Text: "[" }, { Text: "[" }, { Text: "using" }, var scope, { Text: ":" }, .. var list, _, _] =>
            Token.Split(list).Select(item => Scoped(scope, item)),
        [{ Text: "[" }, { Text: "[" }, .. var list, _, _] => Token.Split(list)
            .Select(item => item is [var scope, { Text: "::" }, .. var rest] ? Scoped(scope, rest) : null),
        [{ Text: "__attribute__" or "__attribute" }, _, { Text: "(" }, .. var list, _, _] =>
            Token.Split(list).Select(Single),
        [{ Text: "__declspec" }, _, .. var item, _] => [Single(item)],
        [var word, ..] when StandsAlone(word.Text) && Single(group) is { } read =>
            [Bounds.Contains(word.Text[2..]) ? read with { Name = word.Text[2..] } : read],
        _ => null,
    };

    private static Annotation? Scoped(Token scope, List<Token> item) => (Bare(scope.Text), Single(item)) switch
    {
        ("gnu" or "clang" or "_Clang" or "msvc", { } read) => read with { Spelling = $"{scope.Text}::{read.Spelling}" },
        ("gsl", { } read) => read with { Name = $"gsl::{read.Name}", Spelling = $"gsl::{read.Spelling}" },
        _ => null,
    };

    private static Annotation? Single(List<Token> item) => item switch
    {
        [var name] => new(Bare(name.Text), name.Text, []),
        [var name, { Text: "(" }, .. var list, { Text: ")" }] => new(Bare(name.Text), name.Text, Token.Split(list)),
        _ => null,
    };
}
