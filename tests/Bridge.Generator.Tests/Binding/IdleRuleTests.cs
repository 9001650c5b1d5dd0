using Bridge.Generator.Diagnostics;

namespace Bridge.Generator.Tests.Binding;

public class IdleRuleTests
{
    private static readonly Bound Library = new(
        """
        #include <string>
        namespace lib {
        enum class Mode { fast };
        struct Base { int inherited() { return 1; } };
        class Widget {
        public:
            Widget() {}
            int size() const noexcept { return 1; }
            void show(const std::string& title, const char* icon) {}
            void resize(int width) {}
            void precise(long double, const char* unit) {}
        protected:
            explicit Widget(int) {}
        };
        struct Shape { virtual ~Shape() = default; virtual int sides() = 0; Shape() {} };
        template <class T> struct Box { T get() const { return {}; } };
        inline Widget* make() { return new Widget; }
        }
        """,
        """
        "lib::Mode" = { flags = false, name = "Speed" }
        "lib::Widget" = { wrapper = true }
        "lib::Widget::size" = { no_throw = true, property = true }
        "lib::Widget::show" = { nullable = ["title", "icon"] }
        "lib::Widget::resize" = { name = "Resize", kept = ["width"] }
        "lib::Widget::precise" = { nullable = ["unit"] }
        "lib::Shape::Shape" = { name = "Create" }
        "lib::Base::inherited" = { name = "First" }
        "lib::Base::*" = { name = "Second" }
        "lib::Base" = {}
        "lib::Box<int>" = {}
        "lib::make" = { owned = false }
        """);

    [Fact]
    public void ExactlyTheSettingsThatChangeNothingAreReported() => Library.Result.Diagnostics
        .Where(each => each is { Code: Code.RuleHasNoEffect, Severity: Severity.Warning })
        .Select(each => $"{each.Location.Line} {each.Reason.Split(" changes")[0]}")
        .Should().BeEquivalentTo(
            "1 'flags'",
            "2 'wrapper'",
            "3 'no_throw'",
            "4 'nullable' for 'title'",
            "5 'name'",
            "5 'kept' for 'width'",
            "6 'nullable' for 'unit'",
            "7 'name'",
            "8 'name'",
            "10 A rule with no option");
}
