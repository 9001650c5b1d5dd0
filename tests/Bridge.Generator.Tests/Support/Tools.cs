using System.Diagnostics;
using System.Text;
using System.Text.Json.Nodes;
using Bridge.Generator.Commands;

namespace Bridge.Generator.Tests.Support;

/// <summary>Runs the generator and the build tools.</summary>
internal static class Tools
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(10);

    public static Outcome Bridge(string directory, params string[] arguments)
    {
        using StringWriter output = new(), error = new();
        int code = CommandLine.Run(arguments, output, error, directory);
        return new Outcome(code, output.ToString(), error.ToString());
    }

    public static Outcome MSBuild(string project, params string[] arguments) => Run(
        "dotnet",
        ["msbuild", Path.GetFileName(project), "-nologo", "-nodeReuse:false", .. arguments],
        Path.GetDirectoryName(project));

    /// <summary>The full paths of a project's items, as MSBuild evaluates them.</summary>
    public static string[] Items(string project, string type, params string[] arguments) =>
    [
        .. JsonNode.Parse(MSBuild(project, [$"-getItem:{type}", .. arguments]).Succeeded().Output)["Items"][type]
            .AsArray().Select(item => (string)item["FullPath"]),
    ];

    public static Outcome Run(
        string program, IEnumerable<string> arguments, string directory, params (string Name, string Value)[] variables)
    {
        var start = new ProcessStartInfo(program, arguments)
        {
            WorkingDirectory = directory,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardOutputEncoding = Encoding.UTF8,
            StandardErrorEncoding = Encoding.UTF8,
        };
        foreach (var (name, value) in variables)
        {
            start.Environment[name] = value;
        }

        using var process = Process.Start(start);
        var output = process.StandardOutput.ReadToEndAsync();
        var error = process.StandardError.ReadToEndAsync();
        if (!process.WaitForExit(Patience))
        {
            process.Kill(entireProcessTree: true);
            throw new TimeoutException($"{program} did not end.");
        }

        return new Outcome(process.ExitCode, output.Result, error.Result);
    }
}
