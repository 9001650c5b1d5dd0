using System.Text.RegularExpressions;
using Bridge.Generator.Diagnostics;

namespace Bridge.Generator.Input;

/// <summary>Checks the paths that a command names, before any work starts.</summary>
internal static partial class InputFiles
{
    public static void Check(GenerateOptions options) => BadInput.ThrowIfAny(Faults(options).OfType<Diagnostic>());

    public static IEnumerable<Diagnostic> Warnings(GenerateOptions options)
    {
        // An SDK project compiles every .cs file below it, the generated ones included.
        string? project = Folders.Upwards(options.OutputDirectory)
            .SelectMany(folder => Directory.EnumerateFiles(folder, "*.csproj", new EnumerationOptions()))
            .FirstOrDefault();
        if (project is not null
            && !SourceText.Read(project).Contains("Compile Remove", StringComparison.Ordinal)
            && !SourceText.Read(project).Contains("DefaultItemExcludes", StringComparison.Ordinal))
        {
            yield return new Diagnostic(
                Severity.Warning,
                Code.BadInput,
                new SourceLocation(project, 1),
                "",
                "The output is inside this project's folder, so the project will compile the generated files again.",
                "Choose another --out, or add the generated folders to DefaultItemExcludes.");
        }
    }

    private static IEnumerable<Diagnostic?> Faults(GenerateOptions options) =>
    [
        .. options.Headers.Select(path => FileFault(path, "header") ?? CharacterFault(path) ?? TextFault(path)),
        .. options.Sources.Select(path => FileFault(path, "source file") ?? CharacterFault(path) ?? TextFault(path)),
        .. options.IncludeDirectories.Select(path => Directory.Exists(path)
            ? CharacterFault(path)
            : BadInput.Error(path, "This include folder does not exist.")),
        .. options.Libraries.Where(Path.IsPathFullyQualified).Select(LibraryFault),
        options.RulesFile is { } rules ? FileFault(rules, "rules file") : null,
        options.RuntimeProject is { } runtime ? FileFault(runtime, "runtime project") : null,
        File.Exists(options.OutputDirectory)
            ? BadInput.Error(options.OutputDirectory, "--out must be a folder, and this is a file.")
            : CharacterFault(options.OutputDirectory),
    ];

    private static Diagnostic? FileFault(string path, string role) => File.Exists(path)
        ? null
        : BadInput.Error(path, Directory.Exists(path) ? $"This is a folder, not a {role}." : $"This {role} does not exist.");

    // Clang reads on after its errors, and takes minutes over a large table or log.
    private static Diagnostic? TextFault(string path)
    {
        var limit = Limits.TextBeforeCode;
        try
        {
            string text = SourceText.Read(path);
            return text.Length <= limit.Most || SignOfCode().IsMatch(text[..limit.Most].Replace('\r', '\n'))
                ? null
                : BadInput.Error(path, $"This is not C or C++: there is no sign of code in its first {limit}.");
        }
        catch (GenerationException refusal)
        {
            return refusal.Errors[0];
        }
    }

    private static Diagnostic? LibraryFault(string path)
    {
        if (Directory.Exists(path) && !LinkedLibrary.IsProject(path))
        {
            return BadInput.Error(
                path,
                $"This folder has neither CMakeLists.txt nor {Path.GetFileName(path)}.vcxproj.",
                "Pass the library file itself to --link.");
        }

        return Path.Exists(path) ? CharacterFault(path) : BadInput.Error(path, "This library does not exist.");
    }

    private static Diagnostic? CharacterFault(string path) =>
        Unspellable().Match(path.Replace(Path.DirectorySeparatorChar, '/')) is { Success: true } part
            ? BadInput.Error(path, $"C++ build tools cannot use a path that holds '{part.Value}'.", "Rename it.")
            : null;

    // A directive, a comment, a macro's call, a declaration, the end of a statement, a body, or nothing but space.
    [GeneratedRegex(
        @"^[ \t]*(#|/[/*]|\w+\(|(namespace|enum|struct|class|template|extern|static|inline|const\w*|char|int)\b)"
        + @"|;[ \t]*($|}|/[/*])|[)=}]\s*[{;]|\A\s*\z",
        RegexOptions.Multiline)]
    private static partial Regex SignOfCode();

    // An #include cannot spell a quote. However they are escaped, CMake splits a path at a semicolon or a backslash,
    // and expands a variable in a source file's name.
    [GeneratedRegex("""[";\\]|\$\w*\{""")]
    private static partial Regex Unspellable();
}
