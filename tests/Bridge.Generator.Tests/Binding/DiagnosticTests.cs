using Bridge.Generator.Diagnostics;
using Bridge.Generator.Parsing;

namespace Bridge.Generator.Tests.Binding;

/// <summary>What cannot be wrapped is skipped alone, and the report says where, why and what would help.</summary>
public class DiagnosticTests
{
    private static readonly Bound Library = new(
        $$"""
        #include "other.hpp"
        #include <any>
        #include <memory>
        #include <span>
        #include <vector>
        #define LIB_NOW lib::fine()
        namespace lib {
        inline int fine() { return 1; }
        inline long double precise() { return 1; }
        inline void bare(int (*callback)(int), int (&cells)[3]) {}
        inline void foreign(Elsewhere&) {}
        inline void rows(std::vector<std::span<int>>) {}
        int undefined();
        template <class T> struct Pair { T first, second; };
        inline Pair<int> instance() { return {}; }
        template <class T> T generic(T value) { return value; }
        inline void print(const char*, ...) {}
        inline void fill(char* buffer) {}
        inline void ambiguous() {}
        inline void ambiguous(int = 0) {}
        inline void shortened(int = 0, std::any = {}) {}
        inline void deep({{Nested(HeaderParser.MaxTypeDepth + 1)}}) {}
        inline void shallow({{Nested(8)}}) {}
        inline void same(int) {}
        inline void same(const int&&) {}
        inline void unwanted() {}
        inline void sum(const int* values, int count) {}
        inline void transform(const double* m) { static void (*hook)(const double*); hook(m); }
        struct Cells { int operator[](int index) const { return index; } };
        class Widget {
            struct Secret;
            enum class Hidden { one };
            void inner() {}
        public:
            Widget() {}
            Widget(const Widget&) = delete;
            Widget(Widget&&) = default;
            void widget() {}
            void removed() = delete;
            Secret* secret() { return nullptr; }
            Hidden hidden() { return Hidden::one; }
            bool operator&&(int) const { return true; }
            static void* operator new(std::size_t size) { return ::operator new(size); }
            static void operator delete(void* place) { ::operator delete(place); }
            std::vector<std::unique_ptr<Widget>> parts;
        };
        inline Widget consume(Widget widget) { return widget; }
        inline Widget* create() { static Widget* (*hook)(); return hook(); }
        struct Immortal { Immortal() {} private: ~Immortal() {} };
        struct Visitor { virtual ~Visitor() = default; virtual int& slot() { static int value; return value; } };
        template <class T> struct Mixin { int mixed() { return 1; } };
        struct Mixed : Mixin<Mixed> {};
        struct Numbers : std::vector<int> {};
        }
        """,
        """ "lib::unwanted" = { exclude = true } """);

    [Theory]
    [InlineData(101, "lib::precise()", "precise", "long double has no .NET counterpart")]
    [InlineData(101, "lib::bare(int (*)(int), int (&)[3])", "bare", "void* context")]
    [InlineData(101, "lib::rows(std::vector<std::span<int>>)", "rows", "would be lost")]
    [InlineData(102, "lib::foreign(lib::Elsewhere&)", "foreign", "other.hpp among the headers")]
    [InlineData(102, "lib::instance()", "instance", "\"lib::Pair<int>\" = { name =")]
    [InlineData(102, "lib::Widget::secret()", "secret", "Secret is not public")]
    [InlineData(102, "lib::Widget::hidden()", "hidden", "Hidden is not public")]
    [InlineData(102, "lib::Numbers", "Numbers", "std::vector<int>")]
    [InlineData(103, "lib::undefined()", "undefined", "--source or --link")]
    [InlineData(104, "lib::generic", "generic", "\"lib::generic<int>\"")]
    [InlineData(105, "lib::print(const char*)", "print", "variable number")]
    [InlineData(106, "lib::fill(char*)", "fill", "needs = { buffer =")]
    [InlineData(107, "lib::ambiguous()", "ambiguous()", "is ambiguous")]
    [InlineData(110, "lib::Widget::operator&&(int) const", "operator&&", "name =")]
    [InlineData(111, "lib::Immortal::Immortal()", "Immortal", "no destructor")]
    public void ASkipIsAWarning(int code, string subject, string source, string explanation)
    {
        Check(code, subject, source, explanation).Severity.Should().Be(Severity.Warning);
        Library[subject].Should().NotContain(member => member.EndsWith(')'));
    }

