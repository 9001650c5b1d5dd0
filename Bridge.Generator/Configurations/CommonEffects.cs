using Bridge.Generator.Declarations;

namespace Bridge.Generator.Configurations;

/// <summary>Makes, of what a body does in Debug and in Release builds, what it may do in either.</summary>
internal static class CommonEffects
{
    public static Dictionary<string, Effects> Of(
        IReadOnlyDictionary<string, Effects> debug, IReadOnlyDictionary<string, Effects> release) => debug.ToDictionary(
        each => each.Key,
        each => release.GetValueOrDefault(each.Key) is { } twin ? Merge(each.Value, twin) : each.Value);

    private static Effects Merge(Effects first, Effects second) => EffectsUnion.Of(first, second, MergeStores) with
    {
        Changes =
        [
            .. first.Changes.Union(second.Changes)
                .Select(change => first.Changes.Contains(change) && second.Changes.Contains(change)
                    ? change
                    : change with { Frequency = Frequency.Sometimes })
                .Distinct(),
        ],
        SpreadFields = [.. first.SpreadFields.Union(second.SpreadFields)],
    };

    private static IReadOnlyList<Store> MergeStores(PointerUse first, PointerUse second) => first == second
        ? first.Stores
        : [.. first.Stores.Union(second.Stores)
            .Select(store => first.Stores.Contains(store) && second.Stores.Contains(store)
                ? store
                : store with { Replaces = null, ReplacedField = null })
            .Distinct()];
}
