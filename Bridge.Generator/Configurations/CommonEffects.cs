using Bridge.Generator.Declarations;

namespace Bridge.Generator.Configurations;

/// <summary>Makes, of what a body does in Debug and in Release builds, what it may do in either.</summary>
internal static class CommonEffects
{
    public static Dictionary<string, Effects> Of(
        IReadOnlyDictionary<string, Effects> debug, IReadOnlyDictionary<string, Effects> release) => debug.ToDictionary(
        each => each.Key,
        each => release.GetValueOrDefault(each.Key) is { } twin ? Merge(each.Value, twin) : each.Value);

    private static Effects Merge(Effects first, Effects second) =>
        new([.. first.Parameters.Zip(second.Parameters, Merge)])
        {
            Receiver = Merge(first.Receiver, second.Receiver),
            Result = [.. first.Result.Union(second.Result)],
            Changes =
            [
                .. first.Changes.Union(second.Changes)
                    .Select(change => first.Changes.Contains(change) && second.Changes.Contains(change)
                        ? change
                        : change with { Frequency = Frequency.Sometimes })
                    .Distinct(),
            ],
            SpreadFields = [.. first.SpreadFields.Union(second.SpreadFields)],
            HasUnseenChanges = first.HasUnseenChanges || second.HasUnseenChanges,
            CanCallBack = first.CanCallBack || second.CanCallBack,
        };

    private static ParameterEffects Merge(ParameterEffects first, ParameterEffects second) =>
        new(Merge(first.Address, second.Address), Merge(first.Contents, second.Contents))
        {
            Given = [.. first.Given.Union(second.Given)],
        };

    private static PointerUse Merge(PointerUse first, PointerUse second) => first == second ? first : new()
    {
        Stores =
        [
            .. first.Stores.Union(second.Stores)
                .Select(store => first.Stores.Contains(store) && second.Stores.Contains(store)
                    ? store
                    : store with { Replaces = null, ReplacedField = null })
                .Distinct(),
        ],
        Freed = first.Freed == second.Freed ? first.Freed : Frequency.Sometimes,
        FreedBy = first.FreedBy ?? second.FreedBy,
        TakenOver = first.TakenOver == second.TakenOver ? first.TakenOver : Frequency.Sometimes,
        EscapesTo = first.EscapesTo ?? second.EscapesTo,
        IsWritten = first.IsWritten || second.IsWritten,
        IsIndexed = first.IsIndexed || second.IsIndexed,
    };
}
