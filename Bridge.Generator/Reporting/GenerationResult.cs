using Bridge.Generator.Declarations;
using Bridge.Generator.Diagnostics;
using Bridge.Generator.Emit.CSharp;
using Bridge.Generator.Rules;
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

    public IReadOnlyList<Advice> Advice { get; init; } = [];

    public CppHeaders Headers { get; init; } = new(
        [], new Dictionary<string, CppClass>(), new Dictionary<string, CppEnum>(), new Dictionary<string, CppOther>());

    public RuleBook Rules { get; init; } = new([]);

    /// <summary>From the key of each piece of glue that had to stay out to the reason.</summary>
    public IReadOnlyDictionary<string, string> Failures { get; init; } = new Dictionary<string, string>();

    public RuleText RuleText => field ??= new(Headers, Rules);

    public int OpenQuestions => Conclusions.Count(each => each.Finding.IsOpen);
}
