using Bridge.Generator.Diagnostics;
using Bridge.Generator.Input;

namespace Bridge.Generator.Parsing;

/// <summary>
/// The installed C++ compiler. Clang comes to us as a library with no headers, so it borrows that compiler's.
/// </summary>
/// <param name="Compiler">Null on Windows, where Clang finds MSVC's headers by itself, and if there is none.</param>
/// <param name="BuiltInFolder">Where the compiler keeps <c>stddef.h</c> and its intrinsics.</param>
internal sealed record Toolchain(string? Compiler, string? BuiltInFolder)
{
    private static readonly Lazy<Toolchain> Found = new(() => Find(
        Environment.GetEnvironmentVariable("CXX"), Environment.GetEnvironmentVariable("CXXFLAGS")));

    public static Toolchain Installed => Found.Value;

    public static string InstallationHelp =>
        OperatingSystem.IsWindows() ? "Install Visual Studio's \"Desktop development with C++\" workload."
        : OperatingSystem.IsMacOS() ? "Install the command line tools with 'xcode-select --install'."
        : "Install g++, or clang with a C++ standard library, or name a compiler in the CXX variable.";

    public IReadOnlyList<string> CppArguments { get; init; } = [];

    public IReadOnlyList<string> CArguments { get; private init; } = [];

    public bool IsMsvc { get; init; }

    /// <summary>What the arguments in CXX and CXXFLAGS mean for the headers.</summary>
    public EnvironmentFlags Flags { get; private init; } = EnvironmentFlags.None;

    /// <summary>Why this is not the compiler that the environment asks for, if it is not.</summary>
    public Diagnostic? Warning { get; private init; }

    /// <summary>The compiler, with any launcher before it and the flags that choose its headers after it.</summary>
    public string[] Command { get; private init; } = [];

    /// <summary>The compiler that a build would use, given the values of CXX and CXXFLAGS.</summary>
    public static Toolchain Find(string? cxx, string? cxxFlags)
    {
        List<string> words = File.Exists(cxx) ? [cxx] : EnvironmentFlags.Words(cxx);
        string[] named = [.. words.TakeWhile(word => !word.StartsWith('-'))];
        var flags = EnvironmentFlags.Read(
            [.. words.Skip(named.Length), .. EnvironmentFlags.Words(cxxFlags)], Environment.CurrentDirectory);
        if (OperatingSystem.IsWindows())
        {
            // MSVC's library refuses Clang versions that it does not know, and its own offsetof is no constant.
            string[] arguments = ["-D_ALLOW_COMPILER_AND_STL_VERSION_MISMATCH", "-D_CRT_USE_BUILTIN_OFFSETOF"];
            return new(null, null) { CppArguments = arguments, CArguments = arguments, IsMsvc = true, Flags = flags };
        }

        string[] choosing = [.. flags.Locating, .. flags.Local];
        string[] asked = named.Length > 0 ? named : ["c++"];
        if (Of(asked, choosing, out string refusal) is { } wanted)
        {
            return wanted with { Flags = flags };
        }

        var other = Candidates().Select(each => Of([each], [], out _)).FirstOrDefault(found => found is not null);
        var warning = new Diagnostic(
            Severity.Warning,
            Code.BadInput,
            null,
            string.Join(' ', [.. asked, .. choosing]),
            $"This compiler does not run ({refusal}), so the headers were read as {other?.Compiler} would read them.",
            "Correct CXX or CXXFLAGS: the build uses them too.");
        return (other ?? new(null, null)) with
        {
            Flags = flags with { Local = [] },
            Warning = other is null || named.Length + choosing.Length == 0 ? null : warning,
        };
    }

    /// <summary>
    /// The folder of the library that a header belongs to. A system folder holds every library, so there it is the one
    /// just below, or one that is named like the header.
    /// </summary>
    public string LibraryFolderOf(string header)
    {
        string top = header;
        for (string? above = Path.GetDirectoryName(top); above is not null; above = Path.GetDirectoryName(top))
        {
            if (CppArguments.Contains(above))
            {
                return top == header ? Path.ChangeExtension(header, null) : top;
            }

            top = above;
        }

        return Path.GetDirectoryName(header)!;
    }

