using Bridge.Generator.Declarations;
using Bridge.Generator.Rules;

namespace Bridge.Generator.Contracts;

/// <summary>
/// What attributes and bodies show of an argument's lifetime. Each answer is null if they show nothing.
/// </summary>
internal sealed class ShownLifetime(Argument argument, Lifetime assumed)
{
    private readonly Call _call = argument.Call;
    private readonly ContractBook _book = argument.Book;
    private readonly Effects? _effects = argument.Book.Bodies.Of(argument.Call);

    private string Label => argument.Label;

    private PointerUse? Address => _effects?.Parameters[argument.Position].Address;

    /// <summary>A wrapped object's own pointers are for it to keep alive, unless a constructor copies them.</summary>
    private PointerUse[] Uses => _effects?.Parameters[argument.Position] is not { } both ? [] : argument.Passing switch
    {
        Passing.Value or Passing.ObjectValue or Passing.WritableSpan => [both.Contents],
        Passing.Object when assumed.Fate == Fate.Kept && _book.For(argument.Class!).MayHoldPointers =>
            [both.Address, both.Contents],
        Passing.Object or Passing.Served or Passing.FunctionPointer => [both.Address],
        _ => argument.Contents.HasViews ? [both.Address, both.Contents] : [both.Address],
    };

    private List<Store> Stores => [.. Uses.SelectMany(use => use.Stores).Where(store => KeeperOf(store) is not null)];

    // The one that the glue deletes must be the whole object, and must have come from new.
    private bool CanBeTakenOver => argument is { IsRawObject: true, IsCounted: false, Class.IsComplete: true }
        && argument.Class.DestructorAccess == Access.Public && _book.For(argument.Class).Deleter is null;

    /// <summary>The field that a setter overwrites, if no other place can have got what it held.</summary>
    /// <param name="wasKept">
    /// Whether earlier arguments would stay without this, so that it takes more to be sure.
    /// </param>
    public string? Replaces(bool wasKept) => Stores is [{ Replaces: { } path } only] && !_call.Constructs
        && only.Place != Place.Result && Array.TrueForAll(Uses, use => use.EscapesTo is null || !wasKept)
        && (!wasKept || _book.Bodies.SeesAllOf(_call.Owner))
            ? path
            : null;

    public Answer<Lifetime>? ByAttribute()
    {
        var marks = argument.Source.Marks;
        return marks switch
        {
            _ when _call.Kind is CallKind.Setter or CallKind.Delegate => null,
            { Frees: { } name } => Freed(Evidence.Attribute, $"{name} says that the call frees '{Label}'."),
            { Owner: { } mark } when CanBeTakenOver && mark.Value.Length == 0 =>
                TakenOver(Evidence.Attribute, $"{mark.Spelling} says that C++ takes '{Label}' over."),
            { CapturedBy: { } mark } when argument.CanBeKept && KeeperNamed(mark.Value) is { } keeper =>
                Kept(Evidence.Attribute, $"{mark.Spelling} says that C++ keeps '{Label}'.", keeper),
            { BindsResult: { } name } when argument.CanBeKept && (_call.Constructs || argument.Result.OwnsObjects) =>
                Kept(Evidence.Attribute, $"{name} says that the result points into '{Label}'.", Contract.NewObject),
            { DoesNotEscape: { } name } =>
                OnlyRead(Evidence.Attribute, $"{name} says that C++ does not keep '{Label}'."),
            _ => null,
        };
    }

