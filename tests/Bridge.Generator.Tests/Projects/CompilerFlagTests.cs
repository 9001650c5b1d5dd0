using Bridge.Generator.Configurations;
using Bridge.Generator.Input;
using Bridge.Generator.Parsing;
using Bridge.Generator.Rules;
using Bridge.Generator.Tests.Parsing;
using Bridge.Generator.Tests.Support;

namespace Bridge.Generator.Tests.Projects;

/// <summary>The parser and the build read a header alike.</summary>
public sealed class CompilerFlagTests : IDisposable
{
    private readonly Sandbox sandbox = new();

    public CompilerFlagTests() => Assert.SkipUnless(OperatingSystem.IsLinux(), "The flags are those of GCC on Linux.");

    public void Dispose() => sandbox.Dispose();

    [Theory]
    [InlineData("", "linux + unix + _REENTRANT + __PIC__ + sizeof(typeof(__int128))", 21)]
    [InlineData("-std=c++17", "__cplusplus * linux", 202002)]
    [InlineData("-std=c++20", "__STRICT_ANSI__", 1)]
    [InlineData("-std=gnu++2b", "__cplusplus > 202002", 1)]
    [InlineData("-D A=1 '-DB=2 * 10' -Wp,-DC=300,-DD -UD -DD=4000", "A + B + C + D", 4321)]
    [InlineData("-funsigned-char", "static_cast<char>(-1)", 255)]
    [InlineData("-fshort-enums -fno-exceptions", "sizeof(Small) * (__cpp_exceptions > 0)", 1)]
    [InlineData("-Wall -Werror -Wlogical-op -O3 -fipa-pta -fno-gnu-unique -MD -Xlinker -DSmall", "sizeof(Small)", 4)]
    public void The_parser_has_the_flags_of_the_build(string flags, string expression, int value) =>
        Evaluate(Toolchain.Find(null, flags), expression).Should().Be(value);

    [Fact]
    public void CXX_can_have_a_launcher_and_arguments()
    {
        var toolchain = Toolchain.Find("env c++ -DFROM_CXX=7", null);

        toolchain.Warning.Should().BeNull();
        Evaluate(toolchain, "FROM_CXX").Should().Be(7);
    }

    [Theory]
    [InlineData("no-such-compiler -O2", "", "no-such-compiler")]
    [InlineData("", "-march=no-such-processor", "c++ -march=no-such-processor")]
    public void A_compiler_that_does_not_run_is_a_warning(string cxx, string flags, string subject)
    {
        var toolchain = Toolchain.Find(cxx, flags);

        toolchain.Warning.Subject.Should().Be(subject);
        toolchain.Warning.Reason.Should().Contain("does not run");
        Evaluate(toolchain, "3").Should().Be(3);
    }

    [Fact]
    public void The_build_has_the_flags_of_the_generation_and_warns_of_others_that_matter()
    {
        sandbox.Write("my inc/extra.hpp", "constexpr int extra = 20;\n");
        sandbox.Write("lib/sibling.hpp", "constexpr int sibling = 300;\n");
        string forced = sandbox.Write("unguarded.hpp", "constexpr int forced = 50000;\n");
        string header = sandbox.Write("lib/a.hpp", """
            #include <extra.hpp>
            #include <sibling.hpp>
            #if defined(WIDE) || LEVEL > 1
            #endif
            static_assert(char(-1) > 0 && __STRICT_ANSI__);
            """);
        string flags =
            """-isystem 'my inc' -DLEVEL=1 '-DTEXT="a;b > $<c>, #"' -funsigned-char -std=c++20 -ffast-math""";
        var build = new NativeBuild(
            Parsed.Options(header) with
            {
                OutputDirectory = sandbox["out"],
                Flags = EnvironmentFlags.Read(EnvironmentFlags.Words($"{flags} -include unguarded.hpp"), sandbox.Root),
            },
            """forced + LEVEL + extra + sibling + 4000 * (__builtin_strcmp(TEXT, "a;b > $<c>, #") == 0)""");

        build.Run(("CXXFLAGS", $"-D WIDE -DLEVEL=2 -DUNTESTED -fshort-enums -funsigned-char -include {forced}"))
            .Succeeded();

        build.Answer().Should().Be(54321);
        sandbox.Read($"{build.Folder}/warning.txt").Should()
            .Contain("is built with -DWIDE and with -fshort-enums and without -ffast-math, unlike");
    }

    [Fact]
    public void A_header_that_uses_the_words_of_the_GNU_dialect_is_built_without_it()
    {
        sandbox.Write("os.hpp", "enum class Platform { windows, linux, unix };\n");

        sandbox.Bridge("generate", "os.hpp", "--name", "N", "--out", "out").Succeeded();

        sandbox.Read("out/N.Portable/Platform.cs").Should().Contain("Linux");
        sandbox.Read("out/N.Glue/CMakeLists.txt").Should().Contain("CXX_STANDARD 20 CXX_EXTENSIONS OFF");
    }

    [Fact]
    public void The_parser_has_the_macros_of_a_Windows_build() =>
        Evaluate(Toolchain.Installed with { IsMsvc = true }, "NOMINMAX + _DEBUG").Should().Be(2);

    [Fact]
    public void The_headers_are_told_of_the_compiler_that_builds_them()
    {
        sandbox.Write("lib/config.hpp", """
            #ifdef __clang__
            #define COMPILER (1000 + __clang_major__)
            #else
            #define COMPILER (__GNUC__ * 10 + __GNUC_MINOR__)
            #endif
            """);
        string header = sandbox.Write("lib/a.hpp", """
            #include <string>
            #include "config.hpp"
            /// Follows __GNUC__.
            constexpr int compiler = COMPILER;
            """);

        var constant = new BothBuilds(Parsed.Options(header), new RuleBook([]), Toolchain.Installed)
            .Headers.Variable("compiler");

        constant.Documentation.Summary.Should().Contain("GNUC").And.NotContain("bridge");
        sandbox.Write("lib/a.cpp", $"#include \"config.hpp\"\nstatic_assert(COMPILER == {constant.Value});\n");
        Tools.Run(Toolchain.Installed.Compiler, ["-std=c++20", "-fsyntax-only", "a.cpp"], sandbox["lib"]).Succeeded();
    }

    [Fact]
    public void A_branch_that_only_GCC_can_read_gives_way_to_that_for_Clang()
    {
        string header = sandbox.Write("lib.hpp", """
            #ifdef __clang__
            inline int count() { return 0; }
            #else
            inline int count() { return __builtin_has_attribute(count, cold); }
            #endif
            """);

        new BothBuilds(Parsed.Options(header), new RuleBook([]), Toolchain.Installed)
            .Headers.Declarations.Names().Should().Equal("count");
    }

    private int Evaluate(Toolchain toolchain, string expression)
    {
        string header = sandbox.Write("lib.hpp", $"enum Small {{ one }};\nconstexpr int value = {expression};\n");
        var (headers, _) = HeaderParser.Parse(Parsed.Options(header) with { Flags = toolchain.Flags }, [], toolchain);
        return (int)(Int128)headers.Variable("value").Value;
    }
}
