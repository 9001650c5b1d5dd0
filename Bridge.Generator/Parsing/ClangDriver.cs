using System.Collections.Concurrent;
using System.Text.RegularExpressions;
using Bridge.Generator.Diagnostics;
using Bridge.Generator.Input;
using Bridge.Generator.Text;
using ClangSharp.Interop;
using static ClangSharp.Interop.CXTranslationUnit_Flags;

namespace Bridge.Generator.Parsing;

/// <summary>Runs Clang with the user's options, on files in whatever encoding they were saved in.</summary>
internal sealed partial class ClangDriver(GenerateOptions options, Toolchain toolchain, Configuration configuration)
{
    private const string NoStandardLibrary = "No C++ standard library was found.";

    /// <summary>Holds the files that exist only in memory; it is never created.</summary>
    private static readonly string MemoryFolder = Path.GetFullPath("/bridge-in-memory");

    private static readonly Lock IndexLock = new();

    /// <summary>By path: the decoded text, or null if Clang can read the file as it is.</summary>
    private readonly ConcurrentDictionary<string, string?> decoded = new();

    /// <summary>Whether the installed compiler takes a main file: by its text, or its path if on disk.</summary>
    private readonly ConcurrentDictionary<string, bool> verdicts = new();

    private readonly List<string> libraryFolders = [.. options.Headers.Select(toolchain.LibraryFolderOf).Distinct()];

    /// <summary>Null to let the user's files see that Clang reads them.</summary>
    public CompilerIdentity? Identity { get; init; }

    /// <summary>The user's files that have been parsed so far, and the other headers of their libraries.</summary>
    public IEnumerable<string> OwnFiles => decoded.Keys.Where(IsOwn);

    /// <summary>Parses text that can include <c>headers.hpp</c>, which stands for the named headers.</summary>
    public ClangUnit ParseText(string text, IReadOnlyList<GeneratedFile> includes, CXTranslationUnit_Flags flags = 0)
    {
        string main = InMemory("main.cpp");
        var files = includes.ToDictionary(file => InMemory(file.Path), file => file.Text);

        // Clang finds a file in memory only by its exact spelling, and on Windows that has backslashes.
        files[main] = includes.Aggregate(text, (all, file) =>
            all.Replace($"<{file.Path}>", $"<{file.Path.Replace('/', Path.DirectorySeparatorChar)}>"));
        files[InMemory("headers.hpp")] =
            $"#if !__has_include(<cstddef>)\n#error {NoStandardLibrary}\n#endif\n"
            + string.Concat(options.IncludedHeaders.Select(header => $"#include \"{Includable(header)}\"\n"));
        DecodeInputs(options.Headers);

        var unit = Parse(main, files, flags);
        if (unit.Errors.Any(error => error.Text == NoStandardLibrary))
        {
            unit.Dispose();
            throw Failure(Code.BadInput, "C++ compiler", NoStandardLibrary, Toolchain.InstallationHelp);
        }

        return unit;
    }

    /// <summary>Parses a source file, by default without the bodies of its functions.</summary>
    public ClangUnit ParseFile(string path, CXTranslationUnit_Flags flags = CXTranslationUnit_SkipFunctionBodies)
    {
        DecodeInputs([path]);
        return Parse(path, [], flags);
    }

    /// <summary>Stops the run with Clang's own words, if there are any errors.</summary>
    public void ThrowIfAny(IEnumerable<ClangError> errors)
    {
        const int MostShown = 20;
        List<Diagnostic> shown = [.. errors.Take(MostShown).Select(Describe)];
        if (shown.Count > 0)
        {
            throw new GenerationException(shown);
        }
    }

    private Diagnostic Describe(ClangError error)
    {
        // An unclosed brace is noticed in our own text, and only a note tells where it was opened.
        var location = error.Notes.Where(note => !note.Text.StartsWith("in file included", StringComparison.Ordinal))
            .Select(note => note.Location).Prepend(error.Location)
            .FirstOrDefault(place => place?.File.StartsWith(MemoryFolder, StringComparison.Ordinal) == false)
            ?? new SourceLocation(options.Headers[^1], 1);
        var use = error.Trail.LastOrDefault(place => !place.File.StartsWith(MemoryFolder, StringComparison.Ordinal));
        string? help = error.Text.EndsWith("file not found", StringComparison.Ordinal)
            ? "Name the folder that holds it with -I."
            : use is null || use == location ? null : $"The code at {use.File}:{use.Line} leads to it.";
        return new Diagnostic(
            Severity.Error, Code.ParseError, location, Path.GetFileName(location.File), error.Text, help);
    }

    private ClangUnit Parse(string main, Dictionary<string, string> inMemory, CXTranslationUnit_Flags flags)
    {
        // Which files are included, and so need decoding, shows only by parsing; a decoded one may include more.
        while (true)
        {
            var files = new Dictionary<string, string>(inMemory);
            foreach (var (path, text) in decoded.Where(file => file.Value is not null))
            {
                files[path] = text!;
            }

            var unit = Invoke(main, files, flags);
            var refused = unit.Errors.Select(error => RefusedEncoding().Match(error.Text))
                .Where(match => match.Success).Select(match => Path.GetFullPath(match.Groups[1].Value));
            var readFromDisk = unit.IncludedFiles().Concat(refused).Where(path => !files.ContainsKey(path));
            if (!readFromDisk.Where(File.Exists).Select(Decode).ToList().Any(text => text is not null))
            {
                unit.Errors.RemoveAll(IsAboutAnotherCompilersBuiltIns);
                if (unit.Errors.Count > 0 && LibraryErrors.AreAllOf(unit, IsOwn) && CompilerAccepts(unit, inMemory))
                {
                    unit.Errors.Clear();
                }

                return unit;
            }

            unit.Dispose();
        }
    }

