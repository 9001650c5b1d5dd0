using System.CommandLine;
using System.CommandLine.Parsing;
using System.Text.RegularExpressions;
using Bridge.Generator.Input;

namespace Bridge.Generator.Commands;

/// <summary>The arguments of <c>bridge generate</c>, which <c>bridge suggest</c> shares.</summary>
internal sealed partial class GenerateSyntax
{
    private readonly Argument<string[]> headers = new("HEADER")
    {
        Description = "The headers whose declarations are wrapped. @FILE reads further arguments from a file.",
        Arity = ArgumentArity.OneOrMore,
    };

    private readonly Option<string> name =
        Value<string>("--name", "N", "The .NET namespace, and the start of each project's name.", BridgeName.Fault);

    private readonly Option<string> output = Value<string>("--out", "DIR", "The folder that receives the projects.");

    private readonly Option<string[]> includes = Value<string[]>("-I", "DIR", "A folder to search for includes.");

    private readonly Option<string[]> defines =
        Value<string[]>("-D", "NAME[=VALUE]", "A macro for the headers and the source files.", DefineFault);

    private readonly Option<string[]> undefines =
        Value<string[]>("-U", "NAME", "A macro to take away, such as NDEBUG.", UndefineFault);

    private readonly Option<string[]> sources =
        Value<string[]>("--source", "FILE", "A C or C++ file to compile into the bridge.");

    private readonly Option<string[]> libraries =
        Value<string[]>("--link", "LIB", "A library's name, a library file, or a folder with a native project.");

    private readonly Option<string> rules =
        Value<string>("--rules", "FILE", "A TOML file that says what the headers cannot.");

    private readonly Option<string> runtime =
        Value<string>("--runtime", "PROJECT", "A runtime project to reference, in place of a copy in the output.");

    private readonly Option<bool> regenerate =
        Switch("--regenerate-on-build", "Make each build generate again when a header or a rule has changed.");

    private readonly Option<bool> strict =
        Switch("--strict", "Fail if a question is open, or if no function is wrapped.");

    private readonly Option<bool> quiet = Switch("--quiet", "Print errors only. The report still lists every warning.");

    private readonly Option<bool> verbose = Switch("--verbose", "Print every warning, however many there are.");

    public GenerateSyntax()
        : this("generate", "Writes the projects that wrap the given headers.")
    {
        name.Required = true;
        output.Required = true;
    }

    private GenerateSyntax(string command, string description)
    {
        headers.Validators.Add(result => Validate(result, HeaderFault));
        Command = new(command, description)
        {
            headers, name, output, includes, defines, undefines, sources, libraries, rules, runtime, regenerate, Check,
            strict, quiet, verbose,
        };
    }

    public Command Command { get; }

    public Option<bool> Check { get; } = Switch("--check", "Write nothing; fail if the output is out of date.");

    /// <summary>It ignores the options that are about the output, so that one response file serves both.</summary>
    public static GenerateSyntax ForSuggest()
    {
        var syntax = new GenerateSyntax("suggest", "Prints a rules file to start from, or what --rules lacks.");
        Option[] ignored = [syntax.output, syntax.runtime, syntax.regenerate, syntax.Check, syntax.strict];
        Array.ForEach(ignored, option => option.Hidden = true);
        return syntax;
    }

    public Terminal Terminal(ParseResult parsed, TextWriter results, TextWriter errors) =>
        new(results, errors) { IsQuiet = parsed.GetValue(quiet), IsVerbose = parsed.GetValue(verbose) };

    public GenerateOptions Options(ParseResult parsed, string directory)
    {
        string Full(string path) => Path.TrimEndingDirectorySeparator(Path.GetFullPath(path, directory));
        string[] AllFull(string[]? paths) => [.. (paths ?? []).Select(Full).Distinct()];
        string Library(string value) => LinkedLibrary.IsName(value, Full(value)) ? value : Full(value);

        return new GenerateOptions
        {
            Headers = AllFull(parsed.GetValue(headers)),
            Name = parsed.GetValue(name) ?? "Unnamed",
            OutputDirectory = Full(parsed.GetValue(output) ?? Path.GetTempPath()),
            IncludeDirectories = AllFull(parsed.GetValue(includes)),
            Defines = parsed.GetValue(defines) ?? [],
            Undefines = parsed.GetValue(undefines) ?? [],
            Sources = AllFull(parsed.GetValue(sources)),
            Libraries = [.. (parsed.GetValue(libraries) ?? []).Select(Library).Distinct()],
            RulesFile = parsed.GetValue(rules) is { } rulesFile ? Full(rulesFile) : null,
            RuntimeProject = parsed.GetValue(runtime) is { } project ? Full(project) : null,
            RegenerateOnBuild = parsed.GetValue(regenerate),
            IsStrict = parsed.GetValue(strict),
        };
    }

    private static Option<bool> Switch(string flag, string description) =>
        new(flag) { Description = description, Arity = ArgumentArity.Zero };

    private static Option<T> Value<T>(string flag, string value, string description, Func<string, string?>? fault = null)
    {
        var option = new Option<T>(flag) { HelpName = value, Description = description };
        option.Validators.Add(result => Validate(result, text => TextFault(flag, text) ?? fault?.Invoke(text)));
        return option;
    }

    private static void Validate(SymbolResult result, Func<string, string?> fault)
    {
        foreach (string message in result.Tokens.Select(token => fault(token.Value)).OfType<string>())
        {
            result.AddError(message);
        }
    }

    private static string? TextFault(string flag, string text) => text switch
    {
        "" => $"{flag} is empty.",
        ['-', '-', ..] => $"{flag} needs a value, but is followed by '{text}'.",
        _ => text.Any(char.IsControl) ? $"{flag} '{text}' holds a control character." : null,
    };

    private static string? HeaderFault(string text) =>
        text.StartsWith('-') ? $"There is no option '{text}'." : TextFault("HEADER", text);

    private static string? DefineFault(string text) =>
        Define().IsMatch(text) ? null : $"-D '{text}' is not NAME or NAME=VALUE, or it ends in a backslash.";

    private static string? UndefineFault(string text) =>
        Define().IsMatch(text) && !text.AsSpan().ContainsAny("(=") ? null : $"-U '{text}' is not a macro's name.";

    [GeneratedRegex(@"\A[A-Za-z_]\w*(\([\w,. ]*\))?(=.*)?\z(?<!\\\s*)")]
    private static partial Regex Define();
}
