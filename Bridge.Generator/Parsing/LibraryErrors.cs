using ClangSharp.Interop;

namespace Bridge.Generator.Parsing;

/// <summary>
/// A standard library is written for its own compiler, and may be newer than our Clang. This tells the errors that stay
/// inside such a library from those that reach what is wrapped.
/// </summary>
internal sealed class LibraryErrors(Func<string, bool> isOwn)
{
    private readonly HashSet<CXCursor> seen = [];

    /// <summary>Whether every error is in the system's headers, and leaves the user's declarations whole.</summary>
    public static bool AreAllOf(ClangUnit unit, Func<string, bool> isOwn) =>
        unit.Errors.TrueForAll(error => error.Location is { } place && !isOwn(place.File)
            && (File.Exists(unit.MainFile) || error.Trail.All(step => step.File != unit.MainFile)))
        && !new LibraryErrors(isOwn).IsAnyOwnDeclarationDamaged(unit);

    private bool IsAnyOwnDeclarationDamaged(ClangUnit unit) => ChildrenOf(unit.Root).Where(IsOwn).Any(IsDamaged);

    private bool IsOwn(CXCursor cursor)
    {
        cursor.Location.GetExpansionLocation(out var file, out _, out _, out _);
        return file.Handle != 0 && isOwn(ClangUnit.PathOf(file));
    }

    // Clang carries on with 'int' for a type that it refused, and says nothing where that type is used.
    private bool IsDamaged(CXCursor start)
    {
        Stack<CXCursor> pending = new([start]);
        while (pending.TryPop(out var cursor))
        {
            if (cursor.Kind == CXCursorKind.CXCursor_CompoundStmt || !seen.Add(cursor))
            {
                continue;
            }

            var used = cursor.Referenced;
            if (cursor.IsInvalidDeclaration || used.IsInvalidDeclaration
                || cursor.Type.CanonicalType.Declaration.IsInvalidDeclaration)
            {
                return true;
            }

            ChildrenOf(cursor).ForEach(pending.Push);
            if (used.Kind is CXCursorKind.CXCursor_TypedefDecl or CXCursorKind.CXCursor_TypeAliasDecl
                or CXCursorKind.CXCursor_TypeAliasTemplateDecl or CXCursorKind.CXCursor_VarDecl
                or CXCursorKind.CXCursor_EnumConstantDecl)
            {
                pending.Push(used);
            }
        }

        return false;
    }

    private static unsafe List<CXCursor> ChildrenOf(CXCursor parent)
    {
        List<CXCursor> children = [];
        parent.VisitChildren(
            (child, _, _) =>
            {
                children.Add(child);
                return CXChildVisitResult.CXChildVisit_Continue;
            },
            default);
        return children;
    }
}
