using Bridge.Generator.Diagnostics;
using Bridge.Generator.Output;
using Bridge.Generator.Tests.Support;
using Bridge.Generator.Text;

namespace Bridge.Generator.Tests.Output;

public sealed class OutputFolderTests : IDisposable
{
    private const string List = "out/N.Glue/generated-files.txt";

    private static readonly GeneratedFile A = new("N.Portable/A.cs", "a\n");
    private static readonly GeneratedFile B = new("N.Portable/Sub/B.cs", "b\n");

    private readonly Sandbox sandbox = new();

    public void Dispose() => sandbox.Dispose();

    [Fact]
    public void Stale_files_are_removed_and_no_others()
    {
        Write(A, B, new("N.Mixed/C.h", "c"));
        sandbox.Write("out/N.Mixed/Mine.h", "mine");
        sandbox.Write("out/notes.txt", "mine");
        new OutputFolder(sandbox["out"], "M").Write([new("M.Portable/A.cs", "another bridge")]);

        Write(A).Removed.Should().Equal("N.Mixed/C.h", B.Path);

        sandbox.Snapshot("out").Keys.Should().BeEquivalentTo(
            "M.Glue", "M.Glue/generated-files.txt", "M.Portable", "M.Portable/A.cs",
            "N.Glue", "N.Glue/generated-files.txt", "N.Mixed", "N.Mixed/Mine.h", "N.Portable", "N.Portable/A.cs",
            "notes.txt");
    }

    [Fact]
    public void Only_files_that_differ_are_written()
    {
        Write(A, B);
        File.SetLastWriteTimeUtc(sandbox[$"out/{A.Path}"], DateTime.UnixEpoch);

        Write(A, B with { Text = "new" }).Written.Select(file => file.Path).Should().Equal(B.Path);

        sandbox.Read($"out/{B.Path}").Should().Be("new");
        File.GetLastWriteTimeUtc(sandbox[$"out/{A.Path}"]).Should().Be(DateTime.UnixEpoch);
    }

    [Fact]
    public void A_checkout_with_Windows_line_ends_is_current()
    {
        Write(A);
        sandbox.Write($"out/{A.Path}", "a\r\n");
        sandbox.Write(List, sandbox.Read(List).Replace("\n", "\r\n"));

        Write(A).Written.Should().BeEmpty();
    }

    [Fact]
    public void A_change_of_case_renames_the_file()
    {
        Write(A);
        Write(A with { Path = "N.Portable/a.cs" });

        sandbox.Snapshot("out/N.Portable").Keys.Should().Equal("a.cs");
    }

    [Fact]
    public void A_file_of_the_user_is_never_overwritten()
    {
        Write(B);
        sandbox.Write($"out/{A.Path}", "mine");

        ShouldRefuse("bridge did not write it", A);
    }

    [Fact]
    public void A_list_of_a_later_format_is_refused()
    {
        Write(A);
        sandbox.Write(List, "bridge files, format 2\n");

        ShouldRefuse("update yours", B);
    }

    [Fact]
    public void A_linked_folder_is_not_written_through()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Making a link needs a privilege.");
        Write(A);
        Directory.Move(sandbox["out/N.Portable"], sandbox["elsewhere"]);
        Directory.CreateSymbolicLink(sandbox["out/N.Portable"], sandbox["elsewhere"]);

        ShouldRefuse("This is a link");
    }

    [Theory]
    [InlineData("../mine.txt")]
    [InlineData("N.Glue/../../mine.txt")]
    [InlineData(@"N.Glue/..\..\mine.txt")]
    [InlineData("mine.txt")]
    [InlineData("{root}/mine.txt")]
    public void An_edited_list_removes_nothing_outside_the_bridge(string entry)
    {
        Write(A);
        string[] mine = [sandbox.Write("mine.txt", "mine"), sandbox.Write("out/mine.txt", "mine")];
        File.AppendAllText(sandbox[List], entry.Replace("{root}", sandbox.Root));

        Write(A).Removed.Should().BeEmpty();

        mine.Should().OnlyContain(path => File.Exists(path));
    }

    [Fact]
    public void A_failure_half_way_restores_everything()
    {
        Write(A, B);
        sandbox.Write("out/N.Mixed", "a file where a folder is needed");
        var before = sandbox.Snapshot();

        Assert.ThrowsAny<IOException>(
            () => Write(A with { Text = "new" }, new("N.Runtime/D.cs", "d"), new("N.Mixed/C.h", "c")));

        sandbox.Snapshot().Should().Equal(before);
    }

    [Fact]
    public void Comparing_writes_nothing()
    {
        Write(A, B);
        var before = sandbox.Snapshot();

        var changes = new OutputFolder(sandbox["out"], "N").Compare([A with { Text = "new" }]);

        changes.Written.Select(file => file.Path).Should().Contain(A.Path);
        changes.Removed.Should().Equal(B.Path);
        sandbox.Snapshot().Should().Equal(before);
    }

    [Fact]
    public void Runs_that_arrive_together_take_turns()
    {
        Parallel.For(0, 16, run => Write(new GeneratedFile($"N.Portable/{run}.cs", ""), A with { Text = $"{run}" }));

        sandbox.Snapshot("out/N.Portable").Keys.Should().BeEquivalentTo("A.cs", $"{sandbox.Read($"out/{A.Path}")}.cs");
    }

    private OutputChanges Write(params GeneratedFile[] files) => new OutputFolder(sandbox["out"], "N").Write(files);

    private void ShouldRefuse(string cause, params GeneratedFile[] files)
    {
        var before = sandbox.Snapshot();

        var refusal = Assert.Throws<GenerationException>(() => Write(files));

        DiagnosticText.Line(refusal.Errors.Single()).Should().Contain(cause);
        sandbox.Snapshot().Should().Equal(before);
    }
}
