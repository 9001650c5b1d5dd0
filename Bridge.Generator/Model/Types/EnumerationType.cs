using Bridge.Generator.Declarations;

namespace Bridge.Generator.Model.Types;

internal sealed class EnumerationType(EnumDefinition definition)
    : ScalarType(definition.Type, definition.Underlying.Wire, definition.Underlying.HasFixedLayout)
{
    public override EnumDefinition Definition => definition;

    public override string GlueCodec => field ??= CreateGlueCodec();

    /// <summary>The integer that .NET gives an enum. Compilers differ on one with no fixed type, so its values decide.</summary>
    public static ScalarType? UnderlyingOf(CppEnum source)
    {
        Int128 lowest = source.Members.Select(member => member.Value).DefaultIfEmpty().Min();
        Int128 highest = source.Members.Select(member => member.Value).DefaultIfEmpty().Max();
        return Of(source switch
        {
            { HasFixedUnderlyingType: false } when lowest >= int.MinValue && highest <= int.MaxValue => "int",
            { HasFixedUnderlyingType: false } when lowest >= 0 && highest <= uint.MaxValue => "unsigned int",
            { HasFixedUnderlyingType: false } => highest <= long.MaxValue ? "long long" : "unsigned long long",
            { Underlying.Name: "bool" } => "unsigned char",
            { Underlying.Name: "char" } when lowest < 0 => "signed char",
            { Underlying.Name: "char16_t" } => "unsigned short",
            { Underlying.Name: "wchar_t" } => "long",
            _ => source.Underlying.Name,
        });
    }

    private string CreateGlueCodec()
    {
        var values = definition.Cpp.Members.Select(member => member.Value).DefaultIfEmpty().ToList();
        Int128 limit = 1;
        while (values.Exists(value => value >= limit || value < -limit))
        {
            limit *= 2;
        }

        return definition.Cpp.HasFixedUnderlyingType || limit > long.MaxValue
            ? base.GlueCodec
            : $"wire::bounded_enum<{Wire}, {(values.Min() < 0 ? -limit : 0)}, {limit - 1}>";
    }
}
