using System.Text;
using Bridge.Generator.Declarations;
using Bridge.Generator.Diagnostics;
using Bridge.Generator.Parsing;
using Bridge.Generator.Tests.Support;

namespace Bridge.Generator.Tests.Parsing;

public sealed class HeaderFileTests : IDisposable
{
    private readonly Sandbox box = new();

    public void Dispose() => box.Dispose();

    [Theory]
    [InlineData(65001)]
    [InlineData(1200)]
    [InlineData(1201)]
    [InlineData(1252)]
    public void Headers_and_what_they_include_are_read_in_any_encoding(int codePage)
    {
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(codePage) ?? Encoding.GetEncoding(codePage);
        box.Write("mūsų failai/größe.hpp", "#pragma once\r\n/// Größe.\r\nstruct Size {};\r\n", encoding);
        box.Write("mūsų failai/next.hpp", "#pragma once\r\n#include \"größe.hpp\"\r\n", encoding);
        string path = box.Write(
            "mūsų failai/lib.hpp",
            "#pragma once\r\n#include \"next.hpp\"\r\n/// Café.\r\nSize café();\r\n/// Déjà.\r\n#define SEEN 2\r\n",
            encoding);

        var headers = HeaderParser.Parse(Parsed.Options(path), []);

        headers.Declarations.Select(each => (each.Name, each.Documentation.Summary, each.Location)).Should().Equal(
            ("café", "Café.", new SourceLocation(path, 4)), ("SEEN", "Déjà.", new SourceLocation(path, 6)));
        headers.Classes.Values.Single().Documentation.Summary.Should().Be("Größe.");
    }

    [Fact]
    public void Other_headers_give_only_what_the_named_ones_need()
    {
        box.Write("include/other.hpp", """
            #define OTHER 1
            enum class Mode { a };
            struct Unused {};
            struct FromBase {};
            struct Far {};
            struct Part {};
            struct Base { FromBase get(); };
            struct Used { Part part; Far far(); };
            void other();
            """);
        string path = box.Write("lib.hpp", "#include <other.hpp>\nstruct Used;\nstruct Mine : Base { void use(Used*, Mode); };");

        var headers = HeaderParser.Parse(Parsed.Options(path) with { IncludeDirectories = [box["include"]] }, []);

        headers.Declarations.Names().Should().Equal("Mine");
        headers.Classes.Values.Where(each => !each.IsInNamedHeaders).Names()
            .Should().BeEquivalentTo("Base", "FromBase", "Used", "Part");
        headers.Enums.Values.Single().IsInNamedHeaders.Should().BeFalse();
    }

    [Fact]
    public void A_named_header_counts_by_whatever_path_it_is_reached()
    {
        string first = box.Write("a/first.hpp", "#include \"../b/second.hpp\"\nvoid first();");
        string second = box.Write("b/second.hpp", "#pragma once\n#if LEVEL == 2\nvoid second();\n#endif");

        var headers = HeaderParser.Parse(Parsed.Options(first, second) with { Defines = ["LEVEL=2"] }, []);

        headers.Declarations.Select(each => (each.Name, each.Location.File)).Should().Equal(("second", second), ("first", first));
    }

    [Fact]
    public void An_empty_header_declares_nothing() => Parsed.Header("").Declarations.Should().BeEmpty();

    [Theory]
    [InlineData("\nUnknown make();", 2, "*unknown type name 'Unknown'*")]
    [InlineData("struct A {};\n\ninline void f() { g(); }", 3, "*undeclared identifier 'g'*")]
    [InlineData("#include \"absent.hpp\"", 1, "*'absent.hpp' file not found*-I*")]
    [InlineData("\nnamespace open {\nstruct A {};\n", 2, "*expected '}'*")]
    [InlineData("template <class T> void f(T x) { x.g(); }\ninline void h() { f(1); }", 1, "*lib.hpp:2 leads to it.")]
    [InlineData("#error Not today", 1, "Not today*")]
    public void A_header_that_does_not_parse_stops_the_run_with_clangs_words(string text, int line, string message)
    {
        var error = Parsed.Error(() => Parsed.Header(text));

        (error.Code, Path.GetFileName(error.Location.File), error.Location.Line).Should().Be((Code.ParseError, "lib.hpp", line));
        $"{error.Reason} {error.Help}".Should().Match(message);
    }

    [Fact]
    public void A_missing_standard_library_is_named_as_the_cause()
    {
        var bare = new Toolchain(null, null) { CppArguments = ["-nostdinc"] };

        var error = Parsed.Error(() => HeaderParser.Parse(Parsed.Options(box.Write("lib.hpp", "void f();")), [], bare).Headers);

        (error.Reason, error.Help).Should().Be(("No C++ standard library was found.", Toolchain.InstallationHelp));
    }

    [Fact]
    public void A_long_chain_of_calls_is_followed_to_its_end()
    {
        const int Length = 3000;
        var headers = Parsed.Header("void f0();\n" + string.Concat(
            Enumerable.Range(1, Length).Select(index => $"inline void f{index}() {{ f{index - 1}(); }}\n")));

        headers.Declarations.Cast<CppFunction>().Should().HaveCount(Length + 1).And.OnlyContain(each => !each.IsDefined);
    }
}