    [Theory]
    [InlineData(101, "lib::shortened(int, std::any)", "shortened", "fewer arguments")]
    [InlineData(109, "LIB_NOW", "#define", "not a constant")]
    [InlineData(112, "lib::Visitor::slot()", "slot", "cannot override")]
    [InlineData(201, "lib::Widget::widget()", "widget()", "WidgetMethod")]
    [InlineData(202, "lib::same(const int&&)", "same(const", "lib::same(int), which is called instead")]
    [InlineData(203, "lib::unwanted()", "unwanted", "excludes")]
    [InlineData(204, "lib::sum(const int*, int)", "sum", "lengths = { values = \"\" }")]
    [InlineData(204, "lib::Cells::operator[](int) const", "Cells", "check the index")]
    public void WhatLosesNothingOrWasAskedForIsANote(int code, string subject, string source, string explanation) =>
        Check(code, subject, source, explanation).Severity.Should().Be(Severity.Note);

    [Theory]
    [InlineData("lib::create()", "create", "owned = true")]
    [InlineData("lib::transform(const double*)", "transform", "one value")]
    public void AnOpenQuestionIsAWarning(string subject, string source, string explanation) =>
        Check(301, subject, source, explanation).Severity.Should().Be(Severity.Warning);

    [Fact]
    public void NestingPastTheLimitIsRefused()
    {
        var refusal = Library.Result.Diagnostics.Should().ContainSingle(each => each.Code == Code.NestedTooDeeply).Subject;

        Library.LineAt(refusal.Location).Should().Contain("void deep(");
        refusal.Reason.Should().Contain($"more than {HeaderParser.MaxTypeDepth} levels");
        Library.Result.Wrapped.Should().Contain(each => each.ManagedSignature.Contains("Shallow"));
    }

    [Theory]
    [InlineData("inner")]
    [InlineData("removed")]
    [InlineData("Widget&)")]
    [InlineData("Widget&&")]
    [InlineData("operator new")]
    [InlineData("operator delete")]
    public void WhatIsNoPartOfTheApiIsNeitherWrappedNorReported(string text) =>
        Library.Result.Diagnostics.Select(each => each.Subject).Concat(Library.Result.Wrapped.Select(each => each.CppSignature))
            .Should().NotContain(name => name.StartsWith("lib::Widget::", StringComparison.Ordinal) && name.Contains(text));

    [Fact]
    public void ATemplateThatIsOnlyABaseNeedsNoRule()
    {
        Library.About("lib::Mixin").Should().BeEmpty();
        Library.Result.Wrapped.Should().Contain(each => each.ManagedSignature == "int Mixed.GetMixed()");
    }

    [Fact]
    public void TheRestIsWrappedAndCompiles()
    {
        Library["lib::fine()"].Should().Equal("int Functions.Fine()");
        Library["lib::consume(lib::Widget)"].Should().Equal("Widget Functions.Consume(Widget widget)");
        Library["lib::ambiguous(int)"].Should().Equal("void Functions.Ambiguous(int value)");
        Library.Complaints().Should().BeEmpty();
    }

    [Fact]
    public void AHeaderThatDoesNotParseIsAnErrorAtItsLine()
    {
        var error = Bound.Errors("int fine();\nunknown broken();")[0];

        DiagnosticText.Line(error).Should().Match("*lib.hpp(2): error BRG0001: *unknown type name*");
    }

    private static string Nested(int depth) => depth == 0 ? "int" : $"std::vector<{Nested(depth - 1)}>";

    private static Diagnostic Check(int code, string subject, string source, string explanation)
    {
        var found = Library.About(subject).Should().ContainSingle().Subject;

        Library.LineAt(found.Location).Should().Contain(source);
        DiagnosticText.Line(found).Should()
            .Contain($"lib.hpp({found.Location.Line}): warning BRG{code:D4}: {subject}: ").And.Contain(explanation);
        return found;
    }
}
