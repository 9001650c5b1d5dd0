namespace Bridge.Generator.Declarations;

internal enum FunctionKind
{
    Free,
    Static,
    Method,
    Constructor,

    /// <summary>A conversion operator; its result is the target type.</summary>
    Conversion,
}

internal enum RefQualifier
{
    None,
    Lvalue,
    Rvalue,
}

/// <summary>
/// A function, listed once however often it is declared. A requested instance of a function template carries its
/// arguments in both names, as in <c>max_of&lt;int&gt;</c>.
/// </summary>
internal sealed record CppFunction(FunctionKind Kind, CppType Result, IReadOnlyList<CppParameter> Parameters)
    : CppDeclaration
{
    /// <summary>Identifies the declaration across parses.</summary>
    public required string Id { get; init; }

    /// <summary>The template that this is an instance of.</summary>
    public CppOther? Template { get; init; }

    public Marks ResultMarks { get; init; } = Marks.None;

    public Marks ReceiverMarks { get; init; } = Marks.None;

    /// <summary>Whether it gives a raw pointer, as its result or through a parameter.</summary>
    public bool GivesPointer => Result is PointerType || Parameters.Any(each => each.Type.Target is PointerType);

    public bool IsConst { get; init; }

    public RefQualifier RefQualifier { get; init; }

    public bool IsNoexcept { get; init; }

    public bool IsExternC { get; init; }

    public bool IsVariadic { get; init; }

    public bool IsDeleted { get; init; }

    public bool IsDefaulted { get; init; }

    /// <summary>Whether the compiler declared it, not the header.</summary>
    public bool IsImplicit { get; init; }

    public bool IsVirtual { get; init; }

    public bool IsPure { get; init; }

    public bool IsFinal { get; init; }

    /// <summary>The ids of the methods that this one overrides, directly or not.</summary>
    public IReadOnlyList<string> Overrides { get; init; } = [];

    /// <summary>Whether only argument-dependent lookup finds it, as with a friend defined in its class.</summary>
    public bool IsHiddenFriend { get; init; }

    /// <summary>Whether it is one of <see cref="CppClass.FoundOperators"/>, and so is called as an operator.</summary>
    public bool IsFound { get; init; }

    /// <summary>Null for a constructor whose definition would tell, but is not to be seen.</summary>
    public VirtualBaseStart? VirtualBases { get; init; } = VirtualBaseStart.Default;

    /// <summary>Whether a direct call links: the headers, a source or a library define it and all that it calls inline.</summary>
    /// <remarks>True for a pure virtual method, which is only ever called through the virtual table.</remarks>
    public bool IsDefined { get; init; } = true;
}

/// <summary>What a constructor passes to the virtual bases of its class, as source text.</summary>
/// <param name="Parameters">As the definition names them.</param>
/// <param name="Initializers">Each base that is given something, and that with its brackets.</param>
internal sealed record VirtualBaseStart(
    IReadOnlyList<(string Name, string? Default)> Parameters,
    IReadOnlyList<(CppType Base, string Arguments)> Initializers)
{
    public static VirtualBaseStart Default { get; } = new([], []);
}

/// <param name="Name">Empty if no declaration names it.</param>
/// <param name="Type">As the function's type has it: without top-level const, and arrays as pointers.</param>
internal sealed record CppParameter(string Name, CppType Type)
{
    public Marks Marks { get; init; } = Marks.None;

    public bool HasDefault { get; init; }

    public bool DefaultsToNull { get; init; }

    /// <summary>The length of a parameter written as an array, as in <c>int values[4]</c>; zero for <c>[]</c>.</summary>
    public long? ArrayLength { get; init; }
}

/// <summary>A variable at namespace scope, a static member, a constant macro or an unnamed enum's member.</summary>
internal sealed record CppVariable(CppType Type) : CppDeclaration
{
    /// <summary>An <see cref="Int128"/> or a <see cref="double"/>, if it is a constant that the compiler can evaluate.</summary>
    public object? Value { get; init; }

    public bool IsMacro { get; init; }

    public bool IsDefined { get; init; } = true;
}
