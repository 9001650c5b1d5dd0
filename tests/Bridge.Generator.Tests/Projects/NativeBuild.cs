using System.Runtime.InteropServices;
using Bridge.Generator.Input;
using Bridge.Generator.Tests.Support;

namespace Bridge.Generator.Tests.Projects;

/// <summary>Builds a bridge's glue as its Portable project does, and calls into the result.</summary>
internal sealed class NativeBuild
{
    private readonly GenerateOptions options;

    /// <param name="answer">A C++ expression over the bridge's headers, for <see cref="Answer"/> to return.</param>
    public NativeBuild(GenerateOptions options, string answer)
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "These tests use Unix tools and file names.");
        this.options = options;
        Sandbox.WriteBuildFiles(options, $$"""
            #include "headers.hpp"
            extern "C" __attribute__((visibility("default"))) int answer() { return {{answer}}; }
            """);
    }

    public string Library =>
        Path.Combine(Folder, "bin", $"lib{options.GlueLibrary}.{(OperatingSystem.IsMacOS() ? "dylib" : "so")}");

    public string Folder => Path.Combine(options.OutputDirectory, "native");

    public Outcome Run(params (string, string)[] variables) => Tools.Run(
        "cmake",
        ["-P", "build.cmake"],
        Path.Combine(options.OutputDirectory, $"{options.Name}.Glue"),
        [
            ("BRIDGE_DIRECTORY", Folder), ("BRIDGE_CONFIGURATION", "Debug"),
            ("BRIDGE_TARGET", "here"), ("BRIDGE_HOST", "here"),
            .. variables,
        ]);

    /// <summary>Loads a copy of the output, as an application does, because a loaded library is never replaced.</summary>
    public int Answer(bool removeBuild = false)
    {
        var copy = Directory.CreateDirectory(Path.Combine(options.OutputDirectory, Path.GetRandomFileName()));
        foreach (string file in Directory.EnumerateFiles(Path.GetDirectoryName(Library)))
        {
            File.Copy(file, Path.Combine(copy.FullName, Path.GetFileName(file)));
        }

        if (removeBuild)
        {
            Directory.Delete(Folder, recursive: true);
        }

        nint library = NativeLibrary.Load(Path.Combine(copy.FullName, Path.GetFileName(Library)));
        return Marshal.GetDelegateForFunctionPointer<AnswerFunction>(NativeLibrary.GetExport(library, "answer"))();
    }

    private delegate int AnswerFunction();
}
