using Bridge.Generator.Parsing.Linking;
using Bridge.Generator.Text;
using ClangSharp.Interop;

namespace Bridge.Generator.Parsing;

/// <summary>Finds what would not compile or link in glue that has not been written yet.</summary>
internal sealed class GlueChecker(ClangDriver driver, IReadOnlyList<string> headers, ExternalSymbols symbols)
{
    /// <summary>Starts the message of an error that arises through one of the runtime's templates.</summary>
    public const string InRuntime = "(in the runtime) ";

    private const string Undefined = "it uses something that no header, source or library defines";

    /// <summary>Tries what passes here, if Release builds may see other declarations.</summary>
    public GlueChecker? Release { get; set; }

    /// <summary>
    /// Gives each error once for every line of the glue that leads to it, or with line 0 if none does. Clang blames a
    /// faulty template instance on its first user only, so check again after removing what failed.
    /// </summary>
    public IReadOnlyList<(int Line, string Message)> Check(string glueSource, IReadOnlyList<GeneratedFile> includes)
    {
        var errors = CheckOneBuild(glueSource, includes);
        return errors.Count > 0 || Release is null
            ? errors
            : Release.CheckOneBuild(glueSource, includes)
                .ConvertAll(each => each with { Message = $"{each.Message}, in Release builds" });
    }

    private List<(int Line, string Message)> CheckOneBuild(string glueSource, IReadOnlyList<GeneratedFile> includes)
    {
        using var unit = driver.ParseText(glueSource, includes);
        return [.. (unit.Errors.Count > 0 ? CompileErrors(unit) : LinkErrors(unit)).Distinct()];
    }

    private static IEnumerable<(int, string)> CompileErrors(ClangUnit unit) =>
        unit.Errors.SelectMany(error => error.Trail
            .Where(place => place.File == unit.MainFile)
            .Select(place => place.Line)
            .DefaultIfEmpty(0)
            .Select(line => (line, IsInRuntime(error) ? InRuntime + error.Text : error.Text)));

    private static bool IsInRuntime(ClangError error) =>
        error.Trail.Any(place => Path.GetFileName(Path.GetDirectoryName(place.File)) == "bridge_runtime");

    // The glue also calls what no wrapped declaration stands for, such as an assignment, an iterator or a std::hash.
    private IEnumerable<(int, string)> LinkErrors(ClangUnit unit)
    {
        var files = new HeaderFiles(unit, headers);
        var links = new LinkChecker(files, new Names(), symbols);
        return BodiesIn(unit.Root).SelectMany(links.UndefinedIn)
            .Select(code => (files.LocationOf(code).Line, Undefined));
    }

    private static IEnumerable<CXCursor> BodiesIn(CXCursor scope) => scope.Declarations()
        .Where(each => each.Location.IsFromMainFile)
        .SelectMany(each => each.DeclKind switch
        {
            CX_DeclKind.CX_DeclKind_Namespace or CX_DeclKind.CX_DeclKind_LinkageSpec => BodiesIn(each),
            _ when each.IsClass() => BodiesIn(each),
            _ => each.IsFunction() && !each.Body.IsNull ? [each.Body] : [],
        });
}
