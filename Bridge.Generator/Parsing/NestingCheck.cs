using Bridge.Generator.Diagnostics;
using Bridge.Generator.Input;
using ClangSharp.Interop;
using static ClangSharp.Interop.CX_DeclKind;

namespace Bridge.Generator.Parsing;

/// <summary>Refuses scopes and chains of classes that are too deep for the later stages, which recurse.</summary>
internal sealed class NestingCheck(HeaderFiles files)
{
    private readonly Dictionary<CXCursor, int> chains = [];

    /// <exception cref="GenerationException">A limit is passed.</exception>
    public static void Run(ClangUnit unit, IReadOnlyList<string> headers) =>
        new NestingCheck(new HeaderFiles(unit, headers)).Visit(unit.Root, 0);

    private void Visit(CXCursor scope, int depth)
    {
        foreach (var inner in scope.Declarations())
        {
            bool isClass = inner.IsClass() && inner.IsDefinition;
            bool isNamed = isClass || inner.DeclKind == CX_DeclKind_Namespace;
            if ((!isNamed && inner.DeclKind is not (CX_DeclKind_LinkageSpec or CX_DeclKind_Export))
                || files.IsPlatform(inner))
            {
                continue;
            }

            if (isNamed && depth == Limits.ScopeDepth.Most)
            {
                throw Failure(inner, $"Namespaces and classes nest deeper here than the limit of {Limits.ScopeDepth}.");
            }

            if (isClass && ChainOf(inner) > Limits.ClassChain.Most)
            {
                throw Failure(inner, $"Its chain of bases and fields is longer than the limit of {Limits.ClassChain}.");
            }

            Visit(inner, depth + (isNamed ? 1 : 0));
        }
    }

    // A class comes after its parts, which are therefore known. Clang has a limit of its own for template instances.
    private int ChainOf(CXCursor record)
    {
        if (!chains.TryGetValue(record, out int length))
        {
            chains[record] = 0;
            chains[record] = length = record.Subobjects().Select(ChainOf).DefaultIfEmpty().Max()
                + (record.IsInstance() ? 0 : 1);
        }

        return length;
    }

    private GenerationException Failure(CXCursor place, string reason) =>
        new([BadInput.Error(Names.Of(place), reason) with { Location = files.LocationOf(place) }]);
}
