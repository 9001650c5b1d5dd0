using System.Runtime.InteropServices;
using Bridge.Generator.Tests.Support;

namespace Bridge.Generator.Tests.Projects;

/// <summary>What the tool says when a library, or its own Clang, is not there.</summary>
[Trait("Speed", "Slow")]
public sealed class MissingPartsTests : IDisposable
{
    private static readonly string[] Generate = ["generate", "lib.hpp", "--name", "N", "--out", "out"];

    private readonly Sandbox sandbox = new();

    public MissingPartsTests() => sandbox.Write("lib.hpp", """
        int first();
        int second();
        struct Engine { Engine() {} ~Engine(); void start(); };
        inline void print(const char*, ...) {}
        """);

    public void Dispose() => sandbox.Dispose();

    [Fact]
    public void A_forgotten_library_is_one_warning()
    {
        var lines = sandbox.Bridge(Generate).Succeeded().ErrorLines;

        lines.Should().HaveCount(2);
        lines[0].Should().Contain("BRG0105");
        lines[1].Should().Contain("BRG0103").And.Contain("No library was given").And.Contain("--link");
        sandbox.Read("out/N.report.md").Should().ContainAll("`first()`", "`second()`", "`Engine::start()`");
    }

    [Fact]
    public void What_the_sources_leave_out_is_named()
    {
        sandbox.Write("lib.cpp", "#include \"lib.hpp\"\nEngine::~Engine() {}\nvoid Engine::start() {}\n");

        sandbox.Bridge([.. Generate, "--source", "lib.cpp"]).Succeeded().Error.Should()
            .ContainAll("first()", "second()").And.NotContain("No library");
    }

    [Fact]
    public void A_tool_without_Clang_says_so() => RunCopy().Error.Should()
        .Contain($"has no Clang for {RuntimeInformation.RuntimeIdentifier}").And.NotContain("Internal error");

    [Fact]
    public void A_Clang_that_does_not_load_is_explained()
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "The stand-in is made with GNU options.");
        Directory.CreateDirectory(sandbox["tool"]);
        Library("libabsent.so");
        Library("tool/libclang.so", "-Wl,--no-as-needed", "-L.", "-labsent");

        var outcome = RunCopy();

        outcome.ExitCode.Should().Be(1);
        outcome.ErrorLines.Should().ContainSingle().Which.Should().ContainAll("BRG0005", "libabsent.so", "glibc 2.34");
    }

    [Fact]
    public void The_Clang_of_the_system_is_never_used()
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "The stand-in is made with GNU options.");
        Library("libclang-20.so");
        Array.ForEach(
            ["libclang-20", "libclang-21", "libclang-21.so", "libclang.so.20", "libclang.so.21", "libclang.so.1"],
            name => File.Copy(sandbox["libclang-20.so"], sandbox[name]));

        Run(AppContext.BaseDirectory, ("LD_LIBRARY_PATH", sandbox.Root)).Succeeded();
    }

    private void Library(string path, params string[] flags) => Tools.Run(
        "c++", ["-shared", sandbox.Write("empty.cpp", ""), "-o", path, .. flags], sandbox.Root).Succeeded();

    private Outcome RunCopy()
    {
        string[] parts = ["Bridge.Generator.*", "ClangSharp*.dll", "System.CommandLine.dll", "Tomlyn.dll"];
        foreach (string file in parts.SelectMany(part => Directory.GetFiles(AppContext.BaseDirectory, part)))
        {
            sandbox.Write($"tool/{Path.GetFileName(file)}", File.ReadAllBytes(file));
        }

        return Run(sandbox["tool"]);
    }

    private Outcome Run(string folder, params (string, string)[] variables) =>
        Tools.Run("dotnet", [Path.Combine(folder, "Bridge.Generator.dll"), .. Generate], sandbox.Root, variables);
}
