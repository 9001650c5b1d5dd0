using Bridge.Generator.Text;

namespace Bridge.Generator.Projects;

/// <summary>The Portable project, and the runtime's copy unless an existing runtime is referenced.</summary>
internal static class CSharpProjects
{
    public static IEnumerable<GeneratedFile> Create(BuildLayout layout)
    {
        string name = layout.Name;
        string properties = $"""
            <RootNamespace>{name}</RootNamespace>
            <!-- The native part depends on the application's runtime identifier. -->
            <IsRidAgnostic>false</IsRidAgnostic>
            <BridgeGlueDirectory>$(MSBuildThisFileDirectory)../{name}.Glue</BridgeGlueDirectory>
            <BridgeGlueLibrary>{layout.Options.GlueLibrary}</BridgeGlueLibrary>
            """;
        string items = $"""
            <ItemGroup>
              <ProjectReference Include="{MSBuildText.Escape(layout.Refer(layout.RuntimeProject))}" />
            </ItemGroup>

            """;
        var imports = layout.SharedTargets.Select(file => $"../{name}.Glue/{file}").Prepend("native.targets");
        yield return Project(name, "Portable", properties, items, imports);
        yield return new($"{name}.Portable/native.targets", Template.Fill("native.targets.xml"));

        if (layout.Options.RuntimeProject is null)
        {
            yield return Project(name, "Runtime", "<IsPackable>false</IsPackable>", "", []);
            foreach (var file in RuntimeSources.CopyFor(name))
            {
                yield return file;
            }
        }
    }

    private static GeneratedFile Project(
        string name, string kind, string properties, string items, IEnumerable<string> imports) => new(
        $"{name}.{kind}/{name}.{kind}.csproj",
        Template.Fill(
            "Library.csproj.xml",
            ("name", name),
            ("properties", properties),
            ("items", items),
            ("imports", Template.Lines(imports.Select(file => $"<Import Project=\"{file}\" />")))));
}
