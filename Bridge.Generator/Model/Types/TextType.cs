namespace Bridge.Generator.Model.Types;

/// <summary>
/// In the order in which overloads win. Wide text is Unicode in every library, while some take narrow text for Latin-1
/// or the system's code page.
/// </summary>
internal enum TextKind
{
    WideString,
    String,
    WideView,
    View,
    Path,
    WideCString,
    CString,
    CharArray,
}

internal sealed class TextType(TextKind kind, bool isNullable = false) : BridgeType
{
    public TextKind Kind => kind;

    public bool IsNullable => isNullable;

    public override NetType Managed => isNullable ? Net.String.OrNull : Net.String;

    public override string GlueCodec => CodecOf(kind);

    public override Route Route => IsWide || kind == TextKind.CharArray ? Route.Packed : Route.Text;

    public override int Loss => (int)kind;

    protected override bool IsView => kind is TextKind.View or TextKind.WideView or TextKind.CString or TextKind.WideCString;

    public bool IsWide => kind is TextKind.WideString or TextKind.WideView or TextKind.WideCString;

    public static string CodecOf(TextKind kind) => kind switch
    {
        TextKind.String or TextKind.View => "wire::text",
        TextKind.Path => "wire::path",
        TextKind.CString => "wire::c_string",
        TextKind.CharArray => "wire::char_array",
        _ => "wire::wide_text",
    };
}

/// <summary>A narrow string that a rule declares to be binary.</summary>
internal sealed class BytesType(TextKind kind) : BlockType(ScalarType.Byte)
{
    public override string GlueCodec => TextType.CodecOf(kind);

    // Pinned memory has no NUL after it.
    public override Route Route => kind == TextKind.CString ? Route.Packed : Route.Span;

    public override int Loss => (int)kind;

    protected override bool IsView => kind != TextKind.String;
}
