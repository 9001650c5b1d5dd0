namespace Bridge.Generator.Model.Types;

/// <summary>A container that is copied element by element.</summary>
internal abstract class CollectionType(params BridgeType[] parts) : BridgeType
{
    public override IEnumerable<BridgeType> Parts => parts;

    public abstract string CodecClass { get; }

    public IEnumerable<NetType> ManagedParts => parts.Select(part => part.Managed);
}

internal enum ListKind
{
    Container,
    Span,

    /// <summary>Whatever a class's <c>begin()</c> and <c>end()</c> yield.</summary>
    Range,

    /// <summary>The next element of a single-pass range, or none at its end.</summary>
    Step,
}

internal sealed class ListType(BridgeType element, ListKind kind = ListKind.Container) : CollectionType(element)
{
    public BridgeType Element { get; } = element;

    public ListKind Kind => kind;

    public override NetType Managed => Element.Managed.Array;

    public override NetType AsParameter => Net.ReadOnlyList.Of(ManagedParts);

    public override string GlueCodec => kind switch
    {
        ListKind.Step => "wire::step",
        ListKind.Range => $"wire::range<{Element.GlueCodec}>",
        _ => $"wire::list<{Element.GlueCodec}>",
    };

    protected override bool IsView => kind == ListKind.Span;

    public override string CodecClass => "ListCodec";

    public override string? Refusal(Direction direction) =>
        kind == ListKind.Range && direction == Direction.ToNative ? "A range can only come from C++." : base.Refusal(direction);
}

internal sealed class SetType(BridgeType element) : CollectionType(element)
{
    public override NetType Managed => Net.HashSet.Of(ManagedParts);

    public override NetType AsParameter => Net.ReadOnlySet.Of(ManagedParts);

    public override string GlueCodec { get; } = $"wire::list<{element.GlueCodec}>";

    public override string CodecClass => "SetCodec";
}

internal sealed class MapType(BridgeType key, BridgeType value) : CollectionType(key, value)
{
    public override NetType Managed => Net.Dictionary.Of(ManagedParts);

    public override NetType AsParameter => Net.ReadOnlyDictionary.Of(ManagedParts);

    public override string GlueCodec { get; } = $"wire::map<{key.GlueCodec}, {value.GlueCodec}>";

    public override string CodecClass => "MapCodec";
}
