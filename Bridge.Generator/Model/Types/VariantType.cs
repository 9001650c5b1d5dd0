namespace Bridge.Generator.Model.Types;

internal sealed class VariantType(UnionDefinition definition, IReadOnlyList<BridgeType?> alternatives) : BridgeType
{
    public IReadOnlyList<BridgeType?> Alternatives => alternatives;

    public override NetType Managed => definition.Type;

    public override string GlueCodec =>
        $"wire::variant<{string.Join(", ", alternatives.Select(type => type?.GlueCodec ?? "wire::nothing"))}>";

    public override UnionDefinition Definition => definition;

    public override IEnumerable<BridgeType> Parts => alternatives.OfType<BridgeType>();
}
