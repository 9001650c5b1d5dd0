using System.Globalization;
using System.Text.RegularExpressions;
using Bridge.Generator.Declarations;
using Bridge.Generator.Diagnostics;

namespace Bridge.Generator.Rules;

/// <summary>Finds the rules for a declaration. Where several match, lists add up and the later value wins.</summary>
internal sealed partial class RuleBook
{
    public const string Return = "return";
    public const string This = "this";

    public static readonly Rule None = new("", new SourceLocation("", 0));

    private readonly ILookup<string, Entry> _byName;
    private readonly List<(string[] Pieces, Entry Entry)> _patterns;

    public RuleBook(IReadOnlyList<Rule> rules)
    {
        Rules = rules;
        var entries = rules.Select(Parse).ToList();
        _byName = entries.Where(entry => !Wildcard().IsMatch(entry.Name)).ToLookup(entry => entry.Name);
        _patterns =
        [
            .. entries.Where(entry => Wildcard().IsMatch(entry.Name))
                .Select(entry => (Wildcard().Split(entry.Name), entry)),
        ];
    }

    public IReadOnlyList<Rule> Rules { get; }

    /// <summary>The rules that may name a template instance, which exists only if the parser asks for it.</summary>
    public IReadOnlyList<Rule> InstanceRequests =>
        [
            .. _byName
                .SelectMany(group => group)
                .Where(entry => IsInstance(entry.Name))
                .OrderBy(entry => entry.Order)
                .Select(entry => entry.Rule),
        ];

    public static bool Names(IEnumerable<string> list, CppParameter parameter, int position) =>
        list.Any(entry => Names(entry, parameter, position));

    public static bool Names(string entry, CppParameter parameter, int position) =>
        entry == parameter.Name || entry == (position + 1).ToString(CultureInfo.InvariantCulture);

    public static string? Lookup(IReadOnlyDictionary<string, string> table, CppParameter parameter, int position) =>
        table.FirstOrDefault(entry => Names(entry.Key, parameter, position)).Value;

    /// <summary>How a rule names a parameter.</summary>
    public static string LabelOf(CppParameter parameter, int position) =>
        parameter.Name.Length > 0 ? parameter.Name : (position + 1).ToString(CultureInfo.InvariantCulture);

    public IEnumerable<Rule> Matching(CppDeclaration declaration)
    {
        if (Rules.Count == 0)
        {
            return [];
        }

        string name = WithoutSpaces(declaration.QualifiedName);
        return _byName[name]
            .Concat(_patterns.Where(each => HasPieces(name, each.Pieces)).Select(each => each.Entry))
            .Where(entry => entry.Parameters is null || (declaration is CppFunction function && Fits(entry, function)))
            .OrderBy(entry => entry.Order)
            .Select(entry => entry.Rule);
    }

    public Rule For(CppDeclaration declaration) => Matching(declaration).Aggregate(None, Merge);

    private static bool IsInstance(string name) => name.EndsWith('>') && name.Contains('<');

    private static Entry Parse(Rule rule, int order)
    {
        var match = KeyWithParameters().Match(rule.Key);
        return match.Success
            ? new(
                rule,
                order,
                WithoutSpaces(match.Groups["name"].Value),
                CppText.Normalized(match.Groups["list"].Value),
                match.Groups["const"].Success
            )
            : new(rule, order, WithoutSpaces(rule.Key), null, false);
    }

    private static string WithoutSpaces(string name) => name.Replace(" ", "").TrimStart(':');

    /// <summary>Whether the name is the pieces in their order, with any text between them.</summary>
    private static bool HasPieces(ReadOnlySpan<char> name, string[] pieces)
    {
        foreach (var (index, piece) in pieces.SkipLast(1).Index())
        {
            int start = name.IndexOf(piece, StringComparison.Ordinal);
            if (start < 0 || (index == 0 && start > 0))
            {
                return false;
            }

            name = name[(start + piece.Length)..];
        }

        return name.EndsWith(pieces[^1], StringComparison.Ordinal);
    }

    private static bool Fits(Entry entry, CppFunction function) =>
        (function.IsConst || !entry.IsConst)
        && new Func<CppType, string>[] { CppText.Of, CppText.AsWritten, type => type.Spelling }.Any(spell =>
            entry.Parameters
            == CppText.Normalized(string.Join(',', function.Parameters.Select(each => spell(each.Type))))
        );

    public static Rule Merge(Rule first, Rule second) =>
        ReferenceEquals(first, None)
            ? second
            : second with
            {
                Name = second.Name ?? first.Name,
                Exclude = second.Exclude ?? first.Exclude,
                Property = second.Property ?? first.Property,
                Flags = second.Flags ?? first.Flags,
                Wrapper = second.Wrapper ?? first.Wrapper,
                Base = second.Base ?? first.Base,
                Pressure = second.Pressure ?? first.Pressure,
                View = second.View ?? first.View,
                Owned = second.Owned ?? first.Owned,
                Deleter = second.Deleter ?? first.Deleter,
                Retain = second.Retain ?? first.Retain,
                Release = second.Release ?? first.Release,
                Invalidates = second.Invalidates ?? first.Invalidates,
                NoThrow = second.NoThrow ?? first.NoThrow,
                Borrows = second.Borrows ?? first.Borrows,
                Kept = [.. first.Kept, .. second.Kept],
                Copied = [.. first.Copied, .. second.Copied],
                Adopts = [.. first.Adopts, .. second.Adopts],
                Frees = [.. first.Frees, .. second.Frees],
                Bytes = [.. first.Bytes, .. second.Bytes],
                Out = [.. first.Out, .. second.Out],
                Nullable = [.. first.Nullable, .. second.Nullable],
                NotNull = [.. first.NotNull, .. second.NotNull],
                Lengths = second.Lengths.Concat(first.Lengths).DistinctBy(entry => entry.Key).ToDictionary(),
                Needs = second.Needs.Concat(first.Needs).DistinctBy(entry => entry.Key).ToDictionary(),
            };

    // The star of operator*, and that of a pointer among template arguments, is no wildcard.
    [GeneratedRegex(@"(?<!operator|<[^>]*[\w*])\*")]
    private static partial Regex Wildcard();

    [GeneratedRegex(@"^(?<name>(?:operator\s*\(\)|[^(])+?)(?<!operator\s*)\((?<list>.*)\)\s*(?<const>const)?\s*$")]
    private static partial Regex KeyWithParameters();

    private sealed record Entry(Rule Rule, int Order, string Name, string? Parameters, bool IsConst);
}
