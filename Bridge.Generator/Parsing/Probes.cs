using System.Text;
using Bridge.Generator.Diagnostics;
using ClangSharp.Interop;

namespace Bridge.Generator.Parsing;

/// <param name="Declaration">What the probe declared; a null cursor if nothing.</param>
/// <param name="Error">Why it did not compile, if it did not.</param>
internal sealed record ProbeAnswer(CXCursor Declaration, string? Error)
{
    public bool Succeeded => Error is null && !Declaration.IsNull && !Declaration.IsInvalidDeclaration;
}

/// <summary>
/// Questions for the compiler, as lines of C++ after the headers. A question that is asked while one translation unit
/// is read has its answer in the next.
/// </summary>
internal sealed class Probes
{
    public const string Headers = "#include \"headers.hpp\"\n";

    /// <summary>Probes spell integer types with <c>std::</c> even if the headers do not.</summary>
    private const string StandardNames = "#include <cstddef>\n#include <cstdint>\n#include <ctime>\n"
        + "#include <iosfwd>\n#include <type_traits>\n";
    private const string StartMark = "bridge_start";
    private const string EndMark = "bridge_end_";

    private readonly OrderedDictionary<string, Probe> probes = [];

    public bool NeedAnotherRound { get; private set; }

    /// <summary>Whether the last round was cut short by a probe that was not well formed.</summary>
    public bool WasInterrupted { get; private set; }

    /// <param name="key">The same for the same question in every round.</param>
    /// <param name="code">Given a name that is free, writes one declaration.</param>
    /// <returns>Null until a round has answered.</returns>
    public ProbeAnswer? Ask(string key, Func<string, string> code)
    {
        if (!probes.TryGetValue(key, out var probe))
        {
            probes.Add(key, probe = new Probe(code($"bridge_probe_{probes.Count}")));
        }

        NeedAnotherRound |= probe.Answer is null;
        return probe.Answer;
    }

    public string Source()
    {
        // The templates come first, out of reach of the headers' macros.
        var source = new StringBuilder($"{ClassFacts.Templates}\n{InstanceRequest.Templates}\n{Headers}")
            .Append(StandardNames).Append(OperatorFinder.Templates).Append($"using {StartMark} = void;\n");
        int line = source.ToString().Count('\n') + 1;
        foreach (var (index, probe) in probes.Values.Index())
        {
            string text = $"{(probe.IsWithdrawn ? "" : probe.Code)}\n; using {EndMark}{index} = void;\n";
            source.Append(text);
            probe.FirstLine = line;
            line += text.Count('\n');
        }

        return source.ToString();
    }

    /// <summary>Takes the answers from a parse of <see cref="Source"/>.</summary>
    /// <returns>The errors that no probe caused.</returns>
    public List<ClangError> CollectAnswers(ClangUnit unit)
    {
        NeedAnotherRound = false;
        List<int> firstLines = [.. probes.Values.Select(probe => probe.FirstLine)];
        Dictionary<int, string> errors = [];
        List<ClangError> others = [];
        foreach (var error in unit.Errors)
        {
            var places = error.Trail.Where(place => place.File == unit.MainFile).ToList();
            if (places.Count == 0)
            {
                others.Add(error);
            }

            foreach (int found in places.Select(place => firstLines.BinarySearch(place.Line)))
            {
                errors.TryAdd(found >= 0 ? found : ~found - 1, error.Text);
            }
        }

        int answered = 0;
        var declared = CXCursor.Null;
        var own = unit.Root.Declarations().Where(each => each.Location.IsFromMainFile);
        foreach (var declaration in own.SkipWhile(each => each.Spelling.Take() != StartMark).Skip(1))
        {
            if (declaration.Spelling.Take() == $"{EndMark}{answered}")
            {
                var probe = probes.GetAt(answered).Value;
                string? error = probe.IsWithdrawn ? "it is not well formed" : errors.GetValueOrDefault(answered);
                probe.Answer = new ProbeAnswer(declared, error);
                declared = CXCursor.Null;
                answered++;
            }
            else if (declaration.DeclKind != CX_DeclKind.CX_DeclKind_Empty)
            {
                declared = declaration;
            }
        }

        WasInterrupted = answered < probes.Count;
        if (!WasInterrupted)
        {
            return others;
        }

        // This probe swallowed its end mark, so nothing after it can be believed.
        var swallower = probes.GetAt(answered).Value;
        if (swallower.IsWithdrawn)
        {
            throw BadInput.Exception("headers", $"No code compiles after them: {unit.Errors.FirstOrDefault()?.Text}");
        }

        swallower.IsWithdrawn = true;
        return [];
    }

    private sealed class Probe(string code)
    {
        public string Code => code;

        public int FirstLine { get; set; }

        public bool IsWithdrawn { get; set; }

        public ProbeAnswer? Answer { get; set; }
    }
}
