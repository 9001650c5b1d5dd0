using Bridge.Generator.Declarations;
using Bridge.Generator.Diagnostics;

namespace Bridge.Generator.Contracts;

/// <summary>Decides what becomes of an argument, asking each kind of evidence in the order of its strength.</summary>
internal static class ArgumentLifetime
{
    public static Answer<Lifetime> Of(Argument argument)
    {
        if (argument is { Passing: Passing.Value, CanBeKept: false, Contents.Objects.Count: 0 })
        {
            return new(Lifetime.Lent, Evidence.Type);
        }

        var assumed = new AssumedLifetime(argument).Decide();
        var shown = new ShownLifetime(argument, assumed.Value);
        var answer = ByRule(argument, assumed.Value, shown)
            ?? shown.ByAttribute()
            ?? shown.ByBody()
            ?? (assumed.Value is { Fate: Fate.Lent, Refusal: null } ? new UnknownLifetime(argument).Decide() : assumed);
        return answer with
        {
            Value = answer.Value with
            {
                IsCopiedFrom = IsCopiedFrom(argument),
                Refusal = answer.Value.Refusal ?? RefusalOf(argument, answer),
            },
        };
    }

    private static Answer<Lifetime>? ByRule(Argument argument, Lifetime assumed, ShownLifetime shown)
    {
        var rule = argument.Call.Rule;
        bool isObject = argument.Passing == Passing.Object;
        Lifetime? stated =
            isObject && argument.Book.Disposals.IsDeleter(argument.Call) ? new(Fate.Released)
            : argument.IsIn(rule.Frees)
                ? new(Fate.Freed) { Refusal = isObject ? null : NotOursToFree(argument, "It frees") }
            : argument.IsRawObject && argument.IsIn(rule.Adopts) ? new(Fate.TakenOver)
            : argument.IsIn(rule.Copied) ? Lifetime.Lent
            : argument.IsIn(rule.Kept) && argument.CanBeKept ? Lifetime.Kept with
            {
                IsReadOnly = argument.Passing == Passing.Run,
                Replaces = shown.Replaces(wasKept: true),
                Refusal = assumed.Refusal,
            }
            : null;
        return stated is null ? null : new(stated, Evidence.Rule);
    }

    public static RefusalException NotOursToFree(Argument argument, string claim) => new(
        Code.UnsupportedType,
        $"{claim} the buffer '{argument.Label}', which .NET would have allocated.",
        argument.IsIn(argument.Call.Rule.Frees)
            ? []
            : [Choices.Copied(argument.Label) with { Text = $"if C++ does not free '{argument.Label}'" }]);

    // The receiver may hold on to a copy, and a copy points to whatever its original kept alive.
    private static bool IsCopiedFrom(Argument argument) =>
        argument is { Class: { } passed, Call: { ChangesReceiver: true, Owner: { } owner } }
        && argument.Book.For(owner).MayHoldPointers && argument.Book.For(passed).MayHoldPointers
        && (argument.Call.IsAssignment || argument.Passing == Passing.ObjectValue
            || argument.Book.Bodies.Of(argument.Call)?.Parameters[argument.Position].Contents.Stores.Count > 0);

    private static RefusalException? RefusalOf(Argument argument, Answer<Lifetime> answer)
    {
        if (!argument.IsWritableBuffer || answer is not { Value: { Fate: Fate.Kept, IsReadOnly: false } }
            || answer.Evidence is Evidence.Attribute or Evidence.Body or Evidence.Open)
        {
            return null;
        }

        string label = argument.Label;
        bool isSpan = argument.Passing == Passing.WritableSpan;
        var element = isSpan ? ((ClassType)argument.Value).Arguments[0] : argument.Value;
        return argument.Book.Crossings.IsPlain(element)
            ? new(
                Code.UnsupportedType,
                $"C++ may keep the buffer '{label}', and .NET can lend it only for the call.",
                Choices.Copied(label) with { Text = $"if C++ does not keep '{label}'" },
                Choices.Kept(label) with { Text = $"to give C++ a copy of '{label}' to keep" })
            : isSpan && (answer.Evidence == Evidence.Rule || new AssumedLifetime(argument).KeepsData)
                ? new(Code.UnsupportedType, "A span that C++ can change, and keeps or lends, must hold plain data.")
            : null;
    }
}
