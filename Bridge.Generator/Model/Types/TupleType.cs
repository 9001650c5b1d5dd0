namespace Bridge.Generator.Model.Types;

internal sealed class TupleType(IReadOnlyList<BridgeType> elements) : BridgeType
{
    /// <summary>A longer .NET tuple has its further elements in a tuple named Rest.</summary>
    public const int MaxLength = 7;

    public override NetType Managed => ManagedFrom(0);

    public override string GlueCodec =>
        $"wire::tuple<{string.Join(", ", elements.Select(element => element.GlueCodec))}>";

    public override IEnumerable<BridgeType> Parts => elements;

    public NetType ManagedFrom(int start) => Net.Tuple.Of(Level(start, index => elements[index].Managed, ManagedFrom));

    /// <summary>The items of one .NET tuple from <paramref name="start"/> on, with the rest as its last.</summary>
    public T[] Level<T>(int start, Func<int, T> item, Func<int, T> rest) =>
        [
            .. Enumerable
                .Range(start, Math.Min(elements.Count - start, MaxLength + 1))
                .Select(index => index < start + MaxLength ? item(index) : rest(index)),
        ];
}
