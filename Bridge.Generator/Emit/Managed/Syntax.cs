using Bridge.Generator.Model;

namespace Bridge.Generator.Emit.Managed;

// The declarations of a front, which each language prints in its own way. Bodies are already text.

internal enum Visibility
{
    Public,
    Protected,
    Internal,
    Private,
}

internal abstract record DeclarationSyntax
{
    public Visibility Visibility { get; init; }

    /// <summary>Lines of XML.</summary>
    public IReadOnlyList<string> Docs { get; init; } = [];

    public IReadOnlyList<string> Attributes { get; init; } = [];

    /// <summary>A comment that names the C++ declaration behind it.</summary>
    public string? Origin { get; init; }
}

internal enum TypeKind
{
    Class,
    AbstractClass,
    SealedClass,
    StaticClass,
    Struct,
    Enum,
    Delegate,
}

/// <summary>An enum's members are its values, and a delegate's one member is its signature.</summary>
internal sealed record TypeSyntax(NetType Type, TypeKind Kind, IReadOnlyList<MemberSyntax> Members) : DeclarationSyntax
{
    public NetType? Base { get; init; }

    public IReadOnlyList<NetType> Interfaces { get; init; } = [];

    public IReadOnlyList<TypeSyntax> Nested { get; init; } = [];

    /// <summary>Whether it has a native object to release.</summary>
    public bool IsWrapper { get; init; }

    public IEnumerable<TypeSyntax> WithNested => Nested.SelectMany(nested => nested.WithNested).Prepend(this);

    /// <summary>The types that its own declarations name.</summary>
    public IEnumerable<NetType> Mentioned => Members.SelectMany(member => member.Types).Concat(Interfaces)
        .Concat(Base is null ? [] : [Base]).SelectMany(type => type.Mentioned());
}

internal sealed record ParameterSyntax(NetType Type, string Name, Route Route = Route.Packed);

internal abstract record MemberSyntax(string Name, NetType Type) : DeclarationSyntax
{
    public bool IsStatic { get; init; }

    public IReadOnlyList<ParameterSyntax> Parameters { get; init; } = [];

    public IEnumerable<NetType> Types => Parameters.Select(parameter => parameter.Type).Prepend(Type);
}

internal enum MethodKind
{
    Method,
    Constructor,
    Operator,
    Conversion,

    /// <summary>The non-generic <c>IEnumerable.GetEnumerator</c>.</summary>
    UntypedEnumerator,
}

/// <param name="Body">Null if it is abstract.</param>
internal sealed record MethodSyntax(string Name, NetType Type, IReadOnlyList<string>? Body) : MemberSyntax(Name, Type)
{
    public MethodKind Kind { get; init; }

    public Dispatch Dispatch { get; init; }

    /// <summary>Whether a base class implements an interface with a method that has the same name and parameters.</summary>
    public bool Hides { get; init; }

    /// <summary>What a constructor passes to its base's.</summary>
    public string? BaseArguments { get; init; }
}

/// <summary>An indexer if it has parameters. With no getter, the compiler supplies its storage.</summary>
internal sealed record PropertySyntax(
    string Name, NetType Type, IReadOnlyList<string>? Getter, IReadOnlyList<string>? Setter = null)
    : MemberSyntax(Name, Type);

/// <param name="Value">Only a constant or a static field has one.</param>
internal sealed record FieldSyntax(string Name, NetType Type, string? Value = null) : MemberSyntax(Name, Type)
{
    public bool IsConstant { get; init; }
}
