using System.Text;
using Bridge.Generator.Tests.Support;

namespace Bridge.Generator.Tests.Output;

/// <summary>The command from its arguments to the disk.</summary>
[Trait("Speed", "Slow")]
public sealed class GenerateCommandTests : IDisposable
{
    private const string Header = """
        namespace lib {
        /// Größe in €.
        class Box { public: int size() const { return 1; } };
        class Lid { public: void open() {} };
        }

        """;

    private readonly Sandbox sandbox = new();

    public GenerateCommandTests() => sandbox.Write("lib.hpp", Header);

    public void Dispose() => sandbox.Dispose();

    [Fact]
    public void A_run_writes_the_projects_and_a_second_touches_nothing()
    {
        var first = Generate().Succeeded();
        var before = sandbox.Snapshot("out");

        first.Error.Should().BeEmpty();
        before.Keys.Should().Contain(
            ["N.Portable/N.Portable.csproj", "N.Mixed/N.Mixed.vcxproj", "N.Runtime/N.Runtime.csproj", "N.report.md"]);
        Generate().Succeeded().Output.Should().Contain("0 files written and 0 removed");
        sandbox.Snapshot("out").Should().Equal(before);
    }

    [Theory]
    [InlineData("lib.hpp", "\nclass Box { Missing member; };", "lib.hpp(2): error BRG0001: ", "Missing")]
    [InlineData("lib.hpp", "#include \"gone.hpp\"", "lib.hpp(1): error BRG0001: ", "gone.hpp")]
    [InlineData("rules.toml", "\n\"lib::Bax\" = { name = \"Crate\" }", "rules.toml(2): error BRG0003: ", "lib::Bax")]
    public void Bad_input_exits_with_1_and_leaves_earlier_output_untouched(
        string file, string text, string place, string cause)
    {
        sandbox.Write("rules.toml", "");
        Sandbox.WriteBuildFiles(new() { Headers = [sandbox["lib.hpp"]], Name = "N", OutputDirectory = sandbox["out"] });
        var before = sandbox.Snapshot("out");
        sandbox.Write(file, text);

        var outcome = Generate("--rules", "rules.toml");

        outcome.ExitCode.Should().Be(1);
        outcome.ErrorLines[0].Should().StartWith(sandbox.Root).And.Contain(place).And.Contain(cause);
        sandbox.Snapshot("out").Should().Equal(before);
    }

    [Fact]
    public void A_removed_class_fails_the_check_and_then_takes_its_files_with_it()
    {
        Generate().Succeeded();
        Generate("--check").Succeeded();
        sandbox.Write("out/N.Portable/Lid.Extras.cs", "// mine");
        sandbox.Write("lib.hpp", Header.Replace("class Lid", "// class Lid"));
        var before = sandbox.Snapshot("out");

        var check = Generate("--check");
        check.ExitCode.Should().Be(1);
        check.Error.Should().Contain("Lid.cs: This file is no longer generated.");
        sandbox.Snapshot("out").Should().Equal(before);

        Generate().Succeeded();
        sandbox.Snapshot("out").Keys.Where(path => path.Contains("/Lid")).Should().Equal("N.Portable/Lid.Extras.cs");
    }

    [Fact]
    public void A_skipped_function_is_a_warning_that_quiet_leaves_to_the_report()
    {
        sandbox.Write("lib.hpp", "\ninline int log(const char*, ...) { return 0; }");

        Generate().Succeeded().Error.Should().Contain("lib.hpp(2): warning BRG0105: ");
        Generate("--quiet").Succeeded().Log.Should().BeEmpty();
        sandbox.Read("out/N.report.md").Should().Contain("lib.hpp:2, BRG0105");
    }

    [Fact]
    public void However_and_wherever_a_header_is_saved_the_classes_are_the_same()
    {
        (Encoding, string)[] forms =
        [
            (Encoding.UTF8, "\r"),
            (Encoding.Unicode, "\r\n"),
            (CodePagesEncodingProvider.Instance.GetEncoding(1252), "\r\n"),
        ];
        Generate().Succeeded();
        sandbox.Read("out/N.Portable/Box.cs").Should().Contain("Größe in €.");

        foreach (var (encoding, end) in forms)
        {
            string folder = $"Žalias miškas ({encoding.WebName})";
            sandbox.Write($"{folder}/lib.hpp", Header.ReplaceLineEndings(end), encoding);

            sandbox.Bridge("generate", $"{folder}/lib.hpp", "--name", "N", "--out", $"{folder}/out").Succeeded();

            foreach (string file in (string[])["N.Portable/Box.cs", "N.Mixed/Box.h", "N.Glue/glue.cpp", "N.report.md"])
            {
                sandbox.Read($"{folder}/out/{file}").Should().Be(sandbox.Read($"out/{file}"), encoding.WebName);
            }
        }
    }

    private Outcome Generate(params string[] more) =>
        sandbox.Bridge(["generate", "lib.hpp", "--name", "N", "--out", "out", .. more]);
}
