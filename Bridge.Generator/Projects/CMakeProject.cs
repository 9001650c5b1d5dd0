using Bridge.Generator.Input;
using Bridge.Generator.Text;

namespace Bridge.Generator.Projects;

/// <summary>The CMake project that builds the glue as a shared library.</summary>
internal static class CMakeProject
{
    public static IEnumerable<GeneratedFile> Create(BuildLayout layout)
    {
        string Quoted(string path) => QuotedPath(layout.Refer(path));

        string lists = Template.Fill(
            "CMakeLists.txt",
            ("library", layout.Options.GlueLibrary),
            ("languages", layout.Options.Sources.Any(source => Path.GetExtension(source) == ".c") ? "C CXX" : "CXX"),
            ("vcpkg", layout.VcpkgRoot is { } root ? Template.Fill("vcpkg.cmake", ("manifest", Quoted(root)))[..^1] : ""),
            ("flags", Template.Lines([.. Flags(layout), ""])),
            ("sources", Template.Lines(layout.Copies.Sources.Select(Quoted).Prepend("glue.cpp"))),
            ("includes", Template.Lines(layout.Copies.IncludeDirectories.Prepend(layout.RuntimeInclude).Select(Quoted))),
            ("settings", Template.Lines(Settings(layout))));
        string toolchain = Template.Fill(
            "toolchain.cmake",
            ("standard", $"{BuildFlags.Standard}"),
            ("unix", string.Join(' ', BuildFlags.Unix)),
            ("language", string.Join(';', BuildFlags.Language)),
            ("windows", string.Join(' ', BuildFlags.WindowsMacros)),
            ("probe", BuildFlags.OldLibcxxProbe.Replace("\n", "\\n")),
            ("experimental", BuildFlags.OldLibcxxFlag),
            ("layout", EnvironmentFlags.LayoutPattern));
        return
        [
            new($"{layout.Name}.Glue/CMakeLists.txt", lists),
            new($"{layout.Name}.Glue/toolchain.cmake", toolchain),
            new($"{layout.Name}.Glue/libraries.cmake", Template.Fill("libraries.cmake")),
            new($"{layout.Name}.Glue/build.cmake", Template.Fill("build.cmake")),
        ];
    }

    /// <summary>What holds for linked projects too, whose objects must have the layout that the glue expects.</summary>
    private static IEnumerable<string> Flags(BuildLayout layout)
    {
        var options = layout.Options;
        foreach (var flag in options.Flags.Carried)
        {
            string text = flag.Path is { } path ? QuotedPath(layout.Refer(path), flag.Name) : QuotedFlag(flag.Name);
            yield return $"bridge_carry_flag({text})";
        }

        foreach (string flag in options.MacroFlags.Where(flag => flag.Split('=')[0][2..] == "NDEBUG").TakeLast(1))
        {
            yield return $"add_compile_options({flag.Split('=')[0]})";
        }

        var tested = TestedMacros.In(IncludeScanner.Closure(options.Headers, options.IncludeDirectories))
            .Except(["NDEBUG", .. options.MacroFlags.Select(flag => flag.Split('=')[0][2..])]);
        string expected = string.Join(';', options.Flags.Local.Select(Escape));
        yield return $"bridge_check_flags(\"{expected}\" \"{string.Join(';', tested)}\")";
    }

    private static IEnumerable<string> Settings(BuildLayout layout)
    {
        string glue = layout.Options.GlueLibrary;
        if (layout.DefinesHeader is { } defines)
        {
            yield return $"bridge_include_first({glue} {QuotedPath(defines)})";
        }

        if (layout.Options.Flags.Dialect is { } dialect)
        {
            yield return $"set_target_properties({glue} PROPERTIES CXX_STANDARD {dialect.Standard} "
                + $"CXX_EXTENSIONS {(dialect.IsGnu ? "ON" : "OFF")})";
        }

        var folders = layout.Copies.Headers.Select(header => Path.GetDirectoryName(header)!);
        foreach (string folder in folders.Except([.. GlueHeaders.SystemFolders, .. layout.Copies.IncludeDirectories]))
        {
            yield return $"bridge_search_last({glue} {QuotedPath(layout.Refer(folder))})";
        }

        foreach (var (kind, value) in layout.Libraries)
        {
            yield return kind switch
            {
                LibraryKind.Name => $"bridge_link_name({glue} \"{Escape(value)}\")",
                LibraryKind.File => $"bridge_link_file({glue} {QuotedPath(layout.Refer(value))})",
                _ => $"bridge_link_project({glue} {QuotedPath(layout.Refer(value))} \"{Escape(Path.GetFileName(value))}\")",
            };
        }
    }

    private static string QuotedFlag(string flag) =>
        $"\"{string.Join("$<ANGLE-R>", flag.Split('>').Select(EscapeInExpression))}\"";

    // Inside a generator expression a closing bracket would end it, and a semicolon would split the flag.
    private static string EscapeInExpression(string text) => Escape(text).Replace(";", @"\\$<SEMICOLON>");

    private static string QuotedPath(string path, string flag = "") =>
        $"\"{flag}{(Path.IsPathRooted(path) ? "" : "${CMAKE_CURRENT_LIST_DIR}/")}{Escape(path)}\"";

    // "$<" would open a generator expression even in an escaped string; $<1:$> is a plain dollar sign.
    private static string Escape(string text) =>
        text.Replace("$<", "$<1:$><").Replace("\\", "\\\\").Replace("\"", "\\\"").Replace("$", "\\$");
}
