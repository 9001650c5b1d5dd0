using System.Globalization;
using Bridge.Generator.Model;
using Bridge.Generator.Model.Types;
using Bridge.Generator.Text;

namespace Bridge.Generator.Emit.Managed;

/// <summary>The expressions in which C# and C++/CLI differ. All else about the two fronts is written once.</summary>
internal abstract class Dialect
{
    /// <summary>An untyped native pointer.</summary>
    public static readonly NetType Pointer = Net.Value("void*", "");

    public abstract string Null { get; }

    /// <summary>What reaches a member of a reference type.</summary>
    public abstract string Arrow { get; }

    public string Module => Static(Net.Module, "Instance");

    /// <summary>The type of a variable or a generic argument.</summary>
    public abstract string Type(NetType type);

    public abstract string Static(NetType type, string member);

    public abstract string New(NetType type, params string[] arguments);

    public abstract string NewArray(NetType element, IEnumerable<string> items);

    public abstract string Cast(NetType type, string value);

    /// <summary>Null if the value is not of that reference type.</summary>
    public abstract string TryCast(NetType type, string value);

    public abstract string IsNull(string value);

    public abstract string This(NetType type);

    public abstract string Base(NetType parent, string member);

    public abstract string Delegate(NetType type, string target, NetType targetType, string method);

    public abstract string Identifier(string name);

    public abstract string Argument(Route route, string variable);

    /// <summary>A string literal.</summary>
    public abstract string Text(string text);

    /// <param name="type">With its suffix, as in <c>FlagsAttribute</c>.</param>
    public abstract string Attribute(NetType type, params string[] arguments);

    public abstract string Glue(GlueFunction function);

    public abstract string ToGlue(ScalarType type, string value);

    public abstract string FromGlue(ScalarType type, string value);

    public abstract Body NewBody(CodecTable codecs, IEnumerable<string> parameters);

    /// <param name="value">An <see cref="Int128"/> or a <see cref="double"/>.</param>
    public string Literal(ScalarType type, object value)
    {
        if (value is double real)
        {
            bool isSingle = type.Managed == Net.Single;
            var invariant = CultureInfo.InvariantCulture;
            string digits = isSingle ? ((float)real).ToString("R", invariant) : real.ToString("R", invariant);
            return digits + (digits.AsSpan().ContainsAny('.', 'E') ? "" : ".0") + (isSingle ? "f" : "");
        }

        var whole = (Int128)value;
        return type.Managed.Name switch
        {
            _ when type is EnumerationType => Convert(type.Managed, Integer(whole)),
            "Boolean" => CodeWriter.Truth(whole != 0),
            "Char" => Convert(type.Managed, Integer(whole)),
            "Byte" => Integer(whole & byte.MaxValue),
            _ => Integer(whole),
        };
    }

    protected abstract string Integer(Int128 value);

    protected abstract string Convert(NetType type, string number);
}
