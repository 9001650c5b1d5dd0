namespace Bridge.Generator.Input;

/// <summary>
/// The flags that decide what C++ text means. The parser, the glue trial and the build files all take them from here.
/// </summary>
internal static class BuildFlags
{
    /// <summary>The oldest standard that the glue compiles with. CMake asks for its GNU dialect by default.</summary>
    public const int Standard = 20;

    /// <summary>Macros and keywords in the GNU dialect, and ordinary names in the <see cref="Strict"/> one.</summary>
    public static readonly string[] GnuWords = ["linux", "unix", "i386", "typeof"];

    public static readonly CppDialect Strict = new(Standard, IsGnu: false);

    /// <summary>For GCC and Clang outside Windows.</summary>
    public static readonly string[] Unix = ["-fPIC", "-pthread"];

    /// <summary>What the glue needs of GCC and Clang, whatever CXXFLAGS says.</summary>
    public static readonly string[] Language = ["-fexceptions", "-frtti"];

    public static readonly string[] WindowsMacros = ["NOMINMAX"];

    /// <summary>libc++ before 20 has <c>std::stop_token</c> only with <see cref="OldLibcxxFlag"/>.</summary>
    public const string OldLibcxxProbe =
        "#include <version>\n#if !defined(_LIBCPP_VERSION) || _LIBCPP_VERSION >= 200000\n#error\n#endif\nint main() {}";

    public const string OldLibcxxFlag = "-fexperimental-library";

    /// <summary>What the parser is given for C++, to read it as the build will.</summary>
    public static string[] ForCpp(CppDialect? dialect, bool isMsvc) =>
        isMsvc ? [(dialect ?? Strict).Flag] : [(dialect ?? Strict with { IsGnu = true }).Flag, .. Language];

    public static IEnumerable<string> ForPlatform(bool isMsvc) =>
        isMsvc ? WindowsMacros.Select(macro => $"-D{macro}") : Unix;

    /// <summary>What CMake and Visual C++ add in each configuration, as far as the preprocessor can tell.</summary>
    public static string[] For(Configuration configuration, bool isMsvc) => (configuration, isMsvc) switch
    {
        (Configuration.Debug, true) => ["-D_DEBUG"],
        (Configuration.Debug, false) => [],
        (_, true) => ["-DNDEBUG"],
        (_, false) => ["-DNDEBUG", "-O2"],
    };

    /// <summary>The macros that <see cref="For"/> leaves defined in one configuration only.</summary>
    public static string[] VaryingMacros(bool isMsvc) =>
        isMsvc ? ["NDEBUG", "_DEBUG"] : ["NDEBUG", "__OPTIMIZE__", "__NO_INLINE__"];
}

internal enum Configuration
{
    Debug,
    Release,
}

internal sealed record CppDialect(int Standard, bool IsGnu)
{
    public string Flag => $"-std={(IsGnu ? "gnu" : "c")}++{Standard}";
}
