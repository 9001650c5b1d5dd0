namespace Bridge.Generator.Declarations;

/// <summary>Which way data goes through a pointer.</summary>
internal enum Flow
{
    In,
    Out,
    InOut,
}

/// <summary>An attribute's statement, with the attribute's name as the header spells it.</summary>
internal sealed record Mark<T>(T Value, string Spelling);

/// <summary>What attributes state about a parameter, a result or a receiver: Clang's, GCC's, gsl's and SAL's.</summary>
internal sealed record Marks
{
    public static Marks None { get; } = new();

    public Mark<bool>? IsNullable { get; init; }

    public Mark<Flow>? Flow { get; init; }

    /// <summary>How many elements it points to: a C++ expression over the parameters, often just one's name.</summary>
    /// <remarks>An unnamed parameter goes by its position, as in <c>$2</c>. A <c>void*</c> counts bytes.</remarks>
    public Mark<string>? Count { get; init; }

    /// <summary>That its elements end with a zero, as <c>_In_z_</c> says.</summary>
    public string? EndsWithZero { get; init; }

    /// <summary>That the result points into it, as <c>lifetimebound</c> says.</summary>
    public string? BindsResult { get; init; }

    /// <summary>Who keeps it: <c>this</c>, <c>global</c>, or a parameter's name.</summary>
    public Mark<string>? CapturedBy { get; init; }

    /// <summary>That it is not kept, as <c>noescape</c> says.</summary>
    public string? DoesNotEscape { get; init; }

    /// <summary>That whoever gets it must free it: with the function named, or if empty with <c>delete</c>.</summary>
    public Mark<string>? Owner { get; init; }

    /// <summary>That the call allocated it. Unless <see cref="Owner"/> says, what frees it is not known.</summary>
    public string? IsAllocated { get; init; }

    /// <summary>That the call frees it.</summary>
    public string? Frees { get; init; }
}
