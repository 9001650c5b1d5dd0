using System.Text;
using System.Text.RegularExpressions;
using Bridge.Generator.Declarations;
using Bridge.Generator.Diagnostics;
using Bridge.Generator.Input;
using Bridge.Generator.Parsing;
using Bridge.Generator.Rules;
using Bridge.Generator.Tests.Binding;
using Bridge.Generator.Tests.Parsing;
using Bridge.Generator.Tests.Support;

namespace Bridge.Generator.Tests.Input;

public sealed class LimitTests : IDisposable
{
    private const string NotText = "This is not text";

    private readonly Sandbox box = new();

    public void Dispose() => box.Dispose();

    [Fact]
    public void The_manual_states_each_limit() =>
        Regex.Matches(File.ReadAllText(Checkout.Full("docs/limits.md")), @"(?m)^\|[^|]+\| (\d[^|]*) \|")
            .Select(row => row.Groups[1].Value).Should().Equal(
                typeof(Limits).GetFields().Select(each => $"{each.GetValue(null)}"));

    [Theory]
    [InlineData("noise")]
    [InlineData("a.hpp --source noise")]
    [InlineData("a.hpp --rules noise")]
    [InlineData("@noise")]
    [InlineData("includer.hpp")]
    public void A_file_that_is_not_text_is_named(string arguments)
    {
        box.Write("a.hpp", "");
        box.Write("includer.hpp", "#include \"noise\"\n");
        string noise = box.Write("noise", Noise());

        Generate(arguments).ErrorLines.Should().ContainSingle().Which.Should().Contain(noise).And.Contain(NotText);
    }

    [Fact]
    public void Zeros_and_noise_behind_a_byte_order_mark_are_not_text()
    {
        Refusal(box.Write("zeros", new byte[1000])).Should().StartWith(NotText);
        Refusal(box.Write("marked", [0xFF, 0xFE, .. Noise()])).Should().StartWith(NotText);
        Refusal(box.Write("wide", Repeat("int f();\n", 9), Encoding.UTF32)).Should().StartWith(NotText);
    }

    [Fact]
    public void Stray_control_characters_and_padding_are_still_text() =>
        SourceText.Read(box.Write("a.hpp", [.. "int f();\0\f\u001A"u8, .. new byte[500]]))
            .Should().StartWith("int f();");

    [Fact]
    public void A_file_that_is_not_text_does_no_harm_in_a_branch_that_is_not_taken()
    {
        box.Write("noise", Noise());
        string header = box.Write("a.hpp", "#if 0\n#include \"noise\"\n#endif\nint f();");

        HeaderParser.Parse(Parsed.Options(header), []).Declarations.Names().Should().Equal("f");
        IncludeScanner.Closure([header], []).Should().Equal(header);
    }

    [Fact]
    public void A_large_table_is_not_taken_for_code()
    {
        string rows = Repeat("2024-05-01;north;12,5\r\n", 5000);
        box.Write("table.csv", rows);

        Generate("table.csv").Error.Should().Contain($"no sign of code in its first {Limits.TextBeforeCode}");
        InputFiles.Check(
            Parsed.Options(box.Write("a.hpp", $"/*{rows}*/"), box.Write("b.hpp", Repeat("int f();", 9000))));
    }

    [Fact]
    public void A_huge_file_is_refused_unread()
    {
        using (var file = File.Create(box["huge"]))
        {
            file.SetLength(((long)Limits.CodeFile.Most << 20) + 1);
        }

        Generate("huge").Error.Should().Contain($"limit of {Limits.CodeFile}");
        Generate("@huge").Error.Should().Contain($"limit of {Limits.SettingsFile}");
    }

