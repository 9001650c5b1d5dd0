using System.Text.RegularExpressions;
using Bridge.Generator.Commands;
using Bridge.Generator.Diagnostics;
using Bridge.Generator.Input;
using Bridge.Generator.Reporting;
using Bridge.Generator.Rules;
using Bridge.Generator.Tests.Support;

namespace Bridge.Generator.Tests.Binding;

/// <summary>Does what each diagnostic says, word for word and once, as a user would.</summary>
[Trait("Speed", "Slow")]
public sealed partial class AdviceTests
{
    private const string Skipped = """
        #include "first.hpp"
        #include "second.hpp"
        #include <chrono>
        #include <concepts>
        #include <cstdlib>
        #include <map>
        #include <string>
        #include <string_view>
        namespace lib {
        inline void opaque(void* x) {}
        inline void unnamed(unsigned char*, int) {}
        inline void sized_later(char* text, int mode, unsigned long long* used) {}
        inline void twice(float* inputs, float* outputs) {}
        inline void ends(int* start, int* end) {}
        inline void free_block(char* block, int size) {}
        inline unsigned char* raw() { return nullptr; }
        inline char* buffer() { return nullptr; }
        inline void optional_tail(int mode = 0, unsigned char* scratch = nullptr) {}
        inline void both(std::map<First, Second*> table, char* note) {}
        void undefined(char* note);
        template <class T> struct Pair { T first, second; };
        inline Pair<short> instance() { return {}; }
        template <class T, int Rows, bool Dense = true> struct Grid { T at() const { return Rows; } };
        template <std::floating_point Real> Real half(Real value) { return value / 2; }
        template <class D> D since(std::chrono::time_point<std::chrono::system_clock, D> when)
            { return when.time_since_epoch(); }
        template <class T = double> T radius() { return 6; }
        enum class Unit { metre };
        template <Unit Of> int scale() { return 1; }
        template <class T> T pick(T one) { return one; }
        template <class T> T pick(const T& one, const std::string& other) { return one; }
        class Frame {
        public:
            explicit Frame(unsigned char* pixels) : first_(*pixels) {}
            Frame(const std::string& path, int) {}
            Frame(std::string_view path, int) {}
            void draw(const std::string& text) {}
            void draw(std::string_view text) {}
            bool operator&&(char* mask) const { return true; }
            template <class T> T as() const { return T(); }
            unsigned char* row;
        private:
            unsigned char first_;
        };
        struct Visitor {
            virtual ~Visitor() = default;
            virtual int see() { return 1; }
            virtual int see() const { return 2; }
        };
        }
        """;

    // The bodies pass their pointers to code that cannot be seen, so that they settle nothing.
    private const string Noted = """
        #include "unseen.hpp"
        #include <memory>
        #include <string>
        #include <vector>
        namespace lib {
        struct Node { void touch() {} };
        struct Hidden { virtual ~Hidden() = default; virtual int get() = 0; };
        struct Text {
            Text(const char* data, std::size_t size) : data_(data), size_(size) {}
            const char* data() const { return data_; }
            std::size_t size() const { return size_; }
        private:
            const char* data_;
            std::size_t size_;
        };
        inline void sum(const int* values, int count) {}
        inline void transform(double* m) { unseen(m); }
        inline const int* first() { return nullptr; }
        inline Node* create() { return static_cast<Node*>(unseen(nullptr)); }
        inline void open(Node** made) { unseen(made); }
        inline void each(void (*visit)(void*), void* context) { unseen(&visit); unseen(context); }
        struct Cells { int operator[](int index) const { return index; } };
        class Tree {
        public:
            Tree() {}
            explicit Tree(Node* parent) { unseen(parent); }
            explicit Tree(int* counter) { unseen(counter); }
            void tree() {}
            void attach(Node* node) { unseen(node); }
            void set_name(const char* name) { unseen(name); }
            void label(const char* name) { unseen(name); }
            void remove(Node* node) { unseen(node); }
            void clear() { unseen(this); }
            Node* root() { return root_; }
            std::unique_ptr<Hidden> part() { return nullptr; }
        private:
            Node* root_ = nullptr;
            const char* name_ = nullptr;
        };
        struct Forest { Forest() {} Tree tallest; };
        }
        """;

