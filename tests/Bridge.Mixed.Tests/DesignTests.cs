using System.Text.RegularExpressions;
using Bridge.Mixed.Tests.Text;

namespace Bridge.Mixed.Tests;

/// <summary>What the README says a reader will find in Bridge.Mixed is there.</summary>
public partial class DesignTests
{
    private static readonly MixedFolder Mixed = MixedFolder.All["Bridge"];

    [Theory]
    [InlineData("DictionaryBuilder.h", "public ref class DictionaryBuilder")]
    [InlineData("DictionaryBuilder.h", "// C++: std::vector<std::string> bridge::DictionaryBuilder::phrases(")]
    [InlineData("DictionaryBuilder.cpp", "std::shared_ptr<void>* native = ")]
    [InlineData("DictionaryBuilder.cpp", "DictionaryBuilder::!DictionaryBuilder()")]
    [InlineData("DictionaryBuilder.cpp", "context.marshal_as<bridge_runtime::utf8>(message)")]
    [InlineData("Functions.cpp", "context.marshal_as<bridge_runtime::utf8>(text)")]
    [InlineData("Deflater.cpp", "cli::pin_ptr<")]
    public void Each_part_of_the_design_is_in_use(string file, string text) =>
        Mixed.Files[file].Should().Contain(text);

    [Fact]
    public void Every_body_that_calls_the_glue_names_its_declaration()
    {
        var bodies = Mixed.Sources.SelectMany(file => Definition().Matches(Mixed.Files[file].ReplaceLineEndings("\n")))
            .Select(match => match.Value).Where(body => body.Contains("::Bridge_", StringComparison.Ordinal)).ToList();

        bodies.Should().HaveCountGreaterThan(50)
            .And.OnlyContain(body => body.StartsWith("// C++: ", StringComparison.Ordinal));
    }

    [Fact]
    public void The_readme_quotes_the_ref_class_as_it_is()
    {
        string readme = File.ReadAllText($"{MixedFolder.Root}/README.md");
        var actual = $"{Mixed.Files["DictionaryBuilder.h"]}{Mixed.Files["DictionaryBuilder.cpp"]}".Split('\n');

        var quoted = RefClass().Match(readme).Groups[1].Value.Split('\n').Select(line => line.Trim())
            .Where(line => line is not ("" or "// ..."));

        quoted.Should().NotBeEmpty().And.BeSubsetOf(actual.Select(line => line.Trim()));
    }

    [GeneratedRegex(@"^(// .*\n)?\w.*(\n .*|\n(?=\n ))*\n\}", RegexOptions.Multiline)]
    private static partial Regex Definition();

    [GeneratedRegex("```cpp\\s+(public ref class.*?)```", RegexOptions.Singleline)]
    private static partial Regex RefClass();
}
