using Bridge.Generator.Declarations;
using Bridge.Generator.Rules;

namespace Bridge.Generator.Contracts;

/// <summary>Decides what becomes of the object that a method is called on, or that a constructor makes.</summary>
internal sealed class ReceiverLifetime(Call call, ContractBook book)
{
    private static readonly Cure Frees = Choices.Frees(RuleBook.This) with { Text = "if the call ends the object" };

    public Answer<Lifetime> Decide()
    {
        if (call.Function is not { } function || book.Crossings.Wrapped(call.Owner?.Type) is not { } owner
            || !(call.HasReceiver || call.Constructs))
        {
            return new(Lifetime.Lent, Evidence.Type);
        }

        if (call.HasReceiver && (book.Disposals.IsDeleter(call) || call.Rule.Frees.Contains(RuleBook.This)))
        {
            return new(new Lifetime(book.Disposals.IsDeleter(call) ? Fate.Released : Fate.Freed), Evidence.Rule);
        }

        var use = book.Bodies.Of(call)?.Receiver;
        bool isSettled = call.Rule.Copied.Contains(RuleBook.This) || book.For(owner).Retain is not null;
        var stays = Choices.Copied(RuleBook.This) with { Text = "if its wrapper is to stay usable" };
        return use switch
        {
            _ when isSettled => new(Lifetime.Lent, Evidence.Rule),
            { Freed: Frequency.Always } when call.HasReceiver => new(
                new Lifetime(Fate.Freed),
                new Finding(Evidence.Body, "Its body deletes the object, so the call ends every wrapper of it.")
                {
                    Supported = Frees.Because("Its body deletes the object."),
                }),
            { Freed: Frequency.Sometimes } when call.HasReceiver => Doubt(
                Danger.LikelyCrash,
                "Its body deletes the object on some paths only, and the wrapper cannot know when. "
                    + "If it counts references, give the class the rules retain and release.",
                Frees,
                stays),
            { Stores.Count: > 0 } => Registered(use),
            null when function is { Parameters.Count: 0, Result: BuiltinType } && NameHints.EndsItself(call.Name) =>
                Doubt(
                    Danger.Crash,
                    "By its name it may delete the object, whose wrapper would then dangle.",
                    Frees,
                    stays),
            _ => new(Lifetime.Lent, use is null ? Evidence.Default : Evidence.Body),
        };
    }

    private static Answer<Lifetime> Doubt(Danger danger, string text, params Cure[] choices) =>
        new(Lifetime.Lent, Finding.Question(danger, text, choices));

    // Such an object usually takes itself out again in its destructor, so Dispose must still run that.
    private Answer<Lifetime> Registered(PointerUse use)
    {
        var store = use.Stores.FirstOrDefault(each => each.Place == Place.Parameter
            && book.Crossings.Wrapped(call.Parameters.ElementAtOrDefault(each.Position)?.Type.Target) is not null);
        if (store is null)
        {
            return new(Lifetime.Lent, Evidence.Body);
        }

        string label = call.LabelOf(store.Position);
        var held = new Lifetime(Fate.Held) { Keeper = store.Position };
        return use.TakenOver != Frequency.Never || book.Bodies.DeletionOf(store) != Frequency.Never
            ? new(held, Finding.Question(
                Danger.LikelyCrash,
                $"Its body gives the object to '{label}', which deletes it. "
                    + "If its wrapper owns it too, it is freed twice.",
                Choices.Exclude("to make such objects in C++ instead"),
                Choices.Copied(RuleBook.This) with { Text = $"if '{label}' does not delete it" }))
            : new(held, new Finding(
                Evidence.Body, $"Its body stores the object in '{label}', so it is not collected while that lives."));
    }
}
