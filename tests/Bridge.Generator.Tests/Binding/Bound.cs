using Bridge.Generator.Commands;
using Bridge.Generator.Diagnostics;
using Bridge.Generator.Input;
using Bridge.Generator.Reporting;
using Bridge.Generator.Rules;
using Bridge.Generator.Tests.Support;

namespace Bridge.Generator.Tests.Binding;

/// <summary>One run of the generator, which takes seconds, so the tests of a class share it.</summary>
internal sealed class Bound(string header, string rules = "")
{
    private readonly Lazy<GenerationResult> _result = new(() => Run(header, rules));

    public GenerationResult Result => _result.Value;

    /// <summary>What each C++ declaration became, as the report shows it.</summary>
    public IEnumerable<string> this[string declaration] =>
        Result.Wrapped.Where(each => each.CppSignature == declaration).Select(each => each.ManagedSignature);

    public static IReadOnlyList<Diagnostic> Errors(string header, string rules = "") =>
        Assert.Throws<GenerationException>(() => Run(header, rules)).Errors;

    public IEnumerable<Diagnostic> About(string subject) => Result.Diagnostics.Where(each => each.Subject == subject);

    public string LineAt(SourceLocation place) => header.Split('\n')[place.Line - 1];

    private static GenerationResult Run(string header, string rules)
    {
        using var box = new Sandbox();
        var options = new GenerateOptions
        {
            Headers = [box.Write("lib.hpp", header)],
            Name = "Lib",
            OutputDirectory = box["out"],
            RuntimeProject = Checkout.Full("Bridge.Runtime/Bridge.Runtime.csproj"),
        };
        box.Write("other.hpp", "namespace lib { class Elsewhere { int hidden; }; }");
        return Generation.Run(options, RulesReader.Read(box.Write("rules.toml", rules)));
    }
}
