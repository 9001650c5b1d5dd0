using Bridge.Generator.Commands;
using Bridge.Generator.Input;
using Bridge.Generator.Tests.Support;

namespace Bridge.Generator.Tests.Input;

public sealed class UsageTests : IDisposable
{
    private readonly Sandbox sandbox = new();

    public UsageTests() => sandbox.Write("a.hpp", "int one();");

    public void Dispose() => sandbox.Dispose();

    [Theory]
    [InlineData("", "command")]
    [InlineData("wrap a.hpp", "'wrap'")]
    [InlineData("generate --name N --out o", "argument")]
    [InlineData("generate a.hpp --out o", "--name")]
    [InlineData("generate a.hpp --name N", "--out")]
    [InlineData("generate a.hpp --name N --out", "--out")]
    [InlineData("generate a.hpp --name N --name M --out o", "--name")]
    [InlineData("generate a.hpp --name N --out o --rule r.toml", "There is no option '--rule'")]
    [InlineData("generate a.hpp --name N --out --verbose", "--out needs a value")]
    [InlineData("generate a.hpp --name N --out o -D 1X", "-D '1X' is not NAME")]
    [InlineData("generate a.hpp --name N --out o -DX=\\", "ends in a backslash")]
    [InlineData("generate a.hpp --name N --out o -DX=1\n#error", "control character")]
    [InlineData("generate a.hpp --name ../N --out o", "is not a namespace")]
    [InlineData("generate a.hpp --name N;M --out o", "is not a namespace")]
    [InlineData("generate a.hpp --name N. --out o", "is not a namespace")]
    [InlineData("generate a.hpp --name Acme.class --out o", "'class' is reserved")]
    [InlineData("generate a.hpp --name Aux.Tools --out o", "Windows reserves")]
    public void Bad_usage_exits_with_2_and_names_the_cause(string line, string cause)
    {
        var outcome = sandbox.Bridge(line.Split(' ', StringSplitOptions.RemoveEmptyEntries));

        outcome.ExitCode.Should().Be(2);
        outcome.Error.Should().Contain(cause).And.Contain("--help");
        outcome.Output.Should().BeEmpty();
        sandbox.Snapshot().Keys.Should().Equal("a.hpp");
    }

    [Theory]
    [InlineData("b.hpp", "b.hpp: This header does not exist.")]
    [InlineData("folder", "This is a folder, not a header.")]
    [InlineData("--source b.cpp", "b.cpp: This source file does not exist.")]
    [InlineData("-Imissing", "missing: This include folder does not exist.")]
    [InlineData("--rules r.toml", "r.toml: This rules file does not exist.")]
    [InlineData("--runtime r.csproj", "This runtime project does not exist.")]
    [InlineData("--link libb.a", "libb.a: This library does not exist.")]
    [InlineData("--link ./folder", "neither CMakeLists.txt nor folder.vcxproj")]
    [InlineData("-I a;b", "a path that holds ';'")]
    [InlineData("-I ${HOME}", "a path that holds '${'")]
    [InlineData("@b.rsp", "This response file does not exist.")]
    public void A_bad_path_exits_with_1_and_one_line(string extra, string cause)
    {
        Directory.CreateDirectory(sandbox["folder"]);
        Directory.CreateDirectory(sandbox["a;b"]);
        Directory.CreateDirectory(sandbox["${HOME}"]);

        var outcome = sandbox.Bridge(["generate", "a.hpp", .. extra.Split(' '), "--name", "N", "--out", "o"]);

        outcome.ExitCode.Should().Be(1);
        outcome.ErrorLines.Should().ContainSingle().Which.Should().StartWith("bridge : error BRG0005: ")
            .And.Contain(cause);
        Path.Exists(sandbox["o"]).Should().BeFalse();
    }

    [Fact]
    public void All_bad_paths_are_reported_at_once() =>
        sandbox.Bridge("generate", "b.hpp", "c.hpp", "--name", "N", "--out", "a.hpp").ErrorLines.Should().HaveCount(3);

    [Fact]
    public void An_argument_cannot_steer_the_terminal() =>
        sandbox.Bridge("generate", "\u001b[2J.hpp", "--name", "N", "--out", "o").Error
            .Should().Contain(@"\u001B[2J").And.NotContain("\u001b");

    [Fact]
    public void Help_and_the_manual_list_every_option()
    {
        string help = sandbox.Bridge("generate", "--help").Succeeded().Output;
        string manual = File.ReadAllText(Checkout.Full("docs/generator.md"));

        foreach (var option in new GenerateSyntax().Command.Options)
        {
            help.Should().Contain(option.Name);
            manual.Should().Contain($"| `{option.Name}");
        }
    }

    [Fact]
    public void Paths_start_from_the_working_folder_and_library_names_stay_names()
    {
        sandbox.Write("geo/CMakeLists.txt", "");
        var syntax = new GenerateSyntax();

        var options = syntax.Options(
            syntax.Command.Parse(
                "a.hpp ./a.hpp --name N --out o/ -I inc -D A=1 --link z --link geo --link user32.lib --link libb.so.1"),
            sandbox.Root);

        options.Headers.Should().Equal(sandbox["a.hpp"]);
        options.OutputDirectory.Should().Be(sandbox["o"]);
        options.IncludeDirectories.Should().Equal(sandbox["inc"]);
        options.Defines.Should().Equal("A=1");
        options.Libraries.Should().Equal("z", sandbox["geo"], "user32.lib", sandbox["libb.so.1"]);
    }

    [Theory]
    [InlineData("<Project />", 1)]
    [InlineData("<Project><DefaultItemExcludes>o/**</DefaultItemExcludes></Project>", 0)]
    public void Output_that_a_project_would_compile_again_gets_a_warning(string project, int warnings)
    {
        sandbox.Write(".git", "");
        sandbox.Write("App/App.csproj", project);

        InputFiles.Warnings(new() { Headers = [], Name = "N", OutputDirectory = sandbox["App/o"] })
            .Should().HaveCount(warnings);
    }
}
