using Bridge.Generator.Declarations;
using Bridge.Generator.Rules;

namespace Bridge.Generator.Contracts;

/// <summary>Decides how a function's result depends on its receiver and its arguments.</summary>
internal sealed class ResultTies
{
    private readonly Call _call;
    private readonly ContractBook _book;
    private readonly Effects? _effects;
    private readonly IReadOnlyList<Carried> _objects;
    private readonly List<Carried> _owned;

    public ResultTies(Call call, ContractBook book, Reach reach, Ownership? ownership)
    {
        (_call, _book, _effects) = (call, book, book.Bodies.Of(call));
        _objects = ObjectsIn(call.Result, reach, ownership);
        _owned = [.. _objects.Where(each => !each.IsBorrowed)];

        // Nothing shows what a returned function has captured.
        IsView = call.Result.WithoutReference() is ClassType { Name: "std::function" }
            ? call.Kind != CallKind.Delegate && call.Rule.View != false
            : _owned.Count > 0 && (call.Rule.View ?? _owned.Exists(each => each.IsView || each.Class.IsCoroutine));
    }

    /// <summary>Whether it is owned and yet borrows. A coroutine does, since its body runs after the call.</summary>
    public bool IsView { get; }

    public bool OwnsObjects => _owned.Count > 0;

    public bool BorrowsObjects => _objects.Count > _owned.Count;

    public IEnumerable<CppClass> Classes => _objects.Select(each => each.Class);

    public bool KeepsArguments =>
        OutlivesLoans || (OwnsObjects && _call.Parameters.Any(each => PointsTo(each.Type.Target)));

    /// <summary>Whether it is the result that needs the arguments which are kept.</summary>
    public bool IsForArguments => IsView || KeepsArguments || MayLieInCollection;

    /// <summary>Whether it may be an element of a collection that the glue built for the call.</summary>
    public bool MayLieInCollection =>
        BorrowsObjects && _call.Kind != CallKind.Delegate && _call.Rule.Borrows is null && !ReturnsItsReceiver;

    // As a builder does, whose calls are chained.
    private bool ReturnsItsReceiver =>
        _call is { ChangesReceiver: true, Result: ReferenceType { Referent: ClassType named } }
        && named.Id == _call.Owner?.Type.Id;

    // The destructor of a view may use what it points into, even after that wrapper has been disposed.
    private bool OutlivesLoans => IsView && _owned.Exists(each => !each.Class.IsTriviallyDestructible);

    private bool IsUnstated => !IsView && _call.Rule.View is null;

    private IEnumerable<Carried> Strangers => _owned.Where(each => each.Class.Type.Id != _call.Owner?.Type.Id);

    public Answer<Ties> Decide()
    {
        var keeps = KeepsReceiver();
        return keeps.Evidence == Evidence.Type && _objects.Count == 0 && !IsView && _call.Rule.Borrows is null
            ? new(new Ties(), Evidence.Type)
            : new(
                new Ties
                {
                    IsView = IsView,
                    KeepsReceiver = keeps.Value,
                    MayLieInCollection = MayLieInCollection,
                    InheritsKeeps = _call is { HasReceiver: true, Owner: { } owner }
                        && _book.For(owner).MayHoldPointers
                        && _owned.Exists(each => _book.For(each.Class).MayHoldPointers),
                    Lenders = Lenders(),
                    Fields = BorrowsObjects || IsView ? _book.Loans.FieldsLentBy(_call, [.. Classes]) : [],
                    IsBeside = BorrowsObjects && _book.Disposals.LiesBeside(_call, _objects[0].Class),
                    IsEmbedded = BorrowsObjects && _book.For(_objects[0].Class).Retain is not null
                        && _book.Loans.IsPartOfReceiver(_call),
                },
                keeps.Evidence,
                keeps.Finding);
    }

    private IReadOnlyList<Carried> ObjectsIn(CppType type, Reach reach, Ownership? ownership)
    {
        var crossings = _book.Crossings;
        if (type is PointerType or ReferenceType { IsRvalue: false } && crossings.Wrapped(type.Target) is { } wrapped)
        {
            var carrier = reach.IsRun ? Carrier.Value : ownership?.IsFresh == true ? Carrier.Unique : Carrier.Borrowed;
            return [crossings.Carry(wrapped, carrier)];
        }

        // An instance that nothing names, but that has begin() and end(), arrives as its elements.
        var value = type.WithoutReference();
        bool isRange = value is ClassType { IsTemplateInstance: true } && crossings.Of(value) == Crossing.None;
        return crossings.In((isRange ? _book.Graph.Find(value)?.ElementType?.WithoutReference() : null) ?? value)
            .Objects;
    }

