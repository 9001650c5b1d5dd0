using Bridge.Generator.Diagnostics;
using Bridge.Generator.Input;
using Bridge.Generator.Parsing;
using Bridge.Generator.Reporting;
using Bridge.Generator.Rules;
using Bridge.Generator.Suggesting;

namespace Bridge.Generator.Commands;

/// <summary>Carries out <c>bridge suggest</c>. Standard output gets the rules and nothing else.</summary>
internal sealed class SuggestCommand(GenerateOptions options, Terminal terminal)
{
    public void Print()
    {
        InputFiles.Check(options);
        var rules = options.RulesFile is null ? [] : RulesReader.Read(options.RulesFile);
        terminal.Show(Toolchain.Installed.Warning is { } compiler ? [compiler] : []);
        var (settled, given) = GenerateCommand.Run(options, rules);
        BadInput.ThrowIfAny(given.Diagnostics.Where(diagnostic => diagnostic.Severity == Severity.Error));
        terminal.Show(terminal.IsVerbose ? Digest.Whole(given).Lines : Digest.BeyondRules(options, given));

        var suggestions = Suggester.Suggest(given, others => Generation.Run(settled, others, given));

        // The file that this is appended to may not end its last line.
        string start = options.RulesFile is null ? "" : "\n";
        bool followsTable = options.RulesFile is { } file && TomlText.HasTables(SourceText.ReadSettings(file));
        terminal.Output.Write(start + suggestions.ToToml(followsTable));
    }
}
