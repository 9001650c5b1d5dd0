namespace Bridge.Generator.Model.Types;

/// <summary>A value that .NET reads and writes as its bytes.</summary>
internal abstract class PlainType : BridgeType
{
    public abstract override string Wire { get; }
}

internal sealed class PlainStructType(PlainStruct definition) : PlainType
{
    public override NetType Managed => definition.Type;

    public override string GlueCodec => "wire::plain";

    public override string Wire => definition.Cpp.Type.Spelling;

    public override bool HasFixedLayout => true;

    public override TypeDefinition Definition => definition;
}
