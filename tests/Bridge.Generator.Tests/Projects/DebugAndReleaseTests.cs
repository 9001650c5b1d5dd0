using Bridge.Generator.Configurations;
using Bridge.Generator.Parsing;
using Bridge.Generator.Rules;
using Bridge.Generator.Tests.Parsing;
using Bridge.Generator.Tests.Support;

namespace Bridge.Generator.Tests.Projects;

/// <summary>One bridge serves Debug and Release builds, whatever the headers make of <c>NDEBUG</c>.</summary>
[Trait("Speed", "Slow")]
public sealed class DebugAndReleaseTests(DebugAndReleaseTests.Library library)
    : IClassFixture<DebugAndReleaseTests.Library>, IDisposable
{
    private const string OneOfEach = """
        #ifdef NDEBUG
        inline int fast() { return 1; }
        #else
        inline int audit() { return 2; }
        #endif
        """;

    private readonly Sandbox sandbox = new();

    public void Dispose() => sandbox.Dispose();

    [Theory]
    [InlineData("Pool::audit() const", "It exists only in Debug builds. Pass -U NDEBUG")]
    [InlineData("Pool::peek()", "It is public only in Debug builds.")]
    [InlineData("Pool::trace()", "It is defined only in Debug builds.")]
    [InlineData("Pool::lock(int)", "Its signature differs")]
    [InlineData("Pool::ticket()", "Its signature differs")]
    [InlineData("Pool", "It has the public base Tracked only in Debug builds.")]
    [InlineData("dump()", "It exists only in Debug builds.")]
    [InlineData("unchecked()", "It exists only in Release builds. Pass -D NDEBUG")]
    [InlineData("Tracer", "It exists only in Debug builds.")]
    [InlineData("Cell::canary", "It exists only in Debug builds.")]
    [InlineData("Sample::cached", "It exists only in Release builds.")]
    [InlineData("Stage::verify", "It exists only in Debug builds.")]
    [InlineData("Stage::finish", "Its value differs")]
    [InlineData("Width", "Its type differs")]
    [InlineData("Task::describe()", "It exists only in Debug builds.")]
    [InlineData("Task::step()", "C# could override it only in Debug builds.")]
    [InlineData("Probe::inspect()", "It exists only in Debug builds.")]
    [InlineData("LIB_TRACING", "It exists only in Debug builds.")]
    public void A_difference_is_one_warning(string subject, string reason) =>
        library.Warnings.Should().ContainSingle(line => line.Contains($"BRG0113: {subject}: "))
            .Which.Should().Contain(reason);

    [Fact]
    public void The_rest_is_wrapped_and_no_message_is_about_the_glue()
    {
        library.Read("N.report.md").Split("## Wrapped")[1].Should()
            .ContainAll("Pool::size()", "Pool::swap()", "Task::run()", "Task::step()", "Cell::value", "Job::Job()")
            .And.NotContainAny("audit", "dump", "unchecked", "canary");
        library.Warnings.Should().NotContain(line => line.Contains("BRG0107") || line.Contains("excluded"));
    }

    [Fact]
    public void A_constant_is_folded_only_if_both_builds_have_one_value()
    {
        string code = library.Read("N.Portable/Functions.cs") + library.Read("N.Portable/Pool.cs");

        code.Should().Contain("const int Same = 5");
        code.Should().ContainAll("static int Checks", "static int LibLevel", "static int Slack", "static int Padding");
        code.Should().Contain("static string Flavour");
    }

    [Theory]
    [InlineData("-UNDEBUG")]
    [InlineData("-DNDEBUG")]
    public void The_glue_compiles_and_links_in_both(string flag)
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "The options are those of GCC on Linux.");
        string[] files = ["out/N.Glue/glue.cpp", "lib.cpp", "-Iout/N.Runtime/include", "-o", sandbox["glue.so"]];

        Tools.Run("c++", ["-std=gnu++20", "-shared", "-fPIC", "-Wl,--no-undefined", flag, .. files], library.Root)
            .Succeeded();
    }

    [Theory]
    [InlineData("-U", "audit")]
    [InlineData("-D", "fast")]
    public void The_cure_wraps_it_in_one_step(string option, string function)
    {
        sandbox.Write("lib.hpp", OneOfEach);

        Generate(option, "NDEBUG").Error.Should().BeEmpty();

        sandbox.Read("out/N.report.md").Should().Contain("1 of 1").And.Contain($"`{function}()` →");
    }

    [Fact]
    public void The_cure_reaches_the_build_and_its_linked_projects()
    {
        sandbox.Write("part/part.cpp", $"{OneOfEach}\nint part() {{ return audit(); }}\n");
        sandbox.Write("part/CMakeLists.txt", "add_library(part STATIC part.cpp)\n");
        var build = new NativeBuild(
            Parsed.Options(sandbox.Write("lib.hpp", $"{OneOfEach}\nint part();\n")) with
            {
                OutputDirectory = sandbox["out"],
                Undefines = ["NDEBUG"],
                Libraries = [sandbox["part"]],
            },
            "audit() + part()");

        build.Run(("BRIDGE_CONFIGURATION", "Release")).Succeeded();

        build.Answer().Should().Be(4);
    }

    [Fact]
    public void A_header_that_compiles_only_without_NDEBUG_is_always_built_without_it()
    {
        sandbox.Write("lib.hpp", $"{OneOfEach}\ninline int call() {{ return audit(); }}\n");

        Generate().ErrorLines.Should().ContainSingle()
            .Which.Should().ContainAll("lib.hpp(6): warning BRG0113", "-U NDEBUG");

        sandbox.Read("out/N.Glue/defines.hpp").Should().Contain("#undef NDEBUG");
    }

    [Fact]
    public void A_layout_that_varies_is_a_warning_if_a_library_is_already_built()
    {
        sandbox.Write("lib.hpp", "class Guarded {\n#ifndef NDEBUG\nint owner;\n#endif\nint value;\n};\n");

        Generate().Error.Should().BeEmpty();
        Generate("--link", "z").Error.Should().ContainAll("BRG0113: Guarded: Its layout differs", "-D NDEBUG");
        Generate("--link", "z", "-DNDEBUG").Error.Should().BeEmpty();
    }

    [Theory]
    [InlineData("#include <cassert>\n// Free with NDEBUG.\ninline void f(int n) { assert(n && \"NDEBUG\"); }", false)]
    [InlineData("#include \"config.hpp\"\ninline void f() {}", true)]
    public void Release_is_parsed_only_if_a_file_of_the_user_tests_its_macros(string header, bool isParsed)
    {
        sandbox.Write("config.hpp", "#if !defined(FAST) && \\\n    !defined(NDEBUG)\n#endif\n");

        var builds = Read(header, Toolchain.Installed);

        (builds.Checker.Release is not null).Should().Be(isParsed);
    }

    [Fact]
    public void With_MSVC_the_macro_of_its_debug_runtime_is_a_difference_too()
    {
        const string Header = "#ifdef _DEBUG\ninline void audit() {}\n#endif\ninline void work() {}\n";

        var builds = Read(Header, Toolchain.Installed with { IsMsvc = true });

        builds.Headers.Declarations.Names().Should().Equal("work");
    }

    private BothBuilds Read(string header, Toolchain toolchain) =>
        new(Parsed.Options(sandbox.Write("lib.hpp", header)), new RuleBook([]), toolchain);

    private Outcome Generate(params string[] options) =>
        sandbox.Bridge(["generate", "lib.hpp", "--name", "N", "--out", "out", .. options]).Succeeded();

    public sealed class Library : IDisposable
    {
        private readonly Sandbox sandbox = new();

        public Library()
        {
            sandbox.Write("lib.hpp", """
                #pragma once
                #ifdef NDEBUG
                #define PICK(debug, release) release
                #define LIB_LEVEL 0
                inline int unchecked() { return 0; }
                inline int excluded_release() { return 0; }
                #else
                #define PICK(debug, release) debug
                #define LIB_LEVEL 3
                #define LIB_TRACING 1
                inline void dump() {}
                inline void excluded_debug() {}
                class Tracer { public: void flush() {} };
                template <class T> T excluded_template(T value) { return value; }
                #endif
                constexpr int same = 5;
                constexpr int checks = PICK(2, 0);
                constexpr char flavour[] = PICK("debug", "release");
                enum { padding = PICK(8, 0) };
                enum class Stage { start, PICK(verify, skip), PICK(finish = 9, finish = 7) };
                enum class Width : PICK(long long, short) { narrow };
                inline Width width() { return Width::narrow; }
                struct Cell { PICK(int canary;,) int value; };
                struct Row { Cell cells[2]; };
                struct Sample { int value = 1; PICK(, int cached = 0;) };
                class Tracked { public: int count() { return 0; } };
                class Pool PICK(: public Tracked,) {
                public:
                    static const int slack = PICK(16, 0);
                    int size() const { return 1; }
                    void swap() noexcept(PICK(false, true)) {}
                    void trace();
                    void lock(PICK(int,)) {}
                    PICK(long long, int) ticket() { return 0; }
                    PICK(void audit() const {},)
                PICK(public, private):
                    int peek() { return 0; }
                };
                class Task {
                public:
                    virtual ~Task() = default;
                    virtual void run() {}
                    PICK(virtual,) void step() {}
                    PICK(virtual void describe() {},)
                };
                class Job : public Task { public: Job() {} PICK(void run() override {},) };
                class Probe { public: PICK(virtual void inspect() = 0;,) int id() { return 1; } };
                """);
            sandbox.Write("lib.cpp", "#include \"lib.hpp\"\n#ifndef NDEBUG\nvoid Pool::trace() {}\n#endif\n");
            sandbox.Write("bridge.toml", """
                "excluded_debug" = { exclude = true }
                "excluded_release" = { exclude = true }
                "excluded_template<int>" = { exclude = true }
                "excluded_template" = { exclude = true }
                """);
            Warnings = sandbox
                .Bridge("generate lib.hpp --source lib.cpp --rules bridge.toml --name N --out out".Split(' '))
                .Succeeded().ErrorLines;
        }

        public string[] Warnings { get; }

        public string Root => sandbox.Root;

        public string Read(string path) => sandbox.Read($"out/{path}");

        public void Dispose() => sandbox.Dispose();
    }
}