    public Answer<Lifetime>? ByBody()
    {
        // A stop token is kept by copying it, which leaves no pointer to follow.
        if (_effects is null || !argument.CanBeKept || argument.IsCounted || assumed.Refusal is not null
            || argument.Value.IsStopToken)
        {
            return null;
        }

        var stores = Stores;
        var deleted = argument.IsRawObject
            ? stores.Select(_book.Bodies.DeletionOf).Append(Address!.TakenOver).Max()
            : Address!.TakenOver;

        // One that is stored on success and freed on failure is C++'s either way.
        bool isNamedSo = NameHints.Destroys(_call.Name) || NameHints.Removes(_call.Name);
        if (Address.Freed == Frequency.Always || (Address.Freed == Frequency.Sometimes && isNamedSo))
        {
            return Freed(Evidence.Body, $"Its body frees '{Label}'.");
        }

        if (Address.Freed == Frequency.Sometimes && deleted != Frequency.Always)
        {
            return Doubt($"Its body frees '{Label}' on some paths only.", Choices.Frees(Label), Choices.Copied(Label));
        }

        if (deleted != Frequency.Never)
        {
            return deleted == Frequency.Always && CanBeTakenOver
                ? TakenOver(Evidence.Body, $"Its body stores '{Label}' where C++ later deletes it.")
                : Doubt(
                    $"Its body stores '{Label}' where C++ may later delete it.",
                    Choices.Adopts(Label),
                    Choices.Kept(Label));
        }

        // Kept for a place that has no name, it would stay for ever.
        var known = stores.FindAll(store => store is not { Place: Place.Global, Field: "" });
        return known.Count > 0 ? Stored(known)
            : stores.Count > 0 && assumed.Fate == Fate.Lent ? Doubt(
                $"Its body stores '{Label}' in an object whose owner is not to be seen.",
                Choices.Kept(Label),
                Choices.Copied(Label))
            : stores.Count > 0 || Array.Exists(Uses, use => use.EscapesTo is not null) || MayBeInResult() ? null
            : OnlyRead(Evidence.Body, $"Its body does not keep '{Label}'.");
    }

    private bool MayBeInResult() => assumed.Fate == Fate.Kept && !_call.Constructs
        && _effects!.Result.Any(each => each.Kind == ProvenanceKind.Unknown || each.Position == argument.Position);

    private Answer<Lifetime> Stored(List<Store> stores)
    {
        var keepers = stores.Select(KeeperOf).Distinct().ToList();
        int? keeper = keepers is [var only] ? only : keepers.Contains(Contract.Process) ? Contract.Process : null;
        string place = stores[0].Place == Place.Result ? "the result"
            : stores[0].Way.Length > 0 ? BodyEvidence.Spell(stores[0].Way)
            : stores[0].Field.Length > 0 ? stores[0].Field
            : "a place that outlasts the call";
        string text = $"Its body stores '{Label}' in {place}.";

        // Such an object has to end at its Dispose, since that is when it takes itself out of its keeper.
        if (argument is { Passing: Passing.Object, Class: { } passed } && assumed.Fate == Fate.Lent
            && keeper is Contract.Receiver && _call.Owner is { } owner && _book.Bodies.Unregisters(passed, owner))
        {
            return new(new Lifetime(Fate.Held) { Keeper = keeper }, new Finding(
                Evidence.Body, $"{text} Its destructor may take it out again, so Dispose still destroys it."));
        }

        var kept = Kept(Evidence.Body, text, keeper);
        return argument is { IsRawObject: true, Value.IsConst: false } && kept.Evidence == Evidence.Body
            && stores.Exists(store => _book.Bodies.MayBeDeleted(store, argument.Class!))
            ? new(kept.Value, Finding.Question(
                Danger.Crash,
                $"{text} Nothing shows whether C++ deletes it later.",
                Choices.Kept(Label) with { Text = "if it does not" },
                Choices.Adopts(Label)))
            : kept;
    }

