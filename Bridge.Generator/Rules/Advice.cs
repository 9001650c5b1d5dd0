using Bridge.Generator.Declarations;
using Bridge.Generator.Diagnostics;

namespace Bridge.Generator.Rules;

/// <summary>A skip, with all that would cure it: every step, and one of the choices if there are any.</summary>
internal sealed record Advice(Diagnostic Skip, CppDeclaration Subject)
{
    /// <summary>Changes that are no rule for the declaration itself, such as naming a header.</summary>
    public IReadOnlyList<Cure> Steps { get; init; } = [];

    /// <summary>Rules for the declaration, each with its condition, the likeliest first.</summary>
    public IReadOnlyList<Cure> Choices { get; init; } = [];
}
