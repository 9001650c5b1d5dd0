using Bridge.Generator.Model;
using Bridge.Generator.Model.Types;

namespace Bridge.Generator.Emit.Managed;

/// <summary>The .NET expressions that read and write each kind of value.</summary>
internal static class ValueCode
{
    public static string Read(this BridgeType type, Body body, string reader) => type switch
    {
        PlainType => $"{reader}.Read<{body.Dialect.Type(type.Managed)}>()",
        TextType { IsWide: false, Kind: not TextKind.CString } => $"{reader}.ReadText()",
        _ => $"{body.Codecs.Use(type)}Read({reader})",
    };

    /// <summary>Shows a callback the elements where they are.</summary>
    public static string ReadInPlace(this BlockType type, Body body, string reader) =>
        $"{reader}.Read{type.AsParameter.Name}<{body.Dialect.Type(type.Element.Managed)}>()";

    public static string Write(this BridgeType type, Body body, string writer, string value)
    {
        var dialect = body.Dialect;
        var stream = Net.Runtime("StreamCallback");
        return type switch
        {
            PlainType => $"{writer}{dialect.Arrow}Write<{dialect.Type(type.Managed)}>({value})",
            StopTokenType => $"{dialect.Static(Net.Runtime("Cancellation"), "Write")}({writer}, {value})",
            StreamType { IsNullable: true } =>
                $"{writer}{dialect.Arrow}WriteCallback({dialect.Static(stream, "OrNull")}({value}))",
            StreamType => $"{writer}{dialect.Arrow}WriteCallback({dialect.New(stream, value)})",
            _ => $"{body.Codecs.Use(type)}Write({writer}, {value})",
        };
    }

    /// <summary>Like <see cref="Write"/>, for a value of type <see cref="BridgeType.AsParameter"/>.</summary>
    public static string WriteParameter(this BridgeType type, Body body, string writer, string value) => type switch
    {
        BlockType block => $"{writer}{body.Dialect.Arrow}"
            + $"Write{(block is SpanType { IsWritable: true } ? "Writable" : "")}Span"
            + $"<{body.Dialect.Type(block.Element.Managed)}>({value})",
        CollectionType => $"{body.Codecs.Use(type)}WriteAll({writer}, {value})",
        _ => type.Write(body, writer, value),
    };
}
