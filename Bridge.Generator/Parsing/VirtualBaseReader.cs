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

    /// <summary>Null if the definition is elsewhere, or says something that cannot be repeated.</summary>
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
        if (definition.IsNull || definition.Scope() != constructor.Scope())
        {
            return null;
        }

        var text = new ConstructorText(definition);
        if (InitializersOf(text, []) is not { } initializers)
        {
            return null;
        }

        return OnOneLine(new(text.Parameters(), [.. initializers.Select(each => (typeOf(each.Base), each.Arguments))]));
    }

    /// <summary>An inherited constructor starts its own class, and leaves every other base to its default.</summary>
    public static VirtualBaseStart? ReadInherited(CXCursor constructor, CXCursor heir, Func<CXCursor, CppType> typeOf)
    {
        if (!BasesOf(heir).Contains(constructor.Scope()))
        {
            return VirtualBaseStart.Default;
        }

        var parameters = new ConstructorText(constructor).Parameters()
            .Select((each, at) => (Name: each.Name.Length > 0 ? each.Name : $"bridge_{at}", each.Default)).ToList();
        var arguments = parameters.Select(each => $"std::forward<decltype({each.Name})>({each.Name})");
        return OnOneLine(new(parameters, [(typeOf(constructor.Scope()), $"({string.Join(", ", arguments)})")]));
    }

    // The glue is written, and blamed, line by line.
    private static VirtualBaseStart? OnOneLine(VirtualBaseStart start) =>
        start.Parameters.Select(each => each.Default).Concat(start.Initializers.Select(each => each.Arguments))
            .Any(text => text.AsSpan().ContainsAny('\r', '\n')) ? null : start;

    /// <param name="callers">The constructors that have delegated so far.</param>
    private static List<(CXCursor Base, string Arguments)>? InitializersOf(ConstructorText text, List<CXCursor> callers)
    {
        var definition = text.Constructor;
        var initializers = Cursors.Indexed(definition.NumExprs, definition.GetExpr).Select(Unwrapped);
        if (definition.IsDelegatingConstructor)
        {
            return !callers.Contains(definition) && text.Delegate(initializers.First()) is { } target
                ? InitializersOf(target, [.. callers, definition])
                : null;
        }

        // The initializers of the virtual bases come first, so a field of the same class is not taken for one.
        var bases = BasesOf(definition.Scope());
        return
        [
            .. initializers.Take(bases.Count).Where(each => bases.Contains(each.Type.StoredClass()))
                .Select(each => (Base: each.Type.StoredClass(), Arguments: text.ArgumentsOf(each)))
                .Where(each => each.Arguments != "()"),
        ];
    }

    private static CXCursor Unwrapped(CXCursor expression) =>
        expression.StmtClass == CX_StmtClass_ExprWithCleanups ? expression.GetChild(0) : expression;
}
