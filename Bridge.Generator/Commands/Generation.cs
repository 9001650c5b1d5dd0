using Bridge.Generator.Binding;
using Bridge.Generator.Binding.Names;
using Bridge.Generator.Binding.Types;
using Bridge.Generator.Configurations;
using Bridge.Generator.Diagnostics;
using Bridge.Generator.Emit.Cli;
using Bridge.Generator.Emit.CSharp;
using Bridge.Generator.Emit.Glue;
using Bridge.Generator.Input;
using Bridge.Generator.Parsing;
using Bridge.Generator.Reporting;
using Bridge.Generator.Rules;

namespace Bridge.Generator.Commands;

/// <summary>Runs the stages: parse, decide and bind, emit.</summary>
internal static class Generation
{
    /// <param name="earlier">A run on the same headers, whose failed glue need not be tried again.</param>
    internal static GenerationResult Run(
        GenerateOptions options, IReadOnlyList<Rule> rules, GenerationResult? earlier = null)
    {
        var book = new RuleBook(rules);
        var builds = new BothBuilds(options, book, Toolchain.Installed);
        var (headers, checker) = (builds.Headers, builds.Checker);
        BadInput.ThrowIfAny(builds.CheckRules(each => RuleCheck.Errors(book, each)));

        // Whatever a compiler refuses is left out of the next binding, until it refuses nothing.
        Dictionary<string, string> failures = earlier?.Failures.ToDictionary() ?? [];
        var trial = new GlueTrial(options, checker, failures);
        while (true)
        {
            var (model, context) = Binder.Bind(headers, book, failures);
            var conclusions = Conclusions.In(model, context.Findings);
            var text = new RuleText(headers, book);
            var concluded = conclusions.ConvertAll(each => Conclusions.Describe(each, text));
            List<Diagnostic> ofBinding = [.. context.Diagnostics, .. concluded];
            builds.Report(context);
            BadInput.ThrowIfAny(context.Diagnostics.Where(diagnostic => diagnostic.Severity == Severity.Error));
            BadInput.ThrowIfAny(NameLengths.Errors(options, model));
            var emitter = new GlueEmitter(options, model, failures);
            if (trial.Attempt(model, emitter, Emit) is { } result)
            {
                return result;
            }

            GenerationResult? Emit()
            {
                var mixed = new CliEmitter(options, model);
                var tangled = mixed.Tangled.Select(TypeCatalog.NestingKeyOf).Except(failures.Keys).ToList();
                if (tangled.Count > 0)
                {
                    tangled.ForEach(key => failures.Add(key, "C++/CLI cannot declare it in time."));
                    return null;
                }

                var (glue, fingerprint) = emitter.Emit();
                var idle = new IdleRules(options, headers, book, failures) { TrustsExclude = builds.MayDiffer }
                    .Warnings(model, ofBinding);
                var (advised, advice) = new Adviser(context).Advise();
                return new(
                    [.. glue, .. new CSharpEmitter(options, model, fingerprint).Emit(), .. mixed.Emit(fingerprint)],
                    [.. advised.Distinct(), .. concluded, .. idle],
                    [.. MemberList.Of(options, model)],
                    context.PublicFunctions,
                    context.WrappedFunctions)
                {
                    Conclusions = conclusions,
                    Verdicts = Conclusions.Verdicts(model),
                    Advice = advice,
                    Headers = headers,
                    Rules = book,
                    Failures = failures,
                };
            }
        }
    }
}
