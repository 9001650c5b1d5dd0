using Bridge.Generator.Input;

namespace Bridge.Generator.Parsing.Linking;

/// <summary>The linker's names for what the sources and the libraries define.</summary>
internal sealed class ExternalSymbols
{
    public static ExternalSymbols Trusted { get; } = new() { DefinesEverything = true };

    /// <summary>Whether a library that cannot be looked into, such as a project, may define anything.</summary>
    public bool DefinesEverything { get; private set; }

    public SourceConstructors? Constructors { get; private init; }

    public HashSet<string> InSources { get; } = [];

    public HashSet<string> InLibraries { get; } = [];

    public static ExternalSymbols Load(GenerateOptions options, ClangDriver driver, Toolchain toolchain)
    {
        var symbols = new ExternalSymbols { Constructors = new(driver, options.Sources) };
        foreach (var library in options.Libraries.Select(LinkedLibrary.Of))
        {
            var defined = LibrarySymbols.Read(library, toolchain);
            symbols.DefinesEverything |= defined is null;
            symbols.InLibraries.UnionWith(defined ?? []);
        }

        foreach (string source in symbols.DefinesEverything ? [] : options.Sources)
        {
            using var unit = driver.ParseFile(source);
            driver.ThrowIfAny(unit.Errors);
            symbols.InSources.UnionWith(SourceSymbols.In(unit.Root));
        }

        return symbols;
    }

    public bool Contains(string symbol) => InLibraries.Contains(symbol) || InSources.Contains(symbol);
}
