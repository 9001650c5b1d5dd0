using System.Collections.Immutable;
using System.Text.RegularExpressions;

namespace Bridge.Mixed.Tests.Text;

/// <summary>The C++/CLI text of one checked-in bridge, with the runtime's hand-written header.</summary>
/// <param name="Path">The folder, without its <c>.Mixed</c>.</param>
/// <param name="Files">The text of each file, by the name under which it is included.</param>
internal sealed record MixedFolder(string Path, ImmutableSortedDictionary<string, string> Files)
{
    private const string Suffix = ".Mixed";
    private const string HandWritten = "bridge_runtime/cli.hpp";

    private static readonly string[] Unversioned = [".git", ".vs", "artifacts", "bin", "obj", "vcpkg_installed"];

    public static string Root { get; } = FindRoot(new(AppContext.BaseDirectory));

    public static string RuntimeHeaders { get; } = $"{Root}/Bridge.Runtime/include";

    /// <summary>Every bridge in the repository, by its name.</summary>
    public static Dictionary<string, MixedFolder> All { get; } =
        Find(new(Root)).Select(Read).ToDictionary(folder => folder.Name);

    /// <summary>The files that each show one idiom, and belong to no bridge.</summary>
    public static MixedFolder Idioms { get; } = Read(new($"{Root}/tests/Idioms"));

    public string Name => System.IO.Path.GetFileName(Path);

    public IEnumerable<string> Headers => Files.Keys.Where(file => file.EndsWith(".h", StringComparison.Ordinal));

    public IEnumerable<string> Sources => Files.Keys.Where(file => file.EndsWith(".cpp", StringComparison.Ordinal));

    /// <summary>A copy in which the first match in one file is replaced.</summary>
    public MixedFolder With(string file, string pattern, string replacement)
    {
        string changed = new Regex(pattern).Replace(Files[file], replacement, 1);
        changed.Should().NotBe(Files[file], "the fault must really be seeded");
        return this with { Files = Files.SetItem(file, changed) };
    }

    private static MixedFolder Read(DirectoryInfo folder) => new(
        folder.Extension == Suffix ? folder.FullName[..^Suffix.Length] : folder.FullName,
        folder.EnumerateFiles().Where(file => file.Extension is ".h" or ".cpp")
            .ToImmutableSortedDictionary(file => file.Name, file => File.ReadAllText(file.FullName))
            .Add(HandWritten, File.ReadAllText($"{RuntimeHeaders}/{HandWritten}")));

    private static IEnumerable<DirectoryInfo> Find(DirectoryInfo folder) =>
        folder.Name.EndsWith(Suffix, StringComparison.Ordinal)
            ? [folder]
            : folder.EnumerateDirectories().Where(child => !Unversioned.Contains(child.Name)).SelectMany(Find);

    private static string FindRoot(DirectoryInfo folder) =>
        File.Exists($"{folder.FullName}/Bridge.sln") ? folder.FullName : FindRoot(folder.Parent);
}
