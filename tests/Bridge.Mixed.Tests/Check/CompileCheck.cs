using System.Diagnostics;
using Bridge.Mixed.Tests.Text;

namespace Bridge.Mixed.Tests.Check;

/// <summary>
/// Has the host's C++ compiler read the rewritten files against the real glue headers. That finds wrong names, types,
/// includes and brackets. It says nothing about how MSVC reads the C++/CLI keywords themselves.
/// </summary>
public sealed class CompileCheck : IDisposable
{
    private const int UnitsPerRun = 8;

    private static readonly string[] Options =
    [
        "-std=c++20", "-Werror=narrowing", "-Werror=return-type", "-Werror=suggest-override", "-Werror=mismatched-tags",
        "-I", $"{MixedFolder.Root}/tests/Bridge.Mixed.Tests/Check/include",
        "-I", $"{MixedFolder.RuntimeHeaders}/bridge_runtime",
    ];

    private readonly DirectoryInfo _scratch = Directory.CreateTempSubdirectory("bridge-check-");
    private readonly Dictionary<string, string> _rewritten = [];
    private readonly Lazy<StandIns> _standIns;

    public CompileCheck() => _standIns = new(Precompile);

    private string Prelude => Path.Combine(_scratch.FullName, "prelude.hpp");

    public void Dispose() => _scratch.Delete(recursive: true);

    /// <summary>Checks each of the headers by itself, and the sources together. Returns the errors.</summary>
    internal string Errors(MixedFolder folder, IEnumerable<string> headers, IEnumerable<string> sources)
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "On Windows, MSVC compiles the real files.");
        var work = _scratch.CreateSubdirectory(Path.GetRandomFileName());
        work.CreateSubdirectory("bridge_runtime");
        foreach (var (name, text) in folder.Files)
        {
            _rewritten[text] = _rewritten.GetValueOrDefault(text) ?? new IsoRewriter(_standIns.Value).Rewrite(text);
            File.WriteAllText(Path.Combine(work.FullName, name), _rewritten[text]);
        }

        string[] units = [.. headers.Select(header => Unit($"{header}.alone", header)), Unit("all.sources", sources)];
        string[] options =
        [
            "-fsyntax-only", "-include", Prelude, "-I", ".", "-I", $"{folder.Path}.Glue",
            "-I", MixedFolder.RuntimeHeaders, "-x", "c++",
        ];
        return string.Concat(units.Chunk(UnitsPerRun).AsParallel().Select(run => Compile(work, [.. options, .. run])));

        string Unit(string name, params IEnumerable<string> files)
        {
            File.WriteAllLines(Path.Combine(work.FullName, name), files.Select(file => $"#include \"{file}\""));
            return name;
        }
    }

    private static string Compile(DirectoryInfo folder, string[] arguments)
    {
        string compiler = Environment.GetEnvironmentVariable("CXX") is { Length: > 0 } chosen ? chosen : "c++";
        using var process = Process.Start(new ProcessStartInfo(compiler, [.. Options, .. arguments])
        {
            WorkingDirectory = folder.FullName,
            RedirectStandardError = true,
        });
        string output = process.StandardError.ReadToEnd();
        process.WaitForExit();
        return process.ExitCode == 0 ? "" : $"{compiler} exited with {process.ExitCode}:\n{output}";
    }

    private StandIns Precompile()
    {
        var folders = MixedFolder.All.Values.Append(MixedFolder.Idioms);
        var standIns = new StandIns(string.Concat(folders.SelectMany(folder => folder.Files.Values)));
        File.WriteAllLines(Prelude, ["#include <language.hpp>", "#include <abi.hpp>", .. standIns.Lines]);
        Compile(_scratch, ["-x", "c++-header", Prelude, "-o", $"{Prelude}.gch"]).Should().BeEmpty();
        return standIns;
    }
}
