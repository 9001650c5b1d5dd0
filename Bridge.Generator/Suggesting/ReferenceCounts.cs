using Bridge.Generator.Contracts;
using Bridge.Generator.Declarations;
using Bridge.Generator.Reporting;
using Bridge.Generator.Rules;

namespace Bridge.Generator.Suggesting;

/// <summary>Finds the classes that count their own references, by the names of two of their functions.</summary>
internal sealed class ReferenceCounts : SuggestionSource
{
    private static readonly (string Retain, string Release)[] Names =
        [("ref", "unref"), ("addref", "release"), ("retain", "release"), ("grab", "drop"), ("incref", "decref")];

    public override IEnumerable<Proposal> Proposals(GenerationResult result) =>
        from pair in Pairs(result)
        where pair.IsClear
        select new Proposal(pair.Class, pair.Patch, $"{pair} are named as if they counted its references.");

    public override IEnumerable<Question> Questions(GenerationResult result) => Pairs(result)
        .Select(pair => new Question(
            pair.Class,
            $"{pair} are named as if they counted references, but these may be to something else.",
            [new("if the last release deletes the object itself", pair.Patch)])
        {
            Danger = Danger.Leak,
        })
        .Concat(FirstReferences(result));

    // A factory needs no question here: the contracts ask who owns its result.
    private static IEnumerable<Question> FirstReferences(GenerationResult result)
    {
        var graph = new ClassGraph(result.Headers);
        var wrapped = result.Wrapped.Select(each => each.CppSignature).ToHashSet();
        return
            from counted in result.Headers.Classes.Values
            where !counted.IsAbstract && graph.WithBases(counted).Any(each => result.Rules.For(each).Retain is not null)
            from constructor in counted.Members.OfType<CppFunction>()
            where constructor.Kind == FunctionKind.Constructor && wrapped.Contains(CppText.Of(constructor))
                && result.Rules.For(constructor).Owned is null
            select new Question(
                constructor,
                "The wrapper adds a reference, so the object leaks if it starts with one.",
                [new("if a new object's count starts at one", RuleBook.None with { Owned = true })])
            {
                Danger = Danger.Leak,
            };
    }

    /// <summary>Those of the classes for which no rule says yet how they are freed.</summary>
    private static IEnumerable<Pair> Pairs(GenerationResult result)
    {
        var graph = new ClassGraph(result.Headers);
        var free = result.Headers.Declarations.OfType<CppFunction>()
            .ToLookup(each => each.Parameters is [{ Type: PointerType { Pointee: ClassType type } }] ? type.Id : "");
        foreach (var source in result.Headers.Classes.Values.Where(each => each.IsInNamedHeaders))
        {
            var functions = ClassGraph.PublicFunctions(source)
                .Where(each => each is { Kind: FunctionKind.Method, Parameters: [], Overrides: [] })
                .Concat(free[source.Type.Id]).Where(each => each.IsDefined).ToList();
            var pairs = (from retain in functions
                         from release in functions
                         where ArePair(retain, release)
                         select (Retain: retain, Release: release)).ToList();
            bool isOpen = pairs.Count > 0 && graph.WithBases(source)
                .All(each => result.Rules.For(each) is { Retain: null, Deleter: null, Exclude: not true });
            foreach (var (retain, release) in isOpen ? pairs : [])
            {
                yield return new(source, retain, release, pairs.Count == 1 && EndsObject(release, source, result));
            }
        }
    }

    // Free functions share a prefix, as in image_ref and image_unref.
    private static bool ArePair(CppFunction retain, CppFunction release) => retain.Kind == release.Kind
        && Array.Exists(Names, names => PrefixOf(retain, names.Retain) is { } prefix
            && prefix == PrefixOf(release, names.Release) && (prefix.Length == 0 || retain.Kind == FunctionKind.Free));

    private static string? PrefixOf(CppFunction function, string word) =>
        function.Name.Replace("_", "").ToLowerInvariant() is var name && name.EndsWith(word, StringComparison.Ordinal)
            ? name[..^word.Length]
            : null;

    // A class that is copied like a value, such as a matrix or a smart pointer, counts references to its data instead.
    private static bool EndsObject(CppFunction release, CppClass source, GenerationResult result)
    {
        var effects = result.Headers.Effects.GetValueOrDefault(release.Id);
        var use = release.Kind == FunctionKind.Method ? effects?.Receiver : effects?.Parameters[0].Address;
        return use is { Freed: not Frequency.Never }
            || (use is not { EscapesTo: null } && !MayBeValue(source));
    }

    private static bool MayBeValue(CppClass source) =>
        source is { IsCopyable: true, IsPolymorphic: false, DestructorAccess: Access.Public }
        && (source.Bases.Count > 0 || ClassGraph.PartsOf(source).Any(part => part is PointerType));

    private sealed record Pair(CppClass Class, CppFunction Retain, CppFunction Release, bool IsClear)
    {
        public Rule Patch => RuleBook.None with { Retain = Retain.QualifiedName, Release = Release.QualifiedName };

        public override string ToString() => $"'{Retain.Name}' and '{Release.Name}'";
    }
}