    private static readonly Lazy<GenerationResult> WithSkips = new(() => Run(Skipped));
    private static readonly Lazy<GenerationResult> WithNotes = new(() => Run(Noted));

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(2)]
    public void EachAlternativeForASkipCuresItInOneStep(int alternative)
    {
        var advised = WithSkips.Value.Diagnostics.Where(LosesAMember)
            .Where(each => each.Help is not null).ToList();
        var rules = advised.SelectMany(each => each.Help.Split(" Add the rule ")
            .Select(part => WholeRule().Matches(part))
            .SelectMany((found, part) => part == 0 && !each.Help.StartsWith("Add", StringComparison.Ordinal)
                ? found.AsEnumerable()
                : found.Take(alternative + 1).TakeLast(1)));
        var headers = advised.SelectMany(each => Header().Matches(each.Help))
            .Select(match => Path.GetFileName(match.Groups[1].Value));

        var cured = Run(
            Skipped,
            string.Join('\n', rules.Select(rule => rule.Value).Distinct()),
            [.. headers.Distinct()],
            "void lib::undefined(char*) {}");

        advised.Select(each => (int)each.Code).Distinct()
            .Should().BeEquivalentTo([101, 102, 103, 104, 106, 110, 112, 202]);
        cured.Diagnostics.Where(each => each.Severity == Severity.Warning || LosesAMember(each))
            .Select(DiagnosticText.Line).Should().BeEmpty();
        cured.Wrapped.Select(each => each.CppSignature.Split('<', '(')[0])
            .Should().Contain(advised.Select(each => each.Subject.Split('<', '(')[0]));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(2)]
    public void EachOptionThatANoteNamesSettlesIt(int alternative)
    {
        var notes = WithNotes.Value.Diagnostics.Where(each => each.Help is not null).ToList();
        var rules = notes
            .GroupBy(note => note.Subject, note => Option().Matches(note.Help).Take(alternative + 1).Last().Value)
            .Select(group => $"\"{group.Key}\" = {{ {string.Join(", ", group.Distinct())} }}");

        var cured = Run(Noted, string.Join('\n', rules));

        notes.Should().HaveCountGreaterThan(15);
        cured.Diagnostics
            .Where(each => each.Code != Code.Excluded && notes.Exists(note => note.Subject == each.Subject))
            .Select(DiagnosticText.Line).Should().BeEmpty();
    }

    [Theory]
    [InlineData("inline int run(int argc, char** argv) { return argc; }", "char*")]
    [InlineData("inline void run(char* buffer, long double precision) {}", "long double")]
    [InlineData("void run(long double precision);", "long double")]
    [InlineData("struct S { template <class T> S(T run) {} };", "no rule can name")]
    public void NoCureIsNamedThatWouldNotBeEnough(string header, string obstacle) =>
        DiagnosticText.Explanation(Run(header).Diagnostics.Should().ContainSingle().Subject)
            .Should().Contain(obstacle).And.NotContainAny("= {", "--link");

    private static bool LosesAMember(Diagnostic each) => each.Code is < Code.Renamed or Code.OverloadCollapsed;

    private static GenerationResult Run(
        string header, string rules = "", string[] alsoNamed = null, string source = null)
    {
        using var box = new Sandbox();
        box.Write(
            "first.hpp",
            "namespace lib { class First { int x; public: bool operator<(const First&) const { return false; } }; }");
        box.Write("second.hpp", "#pragma once\nnamespace lib { class Second { int y; }; }");
        box.Write("unseen.hpp", "inline void* (*unseen)(const void*) = nullptr;");
        var options = new GenerateOptions
        {
            Headers = [box.Write("lib.hpp", header), .. (alsoNamed ?? []).Select(name => box[name])],
            Sources = source is null ? [] : [box.Write("lib.cpp", $"#include \"lib.hpp\"\n{source}")],
            Name = "Lib",
            OutputDirectory = box["out"],
        };
        return GenerateCommand.Run(options, RulesReader.Read(box.Write("rules.toml", rules))).Result;
    }

    [GeneratedRegex("""\"[^"]+" = \{(?:[^{}]|\{[^{}]*\})*\}""")]
    private static partial Regex WholeRule();

    [GeneratedRegex("""\w+ = (true|false|"\w*"|\[[^\]]*\]|\{[^}]*\})""")]
    private static partial Regex Option();

    [GeneratedRegex(@"Name (\S+) among")]
    private static partial Regex Header();
}
