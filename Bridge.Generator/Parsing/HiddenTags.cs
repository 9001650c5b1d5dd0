using System.Text.RegularExpressions;
using ClangSharp.Interop;
using static ClangSharp.Interop.CX_DeclKind;

namespace Bridge.Generator.Parsing;

/// <summary>Finds the classes and enums that share a name with a function or a variable, like <c>stat</c>.</summary>
internal sealed partial class HiddenTags
{
    private readonly Dictionary<CXCursor, HashSet<string>> valuesByScope = [];

    /// <summary>The keyword that finds the type all the same; null if it needs none.</summary>
    public string? KeywordFor(CXCursor tag)
    {
        if (tag.IsInstance() || !tag.TypedefNameForAnonDecl.IsNull)
        {
            return null;
        }

        var scope = tag.Scope();
        if (!valuesByScope.TryGetValue(scope, out var values))
        {
            var parts = scope.DeclKind == CX_DeclKind_Namespace ? scope.Redeclarations() : [scope];
            valuesByScope[scope] = values = [.. parts.SelectMany(ValuesIn).Select(Names.Of)];
        }

        // The glue includes more of the C library than the headers may, and so sees more of its functions.
        string name = Names.Of(tag);
        bool isHidden = values.Contains(name)
            || (scope.DeclKind == CX_DeclKind_TranslationUnit && LikeCFunction().IsMatch(name));
        return !isHidden ? null : tag.Kind switch
        {
            CXCursorKind.CXCursor_EnumDecl => "enum",
            CXCursorKind.CXCursor_UnionDecl => "union",
            CXCursorKind.CXCursor_ClassDecl => "class",
            _ => "struct",
        };
    }

    private static IEnumerable<CXCursor> ValuesIn(CXCursor scope) => scope.Declarations().SelectMany(ValuesOf);

    private static IEnumerable<CXCursor> ValuesOf(CXCursor declaration) => declaration.DeclKind switch
    {
        CX_DeclKind_LinkageSpec => ValuesIn(declaration),
        CX_DeclKind_Enum when !declaration.EnumDecl_IsScoped => declaration.Declarations(),
        CX_DeclKind_Function or CX_DeclKind_CXXMethod or CX_DeclKind_Var or CX_DeclKind_Field => [declaration],
        _ => [],
    };

    [GeneratedRegex(@"\A[a-z]{1,8}[0-9]?\z")]
    private static partial Regex LikeCFunction();
}
