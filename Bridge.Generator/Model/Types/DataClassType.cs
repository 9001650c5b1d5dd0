using Bridge.Generator.Declarations;

namespace Bridge.Generator.Model.Types;

/// <summary>A struct that is copied field by field.</summary>
internal sealed class DataClassType(DataClass definition) : BridgeType
{
    public const string WriteMethod = "WriteFields";

    public override NetType Managed => definition.Type;

    public override string GlueCodec => $"{definition.GlueName}_codec";

    public override DataClass Definition => definition;

    public override IEnumerable<BridgeType> Parts => definition.Fields.Select(each => each.Type);

    public override int Loss => 0;

    // A struct with a field that cannot travel both ways is wrapped instead.
    public override string? Refusal(Direction direction) => null;

    /// <summary>Names the codec's lines of glue. If they do not compile, the struct is wrapped instead.</summary>
    public static string KeyOf(CppClass source) => $"data:{source.Type.Id}";
}
