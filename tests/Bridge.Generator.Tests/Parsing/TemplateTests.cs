using Bridge.Generator.Declarations;
using Bridge.Generator.Diagnostics;

namespace Bridge.Generator.Tests.Parsing;

public class TemplateTests
{
    private const string Text = """
        #include <cstdint>
        namespace lib {
        /// Holds one.
        template <class T> struct Box {
            T value{};
            int count = 1; ///< How many.
            static constexpr int width = sizeof(T);
            /// Gives it.
            T get() const { return value; }
            auto address() { return &value; }
            void declared_only();
            void broken() { value.no_such_member(); }
            struct Part { T piece; };
            friend bool operator==(const Box&, const Box&) { return true; }
        };
        using WideBox = Box<std::int64_t>;
        using SameBox = WideBox;
        struct Shelf { using Slot = Box<short>; template <class T> T as() const { return {}; } };
        Box<double> unasked();
        template <class T> struct Mixin { T made() { return {}; } };
        struct Mixed : Mixin<std::uint16_t> {};
        template <int N> struct Endless { Endless<N + 1>* next; };
        template <class T> struct Small { static_assert(sizeof(T) == 1, "too large"); };
        template <class T> T max_of(T a, T b) { return a < b ? b : a; }
        template <class T> T sum(T a) { return a; }
        template <class T> T sum(T a, T b) { return a + b; }
        template <class T> constexpr T zero = 0;
        template <class T> struct Handle;
        template <class T> struct Handle<T*> { T target; };
        template <class T> struct Faulty { typename T::missing part; };
        struct Odd { using Partial = Handle<std::uint64_t*>; using Undefined = Handle<int>; using Bad = Faulty<int>; };
        }
        """;

    private static readonly CppHeaders Headers = Parsed.Header(
        Text,
        "lib::Box< int >",
        "lib::max_of<std::uint8_t>",
        "lib::sum<int>(int, int)",
        "lib::Shelf::as<float>",
        "lib::Endless<0>",
        "lib::Box<char>::get",
        "lib::Box<char>::operator->",
        "lib::open(lib::Box<char>)");

    [Fact]
    public void A_requested_class_is_named_by_its_key()
    {
        Headers.Class("lib::Box< int >").Should().BeEquivalentTo(new { Name = "Box", IsInNamedHeaders = true, IsCopyable = true, Size = 8 });
        Headers.Function("lib::Box< int >::get").Signature().Should().Be("int()");
        Headers.Function("lib::Box< int >::Box").IsImplicit.Should().BeTrue();
    }

    [Fact]
    public void Only_requests_and_typedefs_make_instances() =>
        Headers.Declarations.OfType<CppClass>().Where(each => each.Type.IsTemplateInstance).Names()
            .Should().Equal("lib::Box< int >", "lib::Endless<0>", "lib::WideBox");

    [Fact]
    public void A_typedef_in_a_class_makes_a_nested_class() =>
        Headers.Class("lib::Shelf::Slot").Type.Spelling.Should().Be("::lib::Box<short>");

    [Fact]
    public void Members_keep_the_arguments_as_they_were_written()
    {
        Headers.Field("lib::WideBox::value").Type.Spelling.Should().Be("std::int64_t");
        Headers.Field("lib::WideBox::Part::piece").Type.Spelling.Should().Be("std::int64_t");
        Headers.Function("lib::WideBox::address").Result.Spelling.Should().Be("std::int64_t*");
        Headers.Field("lib::Odd::Partial::target").Type.Spelling.Should().Be("std::uint64_t");
        Headers.Class("lib::WideBox::Part").Type.Spelling.Should().Be("::lib::Box<std::int64_t>::Part");
    }

    [Theory]
    [InlineData("lib::Odd::Undefined")]
    [InlineData("lib::Odd::Bad")]
    public void A_typedef_of_what_cannot_be_instantiated_is_an_incomplete_class(string name) =>
        Headers.Class(name).IsComplete.Should().BeFalse();

    [Fact]
    public void Members_are_instantiated()
    {
        Headers.Variable("lib::WideBox::width").Value.Should().Be((Int128)8);
        Headers.Field("lib::WideBox::value").HasNonZeroDefault.Should().BeFalse();
        Headers.Field("lib::WideBox::count").HasNonZeroDefault.Should().BeTrue();
        Headers.Function("lib::WideBox::get").IsDefined.Should().BeTrue();
        Headers.Function("lib::WideBox::declared_only").IsDefined.Should().BeFalse();
        Headers.All<CppFunction>("lib::operator==").Should().HaveCount(3).And.OnlyContain(each => each.IsDefined);
    }

    [Fact]
    public void An_instance_has_its_templates_comments()
    {
        Headers.Class("lib::WideBox").Documentation.Summary.Should().Be("Holds one.");
        Headers.Function("lib::WideBox::get").Documentation.Summary.Should().Be("Gives it.");
        Headers.Field("lib::WideBox::count").Documentation.Summary.Should().Be("How many.");
    }

    [Fact]
    public void A_mentioned_instance_is_read_but_not_named()
    {
        Headers.Classes[((ClassType)Headers.Function("lib::unasked").Result).Id]
            .Should().BeEquivalentTo(new { QualifiedName = "lib::Box<double>", IsInNamedHeaders = false, IsComplete = true });
        Headers.Classes[Headers.Class("lib::Mixed").Bases[0].Type.Id].Members.OfType<CppFunction>()
            .First().Signature().Should().Be("std::uint16_t()");
    }

    [Theory]
    [InlineData("lib::max_of<std::uint8_t>", "max_of<std::uint8_t>", "std::uint8_t(std::uint8_t, std::uint8_t)")]
    [InlineData("lib::sum<int>", "sum<int>", "int(int, int)")]
    [InlineData("lib::Shelf::as<float>", "as<float>", "float()")]
    public void A_requested_function_carries_its_arguments(string key, string name, string signature) =>
        (Headers.Function(key).Name, Headers.Function(key).Signature()).Should().Be((name, signature));

    [Theory]
    [InlineData("lib::Box", nameof(OtherKind.ClassTemplate))]
    [InlineData("lib::max_of", nameof(OtherKind.FunctionTemplate))]
    [InlineData("lib::zero", nameof(OtherKind.VariableTemplate))]
    public void Templates_are_kept_for_the_report(string name, string kind) =>
        Headers.One<CppOther>(name).Kind.ToString().Should().Be(kind);

    [Theory]
    [InlineData("lib::Missing<int>", "*Missing*")]
    [InlineData("lib::Box<Unknown>", "*Unknown*")]
    [InlineData("lib::Small<int>", "*too large*")]
    [InlineData("lib::max_of<lib::Shelf>", "*invalid operands*")]
    [InlineData("lib::sum<int>", "*add the parameter types*")]
    [InlineData("lib::Box<(int>", "*cannot be instantiated*")]
    [InlineData("lib::Box<int>; using X = lib::Box<char>", "*not a C++ name*")]
    public void A_request_that_fails_is_an_error_at_its_rule(string key, string message)
    {
        var error = Parsed.Error(() => Parsed.Header(Text, key));

        (error.Code, error.Subject, error.Location.Line).Should().Be((Code.RuleMatchesNothing, key, 7));
        $"{error.Reason} {error.Help}".Should().Match(message);
    }
}
