namespace Bridge.Generator.Declarations;

/// <summary>
/// A class, struct or union. An unnamed one takes the name of its typedef. A template instance takes the name of the
/// typedef that names it, or else of its template, and then its qualified name is the request, as in <c>Box&lt;int&gt;</c>.
/// </summary>
internal sealed record CppClass : CppDeclaration
{
    public required ClassType Type { get; init; }

    public bool IsInNamedHeaders { get; init; }

    /// <summary>Whether it is a template's instance or inside one, whose members compile only when used.</summary>
    public bool IsInTemplate => Type.IsTemplateInstance || Type.Name.Contains('<');

    /// <summary>False if the class is only ever forward-declared.</summary>
    public bool IsComplete { get; init; }

    public bool IsUnion { get; init; }

    public bool IsAbstract { get; init; }

    public bool IsFinal { get; init; }

    public bool IsPolymorphic { get; init; }

    /// <summary>Whether a copy really compiles, which a <c>vector</c> of <c>unique_ptr</c> member prevents.</summary>
    public bool IsCopyable { get; init; }

    public bool IsTriviallyCopyable { get; init; }

    public bool IsTriviallyDestructible { get; init; }

    /// <summary>The access of the destructor; private if it is deleted or has no definition.</summary>
    public Access DestructorAccess { get; init; }

    /// <summary>Whether its own destructor has any statement; null if that one's body is not to be seen.</summary>
    public bool? DestructorDoesWork { get; init; } = false;

    /// <summary>Whether it has a <c>promise_type</c>, so that a function that returns it may go on later.</summary>
    public bool IsCoroutine { get; init; }

    /// <summary>True if <c>gsl::Pointer</c> says that it points into others; false for <c>gsl::Owner</c>.</summary>
    public Mark<bool>? IsView { get; init; }

    public bool HasVirtualDestructor { get; init; }

    /// <summary>False if the class comes from a library that was built without run-time type information.</summary>
    public bool HasTypeInfo { get; init; } = true;

    public long Size { get; init; }

    public long Alignment { get; init; }

    public IReadOnlyList<CppBase> Bases { get; init; } = [];

    /// <summary>
    /// Of every access: fields, functions, static variables, nested types and templates. That includes a usable implicit
    /// default constructor, what <c>using</c> declarations bring in (constructors too) as if it were declared here,
    /// and the fields of anonymous unions and structs. Destructors are left out; friends go to namespace scope.
    /// </summary>
    public IReadOnlyList<CppDeclaration> Members { get; init; } = [];

    /// <summary>The type of <c>*begin()</c>, if the class has public <c>begin()</c> and <c>end()</c> members.</summary>
    public CppType? ElementType { get; init; }

    public Traversal Traversal { get; init; }

    /// <summary>What C++ calls for <c>a == b</c> and its kind, wherever that is declared, as free functions.</summary>
    public IReadOnlyList<CppFunction> FoundOperators { get; init; } = [];
}

/// <summary>What the types of <c>begin()</c> and <c>end()</c> say about going through a range.</summary>
internal enum Traversal
{
    Unstated,
    Forward,
    Input,

    /// <summary>The iterator cannot be copied, ends at a sentinel, or changes something else as it moves.</summary>
    Once,
}

internal sealed record CppBase(ClassType Type, Access Access, bool IsVirtual);

internal sealed record CppField(CppType Type) : CppDeclaration
{
    /// <summary>In bytes from the start of the class.</summary>
    public long Offset { get; init; }

    public bool IsBitField { get; init; }

    /// <summary>Whether the field is in a union, named or anonymous.</summary>
    public bool SharesStorage { get; init; }

    /// <summary>Whether a default member initializer may give it anything but all-zero bytes.</summary>
    public bool HasNonZeroDefault { get; init; }
}

/// <summary>An enumeration. An unnamed one takes the name of its typedef, or else becomes constants.</summary>
internal sealed record CppEnum(EnumType Type, BuiltinType Underlying, IReadOnlyList<CppEnumerator> Members)
    : CppDeclaration
{
    public bool IsInNamedHeaders { get; init; }

    /// <summary>Whether it is scoped or names its underlying type, so that every value of that type is valid.</summary>
    public bool HasFixedUnderlyingType { get; init; }
}

internal sealed record CppEnumerator(Int128 Value) : CppDeclaration;
