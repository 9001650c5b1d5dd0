using System.Text.RegularExpressions;
using Bridge.Generator.Declarations;
using Bridge.Generator.Rules;
using ClangSharp.Interop;

namespace Bridge.Generator.Parsing.Attributes;

/// <summary>Makes an attribute's size into a count of elements, over the parameters of a function.</summary>
/// <param name="written">The parameters as the attribute's declaration names them.</param>
internal sealed partial class Counts(CXCursor function, IReadOnlyList<CppParameter> parameters, List<string> written)
{
    /// <summary>The name that a parameter goes by, or its position as in <c>$2</c>.</summary>
    public static string NameOf(IReadOnlyList<CppParameter> parameters, int index) =>
        parameters[index].Name is { Length: > 0 } name && parameters.Count(each => each.Name == name) == 1
            ? name
            : $"${index + 1}";

    /// <summary>Null unless the size is a number of bytes that means the same count on every target.</summary>
    /// <param name="roundsUp">True for what C++ is given, which must hold all of the bytes.</param>
    public static string? FromBytes(string? bytes, CppType pointer, bool roundsUp)
    {
        if (bytes is null || SizeOf((pointer as PointerType)?.Pointee) is not { } size)
        {
            return null;
        }

        return size == 1 ? bytes
            : roundsUp ? $"({bytes} + {size - 1}) / {size}"
            : bytes.Contains(' ') ? $"({bytes}) / {size}"
            : $"{bytes} / {size}";
    }

    /// <summary>The product of these parameters; null unless they are integers.</summary>
    public string? Product(IReadOnlyList<int?> indexes) =>
        indexes.Count > 0 && indexes.All(index => index is { } known && IsInteger(TypeOf(known)))
            ? string.Join(" * ", indexes.Select(index => NameOf(parameters, index!.Value)))
            : null;

    /// <summary>Null unless it is arithmetic on numbers, integer parameters, and integers that they point to.</summary>
    public string? Expression(List<Token>? tokens)
    {
        string text = "";
        bool wantsOperand = true;
        for (int next = 0; next < tokens?.Count; next++)
        {
            bool isIndirect = wantsOperand && tokens[next].Text == "*" && next + 1 < tokens.Count;
            string word = tokens[isIndirect ? ++next : next].Text;
            string? piece = !wantsOperand ? (word == ")" ? word : Formula.IsOperator(word) ? $" {word} " : null)
                : !isIndirect && (word == "(" || Number().IsMatch(word)) ? word
                : Operand(written.IndexOf(word), isIndirect);
            if (piece is null)
            {
                return null;
            }

            text += piece;
            wantsOperand = word == "(" || Formula.IsOperator(word);
        }

        return !wantsOperand && Formula.IsHarmless(text) ? text : null;
    }

    private string? Operand(int index, bool isIndirect) =>
        index >= 0 && IsInteger(isIndirect ? TypeOf(index).PointeeType : TypeOf(index))
            ? (isIndirect ? "*" : "") + NameOf(parameters, index)
            : null;

    private CXType TypeOf(int index) => function.GetArgument((uint)index).Type.CanonicalType;

    private static bool IsInteger(CXType type) =>
        type.kind is >= CXTypeKind.CXType_Char_U and <= CXTypeKind.CXType_Int128;

    private static int? SizeOf(CppType? element) => (element as BuiltinType)?.Name.Replace("unsigned ", "") switch
    {
        "void" or "char" or "signed char" or "char8_t" or "std::byte" or "std::int8_t" or "std::uint8_t" => 1,
        "short" or "char16_t" or "std::int16_t" or "std::uint16_t" => 2,
        "int" or "float" or "char32_t" or "std::int32_t" or "std::uint32_t" => 4,
        "long long" or "double" or "std::int64_t" or "std::uint64_t" => 8,
        _ => null,
    };

    [GeneratedRegex("^([0-9]+|0[xX][0-9a-fA-F]+)[uUlL]*$")]
    private static partial Regex Number();
}
