namespace Bridge.Generator.Model.Types;

/// <summary>A number, a character or <c>bool</c>. Where its width differs between targets, .NET has the widest.</summary>
internal class ScalarType(NetType managed, string wire, bool hasFixedWidth) : PlainType
{
    private static readonly Dictionary<string, ScalarType> Builtins = CreateBuiltins();

    public static ScalarType Byte => Builtins["std::uint8_t"];

    public static ScalarType Int32 => Builtins["int"];

    public override NetType Managed => managed;

    public override string Wire => wire;

    public override string GlueCodec => $"wire::scalar<{wire}>";

    public override Route Route => Route.Scalar;

    public override bool HasFixedLayout => hasFixedWidth;

    public override int Loss => hasFixedWidth ? 0 : 1;

    public static ScalarType? Of(string builtin) => Builtins.GetValueOrDefault(builtin);

    private static Dictionary<string, ScalarType> CreateBuiltins()
    {
        Dictionary<string, ScalarType> table = [];
        Add(Net.Boolean, "bool", []);
        Add(Net.Single, "float", []);
        Add(Net.Double, "double", []);
        Add(Net.SByte, "std::int8_t", ["signed char", "std::int_least8_t", "std::int_fast8_t"]);
        Add(Net.Byte, "std::uint8_t",
            ["char", "unsigned char", "char8_t", "std::byte", "std::uint_least8_t", "std::uint_fast8_t"]);
        Add(Net.Int16, "std::int16_t", ["short", "std::int_least16_t"]);
        Add(Net.UInt16, "std::uint16_t", ["unsigned short", "std::uint_least16_t"]);
        Add(Net.Int32, "std::int32_t", ["int", "std::int_least32_t"]);
        Add(Net.UInt32, "std::uint32_t", ["unsigned int", "char32_t", "std::uint_least32_t"]);
        Add(Net.Int64, "std::int64_t",
            [
                "long long", "std::ptrdiff_t", "std::intptr_t", "std::intmax_t", "std::int_least64_t",
                "std::int_fast64_t", "std::time_t", "std::streamsize", "std::streamoff", "ssize_t",
            ],
            "long", "off_t", "std::int_fast16_t", "std::int_fast32_t");
        Add(Net.UInt64, "std::uint64_t",
            [
                "unsigned long long", "std::size_t", "std::uintptr_t", "std::uintmax_t", "std::uint_least64_t",
                "std::uint_fast64_t",
            ],
            "unsigned long", "std::uint_fast16_t", "std::uint_fast32_t");
        table["char16_t"] = new(Net.Char, "std::uint16_t", true);
        table["wchar_t"] = new(Net.Char, "std::uint16_t", false);
        return table;

        void Add(NetType type, string name, string[] alike, params string[] varying)
        {
            foreach (string spelling in alike.Append(name).Concat(varying))
            {
                table[spelling] = new(type, name, !varying.Contains(spelling));
            }
        }
    }
}