    private Answer<Lifetime> Kept(Evidence evidence, string text, int? keeper)
    {
        bool wasKept = assumed.Fate == Fate.Kept;
        var lifetime = assumed with { Fate = Fate.Kept, Keeper = keeper, Replaces = Replaces(wasKept) };
        if (wasKept && argument.IsWritableBuffer && !assumed.IsReadOnly)
        {
            return new(assumed, Evidence.Default);
        }

        // What C++ writes during the call must reach the caller, and would not reach it from a copy.
        bool isOutput = (argument.IsWritableBuffer || argument.Passing == Passing.Served)
            && (evidence != Evidence.Body || Array.Exists(Uses, use => use.IsWritten || use.EscapesTo is not null)
                || _call.Function!.IsVirtual || argument.Passing == Passing.WritableSpan);
        if (!wasKept && (isOutput || new AssumedLifetime(argument).IsLentOwner))
        {
            return Doubt(
                $"{text} C++ can use it only until the call returns.", Choices.Kept(Label), Choices.Copied(Label));
        }

        var supported = Choices.Kept(Label).Because(text);
        return argument.IsWritableBuffer || argument.Passing == Passing.Variable
            ? new(lifetime, Finding.Question(
                Danger.WrongValue,
                $"{text} {AssumedLifetime.CopyWarning(Label)}",
                Choices.Kept(Label),
                Choices.Copied(Label)))
            : new(lifetime, new Finding(evidence, text, Choices.Copied(Label))
            {
                Supported = keeper == Contract.Receiver && !wasKept ? supported : null,
            });
    }

    private Answer<Lifetime>? OnlyRead(Evidence evidence, string text)
    {
        if (assumed.Fate == Fate.Lent)
        {
            return new(assumed, evidence);
        }

        // A buffer that .NET only supplies cannot be lent to code that writes to it.
        return assumed.IsReadOnly && Address is not { IsWritten: false } && !argument.Value.IsConst ? null : new(
            assumed with { Fate = Fate.Lent, IsSpared = argument.IsWritableBuffer && !assumed.IsReadOnly },
            new Finding(evidence, text, Choices.Kept(Label)));
    }

    private Answer<Lifetime> Freed(Evidence evidence, string text) => argument.Passing == Passing.Object
        ? new(new Lifetime(Fate.Freed), new Finding(evidence, text) { Supported = Choices.Frees(Label).Because(text) })
        : Doubt($"{text} That is memory which .NET or the bridge has allocated.", Choices.Exclude("to leave it out"));

    private Answer<Lifetime> TakenOver(Evidence evidence, string text) =>
        new(new Lifetime(Fate.TakenOver), new Finding(evidence, text, Choices.Kept(Label))
        {
            Supported = Choices.Adopts(Label).Because(text),
        });

    // An object is at least held meanwhile, or the collector might free it first.
    private Answer<Lifetime> Doubt(string text, params Cure[] choices) => new(
        argument.Passing == Passing.Object && assumed.Fate == Fate.Lent
            ? new Lifetime(Fate.Held) { Keeper = _call.HasReceiver ? Contract.Receiver : Contract.Process }
            : assumed,
        Finding.Question(Danger.LikelyCrash, text, choices));

    /// <summary>Null if the place ends with the call, as a struct does that is copied back to .NET.</summary>
    private int? KeeperOf(Store store) => store.Place switch
    {
        Place.Receiver => _call.Constructs ? Contract.NewObject : Contract.Receiver,
        Place.Result => argument.Result.OwnsObjects || argument.Result.IsView ? Contract.NewObject
            : !argument.Result.BorrowsObjects ? null
            : _call.HasReceiver ? Contract.Receiver
            : Contract.Process,
        Place.Parameter => KeeperAt(store.Position) ?? KeeperOfGiven(store),
        _ => Contract.Process,
    };

    // An object that is made, and given back through a parameter.
    private int? KeeperOfGiven(Store store) => store.Field.Length == 0
        || _call.Parameters.ElementAtOrDefault(store.Position)?.Type.Target is not { } target
        || _book.Crossings.In(target).Objects is not { Count: > 0 } given ? null
        : _call.Rule.Owned == true || given.All(each => !each.IsBorrowed) ? Contract.NewObject
        : _call.HasReceiver ? Contract.Receiver
        : Contract.Process;

    private int? KeeperAt(int position) => position != argument.Position
        && _book.Crossings.Wrapped(_call.Parameters.ElementAtOrDefault(position)?.Type.Target) is not null
            ? position
            : null;

    private int? KeeperNamed(string name) => name switch
    {
        RuleBook.This => _call.Constructs ? Contract.NewObject : _call.HasReceiver ? Contract.Receiver : null,
        "global" or "unknown" => Contract.Process,
        _ => KeeperAt(_call.Parameters.ToList().FindIndex(each => each.Name == name)),
    };
}
