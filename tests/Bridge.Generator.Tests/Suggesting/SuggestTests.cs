using System.Text.RegularExpressions;
using Bridge.Generator.Rules;
using Bridge.Generator.Suggesting;
using Bridge.Generator.Tests.Support;

namespace Bridge.Generator.Tests.Suggesting;

/// <summary><c>bridge suggest</c>, and what <c>generate</c> makes of its output.</summary>
public sealed class SuggestTests(SuggestTests.Run run) : IClassFixture<SuggestTests.Run>
{
    private const string Header = """
        class Body { public: int id() const; private: Body* next; };
        class World {
        public:
            ~World();
            void destroy(Body* body);
            void destroy(Body* body, bool now);
            void destroy(int id);
            void link(Body* first, Body* second);
            void free_pair(Body* left, Body* right);
            void free_body(Body* body);
            void free_body(const Body& body, int delay);
        private:
            Body* bodies;
        };
        class Node {
        public:
            explicit Node(int id);
            void ref() const { ++count; }
            void unref() const { if (--count == 0) delete this; }
        private:
            mutable int count = 0;
        };
        inline Node* make_node() { return new Node(1); }
        class Matrix { public: Matrix(const Matrix&); void addref(); void release(); private: int* shared; };
        struct Image;
        void image_retain(Image* image);
        void image_release(Image* image);
        void fill(char* größe, int room);
        template <class T> T larger(T a, T b) { return a < b ? b : a; }
        """;

    [Fact]
    public void Rules_are_merged_and_have_types_only_where_needed() => Active(run.Text).Should().BeEquivalentTo(
        "\"Node\" = { retain = \"Node::ref\", release = \"Node::unref\" }",
        "\"Image\" = { retain = \"image_retain\", release = \"image_release\" }",
        "\"World::destroy\" = { frees = [\"body\"] }",
        "\"World::free_pair\" = { frees = [\"left\", \"right\"] }",
        "\"World::free_body(Body*)\" = { frees = [\"body\"] }");

    [Fact]
    public void A_rule_comes_with_its_reason() =>
        run.Text.Should().Contain("## 'ref' and 'unref' are named as if they counted its references.\n\"Node\" = ");

    [Theory]
    [InlineData("\"World::link\" = { kept = [\"first\"] }")]
    [InlineData("\"World::link(Body*, Body*)\" = { adopts = [\"second\"] }")]
    [InlineData("\"Node::Node\" = { owned = true }")]
    [InlineData("\"make_node\" = { owned = true }")]
    [InlineData("\"Matrix\" = { retain = \"Matrix::addref\", release = \"Matrix::release\" }")]
    [InlineData("\"fill\" = { lengths = { \"gr\\u00F6\\u00DFe\" = \"room\" } }")]
    [InlineData("\"larger<int>\" = { name = \"LargerInt\" }")]
    public void What_only_the_user_knows_is_a_comment(string rule) => run.Text.Should().Contain($"\n# {rule}  # ");

    [Fact]
    public void The_most_dangerous_question_comes_first() =>
        ((string[])["\"World::link", "\"make_node", "\"fill"])
            .Select(key => run.Text.IndexOf(key, StringComparison.Ordinal))
            .Should().BeInAscendingOrder().And.NotContain(-1);

    [Fact]
    public void Generate_takes_it_as_it_is()
    {
        var outcome = run.Generate(run.Text);

        outcome.Error.Should().NotContainAny("BRG0401", "World::destroy");
        outcome.Output.Should().Contain(" 2 skipped, ");
    }

    [Fact]
    public void One_answer_to_every_question_leaves_nothing_open_or_skipped() =>
        run.Generate(FirstAnswers(run.Text).Replace("\n\"Matrix\"", "\n# ")).Output.Should()
            .Contain(" 0 skipped, 0 open questions.");

    [Fact]
    public void With_rules_it_prints_what_can_be_appended_even_after_a_table()
    {
        const string Own = "'World::free_pair'.frees = ['left']\n['World::destroy']\nname = 'Drop'\nfrees = ['body']";
        run.Sandbox.Write("own.toml", Own);

        string added = run.Sandbox.Bridge("suggest", "@lib.rsp", "--rules", "own.toml").Succeeded().Output;

        added.Should().Contain("[\"World::free_pair(Body*, Body*)\"]\nfrees = [\"right\"]\n")
            .And.NotContain("World::destroy");
        run.Generate(Own + added).Error.Should().NotContainAny("BRG0401", "free_pair");
        string answered = Regex.Replace(added, @"# (\[""fill""\]\n)# (lengths.*room.*)", "$1$2");
        RulesReader.Parse(Own + answered, "own.toml")
            .Should().Contain(rule => rule.Key == "fill" && rule.Lengths["größe"] == "room");
    }

    [Fact]
    public void Text_from_a_header_stays_in_its_comment_or_its_key()
    {
        const string Hostile = "a\"\\\n\"b\" = { exclude = true }\r\u2028\u001b[2J\U0001F600 #";
        var text = new TomlText(usesTables: false);
        var rule = RuleBook.None with { Key = Hostile, Owned = true };

        text.Comment(string.Concat(Enumerable.Repeat(Hostile, 9)));
        text.Alternative(rule, Hostile);
        text.Rule(rule);

        RulesReader.Parse(text.ToString(), "rules.toml").Should().ContainSingle().Which.Key.Should().Be(Hostile);
        text.ToString().Should().MatchRegex(@"\A[ -~\n]*\z");
    }

    [Fact]
    public void Bad_input_prints_no_rules()
    {
        var outcome = run.Sandbox.Bridge("suggest", "gone.hpp");

        (outcome.ExitCode, outcome.Output).Should().Be((1, ""));
        run.Sandbox.Bridge("suggest").Error.Should().Contain("bridge suggest --help");
    }

    private static string[] Active(string text) => [.. text.Split('\n').Where(line => line.StartsWith('"'))];

    private static string FirstAnswers(string text) =>
        Regex.Replace(text, @"(?<=^##.*\n)# ", "", RegexOptions.Multiline);

    public sealed class Run : IDisposable
    {
        public Run()
        {
            // A library that cannot be found is trusted to define what the header only declares.
            Sandbox.Write("lib.hpp", Header);
            Sandbox.Write("lib.rsp", "lib.hpp --link prebuilt --name N --out out");
            var before = Sandbox.Snapshot();
            Text = Sandbox.Bridge("suggest", "@lib.rsp").Succeeded().Output;
            Sandbox.Snapshot().Should().Equal(before);
        }

        internal Sandbox Sandbox { get; } = new();

        internal string Text { get; }

        public void Dispose() => Sandbox.Dispose();

        internal Outcome Generate(string rules) =>
            Sandbox.Bridge("generate", "@lib.rsp", "--rules", Sandbox.Write("rules.toml", rules)).Succeeded();
    }
}
