using Bridge.Generator.Parsing;
using Bridge.Generator.Tests.Support;
using Bridge.Generator.Text;

namespace Bridge.Generator.Tests.Parsing;

public class GlueCheckerTests
{
    [Fact]
    public void Sound_glue_has_no_errors() => Check("int call() { return good() + helper(); }").Should().BeEmpty();

    [Fact]
    public void Each_error_is_on_the_line_that_caused_it()
    {
        var errors = Check("""
            void a() { gone(); }
            void b() { good(); }
            void c() { outer(1); }
            """);

        errors.Select(error => error.Line).Should().Equal(3, 5);
        errors[0].Message.Should().Contain("deleted function 'gone'");
    }

    [Fact]
    public void What_would_not_link_is_blamed_on_its_own_line_and_not_on_the_callers() => Check("""
        namespace glue { int a() {
            good();
            return [] { return undefined(); }();
        } }
        int b() { return glue::a(); }
        struct C { int c() { return undefined(); } };
        """).Select(error => error.Line).Should().Equal(5, 8);

    [Fact]
    public void No_limit_hides_later_errors() =>
        Check(string.Concat(Enumerable.Range(0, 100).Select(index => $"void f{index}() {{ gone(); }}\n")))
            .Select(error => error.Line).Should().Equal(Enumerable.Range(3, 100));

    private static IReadOnlyList<(int Line, string Message)> Check(string glue)
    {
        using var box = new Sandbox();
        string header = box.Write("lib.hpp", """
            inline int good() { return 1; }
            int undefined();
            void gone() = delete;
            template <class T> void inner(T value) { value.missing(); }
            template <class T> void outer(T value) { inner(value); }
            """);
        return HeaderParser.Parse(Parsed.Options(header), [], Toolchain.Installed).Checker.Check(
            $"#include \"headers.hpp\"\n#include <support/helper.hpp>\n{glue}",
            [new GeneratedFile("support/helper.hpp", "inline int helper() { return 2; }")]);
    }
}
