using System.Runtime.InteropServices;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Emit;

namespace ReleasedApi;

/// <summary>Reads assemblies, and makes them from baselines.</summary>
internal static class Assemblies
{
    private static readonly MetadataReference[] Framework = References(RuntimeEnvironment.GetRuntimeDirectory());

    public static IEnumerable<IAssemblySymbol> Load(string folder)
    {
        var references = References(folder);
        var compilation = CSharpCompilation.Create(null, references: [.. Framework, .. references]);
        return references.Select(compilation.GetAssemblyOrModuleSymbol).Cast<IAssemblySymbol>();
    }

    /// <summary>Compiles each baseline against those before it, and returns the errors.</summary>
    public static List<string> Compile(string baselines, string output)
    {
        List<MetadataReference> references = [.. Framework];
        var files = Directory.GetFiles(baselines, "*.cs").Order(StringComparer.Ordinal)
            .OrderByDescending(file => Path.GetFileName(file) == "Bridge.Runtime.cs");
        foreach (string file in files)
        {
            string name = Path.GetFileNameWithoutExtension(file);
            var compilation = CSharpCompilation.Create(
                name,
                [CSharpSyntaxTree.ParseText(File.ReadAllText(file), path: file)],
                references,
                new(OutputKind.DynamicallyLinkedLibrary, allowUnsafe: true,
                    nullableContextOptions: NullableContextOptions.Annotations));

            // With metadata only, the compiler does not look at the empty bodies.
            using var image = new MemoryStream();
            var result = compilation.Emit(image, options: new EmitOptions(metadataOnly: true));
            if (!result.Success)
            {
                var errors = result.Diagnostics.Where(each => each.Severity == DiagnosticSeverity.Error);
                return [.. errors.Select(error => error.ToString())];
            }

            File.WriteAllBytes(Path.Combine(output, $"{name}.dll"), image.ToArray());
            references.Add(MetadataReference.CreateFromImage(image.ToArray()));
        }

        return [];
    }

    private static MetadataReference[] References(string folder) =>
        [.. Directory.GetFiles(folder, "*.dll").Select(file => MetadataReference.CreateFromFile(file))];
}
