using Bridge.Generator.Diagnostics;

namespace Bridge.Generator.Tests.Binding;

public class RuleMatchingTests
{
    private const string Header = """
        namespace lib {
        using Id = unsigned;
        enum Color { red, green };
        struct Point { int x, y; };
        struct Node {
            int get(int) { return 0; }
            int get(Id) { return 0; }
            int get(const Point&, const char*) { return 0; }
            int get() { return 0; }
            int get() const { return 0; }
            int size_in_bytes() const { return 0; }
            int size_in_words() const { return 0; }
            int operator()(int) { return 0; }
            int operator*(int) const { return 0; }
            int operator-(int) const { return 0; }
            void split(int& high, int& low) {}
            void link(Node* next, int weight) {}
            void visit(void (*action)(int, void*), void* context) {}
            const char* label;
        };
        inline namespace v1 { inline void start() {} }
        }
        """;

    private static readonly Bound Library = new(Header, """
        "lib::Node::get(int)" = { name = "ByNumber" }
        "lib::Node::get(Id)" = { name = "ById" }
        "::lib::Node::get( const lib::Point &, const char * )" = { name = "ByPlace" }
        "lib::Node::get() const" = { name = "Peek" }
        "lib::Node::size_*" = { property = true }
        "lib::Node::size_in_words" = { property = false }
        "lib::Node::operator()" = { name = "Call" }
        "lib::Node::operator*" = { name = "Times" }
        "lib::Node::split" = { out = ["high"] }
        "lib::Node::spl*" = { out = [2] }
        "lib::Node::visit(void (*)(int, void*), void*)" = { name = "Walk" }
        "lib::start" = { name = "Begin" }
        "lib::Color::red" = { name = "Crimson" }
        "lib::Color::green" = { exclude = true }
        "lib::Point::y" = { name = "Height" }
        """);

    [Theory]
    [InlineData("lib::Node::get(int)", "int Node.ByNumber(int value)")]
    [InlineData("lib::Node::get(unsigned int)", "int Node.ById(uint value)")]
    [InlineData("lib::Node::get(const lib::Point&, const char*)", "int Node.ByPlace(Point arg1, string arg2)")]
    [InlineData("lib::Node::get()", "int Node.Get()")]
    [InlineData("lib::Node::get() const", "int Node.Peek()")]
    [InlineData("lib::Node::size_in_bytes() const", "int Node.SizeInBytes")]
    [InlineData("lib::Node::size_in_words() const", "int Node.SizeInWords()")]
    [InlineData("lib::Node::operator()(int)", "int Node.Call(int value)")]
    [InlineData("lib::Node::operator*(int) const", "int Node.Times(int value)")]
    [InlineData("lib::Node::operator-(int) const", "int Node.operator -(Node left, int right)")]
    [InlineData("lib::Node::split(int&, int&)", "void Node.Split(out int high, out int low)")]
    [InlineData("lib::Node::visit(void (*)(int, void*), void*)", "void Node.Walk(Action<int> action)")]
    [InlineData("lib::start()", "void Functions.Begin()")]
    [InlineData("lib::Point::y", "Point.Height")]
    public void AKeyFindsJustItsDeclarations(string declaration, string member) => Library[declaration].Should().Equal(member);

    [Fact]
    public void AnEnumsValuesTakeRules() =>
        Library.Result.Sources.Single(file => file.Path == "Lib.Portable/Color.cs").Text
            .Should().Contain("Crimson = 0").And.NotContain("Green");

