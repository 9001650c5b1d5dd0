using Bridge.Generator.Declarations;
using Bridge.Generator.Rules;

namespace Bridge.Generator.Contracts;

/// <summary>What fields and names suggest for an argument that nothing else speaks of.</summary>
internal sealed class UnknownLifetime(Argument argument)
{
    private readonly Call _call = argument.Call;
    private readonly ContractBook _book = argument.Book;

    private string Label => argument.Label;

    private CppClass? ChangedOwner => _call.ChangesReceiver ? _book.Crossings.Wrapped(_call.Owner?.Type) : null;

    private string Unseen =>
        _book.Bodies.Of(_call)?.Parameters[argument.Position].Address.EscapesTo is { } code
            ? $" It goes to {code}."
            : "";

    public Answer<Lifetime> Decide() =>
        _call.Function is null || !argument.CanBeKept || argument.IsCounted
        || _book.Disposals.IsOnlyForOverrides(_call)
            ? new(Lifetime.Lent, Evidence.Default)
        : argument.Passing == Passing.Object ? OfObject()
        : OfData();

    private Answer<Lifetime> OfObject()
    {
        int? holder = Holder();
        var lifetime = holder is null ? Lifetime.Lent : new Lifetime(Fate.Held) { Keeper = holder };
        string meanwhile = holder is null ? "" : " Meanwhile it is not collected, but Dispose destroys it.";
        Cure[] choices = [Choices.Kept(Label), Choices.Adopts(Label), Choices.Frees(Label), Choices.Copied(Label)];
        if (argument.IsRawObject && _call.IsReceiverConst != true)
        {
            if (NameHints.Destroys(_call.Name) || NameHints.Removes(_call.Name))
            {
                string reason = $"By its name it may free '{Label}', whose wrapper would then dangle.";
                return new(lifetime, Finding.Question(Danger.LikelyCrash, reason + Unseen, choices[2], choices[3]) with
                {
                    Supported = NameHints.Destroys(_call.Name)
                        ? choices[2].Because($"It is named as if it freed '{Label}'.")
                        : null,
                });
            }

            if (NameHints.Adopts(_call.Name))
            {
                string reason = $"By its name it may take '{Label}' over, which would then be freed twice.";
                return new(
                    lifetime,
                    Finding.Question(Danger.LikelyCrash, reason + Unseen, choices[1], choices[0], choices[3]));
            }

            // With no destructor, its holder has no place in which to delete it.
            if (!argument.Value.IsConst
                && (ChangedOwner is not { } owner || (holder is not null && !owner.IsTriviallyDestructible)))
            {
                string reason = $"Nothing says whether C++ keeps or deletes '{Label}'.";
                return new(lifetime, Finding.Question(Danger.Crash, reason + Unseen + meanwhile, choices));
            }
        }

        return holder is null
            ? new(
                lifetime,
                _call.IsReceiverConst == true ? Evidence.Type
                    : _call.HasReceiver ? Evidence.Fields : Evidence.Default)
            : new(lifetime, new Finding(
                holder == Contract.Process ? Evidence.Name : Evidence.Fields,
                $"C++ could store '{Label}', so it is not collected while its holder lives. Dispose destroys it.",
                choices[0],
                choices[3]));
    }

    private int? Holder()
    {
        bool CouldHold(CppClass? holder) => holder is not null
            && (_book.Fields.CouldPointTo(holder, argument.Class!, argument.Value.IsConst)
                || (_book.Fields.HidesFields(holder) && (argument.IsRawObject || !argument.Value.IsConst)));

        if (_call.IsAssignment || _call.Constructs)
        {
            return null;
        }

        if (_call.HasReceiver)
        {
            return CouldHold(ChangedOwner) ? Contract.Receiver : null;
        }

        return argument.Position > 0 && _call.Parameters[0].Type.Target is { IsConst: false } first
            && CouldHold(_book.Crossings.Wrapped(first)) ? 0
            : NameHints.StoresAddress(_call.Name) && argument is { IsRawObject: true, Position: 0 }
                && _call.Parameters.Count == 1
                ? Contract.Process
            : null;
    }

    private Answer<Lifetime> OfData()
    {
        var type = argument.Source.Type;
        bool isBuffer = argument.Passing == Passing.Run || type.WithoutReference() is ClassType { Name: "std::span" };
        bool CouldHold(CppClass holder) =>
            _book.Fields.CanStoreView(holder, type) || (isBuffer && _book.Fields.HidesFields(holder));

        var danger = argument.Result.Classes.Any(CouldHold) && isBuffer ? Danger.LikelyCrash
            : ChangedOwner is { } owner
                && (argument.Passing == Passing.Served || _book.Fields.CanStoreView(owner, type)
                    || (CouldHold(owner) && (NameHints.StoresAddress(_call.Name) || NameHints.Replaces(_call.Name))))
                ? Danger.Crash
            : (Danger?)null;
        if (danger is not null)
        {
            string reason = $"C++ can use '{Label}' only until the call returns, and nothing says whether it keeps it.";
            return new(Lifetime.Lent, Finding.Question(
                danger.Value, reason + Unseen, Choices.Kept(Label), Choices.Copied(Label)));
        }

        bool hasNoPlace = ChangedOwner is { } plain && argument.Value.IsConst
            && !_book.Fields.HidesFields(plain) && !_book.Fields.HasPointerTo(plain, argument.Value);
        return new(
            Lifetime.Lent,
            _call.IsReceiverConst == true ? Evidence.Type : hasNoPlace ? Evidence.Fields : Evidence.Default);
    }
}
