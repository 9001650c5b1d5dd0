using Bridge.Generator.Tests.Support;

namespace Bridge.Generator.Tests.Output;

/// <summary>What a run with more warnings than fit on a screen shows, and what <c>--strict</c> refuses.</summary>
public sealed class ConsoleTests(ConsoleTests.LargeRun run) : IClassFixture<ConsoleTests.LargeRun>
{
    private string[] Questions => [.. run.Default.ErrorLines.Where(line => line.Contains(" BRG0301: "))];

    [Fact]
    public void The_summary_counts_what_the_screen_leaves_out()
    {
        run.Default.ErrorLines.Should().HaveCountLessThan(20).And.OnlyContain(line => line.Length < 400);
        run.Default.ErrorLines[^1].Should().ContainAll("--verbose", "bridge suggest");
        run.Default.Output.Should().Contain("public functions are wrapped (").And.Contain(
            $"%). 52 skipped, {run.Verbose.ErrorLines.Count(line => line.Contains(" BRG0301: "))} open questions. ");
    }

    [Fact]
    public void Verbose_prints_each_warning()
    {
        run.Verbose.ErrorLines.Where(line => line.Contains(" BRG0102: ")).Should().HaveCount(42);
        run.Verbose.ErrorLines.Where(line => line.Contains(" BRG0301: World::destroy_")).Should().HaveCount(31);
    }

    [Fact]
    public void The_likeliest_crash_comes_first_with_one_rule_for_its_overloads() =>
        Questions[0].Should().StartWith($"{run.Sandbox["lib.hpp"]}(8): warning BRG0301: World::destroy_b0(Body*): ")
            .And.Contain("\"World::destroy_b0\" = { frees = [\"body\"] }").And.EndWith("(1 more under this name.)");

    [Fact]
    public void No_kind_of_question_crowds_out_another()
    {
        Questions.Where(line => line.Contains(": World::destroy_")).Should().HaveCount(6)
            .And.ContainSingle(line => line.EndsWith("(24 more like it, as in World::destroy_b6, World::destroy_b7.)"));
        Questions.Should().Contain(line => line.Contains("\"World::add\" = { kept = [\"body\"] }"));
    }

    [Fact]
    public void Skips_are_grouped_by_their_cure()
    {
        run.Default.ErrorLines.Should().ContainSingle(line => line.Contains(" BRG0102: ")).Which.Should().EndWith(
            $"Name {run.Sandbox["other.hpp"]} among the headers too, after the others. "
            + "That cures 40 skips, and 2 more in part.");
        run.Default.ErrorLines.Should().ContainSingle(line => line.Contains(" BRG0105: ")).Which.Should()
            .EndWith("(8 more with this code.)");
    }

    [Fact]
    public void What_is_wrong_with_the_rules_is_always_shown() =>
        run.Default.Error.Should().ContainAll("BRG0401: Body::id: 'exclude' changes nothing", "The size \"missing\"");

    [Fact]
    public void An_open_question_is_in_the_documentation_of_both_fronts()
    {
        foreach (string file in (string[])["N.Portable/World.cs", "N.Mixed/World.h"])
        {
            run.Sandbox.Read($"out/{file}").Should().ContainAll(
                "<summary>Ends a &lt;body&gt;.</summary>", "Open question (BRG0301): By its name it may free 'body'");
        }
    }

    [Fact]
    public void Strict_refuses_an_open_question_even_when_quiet_and_changes_nothing()
    {
        var before = run.Sandbox.Snapshot("out");

        var outcome = run.Generate("--strict", "--quiet", "-D", "WOULD_CHANGE_THE_OUTPUT");

        outcome.ExitCode.Should().Be(1);
        outcome.Output.Should().BeEmpty();
        outcome.ErrorLines.Should().OnlyContain(line => line.Contains(": error BRG"));
        outcome.Error.Should().ContainAll("error BRG0301: World::destroy_b0(", "error BRG0006: --strict allows no");
        run.Sandbox.Snapshot("out").Should().Equal(before);
    }

    [Fact]
    public void Strict_wants_a_function_and_reaches_the_build()
    {
        using var box = new Sandbox();
        string[] generate = ["generate", "lib.hpp", "--name", "N", "--out", "out", "--strict", "--regenerate-on-build"];
        box.Write("lib.hpp", "enum Color { red };");

        var refused = box.Bridge([.. generate, "--check"]);
        refused.ExitCode.Should().Be(1);
        refused.ErrorLines.Should().ContainSingle().Which.Should().Contain("error BRG0006: --strict allows no bridge");

        box.Write("lib.hpp", "inline int one() { return 1; }");
        box.Bridge([.. generate, "--verbose"]).Succeeded();
        box.Read("out/N.Glue/generate.rsp").Should().Contain("--strict").And.NotContain("--verbose");
    }

    public sealed class LargeRun : IDisposable
    {
        public LargeRun()
        {
            Sandbox.Write("lib.rsp", "lib.hpp --name N --out out --rules rules.toml --link prebuilt");
            Sandbox.Write("other.hpp", "class Other { int hidden; };");
            Sandbox.Write("rules.toml", "'Body::id'.exclude = false\nsum.needs.values = 'missing'");

            // A library that cannot be found is trusted to define these, so they have no bodies to read.
            Sandbox.Write("lib.hpp", $$"""
                #include "other.hpp"
                class Body { public: int id() const { return 1; } private: Body* next; };
                class World {
                    Body* first;
                public:
                    ~World(); void add(Body* body);
                    /// Ends a &lt;body&gt;.
                    void destroy_b0(Body* body);
                    void destroy_b0(Body* body, bool now);
                    {{Each(1, 29, n => $"void destroy_b{n}(Body* body);")}}
                };
                {{Each(0, 40, n => $"inline void use_{n}(const Other&) {{}}")}}
                {{Each(0, 2, n => $"inline void fill_{n}(const Other&, char* text, int room) {{}}")}}
                {{Each(0, 9, n => $"inline void log_{n}(const char*, ...) {{}}")}}
                inline int sum(const int* values) { return values[1]; }
                """);
            Default = Generate().Succeeded();
            Verbose = Generate("--verbose", "--check").Succeeded();
        }

        internal Sandbox Sandbox { get; } = new();

        internal Outcome Default { get; }

        internal Outcome Verbose { get; }

        public void Dispose() => Sandbox.Dispose();

        internal Outcome Generate(params string[] more) =>
            Sandbox.Bridge(["generate", "@lib.rsp", .. more]);

        private static string Each(int first, int count, Func<int, string> line) =>
            string.Join('\n', Enumerable.Range(first, count).Select(line));
    }
}
