using System.Text;
using System.Text.RegularExpressions;
using Bridge.Generator.Input;
using Bridge.Generator.Tests.Support;

namespace Bridge.Generator.Tests.Projects;

public sealed class NativeBuildTests : IDisposable
{
    private readonly Sandbox sandbox = new();
    private readonly GenerateOptions options;

    public NativeBuildTests() => options = new()
    {
        Headers = [sandbox.Write("lib/a.hpp", "int value();\nconstexpr int offset = 0;\n")],
        Sources = [sandbox.Write("lib/a.cpp", "int value() { return 40; }\n")],
        Name = "N",
        OutputDirectory = sandbox["out"],
    };

    public void Dispose() => sandbox.Dispose();

    [Fact]
    public async Task Builds_that_arrive_together_compile_once_and_later_ones_only_what_changed()
    {
        var build = new NativeBuild(options, "value() + offset");

        var together = await Task.WhenAll(Enumerable.Range(0, 3).Select(_ => Task.Run(() => build.Run().Succeeded())));
        together.Should().ContainSingle(outcome => outcome.Log.Contains("glue.cpp"));
        build.Answer().Should().Be(40);

        var built = File.GetLastWriteTimeUtc(build.Library);
        new NativeBuild(options, "value() + offset").Run().Succeeded();
        File.GetLastWriteTimeUtc(build.Library).Should().Be(built);

        sandbox.Write("lib/a.hpp", "int value();\nconstexpr int offset = 2;\n");
        build.Run().Succeeded().Log.Should().Contain("glue.cpp").And.NotContain("a.cpp");
        build.Answer().Should().Be(42);
    }

    [Fact]
    public void Odd_paths_and_macros_reach_the_compiler_as_text()
    {
        const string Folder = "Žalias & (x86) it's 100% @v1, $HOME [a] {{sources}}";
        sandbox.Write($"{Folder}/inc/b.hpp", "int length();\n");
        var build = new NativeBuild(
            options with
            {
                Headers = [sandbox.Write($"{Folder}/a b.hpp", "#include <b.hpp>\n")],
                Sources = [sandbox.Write($"{Folder}/ü.cpp", "int length() { return sizeof(TEXT) - 1; }\n")],
                IncludeDirectories = [sandbox[$"{Folder}/inc"]],
                Defines = ["TEXT=\"$(a); `b` ${c} #d\"", "TWICE(x)=(2 * (x))", "ONE"],
                OutputDirectory = sandbox["Мои проекты (1)"],
            },
            "TWICE(length()) + ONE");

        build.Run().Succeeded();

        build.Answer().Should().Be((2 * "$(a); `b` ${c} #d".Length) + 1);
    }

    [Fact]
    public void Files_in_UTF16_are_compiled_through_copies()
    {
        sandbox.Write("inc/deep/b.hpp", "// Größe\r\nconstexpr int offset = 2;\r\n", Encoding.BigEndianUnicode);
        sandbox.Write("lib/a.hpp", "#include <deep/b.hpp>\r\nint value();\r\n");
        sandbox.Write("lib/a.cpp", "#include \"a.hpp\"\r\nint value() { return 40; }\r\n", Encoding.Unicode);
        var build = new NativeBuild(options with { IncludeDirectories = [sandbox["inc"]] }, "value() + offset");

        build.Run().Succeeded();

        build.Answer().Should().Be(42);
    }

