using Bridge.Generator.Commands;
using Bridge.Generator.Diagnostics;
using Bridge.Generator.Input;
using Bridge.Generator.Reporting;
using Bridge.Generator.Rules;
using Bridge.Generator.Tests.Support;

namespace Bridge.Generator.Tests.RealWorld;

/// <summary>What the generator makes of a header, with its glue tried by Clang.</summary>
internal sealed class Generated
{
    public Generated(string header, string rules = "", params (string Path, string Text)[] others)
    {
        using var box = new Sandbox();
        Array.ForEach(others, other => box.Write(other.Path, other.Text));
        var options = new GenerateOptions
        {
            Headers = [box.Write("lib/lib.hpp", header)],
            Name = "Test",
            OutputDirectory = box["out"],
        };
        Result = Generation.Run(options, RulesReader.Read(box.Write("bridge.toml", rules)));
    }

    public GenerationResult Result { get; }

    public string Text(string path) => Result.Sources.Single(file => file.Path == path).Text;

    /// <summary>The .NET members that the C++ functions of that qualified name became.</summary>
    public IEnumerable<string> Members(string name) => Result.Wrapped
        .Where(each => each.CppSignature.StartsWith($"{name}(", StringComparison.Ordinal))
        .Select(each => each.ManagedSignature);

    public IEnumerable<Code> Codes(string name) => Result.Diagnostics
        .Where(each => each.Subject.Split('(')[0] == name)
        .Select(each => each.Code);
}
