using Bridge.Generator.Declarations;

namespace Bridge.Generator.Contracts;

/// <summary>
/// Decides through which fields objects are borrowed, and which calls end those loans. A field is known by the way to
/// it, as in <see cref="Store.Way"/>.
/// </summary>
internal sealed class Loans(CppHeaders headers, ContractBook book)
{
    private readonly Dictionary<string, List<Lent>> _lent = [];
    private readonly Dictionary<string, List<string>> _ended = [];

    private ILookup<string, CppClass> Derived => field ??= headers.Classes.Values
        .SelectMany(each => book.Graph.WithBases(each).Skip(1).Select(parent => (parent.Type.Id, each)))
        .ToLookup(pair => pair.Id, pair => pair.each);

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
        var ended = new Invalidation(false, effects is null ? [] : [.. WaysEndedBy(effects, owner)]);
        if (effects?.Changes.FirstOrDefault(change => IsDoubtful(change, effects, owner)) is { } doubt)
        {
            return Question(
                ended,
                Danger.LikelyCrash,
                $"Its body frees or moves some of what {BodyEvidence.Spell(doubt.Way)} holds. ");
        }

        if (ended.Fields.Count > 0)
        {
            string text = $"Its body frees or moves what {BodyEvidence.Spell(ended.Fields[0])} holds, "
                + "so the call ends what was borrowed from there.";
            return new(ended, new Finding(Evidence.Body, text, Choices.Invalidates(false)));
        }

