using Bridge.Generator.Declarations;
using Bridge.Generator.Diagnostics;

namespace Bridge.Generator.Parsing;

/// <summary>What every declaration has, ready to become a declaration of any kind.</summary>
internal sealed record Heading(
    string Name, string QualifiedName, IReadOnlyList<string> Namespaces, SourceLocation Location)
{
    public Access Access { get; init; }

    public Documentation? Documentation { get; init; }

    public string? Deprecation { get; init; }

    public CppClass Class(ClassType type) =>
        Finish(new CppClass
        {
            Type = type,
            Name = Name,
            QualifiedName = QualifiedName,
            Namespaces = Namespaces,
            Location = Location,
        });

    public CppField Field(CppType type) =>
        Finish(new CppField(type)
        {
            Name = Name,
            QualifiedName = QualifiedName,
            Namespaces = Namespaces,
            Location = Location,
        });

    public CppEnum Enum(EnumType type, BuiltinType underlying, IReadOnlyList<CppEnumerator> members) =>
        Finish(new CppEnum(type, underlying, members)
        {
            Name = Name,
            QualifiedName = QualifiedName,
            Namespaces = Namespaces,
            Location = Location,
        });

    public CppEnumerator Enumerator(Int128 value) =>
        Finish(new CppEnumerator(value)
        {
            Name = Name,
            QualifiedName = QualifiedName,
            Namespaces = Namespaces,
            Location = Location,
        });

    public CppFunction Function(string id, FunctionKind kind, CppType result, IReadOnlyList<CppParameter> parameters) =>
        Finish(new CppFunction(kind, result, parameters)
        {
            Id = id,
            Name = Name,
            QualifiedName = QualifiedName,
            Namespaces = Namespaces,
            Location = Location,
        });

    public CppVariable Variable(CppType type) =>
        Finish(new CppVariable(type)
        {
            Name = Name,
            QualifiedName = QualifiedName,
            Namespaces = Namespaces,
            Location = Location,
        });

    public CppOther Other(OtherKind kind) =>
        Finish(new CppOther(kind)
        {
            Name = Name,
            QualifiedName = QualifiedName,
            Namespaces = Namespaces,
            Location = Location,
        });

    private T Finish<T>(T declaration)
        where T : CppDeclaration =>
        declaration with { Access = Access, Documentation = Documentation, Deprecation = Deprecation };
}
