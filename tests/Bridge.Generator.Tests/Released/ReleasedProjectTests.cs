using Bridge.Generator.Tests.Support;

namespace Bridge.Generator.Tests.Released;

/// <summary>Command lines that release 0.1.0 took, and an output folder that it wrote.</summary>
public sealed class ReleasedProjectTests : IDisposable
{
    private const string Project = "tests/Released/0.1.0/project";

    private readonly Sandbox sandbox = new();

    public ReleasedProjectTests()
    {
        foreach (string file in Checkout.Files("*", Project))
        {
            sandbox.Write(Path.GetRelativePath(Project, file), File.ReadAllBytes(Checkout.Full(file)));
        }
    }

    public void Dispose() => sandbox.Dispose();

    [Fact]
    public void Every_option_has_its_effect()
    {
        string runtime = Checkout.Full("Bridge.Runtime/Bridge.Runtime.csproj");
        string[] line = ["generate", "@arguments.rsp", "--runtime", runtime, "--quiet"];

        sandbox.Bridge(line).Succeeded().Log.Should().BeEmpty();

        sandbox.Read("out/Lib.Portable/Functions.cs")
            .Should().ContainAll("namespace Lib;", "const int Limit = 42;", "string Title", "int Doubled(int value)");
        sandbox.Read("out/Lib.Portable/Legacy.cs").Should().Contain("using Bridge.Runtime;");
        sandbox.Read("out/Lib.Glue/CMakeLists.txt").Should().ContainAll("../../lib.cpp", "../../include", "\"m\"");
        sandbox.Read("out/Lib.Portable/Lib.Portable.csproj").Should().Contain("regenerate.targets");
        sandbox.Bridge([.. line, "--check"]).Succeeded();
    }

    [Fact]
    public void Its_output_folder_is_brought_up_to_date_as_its_build_would_do_it()
    {
        const string Old = "// As released.";
        var listed = File.ReadAllLines(sandbox["out/Lib.Glue/generated-files.txt"]).Skip(1)
            .Select(path => $"out/{path}");
        foreach (string path in listed.Where(path => !File.Exists(sandbox[path])))
        {
            sandbox.Write(path, Old);
        }

        sandbox.Write("out/Lib.Portable/Mine.cs", "// Mine.");
        sandbox.Write("lib.hpp", sandbox.Read("lib.hpp").Replace("#ifdef LIB_LEGACY", "#if 0"));

        Tools.Bridge(sandbox["out/Lib.Glue"], "--version").Succeeded();
        Tools.Bridge(sandbox["out/Lib.Glue"], "generate", "@generate.rsp").Succeeded();

        var files = sandbox.Snapshot("out");
        files.Values.Should().NotContain(text => text.EndsWith(Old));
        files.Keys.Should().NotContain("Lib.Portable/Legacy.cs").And.Contain(
            ["Lib.Portable/Mine.cs", "Lib.Portable/Lib.Portable.csproj", "Lib.Mixed/Lib.Mixed.vcxproj"]);
        files["Lib.Portable/Functions.cs"].Should().ContainAll("using Lib.Runtime;", "int Doubled(int value)");
    }
}