        return effects is { HasUnseenChanges: false } ? new(ended, Evidence.Body)
            : call.ChangesReceiver && DangerByName(call, owner) is { } danger ? Question(ended, danger, "")
            : new(ended, call.ChangesReceiver ? Evidence.Default : Evidence.Type);
    }

    /// <summary>Those of <see cref="Invalidation.Fields"/> that end the result of a call.</summary>
    public List<string> FieldsLentBy(Call call, List<CppClass> lent)
    {
        if (lent.Count == 0 || call is not { HasReceiver: true, Owner: { } owner }
            || EndedIn(owner) is not { Count: > 0 } ended)
        {
            return [];
        }

        var sources = call.Source is CppField read
            ? [new(read.Type is PointerType ? ProvenanceKind.Behind : ProvenanceKind.Inside)
            {
                Way = WayTo(owner, read),
            }]
            : book.Bodies.Of(call) is { } effects ? SourcesOfResult(effects)
            : [new(ProvenanceKind.Unknown)];
        return ended.FindAll(way => sources.Any(source => source.Position is null && Ends(way, source)));

        // A raw pointer that owns nothing, such as one to the last element, may lead into a field that does.
        bool Ends(string way, Provenance source) => LeadsThrough(source.Way, way)
            || (source.Kind is ProvenanceKind.Behind or ProvenanceKind.Unknown
                && !ended.Exists(other => LeadsThrough(source.Way, other) || IsBelow(other, source.Way))
                && !book.Bodies.IsSetFromOutside(source.Way)
                && !NameHints.LeadsAside(call.Source?.Name ?? "") && lent.Exists(each => IsMadeOf(way, each)));
    }

    /// <summary>Whether the result is a field that the receiver holds by value, or in a container.</summary>
    public bool IsPartOfReceiver(Call call) => call.Source is CppField { Type: ClassType }
        || book.Bodies.Of(call)?.Result
            .Any(each => each.Kind is ProvenanceKind.Inside or ProvenanceKind.Static) == true;

    // An argument that is given back lies wherever the receiver has put it.
    private static List<Provenance> SourcesOfResult(Effects? effects) => effects is null ? [] :
    [
        .. effects.Result,
        .. effects.Result.Where(each => each is { Kind: ProvenanceKind.Itself, Position: not null })
            .SelectMany(each => effects.Parameters[each.Position!.Value].Address.Stores)
            .Where(store => store is { Place: Place.Receiver, IsWhole: true })
            .Select(store => new Provenance(ProvenanceKind.Behind) { Way = store.Way }),
    ];

    // What lies behind a further raw pointer is not freed along with it, unless a change of its own says so.
    private static bool LeadsThrough(string way, string start) =>
        start.Length > 0 && (way == start || (IsBelow(way, start) && !way.AsSpan(start.Length).Contains('*')));

    private static bool IsBelow(string way, string start) =>
        start.Length > 0 && way.StartsWith($"{start}.", StringComparison.Ordinal);

    // A getter that fills its field when needed gives out what it has made, and mostly frees nothing.
    private static bool IsSure(FieldChange change, Effects effects) => change.Kind switch
    {
        ChangeKind.EndsAll => change.Frequency == Frequency.Always
            || !effects.Result.Any(each => LeadsThrough(each.Way, change.Way)),
        ChangeKind.MayMove => true,
        _ => false,
    };

    private static Answer<Invalidation> Question(Invalidation meanwhile, Danger danger, string preface) => new(
        meanwhile,
        Finding.Question(
            danger,
            $"{preface}If it frees or moves objects that were borrowed, their wrappers dangle.",
            Choices.Invalidates(true),
            Choices.Invalidates(false)));

    private IEnumerable<string> WaysEndedBy(Effects effects, CppClass owner) => effects.Changes
        .Where(change => IsSure(change, effects) && IsLentThrough(owner, change.Way))
        .Select(change => change.Way).Distinct();

    // A field's object stays when its own members go, and only that object's methods can end what it has lent.
    private bool IsDoubtful(FieldChange change, Effects effects, CppClass owner) =>
        effects.Parameters.All(each => each.Address.Freed == Frequency.Never)
        && !WaysEndedBy(effects, owner).Any(way => IsBelow(change.Way, way) || change.Way == $"{way}*")
        && ((!IsSure(change, effects) && IsLentThrough(owner, change.Way))
            || LentBy(owner).Exists(lent => lent.Ways.Any(way => IsBelow(change.Way, way))
                && !book.Graph.AreRelated(lent.Class, owner)
                && LentBy(lent.Class).Exists(inner => IsMadeOf(change.Way, inner.Class))));

    // An object that is assigned stays where it is. Those inside a container or a unique_ptr are freed.
    private Answer<Invalidation> OfSetter(CppType assigned)
    {
        if (book.Crossings.Wrapped(assigned) is { } whole)
        {
            return whole.IsTriviallyDestructible || !LendsWhatCanGo(whole)
                ? new(Invalidation.None, Evidence.Type)
                : Question(Invalidation.None, Danger.Crash, "Setting it assigns over the old value. ");
        }

        bool endsAll = book.Crossings.In(assigned).Objects.Any(each => each.Carrier is Carrier.Value or Carrier.Unique);
        return new(Invalidation.None with { EndsAll = endsAll }, Evidence.Type);
    }

    private Danger? DangerByName(Call call, CppClass owner)
    {
        if (!LendsWhatCanGo(owner) || NameHints.EndsItself(call.Name))
        {
            return null;
        }

        // One that is given an object to destroy has a question about that instead.
        if (NameHints.Destroys(call.Name) || NameHints.Removes(call.Name))
        {
            return call.Parameters.Any(each => book.Crossings.Wrapped((each.Type as PointerType)?.Pointee) is not null)
                ? null
                : Danger.Crash;
        }

        bool assignsItsKind = call.IsAssignment
            && call.Parameters.Any(each => book.Graph.Find(each.Type.WithoutReference()) == owner);
        bool grows = NameHints.Grows(call.Name) && book.Fields.HoldsMovingObjects(owner);

        // What has no destructor owns nothing that it could replace.
        return owner.IsTriviallyDestructible ? null
            : NameHints.ReplacesAll(call.Name) || grows ? Danger.LikelyCrash
            : NameHints.Replaces(call.Name) || assignsItsKind ? Danger.Crash
            : null;
    }

    private bool LendsWhatCanGo(CppClass owner) => LentBy(owner).Exists(lent => !lent.IsPart);

    private string WayTo(CppClass owner, CppField read) =>
        BodyEvidence.NameOf(
            book.Graph.WithBases(owner).FirstOrDefault(each => each.Members.Contains(read), owner), read)
        + (BodyEvidence.ElementsOf(read.Type).Any(each => each.Target is not null) ? "*" : "");

    private bool IsMadeOf(string way, CppClass lent) =>
        book.Bodies.TypesAt(way).Any(each => book.Graph.Find(each) is { } named && book.Graph.AreRelated(named, lent));

    private bool IsLentThrough(CppClass owner, string way) =>
        LentBy(owner).Exists(lent => lent.Ways.Any(own => LeadsThrough(own, way)) || IsMadeOf(way, lent.Class));

    private List<string> EndedIn(CppClass owner)
    {
        if (!_ended.TryGetValue(owner.Type.Id, out var ways))
        {
            _ended[owner.Type.Id] = ways =
            [
                .. book.Graph.WithBases(owner).Concat(Derived[owner.Type.Id]).SelectMany(ClassGraph.PublicFunctions)
                    .Where(each => each.Kind == FunctionKind.Method).Select(book.Bodies.Of).OfType<Effects>()
                    .SelectMany(effects => WaysEndedBy(effects, owner)).Distinct(),
            ];
        }

        return ways;
    }

    /// <summary>The objects that a class gives out and goes on owning.</summary>
    private List<Lent> LentBy(CppClass owner)
    {
        if (!_lent.TryGetValue(owner.Type.Id, out var lent))
        {
            _lent[owner.Type.Id] = lent =
            [
                .. book.Graph.WithBases(owner).SelectMany(each => each.Members)
                    .Where(each => each.Access == Access.Public).SelectMany(member => LentBy(owner, member)),
                .. (owner.ElementType is { } element ? ObjectsIn(element) : []).Select(each => new Lent(each, [])),
            ];
        }

        return lent;
    }

    private IEnumerable<Lent> LentBy(CppClass owner, CppDeclaration member) => member switch
    {
        CppFunction { Kind: FunctionKind.Method, IsDeleted: false, Result: not BuiltinType } method
            when !IsChained(method, owner) => ObjectsIn(method.Result).Select(each =>
                new Lent(each, [.. SourcesOfResult(book.Bodies.Of(method)).Select(source => source.Way)])),
        CppField field => ObjectsIn(new ReferenceType(field.Type, false)).Select(each =>
            new Lent(each, [WayTo(owner, field)]) { IsPart = book.Crossings.Wrapped(field.Type) is not null }),
        _ => [],
    };

    private bool IsChained(CppFunction method, CppClass owner) => book.Bodies.Of(method) is { } effects
        ? SourcesOfResult(effects).All(each => each.Kind is ProvenanceKind.Itself or ProvenanceKind.Static)
        : method.Name.EndsWith('=') && book.Graph.Find(method.Result.WithoutReference()) == owner;

    private IEnumerable<CppClass> ObjectsIn(CppType type) => book.Crossings.Wrapped(type.Target) is { } wrapped
        ? [wrapped]
        : book.Crossings.In(type.WithoutReference()).Objects
            .Where(each => each.IsBorrowed || each.IsView || (each.IsMoved && type is ReferenceType))
            .Select(each => each.Class);

    private sealed record Lent(CppClass Class, IReadOnlyList<string> Ways)
    {
        /// <summary>Whether it is a field itself, which lasts as long as its object.</summary>
        public bool IsPart { get; init; }
    }
}