    private bool CompilerAccepts(ClangUnit unit, Dictionary<string, string> inMemory) => verdicts.GetOrAdd(
        inMemory.GetValueOrDefault(unit.MainFile, unit.MainFile),
        _ => SecondOpinion.Accepts(unit, MemoryFolder, inMemory, BuildArguments(unit.MainFile)));

    private ClangUnit Invoke(string main, Dictionary<string, string> files, CXTranslationUnit_Flags flags)
    {
        ClangLibraries.Require();
        CXIndex index;
        lock (IndexLock)
        {
            index = CXIndex.Create();

            // Clang's crash handlers would take the signals that .NET depends on.
            clang.toggleCrashRecovery(0);
        }

        // Clang takes a null buffer, which is what empty text becomes, for a missing one.
        CXUnsavedFile[] unsaved =
            [.. files.Select(file => CXUnsavedFile.Create(file.Key, file.Value.Length == 0 ? "\n" : file.Value))];
        flags |= CXTranslationUnit_KeepGoing | CXTranslationUnit_IncludeAttributedTypes;
        var result = CXTranslationUnit.TryParse(index, main, Arguments(main), unsaved, flags, out var unit);
        Array.ForEach(unsaved, file => file.Dispose());
        if (result != CXErrorCode.CXError_Success)
        {
            index.Dispose();
            string subject = Path.GetFileName(File.Exists(main) ? main : options.Headers[0]);
            throw Failure(Code.ParseError, subject, $"Clang could not start to parse it ({result}).");
        }

        return new ClangUnit(index, unit, main, toolchain);
    }

    // In the build's order, since the first folder and the last word on a macro win.
    private string[] BuildArguments(string main) =>
    [
        .. options.IncludeDirectories.Select(folder => $"-I{folder}"),
        .. BuildFlags.For(configuration, toolchain.IsMsvc),
        .. BuildFlags.ForPlatform(toolchain.IsMsvc),
        .. Path.GetExtension(main) == ".c" ? ["-xc", "-Wno-everything", .. toolchain.CArguments] : CppArguments(),
        .. options.Headers.Select(Path.GetDirectoryName).Distinct().Select(folder => $"-idirafter{folder}"),
        .. options.MacroFlags,
    ];

    private string[] Arguments(string main) =>
    [
        $"-I{MemoryFolder}",
        .. BuildArguments(main),
        .. Identity?.Arguments ?? [],
        "-w",
        "-ferror-limit=0",
        "-ftemplate-backtrace-limit=0",
        "-fno-spell-checking",
        "-fno-delayed-template-parsing",
        "-fretain-comments-from-system-headers",
    ];

    private string[] CppArguments() =>
    [
        "-xc++",
        "-Wno-register",
        .. BuildFlags.ForCpp(options.Flags.Dialect, toolchain.IsMsvc),
        .. options.Flags.Local,
        .. options.Flags.Carried.Select(flag => flag.Text),
        .. toolchain.CppArguments,
    ];

    /// <summary>
    /// Borrowed intrinsics headers call built-in functions that this Clang lacks. Their declarations are still sound,
    /// and only the compiler that they belong to will compile their bodies.
    /// </summary>
    private bool IsAboutAnotherCompilersBuiltIns(ClangError error)
    {
        // MSVC keeps its intrinsics among its other headers.
        bool IsBorrowed(SourceLocation? place) => place is not null && (toolchain.BuiltInFolder is { } folder
            ? place.File.StartsWith(folder + Path.DirectorySeparatorChar, StringComparison.Ordinal)
            : IntrinsicsHeader().IsMatch(place.File));

        return IsBorrowed(error.Location) || error.Notes.Any(note =>
            note.Text.StartsWith("expanded from macro", StringComparison.Ordinal)
            && IsBorrowed(note.Location)
            && IntrinsicsHeader().IsMatch(note.Location!.File));
    }

    private void DecodeInputs(IEnumerable<string> paths)
    {
        List<string> unseen = [.. paths.Where(path => !decoded.ContainsKey(path))];
        foreach (string path in unseen)
        {
            try
            {
                Decode(path);
            }
            catch (Exception error) when (error is IOException or UnauthorizedAccessException)
            {
                throw Failure(Code.BadInput, path, $"It cannot be read: {error.Message}");
            }
        }

        // Clang would take long over these, or never finish.
        IncludeScanner.Refused(unseen, options.IncludeDirectories).ToList().ForEach(path => Decode(path));
    }

    private string? Decode(string path) => decoded.GetOrAdd(path, _ =>
    {
        string? text = SourceText.ForClang(path);
        return (IsOwn(path) ? Identity?.Rewrite(text ?? SourceText.Read(path)) : null) ?? text;
    });

    private bool IsOwn(string file) => !toolchain.IsSystemFile(file)
        || options.Headers.Contains(file) || libraryFolders.Exists(folder => Folders.Contains(folder, file));

    private static string Includable(string header) => header.AsSpan().ContainsAny("\"\r\n")
        ? throw Failure(Code.BadInput, header, "C++ cannot include a path that holds a quote or a line break.")
        : header.Replace(Path.DirectorySeparatorChar, '/');

    private static string InMemory(string path) => Path.GetFullPath(path, MemoryFolder);

    private static GenerationException Failure(Code code, string subject, string reason, string? help = null) =>
        new([new Diagnostic(Severity.Error, code, null, subject, reason, help)]);

    [GeneratedRegex("byte order mark detected in '(.*)', but")]
    private static partial Regex RefusedEncoding();

    [GeneratedRegex(@"(intrin(0|0\.inl)?|stdatomic|arm_\w+)\.h$")]
    private static partial Regex IntrinsicsHeader();
}
