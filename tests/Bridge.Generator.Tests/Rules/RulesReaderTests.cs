using System.Text;
using System.Text.Json;
using Bridge.Generator.Diagnostics;
using Bridge.Generator.Rules;
using Bridge.Generator.Tests.Support;

namespace Bridge.Generator.Tests.Rules;

public sealed class RulesReaderTests : IDisposable
{
    private readonly Sandbox sandbox = new();

    public void Dispose() => sandbox.Dispose();

    [Fact]
    public void Every_option_reaches_its_property()
    {
        var rule = Read("""
            format = 1

            ["lib::f(int, char*)"]
            name = "Größe"
            exclude = false
            property = true
            flags = true
            wrapper = true
            base = "System.IO.IOException"
            pressure = 48_000_000
            view = true
            owned = true
            deleter = "::lib::destroy"
            invalidates = true
            no_throw = true
            kept = ["a", 2]
            copied = ["b"]
            adopts = ["c"]
            borrows = ["this"]
            bytes = ["return"]
            out = ["d"]
            nullable = ["e"]
            not_null = ["f"]
            lengths = { g = "count", h = "", 3 = 4 }
            needs = { i = "2 * lib::bound(count)", j = 16 }
            """).Single();

        rule.Should().BeEquivalentTo(new Rule("lib::f(int, char*)", new(sandbox["rules.toml"], 3))
        {
            Name = "Größe",
            Exclude = false,
            Property = true,
            Flags = true,
            Wrapper = true,
            Base = "System.IO.IOException",
            Pressure = "48000000",
            View = true,
            Owned = true,
            Deleter = "::lib::destroy",
            Invalidates = true,
            NoThrow = true,
            Kept = ["a", "2"],
            Copied = ["b"],
            Adopts = ["c"],
            Borrows = ["this"],
            Bytes = ["return"],
            Out = ["d"],
            Nullable = ["e"],
            NotNull = ["f"],
            Lengths = new Dictionary<string, string> { ["g"] = "count", ["h"] = "", ["3"] = "4" },
            Needs = new Dictionary<string, string> { ["i"] = "2 * lib::bound(count)", ["j"] = "16" },
        });
    }

    [Theory]
    [InlineData("\"a::f\" = { owned = true, lengths = { p = \"n\" } }")]
    [InlineData("'a::f' = { owned = true, lengths.p = 'n' }")]
    [InlineData("\"a::f\".owned = true\r\n\"a::f\".lengths.p = \"n\"")]
    [InlineData("[\"a::f\"]\rowned = true\r[\"a::f\".lengths]\rp = \"n\"\r")]
    public void Each_spelling_of_a_table_gives_the_same_rule(string text)
    {
        var rule = Read(text, Encoding.BigEndianUnicode).Single();

        (rule.Key, rule.Owned, rule.Lengths["p"]).Should().Be(("a::f", true, "n"));
    }

    [Fact]
    public void Rules_keep_their_order_and_lines() =>
        Read("z = {}\n# note\nformat = { exclude = true }\n").Select(rule => (rule.Key, rule.Location.Line))
            .Should().Equal(("z", 1), ("format", 3));

    [Fact]
    public void A_file_of_comments_has_no_rules() => Read("# nothing yet").Should().BeEmpty();

    [Theory]
    [InlineData("lib::f = { owned = true }", "needs quotes: \"lib::f\"")]
    [InlineData("“lib::f” = { owned = true }", "straight quotes")]
    [InlineData("f =\u00A0{ owned = true }", "ordinary space")]
    [InlineData("f = { owned = tru }", "not valid TOML")]
    [InlineData("ok = { view = true }", "not valid TOML")]
    [InlineData("f = true", "A rule is a table of options")]
    [InlineData("[[f]]", "single brackets")]
    [InlineData("\"\" = { owned = true }", "key is empty")]
    [InlineData("format = 2", "Update the bridge tool")]
    [InlineData("format = \"1\"", "must be the number 1")]
    [InlineData("f = { onwed = true }", "Did you mean 'owned'?")]
    [InlineData("f = { temperature = true }", "The options are adopts, base,")]
    [InlineData("f = { owned = \"true\" }", "true or false, without quotes")]
    [InlineData("f = { kept = \"item\" }", "such as [\"item\"]")]
    [InlineData("f = { kept = [0] }", "counted from one")]
    [InlineData("f = { pressure = -1 }", "positive whole number")]
    [InlineData("f = { lengths = [\"p\"] }", "must be a table")]
    public void A_fault_is_reported_with_its_line_and_cure(string line, string cure)
    {
        var error = Faults($"ok = {{}}\n{line}\n").Should().ContainSingle().Subject;

        (error.Code, error.Location).Should().Be((Code.BadRulesFile, new SourceLocation(sandbox["rules.toml"], 2)));
        DiagnosticText.Line(error).Should().Contain(cure);
    }

    [Theory]
    [InlineData("name", "A() {} class B")]
    [InlineData("name", "A\n")]
    [InlineData("base", "Exception { }")]
    [InlineData("deleter", "free(p); abort")]
    [InlineData("pressure", "size(); abort")]
    [InlineData("lengths.p", "n + 1")]
    [InlineData("needs.p", "1); abort(")]
    [InlineData("needs.p", "1) + (2")]
    [InlineData("needs.p", "1 // rest")]
    [InlineData("needs.p", "n++")]
    [InlineData("needs.p", "1\n#include <x>")]
    public void A_value_cannot_break_out_of_its_place_in_the_code(string option, string value) =>
        Faults($"f.{option} = {JsonSerializer.Serialize(value)}").Should().ContainSingle()
            .Which.Reason.Should().NotContain("TOML");

    [Fact]
    public void A_rule_below_a_table_is_told_to_move_up() =>
        Faults("[\"a::f\"]\nowned = true\n\"a::g\" = { owned = true }").Single().Help.Should().Contain("move it above");

    [Fact]
    public void Deep_nesting_is_an_error_and_no_crash() =>
        Faults($"f = {{ kept = {new string('[', 100_000)}{new string(']', 100_000)} }}").Should().NotBeEmpty();

    [Fact]
    public void The_command_prints_every_fault_and_exits_with_1()
    {
        sandbox.Write("a.hpp", "int f();");
        string path = sandbox.Write("r.toml", "f = { onwed = true }\ng = { view = 1 }\n");

        var outcome = sandbox.Bridge("generate", "a.hpp", "--name", "N", "--out", "o", "--rules", "r.toml");

        outcome.ExitCode.Should().Be(1);
        outcome.ErrorLines.Should().Equal(
            $"{path}(1): error BRG0002: f: There is no option 'onwed'. Did you mean 'owned'?",
            $"{path}(2): error BRG0002: g: 'view' must be true or false, without quotes.");
        Path.Exists(sandbox["o"]).Should().BeFalse();
    }

    private IReadOnlyList<Rule> Read(string text, Encoding encoding = null) =>
        RulesReader.Read(sandbox.Write("rules.toml", text, encoding));

    private IReadOnlyList<Diagnostic> Faults(string text) =>
        Assert.Throws<GenerationException>(() => Read(text)).Errors;
}