    [Fact]
    public void An_endless_device_is_refused()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "This needs /dev/zero.");

        Generate("/dev/zero").Error.Should().Contain("a pipe or a device");
        Generate("@/dev/zero").Error.Should().Contain($"limit of {Limits.SettingsFile}");
    }

    [Fact]
    public void A_response_file_has_limits()
    {
        Holds(Limits.Arguments, count => ResponseFile.Split(Repeat("a ", count), "a.rsp"));
        Holds(Limits.ArgumentLength, count => ResponseFile.Split(Repeat("a", count), "a.rsp"));
    }

    [Fact]
    public void A_rule_has_limits()
    {
        static void Read(string text) => RulesReader.Parse(text, "a.toml");

        Holds(Limits.RuleText, count => Read($"{Repeat("a", count)}.exclude = true"));
        Holds(Limits.RuleText, count => Read($"f.needs.a = '{Repeat("n", count)}'"));
        Holds(Limits.RuleBrackets, count => Read($"'{Repeat("Box<", count)}int{Repeat(">", count)}'.name = 'A'"));
        Holds(Limits.RuleBrackets, count => Read($"f.needs.a = '{Repeat("(", count)}1{Repeat(")", count)}'"));
        Holds(Limits.RuleTable, count => Read(Lines(count, index => $"f.needs.a{index} = 1")));
    }

    [Fact]
    public void Scopes_have_a_limit() => Holds(
        Limits.ScopeDepth,
        count => Parsed.Header(Lines(count - 1, _ => "namespace n {") + "struct Last {};" + Repeat("}", count - 1)));

    [Fact]
    public void A_chain_of_classes_has_a_limit()
    {
        string chain = Lines(
            Limits.ClassChain.Most,
            at => at % 2 == 0 ? $"struct C{at + 1} : C{at} {{}};" : $"struct C{at + 1} {{ C{at} a; }};");

        var error = Parsed.Error(() => Parsed.Header($"struct C0 {{}};\n{chain}"));

        (error.Subject, error.Location.Line).Should().Be(($"C{Limits.ClassChain.Most}", Limits.ClassChain.Most + 1));
    }

    [Fact]
    public void A_macro_that_expands_too_far_is_no_constant()
    {
        var headers = Parsed.Header("#define M0 1\n" + Lines(40, at => $"#define M{at + 1} (M{at} + M{at})"));

        headers.Variable("M10").Value.Should().Be((Int128)1024);
        headers.One<CppOther>("M40").Kind.Should().Be(OtherKind.MacroThatIsNotConstant);
    }

    [Fact]
    public void The_longest_names_compile_and_fit_a_file_system()
    {
        int most = Limits.NetName.Most;
        var library = new Bound($$"""
            struct {{Repeat("a", most - "Lib.".Length)}} { int {{Repeat("b", most)}}() { return 1; } };
            namespace {{Repeat("n::", 199)}}n { struct One { int x; }; struct Two { int x; }; }
            """);

        library.Complaints().Should().BeEmpty();
        library.Result.Sources.Select(file => Path.GetFileName(file.Path).Length).Max().Should().BeLessThan(255);
    }

    [Fact]
    public void A_longer_name_is_an_error_until_a_rule_shortens_it()
    {
        string header = $"inline void {Repeat("a", Limits.NetName.Most + 1)}() {{}}";

        Bound.Errors(header).Should().ContainSingle().Which.Reason.Should().Contain($"{Limits.NetName}");
        new Bound(header, "'a*'.name = 'Short'").Result.WrappedFunctions.Should().Be(1);
    }

    [Fact]
    public void Code_that_overflows_the_stack_of_Clang_is_an_error()
    {
        box.Write("a.hpp", $"int value = {Repeat("!", 200_000)}1;");
        string tool = typeof(Limits).Assembly.Location;

        var outcome = Tools.Run("dotnet", [tool, "generate", "a.hpp", "--name", "N", "--out", "out"], box.Root);

        outcome.ExitCode.Should().Be(1);
        outcome.ErrorLines[^1].Should().Contain("error BRG0005").And.Contain("nested too deeply");
    }

    private static void Holds(Limit limit, Action<int> read)
    {
        read(limit.Most);
        Assert.Throws<GenerationException>(() => read(limit.Most + 1)).Message.Should().Contain($"limit of {limit}");
    }

    private static string Refusal(string path) =>
        Assert.Throws<GenerationException>(() => SourceText.Read(path)).Message;

    private static string Repeat(string text, int count) => string.Concat(Enumerable.Repeat(text, count));

    private static string Lines(int count, Func<int, string> line) =>
        string.Concat(Enumerable.Range(0, count).Select(index => $"{line(index)}\n"));

    private static byte[] Noise()
    {
        byte[] bytes = new byte[50_000];
        new Random(1).NextBytes(bytes);
        return bytes;
    }

    private Outcome Generate(string arguments) =>
        box.Bridge(["generate", .. arguments.Split(' '), "--name", "N", "--out", "out"]);
}
