using System.ComponentModel;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Bridge.Runtime;

/// <summary>What both fronts ask about an argument before a call.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Arguments
{
    /// <summary>Throws if <paramref name="argument"/> is null.</summary>
    public static void Require(object? argument, string name) => ArgumentNullException.ThrowIfNull(argument, name);

    /// <summary>Whether there is an object, and C++ may change it.</summary>
    public static bool IsWritable(NativeObject? argument) => argument is { IsConst: false };

    /// <summary>Whether the span was made from null, as one over an empty array was not.</summary>
    public static bool IsNullSpan<T>(Span<T> argument) => IsNullReadOnlySpan<T>(argument);

    /// <inheritdoc cref="IsNullSpan"/>
    public static bool IsNullReadOnlySpan<T>(ReadOnlySpan<T> argument) =>
        Unsafe.IsNullRef(ref MemoryMarshal.GetReference(argument));

    /// <summary>What is sent in place of null, beside the flag that says so.</summary>
    public static string TextOrEmpty(string? argument) => argument ?? "";

    /// <inheritdoc cref="TextOrEmpty"/>
    public static IReadOnlyList<T> ListOrEmpty<T>(IReadOnlyList<T>? argument) => argument ?? [];
}
