using ClangSharp.Interop;
using static ClangSharp.Interop.CX_DeclKind;
using static ClangSharp.Interop.CX_StmtClass;

namespace Bridge.Generator.Parsing;

/// <summary>Spells a constructor's expressions so that they mean the same in the glue's subclass.</summary>
/// <param name="given">What its parameters stand for, if another constructor has delegated to it.</param>
internal sealed class ConstructorText(CXCursor constructor, IReadOnlyDictionary<string, string>? given = null)
{
    public CXCursor Constructor => constructor;

    public List<(string Name, string? Default)> Parameters() =>
        [.. ParametersOf(constructor).Select(each => (Names.Of(each), DefaultOf(each)))];

    /// <summary>With their brackets.</summary>
    public string ArgumentsOf(CXCursor initializer) => initializer.StmtClass == CX_StmtClass_InitListExpr
        ? Of(initializer)
        : $"({string.Join(", ", initializer.Operands().Where(IsWritten).Select(Of))})";

    /// <summary>
    /// The constructor that this one leaves the work to. Null if that is not to be seen, or if an argument may have an
    /// effect, since the subclass evaluates each once more.
    /// </summary>
    public ConstructorText? Delegate(CXCursor call)
    {
        var target = call.Referenced.Definition;
        if (target.DeclKind != CX_DeclKind_CXXConstructor || target.IsVariadic)
        {
            return null;
        }

        var pairs = ParametersOf(target).Zip(call.Operands(), (parameter, argument) =>
            (Parameter: parameter, Value: IsWritten(argument) ? argument : parameter.DefaultArg)).ToList();
        if (pairs.Exists(each => each.Value.IsNull || each.Value.WithAllOperands().Exists(MayHaveEffect)))
        {
            return null;
        }

        return new(target, pairs.Where(each => Names.Of(each.Parameter).Length > 0).ToDictionary(
            each => Names.Of(each.Parameter),
            each => $"static_cast<{each.Parameter.Type.CanonicalType.Spelling.Take()}>({Of(each.Value)})"));
    }

    private static IEnumerable<CXCursor> ParametersOf(CXCursor function) =>
        Cursors.Indexed(function.NumArguments, function.GetArgument);

    private static bool IsWritten(CXCursor argument) => argument.StmtClass != CX_StmtClass_CXXDefaultArgExpr;

    private static bool MayHaveEffect(CXCursor part) => !part.Target().IsNull || part.StmtClass
        is CX_StmtClass_CallExpr or CX_StmtClass_CXXMemberCallExpr or CX_StmtClass_CXXOperatorCallExpr
        or CX_StmtClass_CXXNewExpr;

    private static bool Declares(CXCursor record, string name) =>
        record.Declarations().Any(member => Names.Of(member) == name
            || (member is { DeclKind: CX_DeclKind_Enum, EnumDecl_IsScoped: false } && Declares(member, name)))
        || (record.IsClass() && record.BaseClasses().Any(parent => Declares(parent, name)));

    private static string? TemplateArgument(CXCursor instance, string name)
    {
        var template = instance.IsInstance() ? instance.SpecializedCursorTemplate : CXCursor.Null;
        if (template.DeclKind != CX_DeclKind_ClassTemplate)
        {
            return null;
        }

        var parameters =
            Cursors.Indexed(template.GetNumTemplateParameters(0), at => template.GetTemplateParameter(0, at));
        return parameters.Zip(instance.TemplateArguments())
            .Where(each => Names.Of(each.First) == name && !each.First.IsParameterPack)
            .Select(each => each.Second.kind switch
            {
                CXTemplateArgumentKind.CXTemplateArgumentKind_Type =>
                    $"std::type_identity_t<{each.Second.AsType.CanonicalType.Spelling.Take()}>",
                CXTemplateArgumentKind.CXTemplateArgumentKind_Integral => FormattableString.Invariant(
                    $"static_cast<{each.Second.IntegralType.CanonicalType.Spelling.Take()}>({each.Second.AsIntegral})"),
                _ => null,
            })
            .FirstOrDefault();
    }

    private string? DefaultOf(CXCursor parameter) => !parameter.HasDefaultArg ? null
        : parameter.HasUninstantiatedDefaultArg ? Of(parameter.UninstantiatedDefaultArg)
        : parameter.DefaultArg.IsNull ? null
        : Of(parameter.DefaultArg);

    // As the source has it, macros and all.
    private string Of(CXCursor expression)
    {
        var unit = expression.TranslationUnit;
        CXSourceLocation InFile(CXSourceLocation place)
        {
            place.GetExpansionLocation(out var file, out _, out _, out uint offset);
            return unit.GetLocationForOffset(file, offset);
        }

        var words = unit.Words(CXSourceRange.Create(InFile(expression.Extent.Start), InFile(expression.Extent.End)));
        var meanings =
            words.Select((word, at) => at > 0 && words[at - 1] is "::" or "." or "->" ? word : Resolve(word));
        return string.Join(' ', meanings).TrimStart('=', ' ');
    }

    // A subclass sees the members of the class, but not its template's parameters nor the classes around it.
    private string Resolve(string word)
    {
        if (ParametersOf(constructor).Any(parameter => Names.Of(parameter) == word))
        {
            return given?.GetValueOrDefault(word) ?? word;
        }

        for (var record = constructor.Scope(); record.IsClass(); record = record.Scope())
        {
            if (TemplateArgument(record, word) is { } argument)
            {
                return argument;
            }

            if (Declares(record, word))
            {
                return record == constructor.Scope() ? word : $"::{record.Type.CanonicalType.Spelling.Take()}::{word}";
            }
        }

        return word;
    }
}
