using System.Text;
using Bridge.Generator.Input;
using Bridge.Generator.Output;
using Bridge.Generator.Projects;
using Bridge.Generator.Text;

namespace Bridge.Generator.Tests.Support;

/// <summary>A temporary folder in which a test plays the user.</summary>
internal sealed class Sandbox : IDisposable
{
    public string Root { get; } = Directory.CreateTempSubdirectory("bridge-").FullName;

    public string this[string path] => Path.GetFullPath(path, Root);

    public string Write(string path, string text, Encoding encoding = null) =>
        Write(path, [.. encoding?.GetPreamble() ?? [], .. (encoding ?? Encoding.UTF8).GetBytes(text)]);

    public string Write(string path, byte[] bytes)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(this[path]));
        File.WriteAllBytes(this[path], bytes);
        return this[path];
    }

    public string Read(string path) => File.ReadAllText(this[path]);

    /// <summary>Every folder, and every file with its time and text.</summary>
    public Dictionary<string, string> Snapshot(string folder = ".") =>
        Directory.EnumerateFileSystemEntries(this[folder], "*", SearchOption.AllDirectories).ToDictionary(
            path => Path.GetRelativePath(this[folder], path).Replace('\\', '/'),
            path => File.Exists(path) ? $"{File.GetLastWriteTimeUtc(path):O} {File.ReadAllText(path)}" : "folder");

    public Outcome Bridge(params string[] arguments) => Tools.Bridge(Root, arguments);

    /// <summary>Writes a bridge's build files around the given glue, with no header being parsed.</summary>
    public static void WriteBuildFiles(GenerateOptions options, string glue = "")
    {
        InputFiles.Check(options);
        GeneratedFile[] sources = [new($"{options.Name}.Glue/glue.cpp", glue)];
        new OutputFolder(options.OutputDirectory, options.Name)
            .Write([.. sources, .. BuildFiles.Create(options, sources)]);
    }

    public void Dispose() => Directory.Delete(Root, recursive: true);
}
