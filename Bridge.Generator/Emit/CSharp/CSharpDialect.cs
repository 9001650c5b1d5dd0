using System.Globalization;
using Bridge.Generator.Emit.Managed;
using Bridge.Generator.Model;
using Bridge.Generator.Model.Types;

namespace Bridge.Generator.Emit.CSharp;

internal sealed class CSharpDialect(CSharpNames names) : Dialect
{
    public static readonly NetType GlueClass = Net.Interop("Glue");

    // Those that C++ has too never become names.
    private static readonly HashSet<string> Keywords =
    [
        .. """
        as await base byte checked decimal field fixed foreach implicit is lock null object out params readonly sbyte
        scoped stackalloc string typeof uint ulong unchecked unsafe ushort
        """.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries),
    ];

    public override string Null => "null";

    public override string Arrow => ".";

    public override string Type(NetType type) => names.Type(type);

    public override string Static(NetType type, string member) => $"{names.InExpression(type)}.{member}";

    public override string New(NetType type, params string[] arguments) =>
        type is { Origin: Origin.Framework, Name: "ValueTuple" } && arguments.Length is > 1 and <= TupleType.MaxLength
            ? $"({string.Join(", ", arguments)})"
            : $"new {Type(type with { IsAnnotated = false })}({string.Join(", ", arguments)})";

    public override string NewArray(NetType element, IEnumerable<string> items) => $"[{string.Join(", ", items)}]";

    public override string Cast(NetType type, string value) => $"(({Type(type)}){value})";

    public override string TryCast(NetType type, string value) => $"{value} as {Type(type)}";

    public override string IsNull(string value) => $"{value} is null";

    public override string This(NetType type) => "this";

    public override string Base(NetType parent, string member) => $"base.{member}";

    public override string Delegate(NetType type, string target, NetType targetType, string method) =>
        New(type, $"{target}.{method}");

    public override string Identifier(string name) => Keywords.Contains(name) ? $"@{name}" : name;

    public override string Argument(Route route, string variable) => route switch
    {
        Route.Ref => $"ref {variable}",
        Route.Out => $"out {variable}",
        _ => variable,
    };

    public override string Text(string text) => $"\"{string.Concat(text.Select(Escape))}\"";

    public override string Attribute(NetType type, params string[] arguments) =>
        names.Attribute(type) + (arguments.Length == 0 ? "" : $"({string.Join(", ", arguments)})");

    public override string Glue(GlueFunction function) => Static(GlueClass, function.Symbol);

    public override string ToGlue(ScalarType type, string value) => value;

    public override string FromGlue(ScalarType type, string value) => value;

    public override Body NewBody(CodecTable codecs, IEnumerable<string> parameters) => new CSharpBody(codecs, parameters);

    protected override string Integer(Int128 value) => value.ToString(CultureInfo.InvariantCulture);

    protected override string Convert(NetType type, string number) => $"({Type(type)})({number})";

    private static string Escape(char unit) => unit switch
    {
        '"' or '\\' => $"\\{unit}",
        < ' ' or > '~' => $"\\u{(int)unit:X4}",
        _ => $"{unit}",
    };
}
