using System.Text.RegularExpressions;
using Bridge.Mixed.Tests.Check;
using Bridge.Mixed.Tests.Text;

namespace Bridge.Mixed.Tests;

/// <summary>Holds tests/Idioms, the tables of docs/cpp-cli.md and the generated bridges to each other.</summary>
public partial class IdiomTests
{
    private const string Unproven = "Idioms with no adequate source";

    private static readonly MixedFolder Idioms = MixedFolder.Idioms;

    // How each file's idiom is recognized in a statement.
    private static readonly Dictionary<string, Regex> Marks = new()
    {
        ["Whole.cpp"] = new("^public ref class "),
        ["MarshalContext.cpp"] = new(@"\.marshal_as<bridge_runtime::utf8>\("),
        ["SpanOverField.cpp"] = new(@"MemoryMarshal::CreateSpan<"),
        ["ReferenceArgument.cpp"] = new(@"(\(|, )[\w:]+MemoryMarshal::GetReference\("),
        ["TupleOfEight.cpp"] = new(@"\.Rest\b|ValueTuple<([^,()]+, ){7}[\w:]+ValueTuple<"),
        ["PinnedSpan.cpp"] = new(@"= &[\w:]+MemoryMarshal::GetReference\("),
        ["GenericSpan.cpp"] = new(@"\b(Read|IsNull)(ReadOnly)?Span<"),
        ["SharedPointer.cpp"] = new(@"std::shared_ptr<void>\* \w+ = [\w:]*shared_ptr_of\("),
        ["NestedDeclaration.cpp"] = new(@"^ +(ref class|value struct) \w+;"),
        ["OverrideAbstract.cpp"] = new(@"\) override abstract;"),
        ["NamespaceAlias.cpp"] = new(@"^namespace \w+ = "),
    };

    private static readonly (string Heading, string Title, string File)[] Rows =
    [
        .. from section in File.ReadAllText($"{MixedFolder.Root}/docs/cpp-cli.md").Split("\n### ")
           from Match row in Row().Matches(section)
           select (FirstLine(section), row.Groups[1].Value.Replace("`", ""), row.Groups[2].Value),
    ];

    public static TheoryData<string> Files => [.. Idioms.Sources];

    [Fact]
    public void Each_file_has_one_row_with_its_title() =>
        Rows.Select(row => (row.File, $"// {row.Title}")).Should()
            .BeEquivalentTo(Idioms.Sources.Select(file => (file, FirstLine(Idioms.Files[file]))));

    [Theory]
    [MemberData(nameof(Files))]
    public void A_file_shows_an_idiom_that_the_generator_writes(string file)
    {
        Uses(Idioms.Files[file], file).Should().BeTrue();
        MixedFolder.All.Values.Any(bridge => Uses(bridge, file)).Should().BeTrue();
    }

    [Theory]
    [MemberData(nameof(Files))]
    public void A_file_cannot_fail_for_another_unproven_idiom(string file)
    {
        UnprovenFiles().Where(other => other != file && Uses(Idioms.Files[file], other)).Should().BeEmpty();

        // That header holds the node.
        Idioms.Files[file].Contains("cli.hpp").Should().Be(file == "MarshalContext.cpp");
    }

    [Fact]
    public void The_shipped_bridge_needs_no_unproven_idiom_but_the_node() =>
        UnprovenFiles().Where(file => Uses(MixedFolder.All["Bridge"], file)).Should().Equal("MarshalContext.cpp");

    [Fact]
    public void No_file_has_what_clr_forbids() =>
        Idioms.Sources.SelectMany(file => Forbidden.InText(file, Idioms.Files[file])).Should().BeEmpty();

    private static IEnumerable<string> UnprovenFiles() =>
        Rows.Where(row => row.Heading == Unproven).Select(row => row.File);

    private static string FirstLine(string text) => text.Split('\n')[0].TrimEnd();

    private static bool Uses(MixedFolder bridge, string idiom) => bridge.Files.Values.Any(text => Uses(text, idiom));

    private static bool Uses(string text, string idiom) =>
        Statement.In(text).Exists(statement => Marks[idiom].IsMatch(statement.Text));

    [GeneratedRegex(@"^\| \[(.+?)\]\(\.\./tests/Idioms/(.+?)\)", RegexOptions.Multiline)]
    private static partial Regex Row();
}
