namespace Bridge.Generator.Declarations;

/// <summary>
/// A C++ type with its typedefs resolved, except the standard integer names, whose meaning differs between targets.
/// <see cref="Spelling"/> is valid C++ at global scope and the same on every host.
/// </summary>
internal abstract record CppType
{
    public bool IsConst { get; init; }

    /// <summary>The qualified name of the outermost typedef from the named headers that led here, if any.</summary>
    public string? Alias { get; init; }

    public string Spelling => this switch
    {
        PointerType when IsConst => $"{Bare} const",
        _ => IsConst ? $"const {Bare}" : Bare,
    };

    public CppType Unqualified => IsConst ? this with { IsConst = false } : this;

    protected abstract string Bare { get; }
}

/// <summary>
/// A fundamental type (<c>void</c>, <c>unsigned long</c>, <c>char16_t</c>) or a standard name for one
/// (<c>std::size_t</c>, <c>std::int64_t</c>, <c>std::byte</c>).
/// </summary>
internal sealed record BuiltinType(string Name) : CppType
{
    protected override string Bare => Name;
}

/// <summary>A class or an enumeration.</summary>
internal abstract record TagType : CppType
{
    /// <summary>
    /// The word before its name, if a function or a variable may hide that, as with <c>struct stat</c>.
    /// </summary>
    public string? Keyword { get; init; }

    /// <summary>Its spelling before <c>::</c>, where nothing can hide it.</summary>
    public abstract string Scope { get; }

    // Unlike the keyword alone, this is valid wherever a type's name is.
    protected override string Bare => Keyword is null ? Scope : $"std::type_identity_t<{Keyword} {Scope}>";
}

/// <summary>An enumeration. <paramref name="Id"/> is its key in <see cref="CppHeaders.Enums"/>.</summary>
internal sealed record EnumType(string Id, string Name) : TagType
{
    public override string Scope => $"::{Name}";
}

/// <summary>A class, struct, union or template instance.</summary>
/// <param name="Id">The same for every spelling of one type, and its key in <see cref="CppHeaders.Classes"/>.</param>
/// <param name="Name">Qualified, with no inline namespaces and without its own template arguments.</param>
/// <param name="Arguments">Template arguments with packs expanded; trailing defaults of std templates are left out.</param>
internal sealed record ClassType(string Id, string Name, IReadOnlyList<CppType> Arguments) : TagType
{
    public bool IsTemplateInstance { get; init; }

    /// <summary>
    /// A name such as <c>std::chrono::system_clock::time_point</c>, which is right on every target where the arguments
    /// are only this host's.
    /// </summary>
    public string? StandardName { get; init; }

    public override string Scope => StandardName
        ?? (Name.StartsWith("std::", StringComparison.Ordinal) ? Name : $"::{Name}")
        + (IsTemplateInstance ? $"<{string.Join(", ", Arguments.Select(argument => argument.Spelling))}>" : "");
}

/// <summary>A template argument that is a value, such as the length of a <c>std::array</c>.</summary>
internal sealed record ValueArgument(string Text) : CppType
{
    protected override string Bare => Text;
}

internal sealed record PointerType(CppType Pointee) : CppType
{
    protected override string Bare =>
        Pointee is FunctionType or ArrayType ? $"std::add_pointer_t<{Pointee.Spelling}>" : $"{Pointee.Spelling}*";
}

internal sealed record ReferenceType(CppType Referent, bool IsRvalue) : CppType
{
    protected override string Bare => Referent is FunctionType or ArrayType
        ? $"std::add_lvalue_reference_t<{Referent.Spelling}>"
        : Referent.Spelling + (IsRvalue ? "&&" : "&");
}

/// <summary>A C array. Its constness is on <paramref name="Element"/>; a length of zero means unknown.</summary>
internal sealed record ArrayType(CppType Element, long Length) : CppType
{
    protected override string Bare => $"std::type_identity_t<{Element.Spelling}>[{Length}]";
}

internal sealed record FunctionType(CppType Result, IReadOnlyList<CppType> Parameters, bool IsNoexcept) : CppType
{
    /// <summary>As the header spells them, empty for an unnamed parameter; null if they are not known.</summary>
    public IReadOnlyList<string>? ParameterNames { get; init; }

    protected override string Bare =>
        $"{Result.Spelling}({string.Join(", ", Parameters.Select(parameter => parameter.Spelling))})"
        + (IsNoexcept ? " noexcept" : "");
}

/// <summary>What the other records cannot describe: member pointers, SIMD vectors, types nested too deeply.</summary>
internal sealed record OpaqueType(string Text, bool IsTooDeep = false) : CppType
{
    protected override string Bare => Text;
}
