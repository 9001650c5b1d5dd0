using Bridge.Generator.Diagnostics;
using Bridge.Generator.Emit.CSharp;
using Bridge.Generator.Text;

namespace Bridge.Generator.Reporting;

/// <param name="Sources">The glue and the source files of both fronts, without their build files.</param>
internal sealed record GenerationResult(
    IReadOnlyList<GeneratedFile> Sources,
    IReadOnlyList<Diagnostic> Diagnostics,
    IReadOnlyList<WrappedMember> Wrapped,
    int PublicFunctions,
    int WrappedFunctions)
{
    /// <summary>What the diagnostics with the codes for inferences and open questions were made from.</summary>
    public IReadOnlyList<Conclusion> Conclusions { get; init; } = [];

    public IReadOnlyList<Verdict> Verdicts { get; init; } = [];
}
