namespace Bridge.Generator.Input;

/// <summary>The arguments of <c>bridge generate</c>, with every path made full.</summary>
internal sealed record GenerateOptions
{
    public required IReadOnlyList<string> Headers { get; init; }

    /// <summary>The .NET namespace, and the start of every project's name.</summary>
    public required string Name { get; init; }

    public required string OutputDirectory { get; init; }

    /// <summary>Those of <see cref="Headers"/> that another includes and that have no include guard.</summary>
    public IReadOnlyList<string> IndirectHeaders { get; init; } = [];

    public IEnumerable<string> IncludedHeaders => Headers.Except(IndirectHeaders);

    public IReadOnlyList<string> IncludeDirectories { get; init; } = [];

    /// <summary>Each is <c>NAME</c> or <c>NAME=VALUE</c>.</summary>
    public IReadOnlyList<string> Defines { get; init; } = [];

    /// <summary>Macros to take away, after <see cref="Defines"/>.</summary>
    public IReadOnlyList<string> Undefines { get; init; } = [];

    public EnvironmentFlags Flags { get; init; } = EnvironmentFlags.None;

    public IReadOnlyList<string> Sources { get; init; } = [];

    /// <summary>Each is a library's name, the path of a library file, or the path of a folder with a native project.</summary>
    public IReadOnlyList<string> Libraries { get; init; } = [];

    public string? RulesFile { get; init; }

    /// <summary>An existing runtime project to reference. Without one, the output gets its own copy.</summary>
    public string? RuntimeProject { get; init; }

    /// <summary>Whether the projects run the generator again when a header or the rules file has changed.</summary>
    public bool RegenerateOnBuild { get; init; }

    /// <summary>Whether an open question, or a bridge with no function, is an error.</summary>
    public bool IsStrict { get; init; }

    /// <summary><see cref="Defines"/> and <see cref="Undefines"/>, as a compiler takes them.</summary>
    public IEnumerable<string> MacroFlags =>
        Defines.Select(define => $"-D{define}").Concat(Undefines.Select(name => $"-U{name}"));

    public string RuntimeNamespace =>
        RuntimeProject is null ? $"{Name}.Runtime" : Path.GetFileNameWithoutExtension(RuntimeProject);

    /// <summary>The native library's name, without a platform's prefix or extension.</summary>
    public string GlueLibrary => $"{Name.Replace('.', '_')}_glue";
}
