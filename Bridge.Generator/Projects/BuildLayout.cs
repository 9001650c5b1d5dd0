using Bridge.Generator.Input;

namespace Bridge.Generator.Projects;

/// <summary>Where a bridge's parts are, and how its build files refer to them.</summary>
internal sealed class BuildLayout
{
    public BuildLayout(GenerateOptions options)
    {
        Options = options;
        Glue = Path.Combine(options.OutputDirectory, $"{Name}.Glue");
        RuntimeProject = options.RuntimeProject
            ?? Path.Combine(options.OutputDirectory, $"{Name}.Runtime", $"{Name}.Runtime.csproj");
        Libraries = [.. options.Libraries.Select(LinkedLibrary.Of)];
        Copies = new Utf8Copies(options, Path.Combine(Glue, "utf8"));
        VcpkgRoot = Libraries.Where(library => library.Kind == LibraryKind.Project)
            .SelectMany(library => Folders.Upwards(library.Value))
            .FirstOrDefault(folder => File.Exists(Path.Combine(folder, "vcpkg.json")));
    }

    public GenerateOptions Options { get; }

    public string Name => Options.Name;

    public string Glue { get; }

    public string RuntimeProject { get; }

    public string RuntimeInclude => Path.Combine(Path.GetDirectoryName(RuntimeProject)!, "include");

    public IReadOnlyList<LinkedLibrary> Libraries { get; }

    public Utf8Copies Copies { get; }

    /// <summary>The folder of the vcpkg.json that serves the linked projects, if there is one.</summary>
    public string? VcpkgRoot { get; }

    /// <summary>The file, in the glue's folder, that carries out <c>-D</c> and <c>-U</c>, if there are any.</summary>
    public string? DefinesHeader => Options.MacroFlags.Any() ? "defines.hpp" : null;

    /// <summary>The files, in the glue's folder, that both projects import.</summary>
    public IEnumerable<string> SharedTargets =>
        Options.RegenerateOnBuild ? ["regenerate.targets"] : Copies.Originals.Count > 0 ? ["copies.targets"] : [];

    /// <summary>
    /// A path as any of the bridge's project folders refers to it, with forward slashes: relative if the two have a
    /// folder in common, so that they can be checked in and moved together, and otherwise full.
    /// </summary>
    public string Refer(string path)
    {
        for (string folder = Options.OutputDirectory; Path.GetDirectoryName(folder) is { } parent; folder = parent)
        {
            if (Folders.Contains(folder, path))
            {
                string sibling = Path.Combine(Options.OutputDirectory, ".project");
                return Path.GetRelativePath(sibling, path).Replace('\\', '/');
            }

            // Tools disagree on where ".." leads from a link.
            if (Folders.IsLink(folder))
            {
                break;
            }
        }

        return path.Replace('\\', '/');
    }
}
