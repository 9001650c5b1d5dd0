using System.Text.RegularExpressions;

namespace Bridge.Generator.Input;

internal enum LibraryKind
{
    /// <summary>A name for the linker to look up.</summary>
    Name,
    File,

    /// <summary>A folder with a CMake project, a Visual C++ project or both, named as the folder.</summary>
    Project,
}

/// <param name="Value">A name, or a full path.</param>
internal sealed partial record LinkedLibrary(LibraryKind Kind, string Value)
{
    public static LinkedLibrary Of(string value) => new(
        !Path.IsPathFullyQualified(value) ? LibraryKind.Name
            : Directory.Exists(value) ? LibraryKind.Project : LibraryKind.File,
        value);

    /// <summary>Whether an argument of <c>--link</c> is a name, given what it would mean as a path.</summary>
    public static bool IsName(string argument, string asPath) =>
        PlainName().IsMatch(argument)
        && !IsProject(asPath)
        && !(LibraryExtension().IsMatch(argument) && (File.Exists(asPath) || !IsMsvcName(argument)));

    public static bool IsProject(string folder) =>
        File.Exists(Path.Combine(folder, "CMakeLists.txt")) || File.Exists(VisualCppProject(folder));

    public static string VisualCppProject(string folder) => Path.Combine(folder, $"{Path.GetFileName(folder)}.vcxproj");

    public static bool IsMsvcName(string name) => name.EndsWith(".lib", StringComparison.OrdinalIgnoreCase);

    [GeneratedRegex(@"\A\w[\w.+-]*\z")]
    private static partial Regex PlainName();

    [GeneratedRegex(@"\.(a|o|obj|lib|dll|dylib|so(\.[0-9]+)*)\z", RegexOptions.IgnoreCase)]
    private static partial Regex LibraryExtension();
}
