namespace Bridge.Generator.Declarations;

/// <summary>All that the parse stage learned, as plain data. Lists keep the order of the source.</summary>
/// <param name="Declarations">What the named headers declare at namespace scope, then macros and template instances.</param>
/// <param name="Classes">
/// By id: every class of the named headers at any depth, and those from other headers, outside <c>std</c>, that the
/// named ones mention or derive from.
/// </param>
/// <param name="Enums">By id, on the same terms as <paramref name="Classes"/>.</param>
/// <param name="Aliases">By qualified name: those that <see cref="CppType.Alias"/> refers to.</param>
internal sealed record CppHeaders(
    IReadOnlyList<CppDeclaration> Declarations,
    IReadOnlyDictionary<string, CppClass> Classes,
    IReadOnlyDictionary<string, CppEnum> Enums,
    IReadOnlyDictionary<string, CppOther> Aliases)
{
    public const char OverrideMark = '\n';

    /// <summary>
    /// By the id of each function whose body is seen; for a destructor, by the id of its class. An override that only
    /// a source declares has the id of what it overrides, <see cref="OverrideMark"/> and its own name.
    /// </summary>
    public IReadOnlyDictionary<string, Effects> Effects { get; init; } = new Dictionary<string, Effects>();

    /// <summary>Every declaration, at any depth.</summary>
    public IEnumerable<CppDeclaration> All => Declarations.Concat(Classes.Values).Concat(Enums.Values)
        .Concat(Classes.Values.SelectMany(each => each.Members))
        .Concat(Enums.Values.SelectMany(each => each.Members));
}

internal enum Access
{
    Public,
    Protected,
    Private,
}

internal abstract record CppDeclaration
{
    /// <summary>Unqualified: <c>size</c>, <c>operator==</c>, the class's name for a constructor, empty if unnamed.</summary>
    public required string Name { get; init; }

    /// <summary>With no leading <c>::</c> and no inline or unnamed namespaces. Rules are keyed by it.</summary>
    public required string QualifiedName { get; init; }

    /// <summary>The enclosing namespaces, outermost first, with no inline or unnamed ones.</summary>
    public required IReadOnlyList<string> Namespaces { get; init; }

    public required Diagnostics.SourceLocation Location { get; init; }

    public Access Access { get; init; }

    public Documentation? Documentation { get; init; }

    /// <summary>The deprecation message, empty if there is none; null if not deprecated.</summary>
    public string? Deprecation { get; init; }
}

/// <summary>A Doxygen comment as plain text, with no markup left. Paragraphs are separated by one line feed.</summary>
internal sealed record Documentation(
    string Summary,
    string Remarks,
    string Returns,
    IReadOnlyDictionary<string, string> Parameters,
    IReadOnlyList<(string Type, string Text)> Throws);

/// <summary>A declaration that has no record of its own, kept for the report or for its comment.</summary>
internal sealed record CppOther(OtherKind Kind) : CppDeclaration
{
    /// <summary>Null unless it is a template whose instances a rule can name.</summary>
    public TemplateExample? Example { get; init; }
}

/// <summary>How a rule's key would go on after the name of a template.</summary>
/// <param name="Names">The template's parameters that need an argument.</param>
/// <param name="Arguments">With their angle brackets.</param>
/// <param name="ParameterTypes">With their brackets; empty unless it is an overloaded function.</param>
/// <param name="Compiles">If not, the arguments are only the names.</param>
internal sealed record TemplateExample(
    IReadOnlyList<string> Names, string Arguments, string ParameterTypes, bool Compiles);

internal enum OtherKind
{
    FunctionTemplate,
    ClassTemplate,
    VariableTemplate,
    Alias,

    /// <summary>An object-like macro with a body that is no constant. Include guards and empty macros are left out.</summary>
    MacroThatIsNotConstant,
}
