using Bridge.Generator.Declarations;
using Bridge.Generator.Diagnostics;
using Bridge.Generator.Parsing;
using Bridge.Generator.Tests.Support;

namespace Bridge.Generator.Tests.Parsing;

/// <summary>A system header that the installed compiler takes and our Clang refuses.</summary>
public sealed class LibraryErrorTests : IDisposable
{
    // The stand-in compiler defines REAL_COMPILER.
    private const string Library = """
        #pragma once
        #ifdef REAL_COMPILER
        using novelty = long;
        inline constexpr bool is_supported = true;
        #else
        inline constexpr bool is_supported = false;
        #endif
        namespace newer {
        using count = novelty;
        using size = count;
        struct box { novelty content; };
        template <class T> int format(T) { static_assert(is_supported || !sizeof(T), "too new"); return 1; }
        template <class T> int length(T value) { return value.length(); }
        }
        """;

    private readonly Sandbox sandbox = new();

    public void Dispose() => sandbox.Dispose();

    [Fact]
    public void Errors_that_reach_no_declaration_stop_neither_the_parse_nor_the_trial()
    {
        var (headers, checker) = Parse("inline int print() { return newer::format(1); }");

        headers.Function("print").Signature().Should().Be("int()");
        checker.Check("#include \"headers.hpp\"\nint call() { return print(); }", []).Should().BeEmpty();
        checker.Check("#include \"headers.hpp\"\nint call() { return newer::length(1); }", [])
            .Should().Contain(error => error.Line == 2);
    }

    [Fact]
    public void An_error_that_the_users_code_causes_is_reported() =>
        Errors("inline int measure() { return newer::length(1); }")
            .Should().Contain(error => error.Reason.Contains("not a structure") && error.Help.Contains("lib.hpp:2"));

    [Theory]
    [InlineData("inline newer::size total() { return 0; }")]
    [InlineData("namespace lib { struct Shelf { void put(const newer::box&) {} }; }")]
    public void An_error_that_spoils_a_declaration_is_reported(string declaration) =>
        Errors(declaration).Should().Contain(error => error.Reason.Contains("novelty"));

    [Fact]
    public void The_MSVC_that_is_asked_is_the_one_whose_headers_were_read()
    {
        const string Toolset = @"C:\VS\VC\Tools\MSVC\14.51\", Sdk = @"C:\Windows Kits\10\Include\10.0.1\";
        string[] arguments = ["-Iinc", "-xc++", "-std=c++20", "-idirafterlib", "-DA=1", "-UB"];

        string[] command = SecondOpinion.MsvcCommand([$@"{Toolset}include\format", $@"{Sdk}ucrt\stdio.h"], arguments);

        command[0].Should().Be($@"{Toolset}bin\Hostx64\x64\cl.exe");
        command.Should().ContainInOrder("-Zs", "-Iinc", "-Ilib", "-DA=1", "-UB", $"-I{Toolset}include", $"-I{Sdk}ucrt")
            .And.NotContain(["-xc++", "-std=c++20"]);
        SecondOpinion.MsvcCommand([@"C:\lib\a.h"], arguments).Should().BeEmpty();
    }

    private IReadOnlyList<Diagnostic> Errors(string text) =>
        FluentActions.Invoking(() => Parse(text)).Should().Throw<GenerationException>().Which.Errors;

    private (CppHeaders Headers, GlueChecker Checker) Parse(string text)
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "The stand-in compiler is a shell script.");
        sandbox.Write("system/newer", Library);
        string script = sandbox.Write(
            "cxx.sh", $"exec {string.Join(' ', Toolchain.Installed.Command)} -DREAL_COMPILER \"$@\"");
        var toolchain = Toolchain.Find($"sh {script}", null);
        return HeaderParser.Parse(
            Parsed.Options(sandbox.Write("lib/lib.hpp", $"#include <newer>\n{text}\n")),
            [],
            toolchain with { CppArguments = [.. toolchain.CppArguments, "-isystem", sandbox["system"]] });
    }
}
