using Bridge.Generator.Input;
using Bridge.Generator.Text;

namespace Bridge.Generator.Projects;

/// <summary>
/// GCC and Clang cannot read UTF-16. If any of the user's files is, all of them are copied as UTF-8 in the same
/// arrangement, so that an #include in a copy finds a copy.
/// </summary>
internal sealed class Utf8Copies
{
    private readonly GenerateOptions options;
    private readonly string destination;
    private readonly string[] roots;

    public Utf8Copies(GenerateOptions options, string destination)
    {
        this.options = options;
        this.destination = destination;
        var files = IncludeScanner.Closure(options.Headers.Concat(options.Sources), options.IncludeDirectories);
        Originals = files.Any(SourceText.IsUtf16) ? files : [];
        roots =
        [
            .. Originals.Select(file => Path.GetDirectoryName(file)!)
                .Concat(options.IncludeDirectories.Where(HoldsOriginal))
                .GroupBy(TopFolder)
                .Select(folders => folders.Aggregate(CommonFolder)),
        ];
    }

    public IReadOnlyList<string> Originals { get; }

    public IEnumerable<string> Headers => options.IncludedHeaders.Select(Compiled);

    public IEnumerable<string> Sources => options.Sources.Select(Compiled);

    /// <summary>The folders of the copies, then the user's own, which serve an #include that a macro names.</summary>
    public IEnumerable<string> IncludeDirectories =>
        options.IncludeDirectories.Where(HoldsOriginal).Select(Compiled).Concat(options.IncludeDirectories);

    public IEnumerable<GeneratedFile> Files => Originals.Select(file => new GeneratedFile(
        Path.GetRelativePath(options.OutputDirectory, Compiled(file)).Replace('\\', '/'),
        SourceText.Read(file).Replace("\r\n", "\n")));

    private static string TopFolder(string folder) =>
        Path.GetDirectoryName(folder) is { } parent && Path.GetDirectoryName(parent) is not null
            ? TopFolder(parent)
            : folder;

    private static string CommonFolder(string first, string second) =>
        Folders.Contains(first, second) ? first : CommonFolder(Path.GetDirectoryName(first)!, second);

    private bool HoldsOriginal(string folder) => Originals.Any(file => Folders.Contains(folder, file));

    private string Compiled(string path)
    {
        int root = Array.FindIndex(roots, folder => Folders.Contains(folder, path));
        return root < 0
            ? path
            : Path.GetFullPath(
                Path.Combine(destination, roots.Length > 1 ? $"{root + 1}" : "", Path.GetRelativePath(roots[root], path)));
    }
}
