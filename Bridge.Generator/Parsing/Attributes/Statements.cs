using Bridge.Generator.Declarations;
using ClangSharp.Interop;

namespace Bridge.Generator.Parsing.Attributes;

/// <summary>Says what each attribute of one declaration means, and for which parameter.</summary>
internal sealed class Statements(
    CXCursor cursor, CppFunction function, WrittenFunction written, Lazy<Deallocators> deallocators)
{
    /// <summary>Stands in place of a parameter's index, as does <see cref="Receiver"/>.</summary>
    public const int Result = -2;

    public const int Receiver = -1;

    private readonly Counts counts = new(cursor, function.Parameters, written.Names);

    public IEnumerable<(int Subject, Marks Marks)> All() =>
    [
        .. written.Parameters.SelectMany((all, index) => all.Select(each => (index, OfParameter(each, index)))),
        .. written.Around.Select(each => (Result, OfResult(each))),
        .. written.After.Select(each => (Receiver, OfLifetime(each))),
        .. written.Around.SelectMany(ByPosition),
    ];

    private Marks OfParameter(Annotation attribute, int index) => attribute switch
    {
        { IsQualifier: true } => OfPointer(attribute, index),

        // On a pointer to a function, GCC takes it to describe that function's parameters.
        { Name: "nonnull", Arguments: [] } when TypeOf(index) is not PointerType { Pointee: FunctionType } =>
            new() { IsNullable = new(false, attribute.Spelling) },
        _ when Sal.IsName(attribute.Name) =>
            Sal.OfParameter(attribute.Name, isBytes => CountOf(attribute, index, FirstSize(attribute), isBytes)),
        _ => OfLifetime(attribute),
    };

    private Marks OfPointer(Annotation attribute, int subject)
    {
        bool Has(string part) => attribute.Name.Contains(part, StringComparison.Ordinal);
        return new Marks
        {
            IsNullable = Has("_Nullable") || Has("_or_null") ? new(true, attribute.Spelling)
                : Has("_Nonnull") ? new(false, attribute.Spelling)
                : null,
            Count = CountOf(attribute, subject, FirstSize(attribute), isBytes: Has("sized_by")),
        };
    }

    private Marks OfLifetime(Annotation attribute) => attribute.Name switch
    {
        "lifetimebound" => new() { BindsResult = attribute.Spelling },
        "noescape" => new() { DoesNotEscape = attribute.Spelling },
        "lifetime_capture_by" => new() { CapturedBy = MarkOf(KeeperOf(attribute), attribute) },
        _ => Marks.None,
    };

    // Only what is kept for good is sure to outlive several keepers.
    private string? KeeperOf(Annotation attribute) => attribute.Word(0) switch
    {
        null => null,
        _ when attribute.Arguments.Count > 1 => "global",
        "this" => "this",
        "global" or "unknown" => "global",
        var name => written.Names.IndexOf(name) is >= 0 and var at ? Counts.NameOf(function.Parameters, at) : null,
    };

    private Marks OfResult(Annotation attribute) => attribute.Name switch
    {
        _ when attribute.IsQualifier => OfPointer(attribute, Result),
        "returns_nonnull" => new() { IsNullable = new(false, attribute.Spelling) },
        "alloc_size" => new() { Count = CountOf(attribute, Result, SizeFrom(attribute, 0), isBytes: true) },
        "malloc" or "restrict" when attribute.Arguments is [] => new() { IsAllocated = attribute.Spelling },
        "malloc" => new()
        {
            IsAllocated = attribute.Spelling,
            Owner = MarkOf(deallocators.Value.NamedBy(cursor, attribute), attribute),
        },
        "ownership_returns" => new()
        {
            IsAllocated = attribute.Spelling,
            Owner = MarkOf(deallocators.Value.OfFamily(attribute.Word(0)), attribute),
            Count = CountOf(attribute, Result, SizeFrom(attribute, 1), isBytes: true),
        },
        _ => Sal.OfResult(attribute.Name),
    };

    private IEnumerable<(int, Marks)> ByPosition(Annotation attribute)
    {
        string spelling = attribute.Spelling;
        var subjects = attribute switch
        {
            { Name: "nonnull", Arguments: [] } => Enumerable.Range(0, function.Parameters.Count),
            { Name: "nonnull" } => Indexes(attribute, 0).OfType<int>(),
            { Name: "access" } => Indexes(attribute, 1).Take(1).OfType<int>(),
            { Name: "ownership_takes" or "ownership_holds" } => Indexes(attribute, 1).OfType<int>(),
            _ => [],
        };
        return subjects.Select(index => (index, attribute.Name switch
        {
            "nonnull" => new Marks { IsNullable = new(false, spelling) },
            "ownership_takes" => new Marks { Frees = spelling },
            "ownership_holds" => new Marks
            {
                CapturedBy = new("global", spelling),
                Owner = MarkOf(deallocators.Value.OfFamily(attribute.Word(0)), attribute),
            },
            _ => new Marks
            {
                Flow = attribute.Word(0)?.Trim('_') switch
                {
                    "read_only" => new(Flow.In, spelling),
                    "write_only" => new(Flow.Out, spelling),
                    "read_write" => new(Flow.InOut, spelling),
                    _ => null,
                },
                Count = MarkOf(SizeFrom(attribute, 2), attribute),
            },
        }));
    }

    /// <summary>The parameters that its arguments give by position, which counts from one and includes this.</summary>
    private List<int?> Indexes(Annotation attribute, int firstArgument)
    {
        int first = function.Kind is FunctionKind.Free or FunctionKind.Static ? 1 : 2;
        return
        [
            .. attribute.Arguments.Skip(firstArgument).Select(argument =>
                argument is [{ Text: [not '0', ..] text }] && int.TryParse(text, out int position)
                && position >= first && position - first < function.Parameters.Count
                    ? position - first
                    : (int?)null),
        ];
    }

    private string? SizeFrom(Annotation attribute, int argument) => counts.Product(Indexes(attribute, argument));

    private string? FirstSize(Annotation attribute) => counts.Expression(attribute.Arguments.FirstOrDefault());

    private Mark<string>? CountOf(Annotation attribute, int subject, string? size, bool isBytes) =>
        MarkOf(isBytes ? Counts.FromBytes(size, TypeOf(subject), roundsUp: subject != Result) : size, attribute);

    private CppType TypeOf(int subject) => subject == Result ? function.Result : function.Parameters[subject].Type;

    private static Mark<string>? MarkOf(string? value, Annotation attribute) =>
        value is null ? null : new(value, attribute.Spelling);
}
