using Bridge.Generator.Declarations;
using ClangSharp.Interop;
using static ClangSharp.Interop.CX_StmtClass;

namespace Bridge.Generator.Parsing;

/// <summary>
/// Reads what a constructor passes to its class's virtual bases. Only the most derived class initialises those, so
/// the native half of a C# subclass has to say the same again.
/// </summary>
internal static class VirtualBaseReader
{
    public static List<CXCursor> BasesOf(CXCursor record) =>
        [.. Cursors.Indexed(record.NumVBases, record.GetVBase).Select(specifier => specifier.Type.StoredClass())];

    /// <summary>Whether it could matter who initialises them: one has a constructor that takes something.</summary>
    public static bool Matters(CXCursor record) => BasesOf(record).Exists(parent =>
        parent.Subobjects().Any() || parent.Fields().Any()
        || parent.Constructors().Any(each => each.NumArguments > 0 && !each.IsCopyOrMoveConstructor));

    /// <summary>Null if the definition is elsewhere, or leaves the work to another constructor.</summary>
    public static VirtualBaseStart? Read(CXCursor constructor, Func<CXCursor, CppType> typeOf)
    {
        var bases = BasesOf(constructor.Scope());
        if (constructor.CXXMethod_IsDefaulted)
        {
            return constructor.NumArguments == 0
                ? VirtualBaseStart.Default
                : new([("original", null)], [.. bases.Select(parent => (typeOf(parent), "(original)"))]);
        }

        var definition = constructor.Definition;
        if (definition.IsNull || definition.IsDelegatingConstructor || definition.Scope() != constructor.Scope())
        {
            return null;
        }

        // The initializers of the virtual bases come first, so a field of the same class is not taken for one.
        var initializers = Cursors.Indexed(definition.NumExprs, definition.GetExpr).Take(bases.Count)
            .Select(Unwrapped).Where(each => bases.Contains(each.Type.StoredClass()))
            .Select(each => (Base: typeOf(each.Type.StoredClass()), Arguments: ArgumentsOf(each)))
            .Where(each => each.Arguments != "()");
        var parameters = Cursors.Indexed(definition.NumArguments, definition.GetArgument)
            .Select(each =>
                (Names.Of(each), each.HasDefaultArg && !each.DefaultArg.IsNull ? TextOf(each.DefaultArg) : null));
        VirtualBaseStart start = new([.. parameters], [.. initializers]);

        // The glue is written, and blamed, line by line.
        return start.Parameters.Select(each => each.Default).Concat(start.Initializers.Select(each => each.Arguments))
            .Any(text => text.AsSpan().ContainsAny('\r', '\n')) ? null : start;
    }

    private static CXCursor Unwrapped(CXCursor expression) =>
        expression.StmtClass == CX_StmtClass_ExprWithCleanups ? expression.GetChild(0) : expression;

    private static string ArgumentsOf(CXCursor initializer) => initializer.StmtClass == CX_StmtClass_InitListExpr
        ? TextOf(initializer)
        : $"({string.Join(", ", initializer.Operands().Where(IsWritten).Select(TextOf))})";

    private static bool IsWritten(CXCursor argument) => argument.StmtClass != CX_StmtClass_CXXDefaultArgExpr;

    // As the source has it, macros and all.
    private static string TextOf(CXCursor expression)
    {
        var unit = expression.TranslationUnit;
        CXSourceLocation InFile(CXSourceLocation place)
        {
            place.GetExpansionLocation(out var file, out _, out _, out uint offset);
            return unit.GetLocationForOffset(file, offset);
        }

        var extent = CXSourceRange.Create(InFile(expression.Extent.Start), InFile(expression.Extent.End));
        return string.Join(' ', unit.Words(extent)).TrimStart('=', ' ');
    }
}
