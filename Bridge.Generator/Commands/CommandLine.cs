using System.CommandLine;
using System.CommandLine.Parsing;
using Bridge.Generator.Diagnostics;
using Bridge.Generator.Input;
using Bridge.Generator.Parsing;

namespace Bridge.Generator.Commands;

/// <summary>Turns arguments into a command, and its outcome into messages and an exit code.</summary>
internal static class CommandLine
{
    private const int Success = 0;
    private const int BadData = 1;
    private const int BadUsage = 2;

    /// <param name="directory">What relative paths start from; by default, the current directory.</param>
    public static int Run(IEnumerable<string> arguments, TextWriter output, TextWriter error, string? directory = null)
    {
        try
        {
            return Dispatch(arguments, output, error, directory ?? Environment.CurrentDirectory);
        }
        catch (GenerationException failure)
        {
            return Fail(error, failure.Errors);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            return Fail(error, [BadInput.Error("", failure.Message)]);
        }
        catch (Exception failure)
        {
            bool trace = Environment.GetEnvironmentVariable("BRIDGE_TRACE") == "1";
            error.WriteLine(DiagnosticText.Printable(
                $"bridge : error : Internal error ({failure.GetType().Name}): {failure.Message} "
                + "Set BRIDGE_TRACE=1 to see where."));
            error.Write(trace ? failure + Environment.NewLine : "");
            return BadData;
        }
    }

    private static int Dispatch(IEnumerable<string> arguments, TextWriter output, TextWriter error, string directory)
    {
        var (generate, suggest) = (new GenerateSyntax(), GenerateSyntax.ForSuggest());
        generate.Command.SetAction(parsed =>
        {
            var command = new GenerateCommand(OptionsOf(generate, parsed), generate.Terminal(parsed, output, error));
            Action run = parsed.GetValue(generate.Check) ? command.Check : command.Write;
            run();
            return Success;
        });
        suggest.Command.SetAction(parsed =>
        {
            new SuggestCommand(OptionsOf(suggest, parsed), suggest.Terminal(parsed, output, error)).Print();
            return Success;
        });

        var root = new Command("bridge", "Makes C++ classes usable from C# as .NET classes.")
        {
            generate.Command,
            suggest.Command,
            new System.CommandLine.Help.HelpOption(),
            new VersionOption(),
        };
        var configuration = new ParserConfiguration { ResponseFileTokenReplacer = null, EnablePosixBundling = false };
        var result = root.Parse([.. ResponseFile.Expand(arguments, directory).SelectMany(Detach)], configuration);
        if (result.Action is System.CommandLine.Invocation.ParseErrorAction)
        {
            return Refuse(error, result.Errors, result.CommandResult.Command == suggest.Command ? suggest : generate);
        }

        return result.Invoke(new() { Output = output, Error = error, EnableDefaultExceptionHandler = false });

        GenerateOptions OptionsOf(GenerateSyntax syntax, ParseResult parsed) =>
            syntax.Options(parsed, directory) with { Flags = Toolchain.Installed.Flags };
    }

    /// <summary>Accepts <c>-Iinclude</c> and <c>-DNAME</c>, as compilers and pkg-config spell them.</summary>
    private static string[] Detach(string argument) =>
        argument is ['-', 'I' or 'D' or 'U', not '=', ..] ? [argument[..2], argument[2..]] : [argument];

    private static int Refuse(TextWriter error, IEnumerable<ParseError> problems, GenerateSyntax syntax)
    {
        foreach (var problem in problems)
        {
            error.WriteLine(DiagnosticText.Line(BadInput.Error("", problem.Message)));
        }

        error.WriteLine($"Run 'bridge {syntax.Command.Name} --help' for the usage.");
        return BadUsage;
    }

    private static int Fail(TextWriter error, IEnumerable<Diagnostic> diagnostics)
    {
        foreach (var diagnostic in diagnostics)
        {
            error.WriteLine(DiagnosticText.Line(diagnostic));
        }

        return BadData;
    }
}
