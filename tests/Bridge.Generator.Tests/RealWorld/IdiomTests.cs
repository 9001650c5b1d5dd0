using Bridge.Generator.Diagnostics;

namespace Bridge.Generator.Tests.RealWorld;

[Trait("Speed", "Slow")]
public class IdiomTests
{
    private static readonly Generated Library = new(
        """
        #include <string>
        #define LIB_NULL nullptr
        template <class Iterator> struct Range {
            Iterator first, last;
            Iterator begin() const { return first; }
            Iterator end() const;
        };
        template <class Iterator> Iterator Range<Iterator>::end() const { return last; }

        class Entry {
            typedef void (Entry::*Truth)();
        public:
            operator Truth() const { return nullptr; }
            Range<const Entry*> children() const { return {}; }
            template <class Key> Entry operator[](const Key&) { return {}; }
            template <class Key> Entry operator[](const Key&) const { return {}; }
            template <class T> T as() const { return {}; }
        };
        struct Item : std::pair<std::string, Entry> {};
        template <class... Parts> bool scan(const std::string& text, Parts&&... parts) { return true; }
        template <class... Parts> void broken(Parts... parts) { static_assert(sizeof...(parts) > 0); }
        """,
        """
        "Entry::operator[]<std::string>" = {}
        "Entry::as<int>" = { name = "AsInt32" }
        "Entry::as<bool>" = { name = "AsBoolean" }
        "scan<int*>" = { out = ["2"] }
        """);

    [Fact]
    public void A_conversion_to_a_member_pointer_is_a_test() =>
        Library.Result.Wrapped.Should().Contain(each => each.ManagedSignature == "bool Entry.ToBoolean()");

    [Fact]
    public void A_class_that_derives_from_a_pair_has_its_fields() =>
        Library.Result.Wrapped.Select(each => each.ManagedSignature).Should().Contain(["string Item.First", "Entry Item.Second"]);

    [Fact]
    public void An_unnamed_range_comes_back_as_an_array() =>
        Library.Members("Entry::children").Should().Equal("Entry[] Entry.Children()");

    [Fact]
    public void A_rule_instantiates_an_operator_template_with_a_const_twin() =>
        Library.Members("Entry::operator[]<std::string>").Should().Equal("Entry Entry[string value]");

    [Fact]
    public void A_variadic_template_can_be_called_with_an_empty_pack() =>
        Library.Members("scan").Should().Equal("bool Functions.Scan(string text)");

    [Fact]
    public void A_template_that_refuses_an_empty_pack_is_skipped() =>
        Library.Codes("broken").Should().Equal(Code.TemplateNotInstantiated);

    [Fact]
    public void A_forwarded_pointer_is_a_variable() =>
        Library.Members("scan<int*>").Should().Equal("bool Functions.Scan(string text, out int parts)");

    [Fact]
    public void A_template_counts_once_and_is_not_reported_if_it_has_instances()
    {
        Library.Codes("Entry::as").Should().BeEmpty();
        (Library.Result.WrappedFunctions, Library.Result.PublicFunctions).Should().Be((6, 7));
    }

    [Fact]
    public void A_member_of_a_template_that_is_defined_outside_it_is_no_free_function() =>
        Library.Result.Diagnostics.Should().NotContain(each => each.Code == Code.DoesNotCompile);

    [Fact]
    public void A_macro_for_nullptr_is_no_constant() => Library.Codes("LIB_NULL").Should().Equal(Code.NotConstant);

    [Fact]
    public void A_stream_result_is_dropped_only_where_it_hands_an_argument_back()
    {
        var library = new Generated("""
            #include <iostream>
            struct Sink {
                std::ostream& out = std::cout;
                std::ostream& stream() { return out; }
                std::ostream& print(std::ostream& to) { return to; }
            };
            """);

        library.Codes("Sink::out").Concat(library.Codes("Sink::stream"))
            .Should().Equal(Code.UnsupportedType, Code.UnsupportedType);
        library.Members("Sink::print").Should().Equal("void Sink.Print(Stream to)");
    }

    [Fact]
    public void A_pure_overload_does_not_give_way_to_its_convenient_twin()
    {
        var library = new Generated("""
            #include <string>
            struct Output {
                virtual ~Output() = default;
                virtual void write(const char* text, std::size_t length) = 0;
                void write(const std::string& text) { write(text.data(), text.size()); }
            };
            """);

        library.Text("Test.Portable/Output.cs").Should().Contain("public abstract void Write(string text);");
    }

    [Fact]
    public void A_virtual_that_cannot_be_overridden_is_reported()
    {
        var library = new Generated(
            """
            class Task {
                virtual void step() {}
            public:
                virtual ~Task() = default;
                virtual int count() const { return 0; }
                virtual int state() { return 0; }
                virtual int state() const { return 0; }
            };
            """,
            "'Task::count' = { property = true }");

        library.Result.Diagnostics.Where(each => each.Code == Code.NotOverridable).Select(each => each.Subject)
            .Should().BeEquivalentTo("Task::step()", "Task::count() const", "Task::state() const");
    }

    [Fact]
    public void A_value_of_a_forward_declared_class_asks_for_its_header() =>
        new Generated("class Later; Later make(); inline void take(Later&&) {}").Result.Diagnostics
            .Should().Contain(each => each.Reason.Contains("Later is only forward-declared"));

    [Fact]
    public void An_operator_whose_result_keeps_its_operand_is_wrapped() => new Generated("""
        class Log;
        class Line { public: explicit Line(Log& log) : log_(log) {} ~Line() {} private: Log& log_; };
        class Log { public: Line operator<<(int) { return Line(*this); } };
        """).Members("Log::operator<<").Should().ContainSingle();

    [Fact]
    public void A_library_with_only_private_folders_is_wrapped_from_those() =>
        new Generated("#include \"impl/door.hpp\"\n; static_assert(true);", "", ("lib/impl/door.hpp", "inline void open() {}"))
            .Result.Wrapped.Select(each => each.CppSignature).Should().Equal("open()");

    [Fact]
    public void A_header_that_declares_nothing_stands_for_the_public_headers_of_its_folder()
    {
        var library = new Generated(
            "#include \"parts/door.hpp\"\n#include \"../other.hpp\"\n",
            "",
            ("lib/parts/door.hpp", "#include \"../detail/hinge.hpp\"\n#include \"key.hpp\"\ninline void open() {}"),
            ("lib/parts/key.hpp", "inline void turn() {}"),
            ("lib/detail/hinge.hpp", "inline void creak() {}"),
            ("other.hpp", "inline void other() {}"));

        library.Result.Wrapped.Select(each => each.CppSignature).Should().Equal("turn()", "open()");
    }
}
