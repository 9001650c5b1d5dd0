using System.Text.RegularExpressions;
using Bridge.Generator.Tests.Support;

namespace Bridge.Generator.Tests;

/// <summary>Holds the generator's folders to the table in docs/architecture.md.</summary>
public class LayerTests
{
    private static readonly string Root = Path.Combine(Checkout.Root, "Bridge.Generator");

    private static readonly List<string> Order =
    [
        .. Regex.Matches(
                File.ReadAllText(Path.Combine(Checkout.Root, "docs", "architecture.md")).Split("## The generator")[1],
                @"^\| `(\w+)/` \|",
                RegexOptions.Multiline)
            .Select(row => row.Groups[1].Value),
    ];

    private static readonly List<(string Path, string Folder, string Code)> Files =
    [
        .. Directory.EnumerateFiles(Root, "*.cs", SearchOption.AllDirectories)
            .Select(file => Path.GetRelativePath(Root, file).Replace('\\', '/'))
            .Where(path => path.Split('/') is [not ("bin" or "obj"), _, ..])
            .Select(path => (path, path.Split('/')[0], File.ReadAllText(Path.Combine(Root, path)))),
    ];

    [Fact]
    public void The_page_lists_every_folder() =>
        Order.Should().BeEquivalentTo(Files.Select(file => file.Folder).Distinct());

    // Otherwise a file could use another folder without naming it.
    [Fact]
    public void A_namespace_is_its_folder()
    {
        Files.Where(file => !file.Code.Contains(
                $"namespace Bridge.Generator.{file.Path[..file.Path.LastIndexOf('/')].Replace('/', '.')};"))
            .Select(file => file.Path).Should().BeEmpty();
        Directory.GetFiles(Root, "*.cs").Select(Path.GetFileName).Should().Equal("Program.cs");
    }

    [Fact]
    public void A_folder_uses_only_those_above_it() =>
        Files.SelectMany(file => Order.Skip(Order.IndexOf(file.Folder) + 1)
            .Where(later => Uses(file.Code, later)).Select(later => $"{file.Path} uses {later}")).Should().BeEmpty();

    [Theory]
    [InlineData("Contracts", "Parsing")]
    [InlineData("Binding", "Parsing")]
    [InlineData("Emit", "Binding")]
    public void A_stage_sees_only_what_an_earlier_one_gives(string stage, string earlier) =>
        Files.Where(file => file.Folder == stage && Uses(file.Code, earlier)).Select(file => file.Path)
            .Should().BeEmpty();

    private static bool Uses(string code, string folder)
    {
        var types = typeof(Commands.CommandLine).Assembly.GetTypes()
            .Where(type => $"{type.Namespace}.".StartsWith($"Bridge.Generator.{folder}.", StringComparison.Ordinal))
            .Where(type => !type.IsNested)
            .Select(type => Regex.Escape(type.FullName!["Bridge.Generator.".Length..].Split('`')[0]));
        return Regex.IsMatch(code, $@"\bGenerator\.{folder}\b|(?<![\w.])({string.Join('|', types.Append("(?!)"))})\b");
    }
}
