using Bridge.Generator.Diagnostics;

namespace Bridge.Generator.Rules;

/// <summary>
/// One entry of a rules file; each property is the option of the same name in snake_case. Lists hold parameter names,
/// positions counted from one, or <c>return</c> and <c>this</c>.
/// </summary>
/// <param name="Key">A qualified name, in which <c>*</c> stands for any text, with or without parameter types.</param>
internal sealed record Rule(string Key, SourceLocation Location)
{
    public string? Name { get; init; }

    public bool? Exclude { get; init; }

    public bool? Property { get; init; }

    public bool? Flags { get; init; }

    /// <summary>Wraps a struct of public fields as an object instead of copying it.</summary>
    public bool? Wrapper { get; init; }

    /// <summary>The .NET base of an exception class.</summary>
    public string? Base { get; init; }

    /// <summary>Native bytes per object: a number, or the name of a const method that tells.</summary>
    public string? Pressure { get; init; }

    public bool? View { get; init; }

    public bool? Owned { get; init; }

    public string? Deleter { get; init; }

    /// <summary>What adds a reference to an object that counts its own.</summary>
    public string? Retain { get; init; }

    public string? Release { get; init; }

    public bool? Invalidates { get; init; }

    /// <summary>Says that exceptions from callbacks must not unwind through the function.</summary>
    public bool? NoThrow { get; init; }

    public IReadOnlyList<string> Kept { get; init; } = [];

    /// <summary>Arguments that a constructor, or a function that takes a function pointer, does not hold on to.</summary>
    public IReadOnlyList<string> Copied { get; init; } = [];

    public IReadOnlyList<string> Adopts { get; init; } = [];

    public IReadOnlyList<string> Frees { get; init; } = [];

    /// <summary>What a borrowed result points into; null leaves that to the default.</summary>
    public IReadOnlyList<string>? Borrows { get; init; }

    public IReadOnlyList<string> Bytes { get; init; } = [];

    public IReadOnlyList<string> Out { get; init; } = [];

    public IReadOnlyList<string> Nullable { get; init; } = [];

    public IReadOnlyList<string> NotNull { get; init; } = [];

    /// <summary>From a pointer to the parameter that holds its length or its end; empty text means it has neither.</summary>
    public IReadOnlyDictionary<string, string> Lengths { get; init; } = new Dictionary<string, string>();

    /// <summary>From a pointer with no length parameter to a C++ expression for the fewest elements that it needs.</summary>
    public IReadOnlyDictionary<string, string> Needs { get; init; } = new Dictionary<string, string>();
}
