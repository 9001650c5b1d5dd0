using System.ComponentModel;

namespace ReleasedApi;

/// <summary>Decides what is promised: all that a program can reach, less what only generated code calls.</summary>
internal static class Surface
{
    public static IEnumerable<INamespaceSymbol> Namespaces(INamespaceSymbol scope) =>
        scope.GetNamespaceMembers().OrderBy(each => each.Name, StringComparer.Ordinal)
            .SelectMany(Namespaces).Prepend(scope);

    public static IEnumerable<INamedTypeSymbol> Types(INamespaceOrTypeSymbol scope) =>
        scope.GetTypeMembers().Where(IsPromised).OrderBy(type => type.Name, StringComparer.Ordinal);

    /// <summary>The members as C# declares them: with no accessors, and nothing that the compiler adds.</summary>
    public static IEnumerable<ISymbol> Members(INamedTypeSymbol type)
    {
        var lowered = type.GetTypeMembers().SelectMany(nested => nested.GetMembers()).OfType<IMethodSymbol>()
            .Select(method => method.AssociatedExtensionImplementation);
        return type.GetMembers().Except(lowered.OfType<ISymbol>(), SymbolEqualityComparer.Default)
            .Where(member => member switch
            {
                INamedTypeSymbol or IMethodSymbol { AssociatedSymbol: not null } or { Name: ['<', ..] } => false,
                IMethodSymbol { ExplicitInterfaceImplementations: [_, ..] } => true,
                IPropertySymbol { ExplicitInterfaceImplementations: [_, ..] } => true,
                _ => !member.IsImplicitlyDeclared && IsPromised(member),
            });
    }

    public static AttributeData? Attribute<T>(this ISymbol symbol) =>
        symbol.GetAttributes().FirstOrDefault(attribute => attribute.AttributeClass?.Name == typeof(T).Name);

    private static bool IsPromised(ISymbol symbol) =>
        symbol.DeclaredAccessibility
            is Accessibility.Public or Accessibility.Protected or Accessibility.ProtectedOrInternal
        && !IsHidden(symbol);

    private static bool IsHidden(ISymbol symbol) =>
        (symbol.ContainingAssembly?.Name == "Bridge.Runtime"
            && symbol.Attribute<EditorBrowsableAttribute>()?.ConstructorArguments
                is [{ Value: (int)EditorBrowsableState.Never }])
        || (symbol is IMethodSymbol method
            && (method.Parameters.Any(parameter => IsHidden(parameter.Type))
                || (method.OverriddenMethod is { } overridden && IsHidden(overridden))));
}