    private Answer<bool> KeepsReceiver()
    {
        if (!_call.HasReceiver || !OwnsObjects)
        {
            return new(false, Evidence.Type);
        }

        var viewless = new Cure("if it does not", RuleBook.None with { View = false });
        if (_call.Rule.Kept.Contains(RuleBook.This) || OutlivesLoans || !IsUnstated)
        {
            return new(_call.Rule.Kept.Contains(RuleBook.This) || OutlivesLoans, Evidence.Rule);
        }

        if (_call.Function?.ReceiverMarks.BindsResult is { } name)
        {
            return Keeps(Evidence.Attribute, $"{name} says that the result points into the object");
        }

        if (_effects?.Receiver.Stores.Any(store => store.Place == Place.Result) == true)
        {
            return Keeps(Evidence.Body, "Its body gives the result a pointer into the object");
        }

        // As a subscription may have, which cancels itself when it ends. A shared one may be held by the receiver in
        // turn.
        if (PointsTo(_call.Owner?.Type)
            || Strangers.Any(each => each.Carrier != Carrier.Shared && _book.Fields.HoldsFunction(each.Class)))
        {
            return new(true, Evidence.Fields);
        }

        var hidden = Strangers.Where(each => _book.Fields.HidesFields(each.Class)).ToList();
        return hidden.Exists(each => NameHints.IsDependent(each.Class.Name))
            ? Keeps(Evidence.Name, "By its name the result works on the object")
            : hidden.Count == 0 || _objects.Count > 1 || _call.Function is null ? new(false, Evidence.Fields)
            : _effects is { Receiver.EscapesTo: null } ? new(false, Evidence.Body)
            : new(false, Finding.Question(
                Danger.Crash,
                "The header does not show whether the result points into the object that made it.",
                Choices.Kept(RuleBook.This) with { Text = "if it does" },
                viewless));

        Answer<bool> Keeps(Evidence evidence, string claim) =>
            new(true, new Finding(evidence, $"{claim}, so it keeps that alive.", viewless));
    }

    private List<int>? Lenders()
    {
        var positions = Enumerable.Range(Contract.Receiver, _call.Parameters.Count + 1);
        if (_call.Rule.Borrows is { } named)
        {
            return [.. positions.Where(at => _call.Lists(named, at))];
        }

        var marked = positions
            .Where(at => (at < 0 ? _call.Function?.ReceiverMarks : _call.Parameters[at].Marks)?.BindsResult is not null)
            .ToList();
        if (_objects is not [{ IsBorrowed: true } result] || _call.Function is null
            || _call.Parameters.Any(each => each.Type.Target is PointerType
                || (each.Type is ClassType && _book.Crossings.In(each.Type).HasViews)))
        {
            return null;
        }

        return marked.Count > 0 && marked.TrueForAll(at => at < 0 || ClassAt(at) is not null)
            ? marked
            : [.. positions.Where(at => at < 0 || (ClassAt(at) is { } passed
                ? MayLend(at, passed, result.Class)
                : _book.Crossings.Wrapped(_call.Parameters[at].Type) is null))];
    }

    private CppClass? ClassAt(int position) => _book.Crossings.Wrapped(_call.Parameters[position].Type.Target);

    // A description that the result was only made from may be disposed while that is in use.
    private bool MayLend(int position, CppClass passed, CppClass result)
    {
        if (_effects is { } effects && effects.Result.All(each => each.Kind != ProvenanceKind.Unknown)
            && effects.Parameters[position].Address is { EscapesTo: null, Stores.Count: 0 })
        {
            return effects.Result.Any(each => each.Position == position
                || (each.Kind is ProvenanceKind.Behind or ProvenanceKind.FreshAndKept
                    && !(_call.HasReceiver && _call.Parameters[position].Type.Target!.IsConst)));
        }

        return !_call.HasReceiver || !_call.Parameters[position].Type.Target!.IsConst
            || _book.Fields.HidesFields(passed)
            || _book.Fields.HidesFields(result) || _book.Fields.CouldLeadTo(passed.Type, result)
            || _book.Fields.CouldPointTo(result, passed, isConst: true);
    }

    private bool PointsTo(CppType? source) => IsUnstated && source is not null && _book.Graph.Find(source) is { } target
        && _owned.Exists(each => _book.Fields.PointsTo(each.Class, target));
}
