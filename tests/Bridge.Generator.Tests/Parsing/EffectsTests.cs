using System.Text.RegularExpressions;
using Bridge.Generator.Declarations;
using Bridge.Generator.Parsing;
using Bridge.Generator.Tests.Support;

namespace Bridge.Generator.Tests.Parsing;

public sealed partial class EffectsTests
{
    private const int Many = 3000;

    private static readonly Lazy<CppHeaders> Headers = new(() =>
    {
        using var box = new Sandbox();
        string chain =
            string.Concat(Enumerable.Range(0, Many).Select(at => $"static void f{at + 1}(Item* p) {{ f{at}(p); }}\n"));
        string nested = string.Concat(Enumerable.Repeat("if (n == 1) n++; else ", 400));
        string extra = $"void far_away(Item* p);\ninline void deep(Plain* p, int n) {{ {nested} delete p; }}";
        var options = Parsed.Options(box.Write("lib.hpp", $"{EffectsCases.Header}\n{extra}"));
        string source = $"{EffectsCases.CppSource}\nstatic Item* end;\nstatic void f0(Item* p) {{ end = p; }}\n"
            + $"{chain}void far_away(Item* p) {{ f{Many}(p); }}";
        return HeaderParser.Parse(
            options with { Sources = [box.Write("lib.cpp", source), box.Write("list.c", EffectsCases.CSource)] }, []);
    });

    public static TheoryData<string, string> Cases =>
        [.. Expectation().Matches(EffectsCases.Header)
            .Select(each => (each.Groups[1].Value, each.Groups[2].Value.Trim()))];

    [Theory]
    [MemberData(nameof(Cases))]
    public void A_body_shows_what_it_does_with_pointers(string name, string expected) =>
        TextOf(name).Should().Be(expected);

    [Fact]
    public void A_destructor_lists_only_what_it_frees_through_raw_pointers() =>
        EffectsText.Of(Headers.Value.Effects[Headers.Value.Class("Owner").Type.Id], [])
            .Should().Be("EndsAll raw Always; EndsAll raws Always");

    [Fact]
    public void A_long_chain_of_calls_is_followed_to_its_end() => TextOf("far_away").Should().Be("p Global end");

    [Fact]
    public void A_body_that_is_too_deep_proves_nothing() =>
        TextOf("deep").Should().Be("p to deep, written; this to deep; unseen changes; calls back");

    private static string TextOf(string name)
    {
        var function = Headers.Value.Function(name);
        return EffectsText.Of(
            Headers.Value.Effects.GetValueOrDefault(function.Id), function.Parameters.Select(each => each.Name));
    }

    [GeneratedRegex(@"// ([\w:]+):(| .*)$", RegexOptions.Multiline)]
    private static partial Regex Expectation();
}
