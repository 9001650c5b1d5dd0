using System.Text.Json.Nodes;
using Bridge.Generator.Projects;
using Bridge.Generator.Tests.Support;

namespace Bridge.Generator.Tests.Projects;

/// <summary>Runs the build files against a folder that is laid out like Visual Studio's. No MSVC is involved.</summary>
public sealed class VisualStudioTests : IDisposable
{
    private const string VcpkgTargets = "scripts/buildsystems/msbuild/vcpkg.targets";

    private readonly Sandbox sandbox = new();

    public void Dispose() => sandbox.Dispose();

    [Theory]
    [InlineData("Bridge.Native/Bridge.Native.vcxproj", false, "VS/VC/vcpkg")]
    [InlineData("Bridge.Native/Bridge.Native.vcxproj", true, "clone")]
    [InlineData("Bridge.Mixed/Bridge.Mixed.vcxproj", false, "VS/VC/vcpkg")]
    [InlineData("Bridge.Mixed/Bridge.Mixed.vcxproj", true, "clone")]
    public void One_vcpkg_is_imported_and_an_integrated_one_wins(string project, bool isIntegrated, string expected)
    {
        foreach (string root in (string[])["VS/VC/vcpkg", "clone"])
        {
            sandbox.Write($"{root}/{VcpkgTargets}", $"""
                <Project><PropertyGroup>
                  <VcpkgEnabled Condition="'$(VcpkgEnabled)' == ''">true</VcpkgEnabled>
                  <Imported>$(Imported)[{root} for $(VcpkgTriplet)]</Imported>
                </PropertyGroup></Project>
                """);
        }

        string import = isIntegrated ? $"<Import Project=\"{sandbox[$"clone/{VcpkgTargets}"]}\" />" : "";

        Evaluate(project, import, "-getProperty:Imported").Succeeded().Output.Trim()
            .Should().Be($"[{expected} for x64-windows-static-md]");
    }

    [Fact]
    public void With_no_vcpkg_at_all_the_build_names_the_component() =>
        Evaluate("Bridge.Native/Bridge.Native.vcxproj", "<Target Name=\"PrepareForBuild\" />", "-t:PrepareForBuild")
            .Log.Should().ContainAll("error", "vcpkg package manager");

    [Fact]
    public void The_installer_is_asked_for_what_the_workloads_leave_out() =>
        JsonNode.Parse(File.ReadAllText(Checkout.Full(".vsconfig")))["components"].AsArray().GetValues<string>()
            .Should().Contain(
                ["Microsoft.VisualStudio.Component.VC.CLI.Support", "Microsoft.VisualStudio.Component.Vcpkg"]);

    [Fact]
    public void A_CMake_that_is_too_old_gives_way_to_Visual_Studios_and_the_users_MSBuild_files_stay_out()
    {
        var build = Build();
        Script("VS/Common7/IDE/CommonExtensions/Microsoft/CMake/CMake/bin/cmake", "echo \"$1 $BRIDGE_STUDIO_VCPKG\"");
        string mine = "<Project><PropertyGroup><Origin>the user</Origin></PropertyGroup></Project>";
        sandbox.Write("Directory.Build.props", mine);
        sandbox.Write("Directory.Build.targets", mine);

        build.Run(("ProgramFiles(x86)", sandbox.Root)).Succeeded().Log
            .Should().ContainAll($"-S {sandbox["VS/VC/vcpkg"]}", "--build");

        string project = sandbox.Write(Path.Combine(build.Folder, "CMakeFiles/probe.proj"), """
            <Project>
              <PropertyGroup><Origin>CMake</Origin></PropertyGroup>
              <Import Project="$(MSBuildToolsPath)/Microsoft.Common.targets" />
            </Project>
            """);
        Tools.MSBuild(project, "-getProperty:Origin").Succeeded().Output.Trim().Should().Be("CMake");
    }

    [Fact]
    public void Without_Visual_Studios_CMake_the_error_names_the_version() =>
        Build().Run(("ProgramFiles(x86)", sandbox.Root), ("BRIDGE_ARGUMENTS", "-DCMAKE_CXX_COMPILER=absent"))
            .Words.Should().Contain("Visual Studio 2026 needs CMake 4.2");

    [Theory]
    [InlineData("", "VS/VC/vcpkg")]
    [InlineData("clone", "clone")]
    public void CMake_takes_Visual_Studios_vcpkg_unless_another_is_named(string named, string expected)
    {
        Script("VS/VC/vcpkg/vcpkg", "");
        Script("clone/vcpkg", "");
        string script = sandbox.Write("find.cmake", $$"""
            set(CMAKE_HOST_WIN32 TRUE)
            set(ENV{PATH} "")
            {{Template.Fill("vcpkg.cmake", ("manifest", "."))}}
            message("${CMAKE_TOOLCHAIN_FILE}")
            """);

        Tools.Run(
                "cmake", ["-P", script], sandbox.Root, ("BRIDGE_STUDIO_VCPKG", sandbox["VS/VC/vcpkg"]),
                ("VCPKG_ROOT", sandbox[named]), ("VCPKG_INSTALLATION_ROOT", null))
            .Succeeded().Log.Trim().Should().Be(sandbox[$"{expected}/scripts/buildsystems/vcpkg.cmake"]);
    }

    [Theory]
    [InlineData("/DWIN32 /EHsc /GR", "/DWIN32 /EHs /GR")]
    [InlineData("/W4", "/W4 /EHs")]
    [InlineData("/EHa", "/EHa")]
    public void MSVC_is_told_that_C_functions_can_throw(string given, string expected)
    {
        Build();
        sandbox.Write("modules/FindThreads.cmake", "");
        sandbox.Write("CMakeLists.txt", $$"""
            cmake_minimum_required(VERSION 3.20)
            project(flags LANGUAGES NONE)
            set(CMAKE_MODULE_PATH "{{sandbox["modules"]}}")
            set(MSVC TRUE)
            set(CMAKE_CXX_FLAGS "{{given}}")
            include(out/N.Glue/toolchain.cmake)
            message("${CMAKE_CXX_FLAGS}")
            """);

        Tools.Run("cmake", [".", "-B", "build"], sandbox.Root).Succeeded().Error.Trim().Should().Be(expected);
    }

    private Outcome Evaluate(string project, string targets, string request)
    {
        sandbox.Write("VC/Microsoft.Cpp.Default.props", "<Project />");
        sandbox.Write("VC/Microsoft.Cpp.props", "<Project />");
        sandbox.Write("VC/Microsoft.Cpp.targets", $"<Project>{targets}</Project>");
        return Tools.MSBuild(
            Checkout.Full(project), request, $"-p:VCTargetsPath={sandbox["VC"]}", $"-p:VsInstallRoot={sandbox["VS"]}");
    }

    private NativeBuild Build()
    {
        Script(
            "Microsoft Visual Studio/Installer/vswhere",
            $"case \"$*\" in *installationPath) echo '{sandbox["VS"]}';; *) echo 18.9.1;; esac");
        return new(new() { Headers = [sandbox.Write("a.hpp", "")], Name = "N", OutputDirectory = sandbox["out"] }, "0");
    }

    private void Script(string path, string text)
    {
        if (OperatingSystem.IsWindows())
        {
            Assert.Skip("The stand-ins are shell scripts.");
            return;
        }

        File.SetUnixFileMode(
            sandbox.Write(path, $"#!/bin/sh\n{text}\n"), UnixFileMode.UserRead | UnixFileMode.UserExecute);
    }
}
