using System.Text.RegularExpressions;

namespace Bridge.Generator.Declarations;

/// <summary>C++ declarations as people write them, for messages and for the keys of rules.</summary>
internal static partial class CppText
{
    public static string Of(CppType type) =>
        type switch
        {
            PointerType { Pointee: FunctionType or ArrayType } pointer => Around("(*)", pointer.Pointee),
            ReferenceType { Referent: FunctionType or ArrayType } reference => Around("(&)", reference.Referent),
            ArrayType => Around("", type),
            _ => Brief(type.Spelling),
        };

    private static string Around(string declarator, CppType type) =>
        type switch
        {
            ArrayType array => Around($"{declarator}[{array.Length}]", array.Element),
            FunctionType function =>
                $"{Of(function.Result)} {declarator}({string.Join(", ", function.Parameters.Select(Of))})",
            _ => $"{Of(type)} {declarator}",
        };

    private static string Brief(string spelling) =>
        StandardString()
            .Replace(GlobalScope().Replace(HiddenTag().Replace(spelling, "$1"), ""), match => "std::"
                + match.Groups[2].Value switch
                {
                    "wchar_t" => "w",
                    "char8_t" => "u8",
                    "char16_t" => "u16",
                    "char32_t" => "u32",
                    _ => "",
                }
                + match.Groups[1].Value);

    public static string Of(CppDeclaration declaration) =>
        declaration is CppFunction function
            ? $"{GlobalScope().Replace(function.QualifiedName, "")}({string.Join(", ", function.Parameters.Select(each => Of(each.Type)))})"
                + (function.IsConst ? " const" : "")
            : declaration.QualifiedName;

    /// <summary>With the typedef that the header used, if it used one.</summary>
    public static string AsWritten(CppType type) =>
        type switch
        {
            { Alias: { } alias } => type.IsConst ? $"const {alias}" : alias,
            ReferenceType reference => AsWritten(reference.Referent) + (reference.IsRvalue ? "&&" : "&"),
            PointerType { Pointee: not (FunctionType or ArrayType) } pointer => $"{AsWritten(pointer.Pointee)}*",
            _ => Of(type),
        };

    /// <summary>Without the spaces and scopes in which two spellings of one type differ.</summary>
    public static string Normalized(string types) =>
        SpacesAndScopes().Replace(BareUnsigned().Replace(types, "unsigned int"), "");

    public static CppType WithoutReference(this CppType type) =>
        type is ReferenceType reference ? reference.Referent : type;

    public static ClassType Standard(string template, params CppType[] arguments) =>
        new("", $"std::{template}", arguments) { IsTemplateInstance = true };

    [GeneratedRegex(@"std::type_identity_t<(?:struct|class|union|enum) ([\w:]+)>")]
    private static partial Regex HiddenTag();

    [GeneratedRegex(@"(?<![\w>])::")]
    private static partial Regex GlobalScope();

    [GeneratedRegex(@"std::basic_(string(?:_view)?|i?o?stream)<(\w+)>")]
    private static partial Regex StandardString();

    [GeneratedRegex(@"\bunsigned\b(?!\s*\w)")]
    private static partial Regex BareUnsigned();

    [GeneratedRegex(@"\w*::|\s")]
    private static partial Regex SpacesAndScopes();
}
