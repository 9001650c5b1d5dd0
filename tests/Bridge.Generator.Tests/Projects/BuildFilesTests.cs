using System.Text;
using Bridge.Generator.Commands;
using Bridge.Generator.Input;
using Bridge.Generator.Projects;
using Bridge.Generator.Tests.Support;

namespace Bridge.Generator.Tests.Projects;

public sealed class BuildFilesTests : IDisposable
{
    private const string Odd = "it's $(Platform) & @(Compile) 100%3B ž";

    private readonly Sandbox sandbox = new();

    public void Dispose() => sandbox.Dispose();

    [Fact]
    public void MSBuild_reads_odd_paths_as_text()
    {
        var options = Options(Odd) with { RegenerateOnBuild = true };
        Sandbox.WriteBuildFiles(options);
        foreach (string file in (string[])["Default.props", "props", "targets"])
        {
            sandbox.Write($"vc/Microsoft.Cpp.{file}", "<Project />");
        }

        Tools.Items(sandbox["out/N.Mixed/N.Mixed.vcxproj"], "ClCompile", $"-p:VCTargetsPath={sandbox["vc"]}")
            .Should().Equal(sandbox["out/N.Glue/glue.cpp"], options.Sources[0]);
        Tools.Items(sandbox["out/N.Portable/N.Portable.csproj"], "_BridgeInput")
            .Should().Equal(options.Headers[0], options.Sources[0], options.RulesFile);
    }

    [Fact]
    public void The_arguments_kept_for_regenerating_give_the_same_options()
    {
        var options = Options(Odd) with { RegenerateOnBuild = true, Defines = ["A=\"x y\""], Libraries = ["z"] };
        Sandbox.WriteBuildFiles(options);
        var syntax = new GenerateSyntax();

        var parsed = syntax.Command.Parse([.. ResponseFile.Expand(["@generate.rsp"], sandbox["out/N.Glue"])]);

        syntax.Options(parsed, sandbox["out/N.Glue"]).Should().BeEquivalentTo(options);
    }

    [Fact]
    public void A_build_that_regenerates_compiles_the_new_files_and_not_the_removed_ones()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "The stand-in for the tool is a shell script.");
        Sandbox.WriteBuildFiles(Options("lib") with { RegenerateOnBuild = true });
        string kept = sandbox.Write("out/N.Portable/Kept.cs", "");
        sandbox.Write("out/N.Portable/Interop/Old.cs", "");
        sandbox.Write("out/N.Portable/obj/Other.cs", "");
        sandbox.Write("out/N.Glue/tool", "cd ../N.Portable/Interop; [ $1 != generate ] || mv Old.cs New.cs");
        string[] Compiled() => Tools.Items(
            sandbox["out/N.Portable/N.Portable.csproj"], "Compile", "-t:BridgeRegenerate", "-p:BridgeTool=sh tool");

        string[] first = Compiled();

        first.Should().BeEquivalentTo(kept, sandbox["out/N.Portable/Interop/New.cs"]);
        Compiled().Should().Equal(first, "another order would make the next build compile again");
    }

    [Fact]
    public void Nothing_depends_on_where_the_folder_is() =>
        BuildFiles.Create(Options("lib") with { RegenerateOnBuild = true }, [])
            .Should().NotContain(file => file.Text.Contains(Path.GetFileName(sandbox.Root)));

    [Fact]
    public void The_copy_of_the_runtime_is_whole_and_in_the_namespace_of_the_bridge()
    {
        var copy = RuntimeSources.CopyFor("Acme.Geo").ToList();

        copy.Select(file => file.Path.Replace("Acme.Geo.", "Bridge.")).Should().BeEquivalentTo(
            Checkout.Files("*.cs", "Bridge.Runtime").Concat(Checkout.Files("*", "Bridge.Runtime/include")));
        copy.Should().Contain(file => file.Text.Contains("namespace Acme.Geo.Runtime;"))
            .And.NotContain(file => file.Text.Contains("Bridge.Runtime") || file.Text.Contains("Bridge::Runtime"));
    }

    [Fact]
    public void A_stale_copy_of_a_UTF16_file_stops_the_build()
    {
        var options = Options("lib");
        sandbox.Write("lib/a.hpp", "int one();", Encoding.Unicode);
        Sandbox.WriteBuildFiles(options);
        Outcome Check() => Tools.MSBuild(sandbox["out/N.Portable/N.Portable.csproj"], "-t:BridgeCheckCopies");
        Check().Succeeded();

        sandbox.Write("lib/a.hpp", "int two();", Encoding.Unicode);

        Check().Log.Should().Contain("a.hpp : error BRG0904");
    }

    [Fact]
    public void A_mixed_project_with_every_option_keeps_to_the_rules_of_clr()
    {
        sandbox.Write("vcpkg.json", "{}");
        sandbox.Write("geo/geo.vcxproj", "<Project />");
        Sandbox.WriteBuildFiles(
            Options("lib") with { Defines = ["A"], Libraries = ["z", sandbox["geo"]], RegenerateOnBuild = true });

        var project = new ProjectFile(sandbox["out/N.Mixed/N.Mixed.vcxproj"]);

        VisualCppRules.CheckLayout(project);
        VisualCppRules.CheckMixed(project);
        project.Values("AdditionalDependencies").Should().Equal("z.lib;%(AdditionalDependencies)");
        project.Values("VcpkgTriplet").Should().Equal("x64-windows-static-md");
        project.Paths("ProjectReference")
            .Should().Equal(sandbox["out/N.Runtime/N.Runtime.csproj"], sandbox["geo/geo.vcxproj"]);
    }

    private GenerateOptions Options(string folder) => new()
    {
        Headers = [sandbox.Write($"{folder}/a.hpp", "")],
        Sources = [sandbox.Write($"{folder}/a.cpp", "")],
        RulesFile = sandbox.Write($"{folder}/a.toml", ""),
        IncludeDirectories = [sandbox[folder]],
        Name = "N",
        OutputDirectory = sandbox["out"],
    };
}
