namespace Bridge.Generator.Model.Types;

/// <summary>A duration, or a time point of the system clock.</summary>
/// <param name="isField">Whether a duration is in a copied struct, where its extremes are TimeSpan's.</param>
internal sealed class TimeType(bool isDuration, bool isField = false) : BridgeType
{
    public bool IsDuration => isDuration;

    public override NetType Managed => isDuration ? Net.TimeSpan : Net.DateTimeOffset;

    public override string GlueCodec =>
        !isDuration ? "wire::time_point" : isField ? "wire::duration_field" : "wire::duration";
}
