using System.Xml.Linq;

namespace Bridge.Generator.Tests.Projects;

/// <summary>What Microsoft's documentation demands of a .vcxproj, as far as its text can show.</summary>
internal static class VisualCppRules
{
    private static readonly string[] Order =
    [
        "ProjectConfigurations", "Globals", "Microsoft.Cpp.Default.props", "Configuration", "Microsoft.Cpp.props",
        "ItemDefinitionGroup", "ItemGroup", "Microsoft.Cpp.targets",
    ];

    public static void CheckLayout(ProjectFile project)
    {
        var parts = project.Root.Elements().Select(PartOf).Where(Order.Contains).ToList();
        parts.Where((part, index) => index == 0 || part != parts[index - 1]).Should().Equal(Order);

        project.Elements("ProjectConfiguration").Select(element => (string)element.Attribute("Include"))
            .Should().Equal("Debug|x64", "Release|x64");
        project.Values("UseDebugLibraries").Should().Equal("true", "false");
        project.Values("PlatformToolset").Should().Equal("$(DefaultPlatformToolset)", "$(DefaultPlatformToolset)");
        project.Values("LanguageStandard").Should().Equal("stdcpp20");

        // /EHs. With /EHsc, an exception from an extern "C" function would pass the glue's catch.
        project.Values("ExceptionHandling").Should().NotBeEmpty().And.AllBe("SyncCThrow");

        // The default is the DLL runtime, the only one that /clr accepts.
        project.Elements("RuntimeLibrary").Should().BeEmpty();
    }

    public static void CheckMixed(ProjectFile project)
    {
        project.Values("CLRSupport").Should().Equal("NetCore", "NetCore");
        project.Values("ConfigurationType").Should().Equal("DynamicLibrary", "DynamicLibrary");
        project.Values("TargetFramework").Should().Equal("net10.0");
        project.Values("Keyword").Should().Equal("NetCoreCProj");
        project.Values("DisableSpecificWarnings").Single().Split(';').Should().Contain(["4679", "4996"]);
        project.Root.Descendants().Select(element => element.Name.LocalName).Should().NotContain(
        [
            "TargetFrameworkVersion", "Reference", "PackageReference", "EnableManagedPackageReferenceSupport",
            "BasicRuntimeChecks", "ControlFlowGuard", "ConformanceMode",
        ]);

        var native = project.Elements("CompileAsManaged").Where(element => element.Value == "false")
            .Select(element => element.Parent).ToList();
        project.Elements("ExceptionHandling").Select(element => element.Parent).Should().Equal(native);
        native.Select(file => project.Full((string)file.Attribute("Include"))).Should().NotBeEmpty().And.BeEquivalentTo(
            project.Paths("ClCompile").Where(file => Path.GetDirectoryName(file) != project.Folder));
        project.Values("ObjectFileName").Should().HaveCount(native.Count).And.OnlyHaveUniqueItems();
    }

    private static string PartOf(XElement element) =>
        (string)element.Attribute("Label") ?? ((string)element.Attribute("Project"))?.Split('\\')[^1]
            ?? element.Name.LocalName;
}
