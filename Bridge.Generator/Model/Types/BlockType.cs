namespace Bridge.Generator.Model.Types;

/// <summary>A vector or array of plain data, which is copied in one piece.</summary>
internal class BlockType(PlainType element) : BridgeType
{
    public PlainType Element { get; } = element;

    public override NetType Managed => Element.Managed.Array;

    public override NetType AsParameter => Net.ReadOnlySpan.Of(Element.Managed);

    public override string GlueCodec => $"wire::block<{Element.Wire}>";

    public override Route Route => Route.Span;

    public override IEnumerable<BridgeType> Parts => [Element];

    public override int Loss => Element.Loss + 1;
}

/// <summary>A <c>std::span</c> of plain data, or a pointer with a length: as an argument, it is not copied.</summary>
internal sealed class SpanType(PlainType element, bool isWritable) : BlockType(element)
{
    public bool IsWritable => isWritable;

    public override NetType AsParameter => (isWritable ? Net.Span : Net.ReadOnlySpan).Of(Element.Managed);

    public override int Loss => Element.Loss;

    protected override bool IsView => true;
}
