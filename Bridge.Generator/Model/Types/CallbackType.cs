namespace Bridge.Generator.Model.Types;

/// <summary>A <c>std::function</c>, or a function pointer with a context.</summary>
internal sealed class CallbackType(DelegateDefinition definition, bool isNullable) : BridgeType
{
    public bool IsNullable => isNullable;

    public override NetType Managed => isNullable ? definition.Type.OrNull : definition.Type;

    public override string GlueCodec => $"{definition.GlueName}_codec";

    public override DelegateDefinition Definition => definition;

    public override string? Refusal(Direction direction) =>
        direction == Direction.ToNative ? definition.Signature.CallbackRefusal()
        : definition.Holder is null ? "A function pointer can only be passed to C++."
        : definition.Signature.CallRefusal();

    public override IEnumerable<(BridgeType Type, Direction Direction)> Transfers(Direction direction) =>
        definition.Signature.Transfers(direction == Direction.ToNative ? Direction.ToManaged : Direction.ToNative);
}
