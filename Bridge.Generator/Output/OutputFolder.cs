using System.Security.Cryptography;
using System.Text;
using Bridge.Generator.Diagnostics;
using Bridge.Generator.Input;
using Bridge.Generator.Text;

namespace Bridge.Generator.Output;

internal sealed record OutputChanges(IReadOnlyList<GeneratedFile> Written, IReadOnlyList<string> Removed);

/// <summary>Brings one bridge's files up to date, touching only those that differ and only its own.</summary>
internal sealed class OutputFolder(string directory, string name)
{
    private readonly Manifest manifest = new(name);
    private readonly Dictionary<string, HashSet<string>> listings = [];

    public OutputChanges Compare(IReadOnlyList<GeneratedFile> files) => Compare(files, manifest.Read(directory));

    public OutputChanges Write(IReadOnlyList<GeneratedFile> files)
    {
        // Two projects that regenerate on build can arrive together.
        using var turn = new Mutex(false, $"bridge-{Convert.ToHexString(SHA256.HashData(Encoding.UTF8.GetBytes(directory)))}");
        try
        {
            turn.WaitOne();
        }
        catch (AbandonedMutexException)
        {
            // The other run was killed; comparing finds whatever it left undone.
        }

        try
        {
            var owned = manifest.Read(directory);
            var changes = Compare(files, owned);
            BadInput.ThrowIfAny(changes.Written
                .Where(file => Directory.Exists(Full(file.Path)) || (Exists(file.Path) && !owned.Contains(file.Path)))
                .Select(file => BadInput.Error(
                    Full(file.Path), "This is in the way, and bridge did not write it.", "Move it, or change --out.")));
            FileTransaction.Apply(directory, changes);
            return changes;
        }
        finally
        {
            turn.ReleaseMutex();
        }
    }

    private OutputChanges Compare(IReadOnlyList<GeneratedFile> files, HashSet<string> owned)
    {
        var paths = new HashSet<string> { manifest.RelativePath };
        if (files.FirstOrDefault(file => !manifest.IsInsideBridge(file.Path) || !paths.Add(file.Path)) is { } stray)
        {
            throw new InvalidOperationException($"'{stray.Path}' is generated twice or lies outside the bridge.");
        }

        listings.Clear();
        RefuseLinks(paths.Concat(owned));
        return new OutputChanges(
            [.. files.Append(manifest.Create(files)).Where(file => !IsCurrent(file))],
            [.. owned.Where(path => !paths.Contains(path) && Exists(path)).Order(StringComparer.Ordinal)]);
    }

    private void RefuseLinks(IEnumerable<string> paths)
    {
        var folders = paths.SelectMany(path => path.Index().Where(c => c.Item == '/').Select(c => path[..c.Index]));
        BadInput.ThrowIfAny(folders.Distinct().Select(Full).Where(Folders.IsLink).Select(link => BadInput.Error(
            link, "This is a link, and bridge changes nothing outside the output folder.", "Remove the link.")));
    }

    // Git may have checked the file out with Windows line ends.
    private bool IsCurrent(GeneratedFile file) =>
        Exists(file.Path) && File.ReadAllText(Full(file.Path)).Replace("\r\n", "\n") == file.Text.Replace("\r\n", "\n");

    // Compares case exactly, so that a change of case is a removal and a new file on every file system.
    private bool Exists(string path)
    {
        string folder = Path.GetDirectoryName(Full(path))!;
        if (!listings.TryGetValue(folder, out var entries))
        {
            listings[folder] = entries = Directory.Exists(folder) ? [.. Directory.EnumerateFiles(folder)] : [];
        }

        return entries.Contains(Full(path));
    }

    private string Full(string path) => Path.GetFullPath(path, directory);
}
