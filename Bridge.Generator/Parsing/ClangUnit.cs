using Bridge.Generator.Diagnostics;
using Bridge.Generator.Parsing.Attributes;
using ClangSharp.Interop;

namespace Bridge.Generator.Parsing;

internal sealed record ClangMessage(string Text, SourceLocation? Location);

internal sealed record ClangError(string Text, SourceLocation? Location, IReadOnlyList<ClangMessage> Notes)
{
    /// <summary>Where the error is, then each place whose use of a template or an implicit member led to it.</summary>
    public IEnumerable<SourceLocation> Trail =>
        Notes.Where(note => IsInstantiation(note.Text)).Select(note => note.Location).Prepend(Location)
            .OfType<SourceLocation>();

    private static bool IsInstantiation(string note) =>
        !note.StartsWith("in file included from", StringComparison.Ordinal)
        && (note.StartsWith("in ", StringComparison.Ordinal)
            || note.StartsWith("while ", StringComparison.Ordinal)
            || note.StartsWith("during ", StringComparison.Ordinal));
}

/// <summary>One parsed translation unit. Its cursors and types are valid until it is disposed.</summary>
internal sealed class ClangUnit(CXIndex index, CXTranslationUnit unit, string mainFile, Toolchain toolchain)
    : IDisposable
{
    public CXTranslationUnit Handle => unit;

    public CXCursor Root => unit.Cursor;

    public string MainFile => mainFile;

    public Toolchain Toolchain => toolchain;

    public List<ClangError> Errors { get; } = ReadErrors(unit);

    public unsafe List<string> IncludedFiles()
    {
        List<string> paths = [];
        unit.GetInclusions((file, _, _, _) => paths.Add(PathOf((CXFile)file)), default);
        return paths;
    }

    public static string PathOf(CXFile file) => Path.GetFullPath(file.Name.Take());

    public void Dispose()
    {
        unit.Dispose();
        index.Dispose();
    }

    private static List<ClangError> ReadErrors(CXTranslationUnit unit)
    {
        List<ClangError> errors = [];
        using var all = unit.DiagnosticSet;
        var severe = all.Where(each => each.Severity >= CXDiagnosticSeverity.CXDiagnostic_Error);
        foreach (var diagnostic in severe.Where(each => !LateCounts.Explain(unit, each)))
        {
            var (text, location) = Read(diagnostic);
            errors.Add(new ClangError(text, location, [.. diagnostic.ChildDiagnostics.Select(Read)]));
        }

        return errors;
    }

    private static ClangMessage Read(CXDiagnostic diagnostic)
    {
        diagnostic.Location.GetExpansionLocation(out var file, out uint line, out _, out _);
        var location = file.Handle == 0 ? null : new SourceLocation(PathOf(file), (int)line);
        return new ClangMessage(diagnostic.Spelling.Take(), location);
    }
}
