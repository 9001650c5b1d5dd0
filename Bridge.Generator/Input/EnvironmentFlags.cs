using System.Globalization;
using System.Text.RegularExpressions;

namespace Bridge.Generator.Input;

/// <param name="Name">The whole flag, or what comes before its path.</param>
/// <param name="Path">A full path.</param>
internal sealed record CompilerFlag(string Name, string? Path = null)
{
    public string Text => Name + Path;
}

/// <summary>
/// The flags of CXX and CXXFLAGS that change what a header means. The rest concern warnings or code generation, and
/// Clang need not know them.
/// </summary>
internal sealed partial record EnvironmentFlags
{
    /// <summary>Flags that change types. The pattern is also valid in CMake.</summary>
    public const string LayoutPattern =
        "^-f(no-)?((un)?signed-char|short-enums|short-wchar|char8_t|pack-struct(=[0-9]+)?)$";

    private static readonly string[] PathFlags = ["-I", "-isystem", "-iquote", "-idirafter", "-include", "-imacros"];

    private static readonly string[] TakeNextWord = [.. PathFlags, "-D", "-U", "-isysroot", "-B"];

    private static readonly string[] ForAnotherTool = ["-Xclang", "-Xlinker", "-Xassembler", "-mllvm", "-include-pch"];

    public static EnvironmentFlags None { get; } = new();

    /// <summary>Null unless the flags choose a standard that the glue compiles with.</summary>
    public CppDialect? Dialect { get; init; }

    /// <summary>Macros, folders and language flags. The bridge carries them, so that it builds in any shell.</summary>
    public IReadOnlyList<CompilerFlag> Carried { get; init; } = [];

    /// <summary>Flags that suit one compiler or one processor, which each build has to be given again.</summary>
    public IReadOnlyList<string> Local { get; init; } = [];

    /// <summary>Flags that tell the compiler where its own headers are.</summary>
    public IReadOnlyList<string> Locating { get; init; } = [];

    /// <summary>Splits a command line as a shell does. On Windows a backslash escapes only a quote.</summary>
    public static List<string> Words(string? text) =>
    [
        .. (OperatingSystem.IsWindows() ? WindowsWord() : UnixWord()).Matches(text ?? "")
            .Select(word => string.Concat(word.Groups["text"].Captures.Select(part => part.Value))),
    ];

    /// <param name="directory">What relative paths start from.</param>
    public static EnvironmentFlags Read(IEnumerable<string> words, string directory)
    {
        List<string> flags = [.. Joined(words)];
        return new()
        {
            Dialect = flags.Select(flag => StandardFlag().Match(flag)).Where(match => match.Success)
                .Select(DialectOf).LastOrDefault(),
            Carried = [.. flags.Select(flag => AsCarried(flag, directory)).OfType<CompilerFlag>()],
            Local = flags.FindAll(LocalFlag().IsMatch),
            Locating = flags.FindAll(LocatingFlag().IsMatch),
        };
    }

    /// <summary>Makes one word of each flag and its value, in GCC's spelling.</summary>
    private static IEnumerable<string> Joined(IEnumerable<string> words)
    {
        Queue<string> rest = new(words.SelectMany(word =>
            word.StartsWith("-Wp,", StringComparison.Ordinal) ? word.Split(',')[1..] : [word]));
        string Next() => rest.TryDequeue(out string? next) ? next : "";

        while (rest.Count > 0)
        {
            string word = Next();
            word = OperatingSystem.IsWindows() && word is ['/', .. var name] ? $"-{name}" : word;
            yield return word switch
            {
                _ when TakeNextWord.Contains(word) => word + Next(),
                _ when ForAnotherTool.Contains(word) => $"-X{Next()}",
                "--sysroot" => $"--sysroot={Next()}",
                "-target" => $"--target={Next()}",
                "-J" => "-funsigned-char",
                _ => word,
            };
        }
    }

    private static CompilerFlag? AsCarried(string flag, string directory)
    {
        if (PathFlags.FirstOrDefault(name => flag.StartsWith(name, StringComparison.Ordinal)) is not { } start)
        {
            return MacroFlag().IsMatch(flag) || LayoutFlag().IsMatch(flag) || LanguageFlag().IsMatch(flag)
                ? new(flag)
                : null;
        }

        // A file that is not at that path is one for the compiler to search for.
        string path = Path.GetFullPath(flag[start.Length..], directory);
        return flag == start ? null : Path.Exists(path) ? new(start, path) : new(flag);
    }

    private static CppDialect? DialectOf(Match flag)
    {
        int standard = flag.Groups["year"].Value switch
        {
            "2a" => 20,
            "2b" or "latest" => 23,
            "2c" => 26,
            ['2', >= '0' and <= '9'] and var year => int.Parse(year, CultureInfo.InvariantCulture),
            _ => 0,
        };
        return standard < BuildFlags.Standard ? null : new(standard, flag.Groups["gnu"].Success);
    }

    [GeneratedRegex("""(?:'(?<text>[^']*)'|"(?:\\(?<text>["\\$`])|(?<text>[^"]))*"|\\(?<text>.)|(?<text>\S))+""")]
    private static partial Regex UnixWord();

    [GeneratedRegex("""(?:\\(?<text>")|"(?:\\(?<text>")|(?<text>[^"]))*"|(?<text>\S))+""")]
    private static partial Regex WindowsWord();

    [GeneratedRegex(@"^--?std[=:](c|(?<gnu>gnu))\+\+(?<year>\w+)$")]
    private static partial Regex StandardFlag();

    [GeneratedRegex("^-[DU][A-Za-z_]")]
    private static partial Regex MacroFlag();

    [GeneratedRegex(LayoutPattern)]
    private static partial Regex LayoutFlag();

    [GeneratedRegex(
        "^-f((no-)?(ms-extensions|operator-names|gnu-keywords|access-control|sized-deallocation|aligned-new)"
        + "|(template|constexpr)-depth=[0-9]+)$")]
    private static partial Regex LanguageFlag();

    [GeneratedRegex(
        "^(-stdlib=.+|--target=.+|-m(arch|cpu)=.+|-m(32|64)|-f(constexpr-steps|bracket-depth)=[0-9]+"
        + "|-f(no-)?(fast-math|finite-math-only|openmp|declspec|blocks|experimental-library)"
        + @"|-m(no-)?(ms-bitfields|s?sse[0-9.]*|avx(2|512\w+)?|fma|bmi2?|f16c|aes|sha|pclmul|popcnt|lzcnt))$")]
    private static partial Regex LocalFlag();

    [GeneratedRegex(
        @"^(--sysroot=|-isysroot|--gcc-(toolchain|install-dir)=|--driver-mode=|--?specs=|-nostdinc\+\+|-B)")]
    private static partial Regex LocatingFlag();
}
