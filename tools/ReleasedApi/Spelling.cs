using System.Globalization;
using Microsoft.CodeAnalysis.CSharp;

namespace ReleasedApi;

/// <summary>Spells types and members in C#.</summary>
internal static class Spelling
{
    private static readonly SymbolDisplayFormat Plain = new(
        globalNamespaceStyle: SymbolDisplayGlobalNamespaceStyle.Included,
        typeQualificationStyle: SymbolDisplayTypeQualificationStyle.NameAndContainingTypesAndNamespaces,
        genericsOptions: SymbolDisplayGenericsOptions.IncludeTypeParameters
            | SymbolDisplayGenericsOptions.IncludeTypeConstraints,
        memberOptions: SymbolDisplayMemberOptions.IncludeType | SymbolDisplayMemberOptions.IncludeRef
            | SymbolDisplayMemberOptions.IncludeParameters | SymbolDisplayMemberOptions.IncludeExplicitInterface,
        extensionMethodStyle: SymbolDisplayExtensionMethodStyle.StaticMethod,
        parameterOptions: SymbolDisplayParameterOptions.IncludeType | SymbolDisplayParameterOptions.IncludeName
            | SymbolDisplayParameterOptions.IncludeModifiers | SymbolDisplayParameterOptions.IncludeDefaultValue
            | SymbolDisplayParameterOptions.IncludeExtensionThis,
        miscellaneousOptions: SymbolDisplayMiscellaneousOptions.UseSpecialTypes
            | SymbolDisplayMiscellaneousOptions.EscapeKeywordIdentifiers
            | SymbolDisplayMiscellaneousOptions.AllowDefaultLiteral);

    private static readonly SymbolDisplayFormat Declared = new SymbolDisplayFormat(
            globalNamespaceStyle: Plain.GlobalNamespaceStyle,
            typeQualificationStyle: Plain.TypeQualificationStyle,
            propertyStyle: SymbolDisplayPropertyStyle.ShowReadWriteDescriptor,
            extensionMethodStyle: Plain.ExtensionMethodStyle,
            kindOptions: SymbolDisplayKindOptions.IncludeMemberKeyword)
        .WithGenericsOptions(Plain.GenericsOptions)
        .WithParameterOptions(Plain.ParameterOptions)
        .WithMiscellaneousOptions(Plain.MiscellaneousOptions)
        .WithMemberOptions(Plain.MemberOptions
            | SymbolDisplayMemberOptions.IncludeAccessibility | SymbolDisplayMemberOptions.IncludeModifiers);

    public static string Of(ISymbol symbol) => symbol.ToDisplayString(Plain);

    public static string Declaration(ISymbol member) => member.ToDisplayString(Declared);

    public static string Name(ISymbol symbol) =>
        SyntaxFacts.GetKeywordKind(symbol.Name) == SyntaxKind.None ? symbol.Name : $"@{symbol.Name}";

    public static string Parameters(IMethodSymbol method) => string.Join(", ", method.Parameters.Select(Of));

    /// <summary>A literal that compiles to exactly the constant's value.</summary>
    public static string Value(IFieldSymbol constant)
    {
        string type = Of(constant.Type);
        string text = SymbolDisplay.FormatPrimitive(constant.ConstantValue, true, false)!;
        return constant.ConstantValue switch
        {
            float or double => Convert.ToDouble(constant.ConstantValue, CultureInfo.InvariantCulture) switch
            {
                double.NaN => $"{type}.NaN",
                double.PositiveInfinity => $"{type}.PositiveInfinity",
                double.NegativeInfinity => $"{type}.NegativeInfinity",
                _ => text + (constant.ConstantValue is float ? "F" : "D"),
            },
            _ when constant is { Type.TypeKind: TypeKind.Enum, ContainingType.TypeKind: not TypeKind.Enum } =>
                $"({type})({text})",
            _ => text,
        };
    }
}