    [Fact]
    public void EveryRuleThatWouldDoNothingIsAnErrorAtItsLine()
    {
        (string Rule, string Error)[] cases =
        [
            (""" "lib::Node::splat" = { exclude = true } """, "BRG0003: *Did you mean 'lib::Node::split'?"),
            (""" "Node::link" = { exclude = true } """, "BRG0003: *Did you mean 'lib::Node::link'?"),
            (""" "lib::Node::get(float)" = { exclude = true } """, "BRG0003: *Did you mean 'lib::Node::get(int)' or*"),
            (""" "lib::green" = { exclude = true } """, "BRG0003: *Did you mean 'lib::Color::green'?"),
            (""" "other::*" = { exclude = true } """, "BRG0003: *matches no declaration*"),
            (""" "lib::Node::split" = { out = ["hi"] } """, "BRG0003: *no parameter 'hi'. The parameters are high, low."),
            (""" "lib::Node" = { flags = true } """, "BRG0004: *'flags' applies to an enum."),
            (""" "lib::Point" = { base = "IOException" } """, "BRG0004: *'base' applies to an exception class."),
            (""" "lib::Node::get(int)" = { property = true } """, "BRG0004: *'property' applies to*"),
            (""" "lib::start" = { owned = true } """, "BRG0004: *'owned' applies to*"),
            (""" "lib::Node::link" = { out = ["weight"] } """, "BRG0004: *'out' applies to*'weight' is not one."),
            (""" "lib::Node::link(Node*, int)" = { adopts = ["weight"] } """, "BRG0004: *'adopts' applies to*"),
            (""" "lib::Node::link(Node *, int)" = { adopts = ["this"] } """, "BRG0004: *'this' is not one*"),
            (""" "lib::Node::l*k" = { bytes = ["next"] } """, "BRG0004: *'bytes' applies to*"),
            (""" "lib::Node::li*" = { lengths = { weight = "next" } } """, "BRG0004: *'lengths' applies to*"),
            (""" "lib::Node::link(Node*,int)" = { frees = ["weight"] } """, "BRG0004: *'frees' applies to*"),
            (""" "lib::Nod*e" = { deleter = "lib::Node::link" } """, "BRG0004: *is neither a public method*"),
            (""" "lib::Poin*t" = { retain = "keep" } """, "BRG0004: *together with 'release'*"),
        ];

        var errors = Bound.Errors(Header, string.Join('\n', cases.Select(each => each.Rule)));

        errors.Should().HaveSameCount(cases);
        foreach (var (index, error) in errors.Index())
        {
            DiagnosticText.Line(error).Should().Match($"*rules.toml({index + 1}): error {cases[index].Error}");
        }
    }

    [Fact]
    public void ARuleOnAnOverrideHasToBeOnItsBaseToo()
    {
        const string Family = """
            class Item { int n; };
            struct Sink { virtual ~Sink() = default; virtual void put(Item* item) {} };
            struct Bin : Sink { void put(Item* item) override {} };
            """;
        const string OnOverride = "'Bin::put' = { adopts = ['item'] }\n";

        DiagnosticText.Line(Bound.Errors(Family, OnOverride).Single())
            .Should().Match("*BRG0004*'adopts' cannot apply*Key the rule by Sink::put.");
        FluentActions.Invoking(() => new Bound(Family, OnOverride + "'Sink::put' = { adopts = [1] }")).Should().NotThrow();
    }

    [Fact]
    public void AValueThatNamesNothingIsAnError()
    {
        var errors = Bound.Errors(
            "namespace std { struct exception {}; } struct Failure : std::exception {}; class Big {};",
            """
            Big = { pressure = "bytes" }
            Failure = { base = "String" }
            """);

        errors.Select(each => (each.Code, each.Location.Line)).Should()
            .Equal((Code.RuleDoesNotApply, 1), (Code.RuleDoesNotApply, 2));
    }

    [Theory]
    [InlineData("nmae = 'N'", "Did you mean 'name'?")]
    [InlineData("name = 'class'", "'class' is reserved*")]
    public void ARulesFileThatIsNotValidIsAnErrorAtItsLine(string option, string error) =>
        DiagnosticText.Line(Bound.Errors(Header, $"\n'lib::Node' = {{ {option} }}").Single())
            .Should().Match($"*rules.toml(2): error BRG0002: *{error}");
}
