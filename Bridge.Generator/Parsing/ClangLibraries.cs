using System.Runtime.InteropServices;
using Bridge.Generator.Diagnostics;

namespace Bridge.Generator.Parsing;

/// <summary>Loads the Clang that comes with the tool, or says why this system cannot.</summary>
internal static class ClangLibraries
{
    private const string Elsewhere = "generate on another system, or in a container such as Debian 12. The output "
        + "builds without Clang, so it can be copied or checked in.";

    private static readonly Lazy<Diagnostic?> Fault = new(() => Load("libclang") ?? Load("libClangSharp"));

    public static void Require() => BadInput.ThrowIfAny(Fault.Value is { } fault ? [fault] : []);

    // By full path, since a search could end at a system's Clang of another version.
    private static Diagnostic? Load(string library)
    {
        string file = library + (OperatingSystem.IsWindows() ? ".dll" : OperatingSystem.IsMacOS() ? ".dylib" : ".so");
        string searched = AppContext.GetData("NATIVE_DLL_SEARCH_DIRECTORIES") as string ?? "";
        string? path = searched.Split(Path.PathSeparator, StringSplitOptions.RemoveEmptyEntries)
            .Prepend(AppContext.BaseDirectory).Select(folder => Path.Combine(folder, file)).FirstOrDefault(File.Exists);
        if (path is null)
        {
            return BadInput.Error(
                file,
                $"This copy of the tool has no Clang for {RuntimeInformation.RuntimeIdentifier}.",
                "Pack and install the tool on this system. There is no Clang for macOS on Intel or for musl, as in "
                + $"Alpine: there, {Elsewhere}");
        }

        try
        {
            NativeLibrary.Load(path);
            return null;
        }
        catch (Exception cause) when (cause is DllNotFoundException or BadImageFormatException)
        {
            // .NET puts the loader's own words after its general advice.
            string words = cause.Message.Split('\n', StringSplitOptions.RemoveEmptyEntries)[^1].Trim();
            string needs = OperatingSystem.IsLinux()
                ? "glibc 2.34 or later (not musl) and the libstdc++ of GCC 12 or later. Upgrade them"
                : OperatingSystem.IsWindows() ? "the latest Visual C++ Redistributable. Install it"
                : "a recent macOS on Apple silicon. Upgrade it";
            return BadInput.Error(
                file, $"The tool's Clang does not load: {words}", $"It needs {needs}, or {Elsewhere}");
        }
    }
}
