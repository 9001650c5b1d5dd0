namespace Bridge.Generator.Model.Types;

/// <summary>A <c>std::optional</c>, or any pointer to a value that is copied.</summary>
internal sealed class OptionalType(BridgeType element, bool isRawPointer = false) : BridgeType
{
    public BridgeType Element => element;

    public override NetType Managed => element.Managed.OrNull;

    public override string GlueCodec => $"wire::optional<{element.GlueCodec}>";

    public override IEnumerable<BridgeType> Parts => [element];

    public override int Loss => element.Loss + 2;

    protected override bool IsView => isRawPointer;
}
