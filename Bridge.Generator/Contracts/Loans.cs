using Bridge.Generator.Declarations;

namespace Bridge.Generator.Contracts;

/// <summary>Decides through which fields objects are borrowed, and which calls end those loans.</summary>
internal sealed class Loans(CppHeaders headers, ContractBook book)
{
    private readonly Dictionary<string, List<Lent>> _lent = [];
    private readonly Dictionary<string, List<string>> _ended = [];

    public Answer<Invalidation> EndedBy(Call call)
    {
        if (call.Rule.Invalidates is { } stated)
        {
            return new(Invalidation.None with { EndsAll = stated }, Evidence.Rule);
        }

        if (call.Kind == CallKind.Setter)
        {
            return OfSetter(call.Parameters[^1].Type);
        }

        if (call is not { HasReceiver: true, Function: not null, Owner: { } owner } || LentBy(owner).Count == 0)
        {
            return new(Invalidation.None, Evidence.Type);
        }

        var effects = book.Bodies.Of(call);
        var changes = effects?.Changes.Where(change => IsLentThrough(owner, change.Field)).ToList() ?? [];
        var ended = new Invalidation(false, [.. changes.Where(change => IsSure(change, effects!)).Select(KeyOf).Distinct()]);
        if (changes.Find(change => IsDoubtful(change, effects!)) is { } doubt)
        {
            return Question(ended, Danger.LikelyCrash, $"Its body frees some of what {doubt.Field} holds.");
        }

        if (ended.Fields.Count > 0)
        {
            string fields = string.Join(" and ", changes.Select(change => change.Field).Distinct());
            string text = $"Its body frees or moves what {fields} holds, so the call ends what was borrowed from there.";
            return new(ended, new Finding(Evidence.Body, text, Choices.Invalidates(false)));
        }

        return effects is { HasUnseenChanges: false } ? new(ended, Evidence.Body)
            : call.ChangesReceiver && DangerByName(call, owner) is { } danger ? Question(ended, danger, "")
            : new(ended, call.ChangesReceiver ? Evidence.Default : Evidence.Type);
    }

    /// <summary>The keys of <see cref="Invalidation.Fields"/> that end the result of a call.</summary>
    public List<string> FieldsLentBy(Call call, List<CppClass> lent)
    {
        if (lent.Count == 0 || call is not { HasReceiver: true, Owner: { } owner } || EndedIn(owner) is not { Count: > 0 } ended)
        {
            return [];
        }

        var sources = call.Source is CppField read
            ? [new(ProvenanceKind.Inside) { Field = NameOf(owner, read) }]
            : book.Bodies.Of(call)?.Result ?? [new(ProvenanceKind.Unknown)];
        return ended.FindAll(key => sources.Any(source => Ends(key, source)));

        bool Ends(string key, Provenance source)
        {
            string field = key.TrimEnd('/');
            var type = book.Bodies.TypeOf(field);

            // A change within a field's object leaves that object where it is.
            if (key != field && type is not null && lent.TrueForAll(each => IsMadeOf(type, each)))
            {
                return false;
            }

            return source.Position is null && source.Kind switch
            {
                ProvenanceKind.Inside or ProvenanceKind.FreshAndKept when source.Field.Length > 0 => source.Field == field,
                ProvenanceKind.Behind when ended.Contains(source.Field) => source.Field == field,
                ProvenanceKind.Behind when source.Field == field => true,
                ProvenanceKind.Itself or ProvenanceKind.Static => false,
                _ => type is null || lent.Exists(each => book.Fields.CouldLeadTo(type, each)),
            };
        }
    }

    /// <summary>Whether the result is a field that the receiver holds by value, or in a container.</summary>
    public bool IsPartOfReceiver(Call call) => call.Source is CppField { Type: ClassType }
        || book.Bodies.Of(call)?.Result.Any(each => each.Kind is ProvenanceKind.Inside or ProvenanceKind.Static) == true;

    private static string KeyOf(FieldChange change) => change.IsWithin ? $"{change.Field}/" : change.Field;

    // A getter that fills its field when needed gives out what it has made, and mostly frees nothing.
    private static bool IsSure(FieldChange change, Effects effects) => change.Kind switch
    {
        ChangeKind.EndsAll => change.Frequency == Frequency.Always || effects.Result.All(each => each.Field != change.Field),
        ChangeKind.MayMove => true,
        _ => false,
    };

    private static bool IsDoubtful(FieldChange change, Effects effects) => !IsSure(change, effects)
        && effects.Parameters.All(each => each.Address.Freed == Frequency.Never);

    private static Answer<Invalidation> Question(Invalidation meanwhile, Danger danger, string preface) => new(
        meanwhile,
        Finding.Question(
            danger,
            $"{preface} If it frees or moves objects that were borrowed, their wrappers dangle.".TrimStart(),
            Choices.Invalidates(true),
            Choices.Invalidates(false)));

    // An object that is assigned stays where it is. Those inside a container or a unique_ptr are freed.
    private Answer<Invalidation> OfSetter(CppType assigned)
    {
        if (book.Crossings.Wrapped(assigned) is { } whole)
        {
            const string Text = "If assigning it frees objects that were borrowed from the old value, their wrappers dangle.";
            return whole.IsTriviallyDestructible || !LendsWhatCanGo(whole)
                ? new(Invalidation.None, Evidence.Type)
                : new(Invalidation.None, Finding.Question(Danger.Crash, Text, Choices.Invalidates(true), Choices.Invalidates(false)));
        }

        bool endsAll = book.Crossings.In(assigned).Objects.Any(each => each.Carrier is Carrier.Value or Carrier.Unique);
        return new(Invalidation.None with { EndsAll = endsAll }, Evidence.Type);
    }

