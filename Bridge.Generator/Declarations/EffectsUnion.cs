namespace Bridge.Generator.Declarations;

/// <summary>Makes, of what two bodies do, what a call may do that runs either of them.</summary>
internal static class EffectsUnion
{
    /// <summary>
    /// The caller says how the stores of one pointer combine. <see cref="Effects.SpreadFields"/> is left empty.
    /// </summary>
    public static Effects Of(Effects first, Effects second, Func<PointerUse, PointerUse, IReadOnlyList<Store>> stores)
    {
        return new([.. first.Parameters.Zip(second.Parameters, OfParameter)])
        {
            Receiver = OfUse(first.Receiver, second.Receiver),
            Result = [.. first.Result.Union(second.Result)],
            Changes = [.. first.Changes.Union(second.Changes)],
            HasUnseenChanges = first.HasUnseenChanges || second.HasUnseenChanges,
            CanCallBack = first.CanCallBack || second.CanCallBack,
        };

        ParameterEffects OfParameter(ParameterEffects one, ParameterEffects other) =>
            new(OfUse(one.Address, other.Address), OfUse(one.Contents, other.Contents))
            {
                Given = [.. one.Given.Union(other.Given)],
            };

        PointerUse OfUse(PointerUse one, PointerUse other) => new()
        {
            Stores = stores(one, other),
            Freed = one.Freed == other.Freed ? one.Freed : Frequency.Sometimes,
            FreedBy = one.FreedBy ?? other.FreedBy,
            TakenOver = one.TakenOver == other.TakenOver ? one.TakenOver : Frequency.Sometimes,
            EscapesTo = one.EscapesTo ?? other.EscapesTo,
            IsWritten = one.IsWritten || other.IsWritten,
            IsIndexed = one.IsIndexed || other.IsIndexed,
        };
    }
}
