using Bridge.Generator.Declarations;
using Bridge.Generator.Input;
using Bridge.Generator.Parsing.Attributes;
using Bridge.Generator.Parsing.Bodies;
using Bridge.Generator.Parsing.Linking;
using Bridge.Generator.Rules;
using static ClangSharp.Interop.CXTranslationUnit_Flags;

namespace Bridge.Generator.Parsing;

/// <summary>Says that these named headers have no include guard, and that another includes them already.</summary>
internal sealed class IncludedTwiceException(IReadOnlyList<string> headers) : Exception
{
    public IReadOnlyList<string> Headers { get; } = headers;
}

/// <summary>The parse stage: from headers to plain data.</summary>
internal static class HeaderParser
{
    /// <summary>How many pointers, references, arrays, functions and templates a type may nest.</summary>
    public static readonly int MaxTypeDepth = Input.Limits.TypeDepth.Most;

    /// <summary>Ends the questions about a template whose every instance leads to a new one.</summary>
    private const int MaxRounds = 8;

    public static CppHeaders Parse(GenerateOptions options, IReadOnlyList<Rule> instanceRequests) =>
        Parse(options, instanceRequests, Toolchain.Installed).Headers;

    public static (CppHeaders Headers, GlueChecker Checker) Parse(
        GenerateOptions options, IReadOnlyList<Rule> instanceRequests, Toolchain toolchain, ClangDriver? driver = null)
    {
        driver ??= new ClangDriver(options, toolchain, Configuration.Debug);
        var probes = new Probes();
        List<InstanceRequest> requests = [.. instanceRequests.Select(InstanceRequest.Of).OfType<InstanceRequest>()];

        using var sources = new SourceFiles(driver, options.Sources);

        // A quick survey, without function bodies, finds what to ask the compiler.
        var quick = CXTranslationUnit_SkipFunctionBodies | CXTranslationUnit_DetailedPreprocessingRecord;
        List<Macro> macros;
        Dictionary<string, MacroDefinition> definitions;
        using (var survey = driver.ParseText(Probes.Headers, [], quick))
        {
            ThrowIfIncludedTwice(survey, options);
            ThrowIfHeadersHaveErrors(driver, survey.Errors);
            NestingCheck.Run(survey, options.Headers);
            options = options with { Headers = UmbrellaHeaders.Expand(survey, options.Headers) };
            var context = new ReadContext(survey, options, probes, symbols: null);
            macros = new MacroScanner(survey, context.Files).Scan();
            definitions = MacroDefinition.AllOf(survey);
            new HeaderReader(context).Read(macros, requests);
        }

        var symbols = ExternalSymbols.Load(options, sources, toolchain);
        int rounds = 0;
        while (true)
        {
            using var unit = driver.ParseText(probes.Source(), []);
            ThrowIfHeadersHaveErrors(driver, probes.CollectAnswers(unit));
            if (probes.WasInterrupted)
            {
                continue;
            }

            var context = new ReadContext(unit, options, probes, symbols, definitions);
            var headers = new HeaderReader(context).Read(macros, requests);
            if (!probes.NeedAnotherRound || ++rounds == MaxRounds)
            {
                List<Body> bodies = [.. sources.All.SelectMany(source => source.Bodies)];
                headers = headers with { Effects = EffectsReader.Read(headers, unit, context.Ids, bodies) };
                return (headers, new GlueChecker(driver, options.Headers, symbols));
            }
        }
    }

    private static void ThrowIfIncludedTwice(ClangUnit survey, GenerateOptions options)
    {
        var files = survey.Errors.Count == 0 ? [] : survey.IncludedFiles();
        var blamed = survey.Errors.Select(error => error.Location?.File).ToHashSet();
        var twice = options.IncludedHeaders
            .Where(header => blamed.Contains(header) && files.Count(header.Equals) > 1).ToList();
        if (twice.Count > 0 && twice.Count < options.IncludedHeaders.Count())
        {
            throw new IncludedTwiceException(twice);
        }
    }

    /// <summary>
    /// Probes and skipped bodies cause errors of their own, so only a plain parse can blame the headers.
    /// </summary>
    private static void ThrowIfHeadersHaveErrors(ClangDriver driver, List<ClangError> suspected)
    {
        if (suspected.Count > 0)
        {
            using var plain = driver.ParseText(Probes.Headers, []);
            driver.ThrowIfAny(plain.Errors);
        }
    }
}
