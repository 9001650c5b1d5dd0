using System.Text.RegularExpressions;
using Bridge.Generator.Input;

namespace Bridge.Generator.Parsing;

/// <summary>
/// Asks the installed compiler about text that Clang refused. An error inside a library looks the same whether Clang or
/// the calling code is at fault, and only the library's own compiler can tell.
/// </summary>
internal static partial class SecondOpinion
{
    /// <summary>False too if the compiler cannot be asked.</summary>
    public static bool Accepts(
        ClangUnit unit, string memoryFolder, IReadOnlyDictionary<string, string> inMemory, string[] arguments)
    {
        var toolchain = unit.Toolchain;
        string[] command = toolchain.IsMsvc ? MsvcCommand(unit.IncludedFiles(), arguments)
            : toolchain.Compiler is null ? []
            : [.. toolchain.Command, "-fsyntax-only", "-w", .. arguments];
        if (command.Length == 0)
        {
            return false;
        }

        var folder = Directory.CreateTempSubdirectory("bridge-");
        string OnDisk(string path) => Path.Combine(folder.FullName, Path.GetRelativePath(memoryFolder, path));
        try
        {
            foreach (var (path, text) in inMemory)
            {
                Directory.CreateDirectory(Path.GetDirectoryName(OnDisk(path))!);
                File.WriteAllText(OnDisk(path), text);
            }

            string main = inMemory.ContainsKey(unit.MainFile) ? OnDisk(unit.MainFile) : unit.MainFile;
            return Tool.Attempt([.. command, $"-I{folder.FullName}", main]).Succeeded;
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    /// <summary>The cl.exe and the Windows SDK whose headers Clang found, or nothing if it found none.</summary>
    public static string[] MsvcCommand(IReadOnlyList<string> includedFiles, string[] arguments)
    {
        string? FolderOf(Regex pattern) =>
            includedFiles.Select(file => pattern.Match(file)).FirstOrDefault(match => match.Success)?.Value;

        if (FolderOf(Toolset()) is not { } toolset || FolderOf(WindowsSdk()) is not { } sdk)
        {
            return [];
        }

        return
        [
            $@"{toolset}bin\Hostx64\x64\cl.exe", "-nologo", "-Zs", "-w", "-EHs", "-utf-8", "-Zc:__cplusplus",
            $"-std:c++{BuildFlags.Standard}",
            .. arguments.Select(argument => argument.Replace("-idirafter", "-I", StringComparison.Ordinal))
                .Where(argument => argument is ['-', 'I' or 'D' or 'U', _, ..]),
            $"-I{toolset}include", $"-I{sdk}ucrt", $"-I{sdk}um", $"-I{sdk}shared",
        ];
    }

    [GeneratedRegex(@"^.*\\Tools\\MSVC\\[^\\]+\\", RegexOptions.IgnoreCase)]
    private static partial Regex Toolset();

    [GeneratedRegex(@"^.*\\Windows Kits\\[^\\]+\\Include\\[^\\]+\\", RegexOptions.IgnoreCase)]
    private static partial Regex WindowsSdk();
}
