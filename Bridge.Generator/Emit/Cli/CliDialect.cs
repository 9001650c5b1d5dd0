using System.Globalization;
using System.Text;
using Bridge.Generator.Emit.Glue;
using Bridge.Generator.Emit.Managed;
using Bridge.Generator.Input;
using Bridge.Generator.Model;
using Bridge.Generator.Model.Types;

namespace Bridge.Generator.Emit.Cli;

/// <summary>C++/CLI. Types are spelled in full, since here a member's name can hide a type's anywhere.</summary>
/// <param name="hidesSystem">Whether the bridge has something of its own that is named <c>System</c>.</param>
internal sealed class CliDialect(GenerateOptions options, NestingBases bases, bool hidesSystem) : Dialect
{
    public override string Null => "nullptr";

    public override string Arrow => "->";

    /// <summary>The type without its handle mark.</summary>
    public string Name(NetType type)
    {
        string arguments = type.Arguments.Count == 0 ? "" : $"<{string.Join(", ", type.Arguments.Select(Type))}>";
        return type switch
        {
            { Element: { } element } => $"cli::array<{Type(element)}>",
            { Origin: Origin.Framework, Name: "Boolean" } => "bool",
            { Origin: Origin.Framework, Name: "Int32" } => "int",
            { Origin: Origin.Framework, Name: "Single" } => "float",
            { Origin: Origin.Framework, Name: "Double" or "Void" or "void*" } => type.Name.ToLowerInvariant(),
            { Origin: Origin.Runtime or Origin.Interop } => $"{type.Origin}::{type.Name}{arguments}",
            { Origin: Origin.Own } => $"::{type.NamespaceIn(options).Replace(".", "::")}::{Scope(type)}",
            _ => $"{(hidesSystem ? "::" : "")}{string.Join("::", type.Path)}{arguments}",
        };
    }

    /// <summary>The type as its own namespace knows it.</summary>
    public string Scope(NetType type) => string.Join("::", bases.Nesting(type));

    public override string Type(NetType type) => type.IsValueType ? Name(type) : $"{Name(type)}^";

    public override string Static(NetType type, string member) => $"{Name(type)}::{member}";

    public override string New(NetType type, params string[] arguments) =>
        $"{(type.IsValueType ? "" : "gcnew ")}{Name(type)}({string.Join(", ", arguments)})";

    public override string NewArray(NetType element, IEnumerable<string> items) =>
        $"gcnew {Name(element.Array)}{(items.Any() ? $"{{{string.Join(", ", items)}}}" : "(0)")}";

    // By way of Object, since only the runtime knows every interface that an array has.
    public override string Cast(NetType type, string value) => value == Null
        ? $"static_cast<{Type(type)}>({value})"
        : $"safe_cast<{Type(type)}>(static_cast<{Type(Net.Object)}>({value}))";

    public override string TryCast(NetType type, string value) => $"dynamic_cast<{Type(type)}>({value})";

    // A class's own operator== would take a comparison with nullptr.
    public override string IsNull(string value) => $"{Static(Net.Object, "ReferenceEquals")}({value}, nullptr)";

    public override string This(NetType type) => type.IsValueType ? "*this" : "this";

    public override string Base(NetType parent, string member) => Static(parent, member);

    public override string Delegate(NetType type, string target, NetType targetType, string method) =>
        New(type, target, $"&{Static(targetType, method)}");

    public override string Identifier(string name) => name;

    public override string Argument(Route route, string variable) => variable;

    public override string Text(string text) =>
        $"{(Ascii.IsValid(text) ? "" : "L")}\"{string.Concat(text.EnumerateRunes().Select(Escape))}\"";

    public override string Attribute(NetType type, params string[] arguments) =>
        Name(type) + (arguments.Length == 0 ? "" : $"({string.Join(", ", arguments)})");

    public override string Glue(GlueFunction function) => $"::{GlueAbi.Export(options, function)}";

    public override string ToGlue(ScalarType type, string value) =>
        NeedsCast(type) ? $"static_cast<{type.Wire}>({value})" : value;

    public override string FromGlue(ScalarType type, string value) =>
        NeedsCast(type) ? Convert(type.Managed, value) : value;

    public override Body NewBody(CodecTable codecs, IEnumerable<string> parameters) => new CliBody(codecs, parameters);

    // The lowest number is no literal, only the negation of one that is too large.
    protected override string Integer(Int128 value) => value == int.MinValue || value == long.MinValue
        ? $"({Integer(value + 1)} - 1)"
        : value.ToString(CultureInfo.InvariantCulture)
            + (value > long.MaxValue ? "ULL" : Int128.Abs(value) > int.MaxValue ? "LL" : "");

    protected override string Convert(NetType type, string number) => $"static_cast<{Type(type)}>({number})";

    private static bool NeedsCast(ScalarType type) => type is EnumerationType || type.Managed == Net.Char;

    private static string Escape(Rune rune) => rune.Value switch
    {
        '"' or '\\' or '?' => $"\\{rune}",
        _ when Rune.IsControl(rune) => $"\\{System.Convert.ToString(rune.Value, 8).PadLeft(3, '0')}",
        _ when rune.IsAscii => rune.ToString(),
        _ => $"\\U{rune.Value:X8}",
    };
}
