using Bridge.Generator.Declarations;
using Bridge.Generator.Model.Types;

namespace Bridge.Generator.Model;

/// <summary>A .NET type that the bridge declares. Only the binder changes one.</summary>
internal abstract class TypeDefinition(NetType type, CppDeclaration? source)
{
    public NetType Type { get; } = type;

    public CppDeclaration? Source { get; } = source;

    /// <summary>Unique in the glue, and the start of the names of what the glue declares for the type.</summary>
    public required string GlueName { get; init; }

    public List<Member> Members { get; } = [];

    public List<Field> Fields { get; } = [];
}

/// <summary>The <c>Functions</c> class of a namespace.</summary>
internal sealed class StaticClass(NetType type) : TypeDefinition(type, null);

internal sealed class EnumDefinition(NetType type, CppEnum source, ScalarType underlying) : TypeDefinition(type, source)
{
    public CppEnum Cpp { get; } = source;

    public ScalarType Underlying { get; } = underlying;

    public bool IsFlags { get; init; }

    public required IReadOnlyList<(string Name, CppEnumerator Source)> Values { get; init; }

    public string CheckKey => $"enum:{Cpp.Type.Id}";
}

internal abstract class ClassDefinition(NetType type, CppClass source) : TypeDefinition(type, source)
{
    public CppClass Cpp { get; } = source;

    public static string KeyOf(CppClass source) => $"class:{source.Type.Id}";
}

/// <summary>A struct with the same bytes on both sides.</summary>
internal sealed class PlainStruct(NetType type, CppClass source) : ClassDefinition(type, source);

/// <summary>A struct that is copied field by field.</summary>
internal sealed class DataClass(NetType type, CppClass source) : ClassDefinition(type, source)
{
    /// <summary>Gives the fields of a value-initialised struct.</summary>
    public GlueFunction? Defaults { get; set; }
}

internal sealed class ExceptionClass(NetType type, CppClass source) : ClassDefinition(type, source)
{
    public NetType Base { get; set; } = Net.NativeException;

    public ExceptionClass? Parent { get; set; }

    public int Depth => (Parent?.Depth ?? 0) + 1;

    public IEnumerable<Field> AllFields => Parent?.AllFields.Concat(Fields) ?? Fields;
}

/// <summary>A <c>std::variant</c>. An alternative without a type is <c>std::monostate</c>.</summary>
internal sealed class UnionDefinition(
    NetType type, CppOther? alias, IReadOnlyList<(string Name, BridgeType? Type)> alternatives)
    : TypeDefinition(type, alias)
{
    public IReadOnlyList<(string Name, BridgeType? Type)> Alternatives { get; } = alternatives;
}

/// <summary>A C++ function type. <c>Func</c> and <c>Action</c> have one too, but declare nothing.</summary>
internal sealed class DelegateDefinition(NetType type, CppOther? alias, FunctionType function, Signature signature)
    : TypeDefinition(type, alias)
{
    public FunctionType Function { get; } = function;

    public Signature Signature { get; } = signature;

    /// <summary>The <c>std::function</c>; null for a function pointer.</summary>
    public ClassType? Holder { get; init; }

    /// <summary>Which parameter of a function pointer takes the context.</summary>
    public int? ContextPosition { get; init; }

    /// <summary>Wraps the <c>std::function</c>s that C++ hands out, if it does.</summary>
    public WrappedClass? Wrapper { get; set; }

    public static string KeyOf(FunctionType function) => $"delegate:{function.Spelling}";
}
