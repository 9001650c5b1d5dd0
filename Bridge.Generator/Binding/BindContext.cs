using Bridge.Generator.Binding.Types;
using Bridge.Generator.Contracts;
using Bridge.Generator.Declarations;
using Bridge.Generator.Diagnostics;
using Bridge.Generator.Rules;

namespace Bridge.Generator.Binding;

/// <summary>What the parts of one run of the binder share.</summary>
internal sealed class BindContext
{
    private readonly HashSet<string> _publicFunctions = [];
    private readonly HashSet<string> _coveredFunctions = [];
    private readonly Dictionary<string, int> _fieldNumbers = [];

    /// <param name="failures">From the key of each piece of glue that must stay out to the reason.</param>
    public BindContext(CppHeaders headers, RuleBook rules, IReadOnlyDictionary<string, string> failures)
    {
        Headers = headers;
        Rules = rules;
        Failures = failures;
        Graph = new ClassGraph(headers);
        Catalog = new TypeCatalog(this);
        Contracts = new ContractBook(headers, rules, Catalog.CrossingOf);
        Mapper = new TypeMapper(this);
    }

    public CppHeaders Headers { get; }

    public RuleBook Rules { get; }

    public IReadOnlyDictionary<string, string> Failures { get; }

    public ClassGraph Graph { get; }

    public ContractBook Contracts { get; }

    public TypeCatalog Catalog { get; }

    public TypeMapper Mapper { get; }

    public IReadOnlyList<CppFunction> FoundOperators =>
        field ??= Headers.Classes.Values.SelectMany(each => each.FoundOperators)
            .Where(each => each.Template is not null).ToList();

    public List<Diagnostic> Diagnostics { get; } = [];

    /// <summary>Those that belong to no one signature, such as a class's.</summary>
    public List<(CppDeclaration Subject, Finding Finding)> Findings { get; } = [];

    /// <summary>Each has the index of its diagnostic.</summary>
    public List<(int Index, CppDeclaration Subject, UnwrappableException Cause)> Skips { get; } = [];

    public int PublicFunctions => _publicFunctions.Count;

    public int WrappedFunctions => _publicFunctions.Count(_coveredFunctions.Contains);

    /// <summary>The number by which the runtime knows a field. They start at one.</summary>
    public int NumberOf(string field) =>
        _fieldNumbers.TryAdd(field, _fieldNumbers.Count + 1) ? _fieldNumbers.Count : _fieldNumbers[field];

    public void CountAsPublic(CppDeclaration function) => _publicFunctions.Add(IdOf(function));

    /// <summary>Notes that a .NET member does what <paramref name="function"/> does.</summary>
    public void CountAsWrapped(CppDeclaration function) => _coveredFunctions.Add(IdOf(function));

    public void Note(Code code, CppDeclaration subject, string reason, string? help = null) =>
        Report(Severity.Note, code, subject, reason, help);

    public void Warn(Code code, CppDeclaration subject, string reason, string? help = null) =>
        Report(Severity.Warning, code, subject, reason, help);

    /// <summary>Reports a skip, to which the <see cref="Adviser"/> later adds the cure.</summary>
    public void Skip(Severity severity, CppDeclaration subject, UnwrappableException cause, string preface = "")
    {
        Skips.Add((Diagnostics.Count, subject, cause));
        Report(severity, cause.Code, subject, preface + cause.Message, null);
    }

    public void NoteRename(CppDeclaration subject, string wanted, string given)
    {
        if (wanted != given)
        {
            Note(
                Code.Renamed,
                subject,
                $"{wanted} is taken, so it is named {given}.",
                $"A rule such as name = \"Native{wanted}\" chooses another."
            );
        }
    }

    /// <summary>Says whether a rule leaves the declaration out, and reports it if so.</summary>
    public bool IsExcluded(CppDeclaration declaration)
    {
        bool isExcluded = Rules.For(declaration).Exclude == true;
        if (isExcluded)
        {
            Note(Code.Excluded, declaration, "A rule excludes it.");
        }

        return isExcluded;
    }

    public void ThrowIfFailed(string key)
    {
        if (Failures.TryGetValue(key, out string? message))
        {
            throw new UnwrappableException(Code.DoesNotCompile, $"C++ cannot use it as it is declared: {message}");
        }
    }

    /// <summary>What <paramref name="bind"/> gives, or null after a warning that says why it cannot.</summary>
    public T? Attempt<T>(CppDeclaration subject, Func<T> bind)
        where T : class
    {
        try
        {
            return bind();
        }
        catch (UnwrappableException cause)
        {
            Skip(Severity.Warning, subject, cause);
            return null;
        }
    }

    // A template counts once, however many instances it has.
    private static string IdOf(CppDeclaration function) =>
        function is CppFunction { Template: { } template }
            ? IdOf(template)
            : (function as CppFunction)?.Id ?? $"{function.QualifiedName}@{function.Location}";

    private void Report(Severity severity, Code code, CppDeclaration subject, string reason, string? help) =>
        Diagnostics.Add(new(severity, code, subject.Location, CppText.Of(subject), reason, help));
}
