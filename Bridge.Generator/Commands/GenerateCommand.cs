using Bridge.Generator.Diagnostics;
using Bridge.Generator.Input;
using Bridge.Generator.Output;
using Bridge.Generator.Parsing;
using Bridge.Generator.Projects;
using Bridge.Generator.Reporting;
using Bridge.Generator.Rules;
using Bridge.Generator.Text;

namespace Bridge.Generator.Commands;

/// <summary>Carries out <c>bridge generate</c>: nothing is written until everything has been made in memory.</summary>
internal sealed class GenerateCommand(GenerateOptions options, Terminal terminal)
{
    public void Write()
    {
        var (result, files) = Generate();
        var changes = new OutputFolder(options.OutputDirectory, options.Name).Write(files);
        terminal.Say($"{options.Name}: {Digest.Summary(result)} {changes.Written.Count} files written and "
            + $"{changes.Removed.Count} removed in {options.OutputDirectory}; see {options.Name}.report.md.");
    }

    public void Check()
    {
        var changes = new OutputFolder(options.OutputDirectory, options.Name).Compare(Generate().Files);
        BadInput.ThrowIfAny(
        [
            .. changes.Written.Select(file => Stale(file.Path, "This file is out of date or missing.")),
            .. changes.Removed.Select(path => Stale(path, "This file is no longer generated.")),
        ]);
        terminal.Say($"{options.Name} is up to date.");
    }

    private Diagnostic Stale(string path, string reason) =>
        BadInput.Error(Path.GetFullPath(path, options.OutputDirectory), reason, "Generate again without --check.");

    private (GenerationResult Result, IReadOnlyList<GeneratedFile> Files) Generate()
    {
        InputFiles.Check(options);
        var rules = options.RulesFile is null ? [] : RulesReader.Read(options.RulesFile);
        terminal.Show(Toolchain.Installed.Warning is { } compiler ? [compiler] : []);
        var (settled, result) = Run(options, rules);
        BadInput.ThrowIfAny(result.Diagnostics.Where(diagnostic => diagnostic.Severity == Severity.Error));

        Show(result);
        BadInput.ThrowIfAny(options.IsStrict ? Strictness.Errors(result) : []);
        var buildFiles = BuildFiles.Create(settled, result.Sources);
        return (result, [.. result.Sources, .. buildFiles, Report.Create(settled, result)]);
    }

    /// <summary>Also gives the options to build with: those of the user, unless the headers need others.</summary>
    internal static (GenerateOptions Options, GenerationResult Result) Run(
        GenerateOptions options, IReadOnlyList<Rule> rules)
    {
        try
        {
            return (options, Generation.Run(options, rules));
        }
        catch (IncludedTwiceException twice)
        {
            return Run(options with { IndirectHeaders = [.. options.IndirectHeaders, .. twice.Headers] }, rules);
        }
        catch (GenerationException failure)
            when (failure.Errors is [{ Code: Code.BuildsDiffer } cause] && !options.Undefines.Contains("NDEBUG"))
        {
            var (settled, result) = Run(options with { Undefines = [.. options.Undefines, "NDEBUG"] }, rules);
            var warning = cause with
            {
                Severity = Severity.Warning,
                Help = "So NDEBUG is left undefined in Release builds too. Pass -U NDEBUG to accept that.",
            };
            return (settled, result with { Diagnostics = [warning, .. result.Diagnostics] });
        }
        catch (GenerationException failure) when (options.Flags.Dialect is null && MayNeedStrictDialect(failure))
        {
            try
            {
                return Run(options with { Flags = options.Flags with { Dialect = BuildFlags.Strict } }, rules);
            }
            catch (GenerationException strict) when (strict.Errors[0].Code == Code.ParseError
                && strict.Errors.Count >= failure.Errors.Count)
            {
                throw failure;
            }
        }
    }

    private static bool MayNeedStrictDialect(GenerationException failure) => failure.Errors.Any(error =>
        error is { Code: Code.ParseError, Location.File: var file } && File.Exists(file)
        && TestedMacros.Mentioned(file, BuildFlags.GnuWords).Any());

    private void Show(GenerationResult result)
    {
        var digest = terminal.IsVerbose ? Digest.Whole(result) : Digest.Of(options, result);
        terminal.Show(options.IsStrict ? digest.Lines.Select(Strictness.Raise) : digest.Lines);
        terminal.Show(InputFiles.Warnings(options));
        if (digest.IsGrouped)
        {
            terminal.Remark(
                "These are the riskiest open questions, and the skips by cause. "
                + "--verbose prints all, and 'bridge suggest' drafts the rules.");
        }
    }
}
