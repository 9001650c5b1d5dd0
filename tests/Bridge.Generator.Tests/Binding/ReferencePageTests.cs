using System.Text.Json;
using System.Text.RegularExpressions;
using Bridge.Generator.Diagnostics;
using Bridge.Generator.Parsing;
using Bridge.Generator.Rules;
using Bridge.Generator.Tests.Support;

namespace Bridge.Generator.Tests.Binding;

public class ReferencePageTests
{
    private static readonly string[] Options =
    [
        .. typeof(Rule).GetProperties().Select(each => each.Name).Except([nameof(Rule.Key), nameof(Rule.Location)])
            .Select(JsonNamingPolicy.SnakeCaseLower.ConvertName),
    ];

    [Fact]
    public void EachCodeHasOneRow() =>
        Find("docs/diagnostics.md", @"^\| (BRG\d+) ").Should().Equal(Enum.GetValues<Code>().Select(DiagnosticText.Id));

    [Fact]
    public void EachRuleOptionHasOneRow() => Find("docs/rules.md", @"^\| `(\w+) = ").Should().BeEquivalentTo(Options);

    [Fact]
    public void TheGalleryUsesEveryOption() =>
        Find("tests/Gallery/gallery.toml", @"[{,] (\w+) = ").Should().Contain(Options);

    [Theory]
    [InlineData("docs/types.md")]
    [InlineData("docs/diagnostics.md")]
    public void TheNestingLimitIsStated(string page) =>
        Find(page, @"(\d+) levels").Should().Equal($"{HeaderParser.MaxTypeDepth}");

    private static IEnumerable<string> Find(string file, string pattern) =>
        Regex.Matches(File.ReadAllText(Checkout.Full(file)), pattern, RegexOptions.Multiline)
            .Select(match => match.Groups[1].Value);
}