    [Fact]
    public void A_linked_shared_library_travels_with_the_glue()
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "The library is made with GNU options.");
        Tools.Run(
            "c++", ["-shared", "-fPIC", "-Wl,-soname,libtravels.so.1", "a.cpp", "-o", "libtravels.so"], sandbox["lib"])
            .Succeeded();
        var build = new NativeBuild(
            options with { Sources = [], Libraries = [sandbox["lib/libtravels.so"]] }, "value()");

        build.Run().Succeeded();
        Directory.Delete(sandbox["lib"], recursive: true);

        build.Answer().Should().Be(40);
    }

    [Fact]
    public void A_missing_compiler_is_named_with_its_cure_and_the_next_build_recovers()
    {
        var build = new NativeBuild(options, "value()");

        var failure = build.Run(("CXX", sandbox["no-compiler"]));

        failure.ExitCode.Should().NotBe(0);
        failure.Words.Should().Contain("No working C++20 compiler").And.Contain("apt install g++");
        build.Run().Succeeded();
    }

    [Fact]
    public void A_missing_zlib_is_named_with_its_cure()
    {
        var build = new NativeBuild(options with { Libraries = [Checkout.Full("Bridge.Native")] }, "0");

        var failure = build.Run(("BRIDGE_ARGUMENTS", "-DCMAKE_DISABLE_FIND_PACKAGE_ZLIB=ON"));

        failure.ExitCode.Should().NotBe(0);
        failure.Words.Should().Contain("apt install zlib1g-dev").And.NotContain("No working C++20 compiler");
    }

    [Fact]
    public void A_missing_CMake_is_named_with_its_cure()
    {
        Sandbox.WriteBuildFiles(options);

        var failure = Tools.MSBuild(
            sandbox["out/N.Portable/N.Portable.csproj"],
            ["-t:BridgeBuildNative", "-p:BuildingProject=true", "-p:BridgeCMake=no-cmake"]);

        failure.ExitCode.Should().NotBe(0);
        failure.Words.Should().Contain("error BRG0901").And.Contain("apt install cmake");
    }

    [Fact]
    public void A_function_that_nothing_defines_fails_the_build_and_not_the_load()
    {
        var build = new NativeBuild(options with { Sources = [] }, "value()");

        build.Run().ExitCode.Should().NotBe(0);
        sandbox.Read($"{build.Folder}/failure.txt").Should().ContainAll("value()", "--source", "--link");
    }

    [Fact]
    public void A_failed_build_is_one_error_with_the_first_cause_and_the_path_of_the_log()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "The message is that of GCC or Clang.");
        sandbox.Write("lib/a.cpp", """
            int value() {
                static_assert(sizeof(int) == 1, "50%; $(a) @(b)");
                return later;
            }
            """);
        Sandbox.WriteBuildFiles(options);

        var failure = Tools.MSBuild(
            sandbox["out/N.Portable/N.Portable.csproj"], ["-t:BridgeBuildNative", "-p:BuildingProject=true"]);

        failure.ExitCode.Should().NotBe(0);
        string error = failure.Log.Split('\n').Should().ContainSingle(line => line.Contains("error")).Subject;
        error.Should().Contain("BRG0902").And.Contain("a.cpp:2:").And.Contain("50%; $(a) @(b)").And.NotContain("later");
        File.ReadAllText(Regex.Match(error, @"log is (.*build\.log)").Groups[1].Value).Should().Contain("later");
    }

    [Fact]
    public void An_error_in_a_linked_project_is_the_cause_even_if_a_later_build_meets_it()
    {
        sandbox.Write("lib/CMakeLists.txt", "add_library(lib INTERFACE)\n");
        var build = new NativeBuild(options with { Sources = [], Libraries = [sandbox["lib"]] }, "0");
        build.Run().Succeeded();
        sandbox.Write("lib/CMakeLists.txt", "add_library(lib INTERFACE)\nmessage(FATAL_ERROR \"Bring a tool.\")\n");

        build.Run().ExitCode.Should().NotBe(0);

        sandbox.Read($"{build.Folder}/failure.txt").Should().ContainAll("CMakeLists.txt:2", "Bring a tool.");
    }

    [Fact]
    public void Another_platform_is_never_given_the_library_of_this_one()
    {
        var failure = new NativeBuild(options, "0").Run(("BRIDGE_TARGET", "linux-riscv64"));

        failure.ExitCode.Should().NotBe(0);
        failure.Words.Should().Contain("needs a cross compiler").And.Contain("BridgeCMakeArguments");
    }
}
