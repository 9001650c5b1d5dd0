using System.Text.RegularExpressions;
using Bridge.Generator.Input;
using Bridge.Generator.Text;

namespace Bridge.Generator.Projects;

/// <summary>The Visual C++ project of the mixed-mode assembly.</summary>
internal sealed partial class MixedProject(BuildLayout layout)
{
    private const string OwnVcpkg = @"$(VsInstallRoot)\VC\vcpkg\scripts\buildsystems\msbuild\vcpkg.targets";

    private const string VcpkgImport = $"""
        <!-- Visual Studio's own vcpkg, unless 'vcpkg integrate install' has brought one in. -->
        <Import Project="{OwnVcpkg}"
                Condition="'$(VcpkgEnabled)' == '' and Exists('{OwnVcpkg}')" />
        """;

    public static GeneratedFile Create(BuildLayout layout, IReadOnlyList<GeneratedFile> sources) =>
        new($"{layout.Name}.Mixed/{layout.Name}.Mixed.vcxproj", new MixedProject(layout).Write(sources));

    private static string Escape(string path) => MSBuildText.Escape(path.Replace('/', '\\'));

    private static string GuidOf(string project) =>
        File.Exists(project) && DeclaredGuid().Match(SourceText.Read(project)) is { Success: true } declared
            ? declared.Groups[1].Value
            : MSBuildText.GuidFor(Path.GetFileNameWithoutExtension(project));

    [GeneratedRegex(@"<ProjectGuid>(\{[0-9A-Fa-f-]{36}\})</ProjectGuid>")]
    private static partial Regex DeclaredGuid();

    private string Write(IReadOnlyList<GeneratedFile> sources) => Template.Fill(
        "Mixed.vcxproj.xml",
        ("name", layout.Name),
        ("guid", MSBuildText.GuidFor($"{layout.Name}.Mixed")),
        ("vcpkg", layout.VcpkgRoot is { } root ? Vcpkg(root) : ""),
        ("includes", $"{Refer(layout.Glue)};{Refer(layout.RuntimeInclude)}"),
        ("standard", $"stdcpp{BuildFlags.Standard}"),
        ("macros", string.Join(';', BuildFlags.WindowsMacros)),
        ("link", Link()),
        ("managed", Template.Lines(ManagedFiles(sources))),
        ("native", Template.Lines(layout.Copies.Sources.Prepend(Path.Combine(layout.Glue, "glue.cpp")).Select(NativeFile))),
        ("references", Template.Lines(References())),
        ("imports", Template.Lines(Imports())));

    private IEnumerable<string> Imports() => layout.SharedTargets
        .Select(file => $"<Import Project=\"{Refer(Path.Combine(layout.Glue, file))}\" />")
        .Concat(layout.VcpkgRoot is null ? [] : [VcpkgImport]);

    private string Refer(string path) => Escape(layout.Refer(path));

    private string Rooted(string path) =>
        (Path.IsPathRooted(layout.Refer(path)) ? "" : "$(MSBuildThisFileDirectory)") + Refer(path);

    // vcpkg adds its libraries when the DLL is linked, so the settings of a static library do not suffice.
    private string Vcpkg(string root) => $"""
        <PropertyGroup Label="Vcpkg">
          <VcpkgEnableManifest>true</VcpkgEnableManifest>
          <VcpkgManifestRoot>$([MSBuild]::NormalizeDirectory('{Rooted(root)}'))</VcpkgManifestRoot>
          <VcpkgTriplet>x64-windows-static-md</VcpkgTriplet>
        </PropertyGroup>
        """;

    private string Link()
    {
        var inputs = layout.Libraries.Where(library => library.Kind != LibraryKind.Project).Select(LinkerInput).ToList();
        return inputs.Count == 0 ? "" : $"""
            <Link>
              <AdditionalDependencies>{string.Join(';', inputs)};%(AdditionalDependencies)</AdditionalDependencies>
            </Link>
            """;
    }

    private string LinkerInput(LinkedLibrary library) => library switch
    {
        { Kind: LibraryKind.Name, Value: var name } => Escape(LinkedLibrary.IsMsvcName(name) ? name : $"{name}.lib"),
        { Value: var file } when file.EndsWith(".dll", StringComparison.OrdinalIgnoreCase) =>
            Refer(Path.ChangeExtension(file, ".lib")),
        { Value: var file } => Refer(file),
    };

    private IEnumerable<string> ManagedFiles(IReadOnlyList<GeneratedFile> sources)
    {
        string folder = $"{layout.Name}.Mixed/";
        return sources.Where(file => file.Path.StartsWith(folder, StringComparison.Ordinal))
            .Select(file => (Item: Path.GetExtension(file.Path) == ".cpp" ? "ClCompile" : "ClInclude", file.Path))
            .Select(file => $"<{file.Item} Include=\"{Escape(file.Path[folder.Length..])}\" />")
            .Order(StringComparer.Ordinal);
    }

    // Object files share one folder, where a type named Glue, or two sources of one name, would collide.
    // SyncCThrow is /EHs: /EHsc would drop the glue's catch around an extern "C" function.
    private string NativeFile(string path, int index)
    {
        string includes = string.Concat(layout.Copies.IncludeDirectories.Select(folder => $";{Refer(folder)}"));
        string?[] lines =
        [
            $"<ClCompile Include=\"{Refer(path)}\">",
            "  <CompileAsManaged>false</CompileAsManaged>",
            "  <ExceptionHandling>SyncCThrow</ExceptionHandling>",
            "  <GenerateXMLDocumentationFiles>false</GenerateXMLDocumentationFiles>",
            $"  <ObjectFileName>$(IntDir)native-{index + 1}.obj</ObjectFileName>",
            includes.Length == 0
                ? null
                : $"  <AdditionalIncludeDirectories>%(AdditionalIncludeDirectories){includes}</AdditionalIncludeDirectories>",
            layout.DefinesHeader is { } defines
                ? $"  <ForcedIncludeFiles>{Rooted(Path.Combine(layout.Glue, defines))}</ForcedIncludeFiles>"
                : null,
            "</ClCompile>",
        ];
        return Template.Lines(lines.OfType<string>());
    }

    private IEnumerable<string> References() => layout.Libraries
        .Where(library => library.Kind == LibraryKind.Project)
        .Select(library => LinkedLibrary.VisualCppProject(library.Value))
        .Prepend(layout.RuntimeProject)
        .Select(project => $"""
            <ProjectReference Include="{Refer(project)}">
              <Project>{GuidOf(project)}</Project>
            </ProjectReference>
            """);
}
