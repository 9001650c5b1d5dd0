using Bridge.Generator.Declarations;
using ClangSharp.Interop;
using static ClangSharp.Interop.CX_DeclKind;

namespace Bridge.Generator.Parsing;

/// <summary>Small questions about Clang's syntax tree.</summary>
internal static class Cursors
{
    /// <summary>Copies the text and frees Clang's.</summary>
    public static string Take(this CXString text)
    {
        using (text)
        {
            return text.ToString();
        }
    }

    /// <summary>What a scope declares. Unlike a visitor, this sees implicit members and template instances.</summary>
    public static IEnumerable<CXCursor> Declarations(this CXCursor scope)
    {
        for (var member = scope.GetDecl(0); !member.IsNull; member = member.NextDeclInContext)
        {
            yield return member;
        }
    }

    /// <summary>Every declaration of one entity, in the order of the source.</summary>
    public static List<CXCursor> Redeclarations(this CXCursor declaration)
    {
        List<CXCursor> all = [];
        for (var each = declaration.MostRecentDecl; !each.IsNull; each = each.PreviousDecl)
        {
            all.Add(each);
        }

        all.Reverse();
        return all;
    }

    public static unsafe List<CXCursor> Visit(this CXCursor parent, Func<CXCursor, bool> keep)
    {
        List<CXCursor> kept = [];
        parent.VisitChildren(
            (child, _, _) =>
            {
                if (keep(child))
                {
                    kept.Add(child);
                }

                return CXChildVisitResult.CXChildVisit_Continue;
            },
            default);
        return kept;
    }

    /// <summary>The parts of a statement or expression, those that the compiler added included.</summary>
    public static IEnumerable<CXCursor> Operands(this CXCursor statement)
    {
        // Clang counts from the start for each index, which a long table cannot afford.
        const int LongList = 256;
        int count = statement.NumChildren;
        return count > LongList
            ? statement.Visit(child => child.IsExpression || child.IsStatement)
            : Indexed(count, statement.GetChild).Where(child => !child.IsNull);
    }

    /// <summary>A statement or expression, and all within it.</summary>
    public static List<CXCursor> WithAllOperands(this CXCursor statement)
    {
        List<CXCursor> all = [statement];
        for (int next = 0; next < all.Count; next++)
        {
            all.AddRange(all[next].Operands());
        }

        return all;
    }

    /// <summary>What a built-in assignment, increment or decrement changes; otherwise a null cursor.</summary>
    public static CXCursor Target(this CXCursor expression) => expression
        is { StmtClass: CX_StmtClass.CX_StmtClass_CompoundAssignOperator }
        or { BinaryOperatorKind: CXBinaryOperatorKind.CXBinaryOperator_Assign }
        or
        {
            UnaryOperatorKind: >= CXUnaryOperatorKind.CXUnaryOperator_PostInc
                and <= CXUnaryOperatorKind.CXUnaryOperator_PreDec,
        }
        ? expression.GetChild(0)
        : CXCursor.Null;

    /// <summary>The tokens of a stretch of source, without its comments.</summary>
    public static List<string> Words(this CXTranslationUnit unit, CXSourceRange extent)
    {
        var tokens = unit.Tokenize(extent);
        List<string> spellings = [];
        foreach (var token in tokens)
        {
            if (token.Kind != CXTokenKind.CXToken_Comment)
            {
                spellings.Add(token.GetSpelling(unit).Take());
            }
        }

        unit.DisposeTokens(tokens);
        return spellings;
    }

    public static IEnumerable<T> Indexed<T>(int count, Func<uint, T> item)
    {
        for (uint index = 0; index < count; index++)
        {
            yield return item(index);
        }
    }

    public static IEnumerable<CXCursor> BaseSpecifiers(this CXCursor record) =>
        Indexed(record.NumBases, record.GetBase);

    public static IEnumerable<CXCursor> BaseClasses(this CXCursor record) =>
        record.BaseSpecifiers().Select(specifier => specifier.Type.StoredClass()).Where(found => !found.IsNull);

    public static IEnumerable<CXCursor> Fields(this CXCursor record) =>
        record.Declarations().Where(member => member.DeclKind == CX_DeclKind_Field);

    public static IEnumerable<CXCursor> Constructors(this CXCursor record) =>
        record.Declarations().Where(member => member.DeclKind == CX_DeclKind_CXXConstructor);

    public static IEnumerable<CXCursor> VirtualMethods(this CXCursor record) =>
        record.Declarations().Where(member => member.IsFunction() && member.CXXMethod_IsVirtual);

    /// <summary>The classes of its bases and fields.</summary>
    public static IEnumerable<CXCursor> Subobjects(this CXCursor record) => record.BaseClasses()
        .Concat(record.Fields().Select(field => field.Type.StoredClass()).Where(found => !found.IsNull));

