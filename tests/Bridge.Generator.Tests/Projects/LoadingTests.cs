using Bridge.Generator.Tests.Support;

namespace Bridge.Generator.Tests.Projects;

/// <summary>The output loads when nothing else of the build, or of the linked libraries, is left.</summary>
public sealed class LoadingTests : IDisposable
{
    private readonly Sandbox sandbox = new();

    public LoadingTests() => Assert.SkipUnless(OperatingSystem.IsLinux(), "The libraries are made with GNU options.");

    public void Dispose() => sandbox.Dispose();

    // The loader knows a library by its name for the rest of the process, so no two tests share one.
    [Fact]
    public void Library_files_bring_all_that_they_need()
    {
        Library("other/libnamed.so", "int named() { return 1; }");
        Library("deps/libdeep.so.2", "int deep() { return 20; }", "-Wl,-soname,libdeep.so.2");
        Library(
            "lib/libbeside.so.1",
            "int deep(); int beside() { return deep() + 300; }",
            ["-Wl,-soname,libbeside.so.1,--enable-new-dtags,-rpath,$ORIGIN/../deps", "deps/libdeep.so.2"]);
        Library(
            "lib/libupper.so.3.1",
            "int named(); int beside(); int upper() { return named() + beside(); }",
            "-Wl,-soname,libupper.so.3,--enable-new-dtags,-rpath,/nowhere",
            "lib/libbeside.so.1",
            "-Lother",
            "-lnamed");
        Library("lib/no soname.so.4", "int plain() { return 4000; }");

        var build = Build("upper() + plain()", "lib/libupper.so.3.1", "other/libnamed.so", "lib/no soname.so.4");
        Array.ForEach(["lib", "deps", "other"], folder => Directory.Delete(sandbox[folder], recursive: true));

        build.Answer().Should().Be(4321);
        Directory.GetFiles(Path.GetDirectoryName(build.Library)).Select(Path.GetFileName).Should().BeEquivalentTo(
            "libN_glue.so", "libupper.so.3", "libbeside.so.1", "libdeep.so.2", "libnamed.so", "no soname.so.4");
    }

    [Fact]
    public void The_shared_targets_of_a_project_load_without_its_build_folder()
    {
        sandbox.Write("front/front.cpp", "int middle(); int upper() { return middle() + 1; }");
        sandbox.Write("front/middle.cpp", "int back(); int middle() { return back() + 20; }");
        sandbox.Write("front/back.cpp", "int back() { return 300; }");
        sandbox.Write("front/CMakeLists.txt", """
            add_library(back SHARED back.cpp)
            set_target_properties(back PROPERTIES VERSION 1.2.3 SOVERSION 1 LIBRARY_OUTPUT_DIRECTORY aside)
            add_library(middle SHARED middle.cpp)
            target_link_libraries(middle PRIVATE back)
            add_library(front SHARED front.cpp)
            target_link_libraries(front PRIVATE middle)
            """);

        var build = Build("upper()", "front");

        build.Answer(removeBuild: true).Should().Be(321);
    }

    private NativeBuild Build(string answer, params string[] libraries)
    {
        var build = new NativeBuild(
            new()
            {
                Headers = [sandbox.Write("api.hpp", "int upper();\nint plain();\n")],
                Libraries = [.. libraries.Select(library => sandbox[library])],
                Name = "N",
                OutputDirectory = sandbox["out"],
            },
            answer);
        build.Run().Succeeded();
        return build;
    }

    private void Library(string path, string code, params string[] flags) =>
        Tools.Run("c++", ["-shared", "-fPIC", sandbox.Write($"{path}.cpp", code), "-o", path, .. flags], sandbox.Root)
            .Succeeded();
}