    private bool LendsWhatCanGo(CppClass owner) => LentBy(owner).Exists(lent => !lent.IsPart);

    private Danger? DangerByName(Call call, CppClass owner)
    {
        if (!LendsWhatCanGo(owner) || NameHints.EndsItself(call.Name))
        {
            return null;
        }

        // One that is given an object to destroy has a question about that instead.
        if (NameHints.Destroys(call.Name) || NameHints.Removes(call.Name))
        {
            bool takesObject = call.Parameters.Any(each => each.Type is PointerType && book.Crossings.Wrapped(each.Type.Target) is not null);
            return takesObject ? null : Danger.Crash;
        }

        // What has no destructor owns nothing that it could replace.
        return owner.IsTriviallyDestructible ? null
            : NameHints.ReplacesAll(call.Name) || (NameHints.Grows(call.Name) && book.Fields.HoldsMovingObjects(owner))
                ? Danger.LikelyCrash
            : NameHints.Replaces(call.Name) || (call.IsAssignment && call.Parameters.Any(each => book.Graph.Find(each.Type.WithoutReference()) == owner))
                ? Danger.Crash
            : null;
    }

    private string NameOf(CppClass owner, CppField read) =>
        BodyEvidence.NameOf(book.Graph.WithBases(owner).FirstOrDefault(each => each.Members.Contains(read), owner), read);

    private bool IsMadeOf(CppType field, CppClass lent) => BodyEvidence.ElementsOf(field)
        .Any(each => book.Graph.Find(each.Target ?? each) is { } named && book.Graph.AreRelated(named, lent));

    private bool IsLentThrough(CppClass owner, string field) => LentBy(owner).Exists(lent => lent.Fields.Contains(field)
        || (book.Bodies.TypeOf(field) is { } type && book.Fields.CouldLeadTo(type, lent.Class)));

    private List<string> EndedIn(CppClass owner)
    {
        if (!_ended.TryGetValue(owner.Type.Id, out var keys))
        {
            _ended[owner.Type.Id] = keys =
            [
                .. FamilyOf(owner).SelectMany(ClassGraph.PublicFunctions).Where(each => each.Kind == FunctionKind.Method)
                    .Select(book.Bodies.Of).OfType<Effects>()
                    .SelectMany(effects => effects.Changes.Where(each => IsSure(each, effects) && IsLentThrough(owner, each.Field)))
                    .Select(KeyOf).Distinct(),
            ];
        }

        return keys;
    }

    private ILookup<string, CppClass> Derived => field ??= headers.Classes.Values
        .SelectMany(each => book.Graph.WithBases(each).Skip(1).Select(parent => (parent.Type.Id, each)))
        .ToLookup(pair => pair.Id, pair => pair.each);

    private IEnumerable<CppClass> FamilyOf(CppClass owner) => book.Graph.WithBases(owner).Concat(Derived[owner.Type.Id]);

    /// <summary>The objects that a class gives out and goes on owning.</summary>
    private List<Lent> LentBy(CppClass owner)
    {
        if (!_lent.TryGetValue(owner.Type.Id, out var lent))
        {
            var members = book.Graph.WithBases(owner).SelectMany(each => each.Members).Where(each => each.Access == Access.Public);
            _lent[owner.Type.Id] = lent = [.. members.SelectMany(member => member switch
            {
                CppFunction { Kind: FunctionKind.Method, IsDeleted: false, Result: not BuiltinType } method
                    when !IsChained(method, owner) => ObjectsIn(method.Result)
                        .Select(each => new Lent(each, [.. book.Bodies.Of(method)?.Result.Select(source => source.Field) ?? []])),
                CppField field => ObjectsIn(new ReferenceType(field.Type, false)).Select(each => new Lent(each, []) { IsPart = book.Crossings.Wrapped(field.Type) is not null }),
                _ => [],
            })];
            lent.AddRange(owner.ElementType is { } element ? ObjectsIn(element).Select(each => new Lent(each, [])) : []);
        }

        return lent;
    }

    private bool IsChained(CppFunction method, CppClass owner) => book.Bodies.Of(method) is { } effects
        ? effects.Result.All(each => each.Kind is ProvenanceKind.Itself or ProvenanceKind.Static)
        : method.Name.EndsWith('=') && book.Graph.Find(method.Result.WithoutReference()) == owner;

    private IEnumerable<CppClass> ObjectsIn(CppType type) => book.Crossings.Wrapped(type.Target) is { } wrapped
        ? [wrapped]
        : book.Crossings.In(type.WithoutReference()).Objects
            .Where(each => each.IsBorrowed || each.IsView || (each.IsMoved && type is ReferenceType)).Select(each => each.Class);

    private sealed record Lent(CppClass Class, IReadOnlyList<string> Fields)
    {
        /// <summary>Whether it is a field itself, which lasts as long as its object.</summary>
        public bool IsPart { get; init; }
    }
}
