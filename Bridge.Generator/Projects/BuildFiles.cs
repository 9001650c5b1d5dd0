using Bridge.Generator.Input;
using Bridge.Generator.Text;

namespace Bridge.Generator.Projects;

/// <summary>Everything that turns the generated sources into projects that build.</summary>
internal static class BuildFiles
{
    public static IReadOnlyList<GeneratedFile> Create(GenerateOptions options, IReadOnlyList<GeneratedFile> sources)
    {
        var layout = new BuildLayout(options);
        return
        [
            .. GlueHeaders.Create(layout),
            .. layout.Copies.Files,
            .. CMakeProject.Create(layout),
            .. CSharpProjects.Create(layout),
            MixedProject.Create(layout, sources),
            .. InputTargets.Create(layout),
        ];
    }
}