    /// <summary>The classes among the arguments of a class template instance.</summary>
    public static IEnumerable<CXCursor> ArgumentClasses(this CXCursor instance) => instance.TemplateArguments()
        .Where(IsType).Select(argument => argument.AsType.StoredClass()).Where(found => !found.IsNull);

    public static bool IsClass(this CXCursor cursor) =>
        cursor.DeclKind is CX_DeclKind_Record or CX_DeclKind_CXXRecord or CX_DeclKind_ClassTemplateSpecialization;

    public static bool IsInstance(this CXCursor cursor) => cursor.DeclKind == CX_DeclKind_ClassTemplateSpecialization;

    public static bool IsLambda(this CXCursor cursor) => cursor.IsClass() && !cursor.LambdaCallOperator.IsNull;

    public static bool IsFunction(this CXCursor cursor) => cursor.DeclKind is CX_DeclKind_Function
        or CX_DeclKind_CXXMethod or CX_DeclKind_CXXConstructor or CX_DeclKind_CXXDestructor
        or CX_DeclKind_CXXConversion;

    public static bool IsTypedef(this CXCursor cursor) =>
        cursor.DeclKind is CX_DeclKind_Typedef or CX_DeclKind_TypeAlias;

    /// <summary>Whether the compiler declared this member function by itself.</summary>
    public static bool IsCompilerDeclared(this CXCursor function) =>
        function.CXXMethod_IsDefaulted && !function.IsExplicitlyDefaulted;

    public static bool IsFinal(this CXCursor declaration) => declaration.HasAttrs
        && Indexed(declaration.NumAttrs, declaration.GetAttr)
            .Any(attribute => attribute.Kind == CXCursorKind.CXCursor_CXXFinalAttr);

    public static CXCursor DefinitionOrSelf(this CXCursor declaration) =>
        declaration.Definition is { IsNull: false } definition ? definition : declaration;

    /// <summary>A variable's initializer, in whichever declaration it stands; a null cursor if there is none.</summary>
    public static CXCursor Initializer(this CXCursor variable) =>
        variable.Redeclarations().Select(each => each.InitExpr).FirstOrDefault(found => !found.IsNull, CXCursor.Null);

    /// <summary>The namespace, class or translation unit that a declaration belongs to.</summary>
    public static CXCursor Scope(this CXCursor declaration)
    {
        var scope = declaration.SemanticParent;
        while (scope.DeclKind is CX_DeclKind_LinkageSpec or CX_DeclKind_Export)
        {
            scope = scope.SemanticParent;
        }

        return scope;
    }

    public static Access Access(this CXCursor member) => member.CXXAccessSpecifier switch
    {
        CX_CXXAccessSpecifier.CX_CXXPrivate => Bridge.Generator.Declarations.Access.Private,
        CX_CXXAccessSpecifier.CX_CXXProtected => Bridge.Generator.Declarations.Access.Protected,
        _ => Bridge.Generator.Declarations.Access.Public,
    };

    /// <summary>The class of an object of this type or of its array elements; a null cursor if there is none.</summary>
    public static CXCursor StoredClass(this CXType type)
    {
        type = type.CanonicalType;
        while (type.kind == CXTypeKind.CXType_ConstantArray)
        {
            type = type.ArrayElementType.CanonicalType;
        }

        return type.kind == CXTypeKind.CXType_Record ? type.Declaration.DefinitionOrSelf() : CXCursor.Null;
    }

    /// <summary>The arguments of a class template instance, with defaults filled in and packs expanded.</summary>
    public static List<CX_TemplateArgument> TemplateArguments(this CXCursor instance) =>
        [.. Indexed(instance.NumTemplateArguments, instance.GetTemplateArgument).SelectMany(Expand)];

    /// <summary>The arguments that a type such as <c>Box&lt;size_t&gt;</c> was written with.</summary>
    public static List<CX_TemplateArgument> WrittenArguments(this CXType type)
    {
        List<CX_TemplateArgument> arguments = [];
        for (uint index = 0; type.GetTemplateArgument(index) is var argument && IsPresent(argument); index++)
        {
            arguments.AddRange(Expand(argument));
            if (arguments.Count >= type.NumTemplateArguments)
            {
                break;
            }
        }

        return arguments;
    }

    public static bool IsType(this CX_TemplateArgument argument) =>
        argument.kind == CXTemplateArgumentKind.CXTemplateArgumentKind_Type;

    private static bool IsPresent(CX_TemplateArgument argument) => argument.kind is not
        (CXTemplateArgumentKind.CXTemplateArgumentKind_Null or CXTemplateArgumentKind.CXTemplateArgumentKind_Invalid);

    private static IEnumerable<CX_TemplateArgument> Expand(CX_TemplateArgument argument) =>
        argument.kind == CXTemplateArgumentKind.CXTemplateArgumentKind_Pack
            ? Indexed(argument.NumPackElements, argument.GetPackElement)
            : [argument];
}
