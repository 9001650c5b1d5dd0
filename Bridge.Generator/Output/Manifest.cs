using Bridge.Generator.Diagnostics;
using Bridge.Generator.Input;
using Bridge.Generator.Text;

namespace Bridge.Generator.Output;

/// <summary>The list of the files that the generator wrote, which are the only ones it may replace or remove.</summary>
internal sealed class Manifest(string name)
{
    private const string Format = "bridge files, format 1";

    public string RelativePath { get; } = $"{name}.Glue/generated-files.txt";

    public GeneratedFile Create(IEnumerable<GeneratedFile> files) =>
        new(RelativePath, string.Join('\n', [Format, .. files.Select(f => f.Path).Order(StringComparer.Ordinal), ""]));

    public HashSet<string> Read(string directory)
    {
        string path = Path.GetFullPath(RelativePath, directory);
        if (!File.Exists(path))
        {
            return [];
        }

        string[] lines = SourceText.Read(path).Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries);
        if (lines is not [Format, ..])
        {
            throw BadInput.Exception(
                path,
                $"This list of generated files does not start with '{Format}'.",
                "If a newer bridge tool wrote it, update yours; otherwise restore it.");
        }

        return [RelativePath, .. lines.Where(IsInsideBridge)];
    }

    /// <summary>Whether a path stays inside the folders of this bridge, however the list was edited.</summary>
    public bool IsInsideBridge(string path)
    {
        string[] parts = path.Split('/');
        return path == $"{name}.report.md"
            || (parts.Length > 1
                && ((string[])["Glue", "Portable", "Mixed", "Runtime"]).Any(kind => parts[0] == $"{name}.{kind}")
                && parts.All(part => part.Trim('.', ' ').Length > 0 && !part.Any(c => c is '\\' or < ' ')));
    }
}