    /// <summary>Whether a file is in a folder that the compiler searches by itself.</summary>
    public bool IsSystemFile(string path) => path.Contains(@"\Windows Kits\", StringComparison.OrdinalIgnoreCase)
        || path.Contains(@"\Tools\MSVC\", StringComparison.OrdinalIgnoreCase)
        || CppArguments.Concat(CArguments).Any(folder => Path.IsPathRooted(folder)
            && path.StartsWith(Path.GetFullPath(folder) + Path.DirectorySeparatorChar, StringComparison.Ordinal));

    /// <summary>The compiler's own macros, as lines of <c>#define</c>; empty if it cannot be asked.</summary>
    public string PredefinedMacros() =>
        Compiler is null ? "" : Tool.Attempt([.. Command, "-x", "c++", "-dM", "-E", "-"]).Output;

    /// <summary>The path of a library file in the folders that the compiler gives to the linker, or null.</summary>
    public string? FindFile(string name)
    {
        string? path = Compiler is null ? null : Tool.Attempt([.. Command, $"-print-file-name={name}"]).Output.Trim();
        return Path.IsPathRooted(path) && File.Exists(path) ? path : null;
    }

    /// <summary>Asks a compiler where its headers are; null if it does not run or does not compile C++.</summary>
    private static Toolchain? Of(string[] compiler, string[] flags, out string refusal)
    {
        string[] command = [.. compiler, .. flags];
        var (succeeded, _, log) = Tool.Attempt([.. command, "-x", "c++", "-E", "-v", "-"]);
        var lines = log.Split('\n', StringSplitOptions.RemoveEmptyEntries);
        refusal = lines.FirstOrDefault(line => line.Contains("error", StringComparison.Ordinal))
            ?? lines.LastOrDefault() ?? "it names no include folders";
        if (!succeeded || SearchList(log) is not [_, ..] folders)
        {
            return null;
        }

        string builtIn = Tool.Attempt([.. command, "-print-file-name=include"]).Output.Trim();
        bool isOldLibcxx = folders.Exists(folder => folder.EndsWith("/c++/v1", StringComparison.Ordinal))
            && Tool.Attempt([.. command, "-x", "c++", "-E", "-"], BuildFlags.OldLibcxxProbe).Succeeded;
        return new Toolchain(compiler[^1], Path.IsPathRooted(builtIn) ? Path.GetFullPath(builtIn) : null)
        {
            Command = command,
            CppArguments = [.. Arguments(folders), .. isOldLibcxx ? [BuildFlags.OldLibcxxFlag] : (string[])[]],
            CArguments = Arguments(SearchList(Tool.Attempt([.. command, "-x", "c", "-E", "-v", "-"]).Errors)),
        };
    }

    private static IEnumerable<string> Candidates()
    {
        yield return "c++";
        yield return "g++";
        yield return "clang++";
        var folders = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator);
        var options = new EnumerationOptions { IgnoreInaccessible = true };
        foreach (string pattern in (string[])["g++-*", "clang++-*"])
        {
            var versions = folders.Where(Directory.Exists).SelectMany(at => Directory.GetFiles(at, pattern, options));
            foreach (string versioned in versions.OrderDescending(StringComparer.Ordinal))
            {
                yield return versioned;
            }
        }
    }

    private static List<string> SearchList(string log) =>
    [
        .. log.Split('\n')
            .SkipWhile(line => !line.StartsWith("#include <...>", StringComparison.Ordinal))
            .Skip(1)
            .TakeWhile(line => line.StartsWith(' '))
            .Select(line => line.Trim()),
    ];

    private static List<string> Arguments(List<string> folders)
    {
        const string Framework = " (framework directory)";
        List<string> arguments = ["-nostdinc"];
        foreach (string folder in folders)
        {
            arguments.AddRange(folder.EndsWith(Framework, StringComparison.Ordinal)
                ? ["-iframework", folder[..^Framework.Length]]
                : ["-isystem", folder]);
        }

        return arguments;
    }
}
