namespace ReleasedApi;

/// <summary>
/// Finds the changes that ApiCompat lets pass: those of a constant's or a default's value, a result's type, a tuple's
/// names, <c>ref</c> against <c>out</c>, <c>static</c>, <c>[Flags]</c>, and a class that becomes a struct.
/// </summary>
internal static class SourceBreaks
{
    public static IEnumerable<string> Between(IAssemblySymbol released, IAssemblySymbol today) =>
        Types(released).Join(Types(today), Spelling.Of, Spelling.Of, Between).SelectMany(faults => faults);

    private static IEnumerable<INamedTypeSymbol> Types(IAssemblySymbol assembly) =>
        Surface.Namespaces(assembly.GlobalNamespace).SelectMany(Surface.Types).SelectMany(WithNested);

    private static IEnumerable<INamedTypeSymbol> WithNested(INamedTypeSymbol type) =>
        Surface.Types(type).SelectMany(WithNested).Prepend(type);

    private static IEnumerable<string> Between(INamedTypeSymbol released, INamedTypeSymbol today)
    {
        var members = WithBases(today).SelectMany(Surface.Members).ToLookup(Key);
        var pairs = Surface.Members(released).Select(was => (was, members[Key(was)].FirstOrDefault()));
        foreach (var (was, now) in pairs.Prepend((released, today)))
        {
            if (now is not null && Shape(now) != Shape(was))
            {
                yield return $"{released}: '{Shape(was)}' has become '{Shape(now)}'.";
            }

            // ApiCompat skips these in a class with no constructor to call, though a subclass's subclass sees them.
            if (now is null && was.DeclaredAccessibility == Accessibility.Protected)
            {
                yield return $"{released}: '{Shape(was)}' is gone.";
            }
        }
    }

    private static IEnumerable<INamedTypeSymbol> WithBases(INamedTypeSymbol? type) =>
        type is null ? [] : WithBases(type.BaseType).Prepend(type);

    private static string Key(ISymbol member) => member switch
    {
        IMethodSymbol { MethodKind: MethodKind.Conversion } conversion => Spelling.Of(conversion),
        IMethodSymbol method => Key(method, method.Parameters),
        IPropertySymbol property => Key(property, property.Parameters),
        _ => Key(member, []),
    };

    private static string Key(ISymbol member, IEnumerable<IParameterSymbol> parameters) =>
        $"{member.Name}({string.Join(", ", parameters.Select(Erased))})";

    private static string Erased(IParameterSymbol parameter) =>
        DocumentationCommentId.CreateReferenceId(parameter.Type) + (parameter.RefKind == RefKind.None ? "" : "@");

    private static string Shape(ISymbol symbol) => symbol switch
    {
        INamedTypeSymbol type => $"{(type.Attribute<FlagsAttribute>() is null ? "" : "[Flags] ")}{type.TypeKind}",
        IFieldSymbol { IsConst: true } constant => $"const {Spelling.Of(constant)} = {Spelling.Value(constant)}",
        _ => (symbol.IsStatic ? "static " : "") + Spelling.Of(symbol),
    };
}
