using Bridge.Generator.Declarations;
using Bridge.Generator.Model.Types;

namespace Bridge.Generator.Model;

/// <summary>A member of a .NET type.</summary>
internal abstract record Member(string Name, CppDeclaration Source)
{
    public bool IsStatic { get; init; }

    public bool IsProtected { get; init; }

    public abstract IEnumerable<GlueFunction> Functions { get; }
}

internal enum MethodRole
{
    Ordinary,
    Constructor,

    /// <summary>A constructor that a rule gives a name.</summary>
    Factory,

    /// <summary>The name is the operator's symbol.</summary>
    Operator,
    ImplicitConversion,
    Text,
    Equality,
    Hash,
    Comparison,
    Enumeration,
}

internal enum Dispatch
{
    Direct,
    Virtual,
    Abstract,
    Override,
    AbstractOverride,
    SealedOverride,

    /// <summary>Implements an interface's method, and cannot be overridden.</summary>
    Interface,
}

/// <param name="Function">Null for an overridable method that C++ keeps private.</param>
internal sealed record Method(string Name, CppDeclaration Source, Signature Signature, GlueFunction? Function)
    : Member(Name, Source)
{
    public MethodRole Role { get; init; }

    public Dispatch Dispatch { get; init; }

    /// <summary>The overloads that C++ prefers for arguments that are not const, the most demanding first.</summary>
    public IReadOnlyList<WritableOverload> WritableOverloads { get; init; } = [];

    public override IEnumerable<GlueFunction> Functions =>
        Function is null ? [] : WritableOverloads.Select(overload => overload.Function).Prepend(Function);
}

/// <param name="Writable">The indices of the method's parameters whose objects must not be const.</param>
internal sealed record WritableOverload(CppDeclaration Source, GlueFunction Function, IReadOnlyList<int> Writable);

/// <summary>A property, or an indexer if its getter has parameters.</summary>
internal sealed record Property(string Name, CppDeclaration Source, GlueFunction Getter, GlueFunction? Setter)
    : Member(Name, Source)
{
    public bool IsIndexer => Getter.Signature.Visible.Any();

    public override IEnumerable<GlueFunction> Functions => Setter is null ? [Getter] : [Getter, Setter];
}

/// <param name="Value">An <see cref="Int128"/> or a <see cref="double"/>.</param>
internal sealed record Constant(string Name, CppDeclaration Source, ScalarType Type, object Value) : Member(Name, Source)
{
    public override IEnumerable<GlueFunction> Functions => [];
}

/// <summary>A value that is copied with its struct or exception.</summary>
internal sealed record Field(string Name, CppDeclaration Source, BridgeType Type)
{
    /// <summary>The number of elements of a plain struct's inline array; zero for a single value.</summary>
    public long Length { get; init; }

    /// <summary>Names the field's line of glue, in case that does not compile.</summary>
    public string Key => $"field:{Source.QualifiedName}";
}
