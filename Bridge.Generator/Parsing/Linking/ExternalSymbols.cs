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

    public static ExternalSymbols Load(GenerateOptions options, SourceFiles sources, Toolchain toolchain)
    {
        var symbols = new ExternalSymbols { Constructors = new(sources.All.SelectMany(each => each.Constructors)) };
        foreach (var library in options.Libraries.Select(LinkedLibrary.Of))
        {
            var defined = LibrarySymbols.Read(library, toolchain);
            symbols.DefinesEverything |= defined is null;
            symbols.InLibraries.UnionWith(defined ?? []);
        }

        foreach (var source in symbols.DefinesEverything ? [] : sources.All)
        {
            symbols.InSources.UnionWith(source.Failure is null ? source.Symbols : throw source.Failure);
        }

        return symbols;
    }

    public bool Contains(string symbol) => InLibraries.Contains(symbol) || InSources.Contains(symbol);
}
