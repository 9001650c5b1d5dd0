using Bridge.Generator.Declarations;
using Bridge.Generator.Input;

namespace Bridge.Generator.Configurations;

internal enum Effect
{
    Skipped,

    /// <summary>It is wrapped, with less than one of the builds would allow.</summary>
    Reduced,

    /// <summary>A constant is read from the native library instead.</summary>
    ReadAtRunTime,

    /// <summary>It is wrapped, but code that was compiled for the other build must not touch it.</summary>
    Layout,
}

/// <summary>How a declaration differs between Debug and Release.</summary>
/// <param name="Fuller">The build whose form of it is the one to have; null if neither is.</param>
internal sealed record Difference(CppDeclaration Subject, Effect Effect, string Reason, Configuration? Fuller = null);
