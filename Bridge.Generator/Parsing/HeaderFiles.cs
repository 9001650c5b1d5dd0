using Bridge.Generator.Diagnostics;
using ClangSharp.Interop;

namespace Bridge.Generator.Parsing;

/// <summary>
/// Tells where a declaration is, and whether that is in a named header, by whatever path it was reached.
/// </summary>
internal sealed class HeaderFiles(ClangUnit unit, IReadOnlyList<string> headers)
{
    private readonly List<string> libraryFolders =
    [
        .. headers.Select(header => unit.Toolchain.LibraryFolderOf(header) + Path.DirectorySeparatorChar).Distinct()
            .Where(folder => !unit.Toolchain.CppArguments.Any(system => IsInside(system, folder))),
    ];

    private readonly List<(CXFile File, string Path)> named =
        [.. headers.Select(header => (unit.Handle.GetFile(header), header))];

    private readonly Dictionary<nint, (string Path, bool IsNamed)> known = new() { [0] = ("", false) };

    public bool IsNamed(CXCursor cursor)
    {
        cursor.Location.GetExpansionLocation(out var file, out _, out _, out _);
        return Describe(file).IsNamed;
    }

    /// <summary>
    /// Whether it belongs to the platform: to the compiler, or to a system header of another library.
    /// </summary>
    public bool IsPlatform(CXCursor cursor)
    {
        string file = LocationOf(cursor).File;
        return file.Length == 0 || (cursor.Location.IsInSystemHeader && !IsNamed(cursor)
            && !libraryFolders.Exists(folder => IsInside(file, folder)));
    }

    public SourceLocation LocationOf(CXCursor cursor)
    {
        cursor.Location.GetExpansionLocation(out var file, out uint line, out _, out _);
        return new SourceLocation(Describe(file).Path, (int)line);
    }

    /// <summary>A named header has the path that it was named by.</summary>
    public string PathOf(CXFile file) => Describe(file).Path;

    private static bool IsInside(string path, string folder) => path.StartsWith(folder, StringComparison.Ordinal);

    private unsafe (string Path, bool IsNamed) Describe(CXFile file)
    {
        if (!known.TryGetValue(file.Handle, out var description))
        {
            int index = named.FindIndex(header => clang.File_isEqual(header.File, file) != 0);
            description = index >= 0 ? (named[index].Path, true) : (ClangUnit.PathOf(file), false);
            known.Add(file.Handle, description);
        }

        return description;
    }
}
