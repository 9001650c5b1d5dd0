using ClangSharp.Interop;
using static ClangSharp.Interop.CX_DeclKind;

namespace Bridge.Generator.Parsing.Attributes;

/// <summary>Pairs the functions that allocate with those that free, where one's attribute tells of the other.</summary>
internal sealed class Deallocators
{
    private readonly ReadContext context;
    private readonly ILookup<string, CXCursor> byName;
    private readonly Dictionary<(CXCursor Function, int Index), string> freed = [];
    private readonly HashSet<(string Family, CXCursor Function)> takers = [];

    public Deallocators(ReadContext context, WrittenDeclarations written)
    {
        this.context = context;
        List<CXCursor> functions = [.. FunctionsIn(context.Root)];
        byName = functions.Select(each => each.CanonicalCursor).Distinct().ToLookup(each => each.Spelling.Take());
        foreach (var function in functions.Where(context.Files.IsNamed))
        {
            foreach (var annotation in written.OfFunction(function).SelectMany(each => each.Around))
            {
                Note(function, annotation);
            }
        }
    }

    /// <summary>The attribute of another function that says that this one frees a parameter.</summary>
    public string? Frees(CXCursor function, int index) => freed.GetValueOrDefault((function.CanonicalCursor, index));

    /// <summary>The function that <c>malloc(name)</c> names, if it needs only the pointer.</summary>
    public string? NamedBy(CXCursor allocator, Annotation malloc) =>
        malloc.Word(0) == "__builtin_free" ? "free" : NameOf(Find(allocator, malloc));

    /// <summary>The only function that frees a family of allocations, if it needs only the pointer.</summary>
    public string? OfFamily(string? family) => family == "malloc" ? "free"
        : takers.Where(each => each.Family == family).ToList() is [var only] ? NameOf(only.Function)
        : null;

    private void Note(CXCursor function, Annotation annotation)
    {
        if (annotation.Name == "ownership_takes" && annotation.Word(0) is { } family)
        {
            takers.Add((family, function.CanonicalCursor));
        }
        else if (annotation.Name == "malloc" && Find(function, annotation) is { } deallocator
            && int.TryParse(annotation.Arguments.Count > 1 ? annotation.Word(1) : "1", out int position))
        {
            freed[(deallocator, position - 1)] = annotation.Spelling;
        }
    }

    /// <summary>Looks outwards from the allocator's scope; null if the name is overloaded.</summary>
    private CXCursor? Find(CXCursor allocator, Annotation malloc)
    {
        if (malloc.Arguments is not [[.., var last] path, ..])
        {
            return null;
        }

        string name = string.Concat(path.Select(token => token.Text)).TrimStart('&');
        var scopes = name.StartsWith(':') ? [] : PathOf(allocator)[..^1];
        for (int depth = scopes.Count; depth >= 0; depth--)
        {
            List<string> wanted = [.. scopes[..depth], .. name.TrimStart(':').Split("::")];
            if (byName[last.Text].Where(each => PathOf(each).SequenceEqual(wanted)).ToList() is [_, ..] found)
            {
                return found is [var only] ? only : null;
            }
        }

        return null;
    }

    private string? NameOf(CXCursor? function) =>
        function is { NumArguments: 1 } found ? string.Join("::", PathOf(found)) : null;

    private List<string> PathOf(CXCursor declaration) => declaration.Scope() is var scope && scope.IsClass()
        ? [.. PathOf(scope), Names.Of(declaration)]
        : [.. context.Names.NamespacesOf(declaration), Names.Of(declaration)];

    private IEnumerable<CXCursor> FunctionsIn(CXCursor scope) => scope.Declarations().SelectMany(each =>
        each.DeclKind switch
        {
            CX_DeclKind_Function => [each],
            CX_DeclKind_CXXMethod when each.CXXMethod_IsStatic => [each],
            CX_DeclKind_Namespace when !Names.IsStandardNamespace(Names.Of(each)) => FunctionsIn(each),
            CX_DeclKind_LinkageSpec or CX_DeclKind_Export => FunctionsIn(each),
            CX_DeclKind_CXXRecord when each.IsCompleteDefinition && context.Files.IsNamed(each) => FunctionsIn(each),
            _ => [],
        });
}
