using Bridge.Generator.Contracts;
using Bridge.Generator.Declarations;
using Bridge.Generator.Model;
using Bridge.Generator.Text;

namespace Bridge.Generator.Binding.Types;

/// <summary>Finds the classes that look like exceptions but do not derive from <c>std::exception</c>.</summary>
internal static class ForeignErrors
{
    private static readonly string[] MessageNames =
        ["What", "Message", "GetMessage", "Msg", "GetMsg", "Description", "GetDescription"];

    /// <summary>Only the topmost of a family, whose handler catches the others too.</summary>
    public static List<ForeignError> In(BindContext context)
    {
        return
        [
            .. context.Catalog.Definitions.OfType<ClassDefinition>()
                .Where(each => each is not ExceptionClass && !HasCaughtBase(each.Cpp))
                .Select(each => Of(each.Cpp)).OfType<ForeignError>()
                .Where(error => !context.Failures.ContainsKey(error.Key)),
        ];

        bool HasCaughtBase(CppClass source) => context.Graph.PublicBases(source).Any(parent =>
            (context.Catalog.Find(parent.Type) is not null && Of(parent) is not null) || HasCaughtBase(parent));
    }

    private static ForeignError? Of(CppClass source) =>
        source.HasTypeInfo && NameHints.IsError(source.Name)
            ? MessageNames.SelectMany(name => source.Members.Where(each => Naming.Pascal(each.Name) == name))
                .Where(IsText).Select(message => new ForeignError(source, message)).FirstOrDefault()
            : null;

    private static bool IsText(CppDeclaration member) => member.Access == Access.Public && member switch
    {
        CppField field => IsText(field.Type),
        CppFunction { IsConst: true, Parameters.Count: 0 } getter => IsText(getter.Result.WithoutReference()),
        _ => false,
    };

    private static bool IsText(CppType type) => type switch
    {
        PointerType pointer => pointer.Pointee,
        ClassType { Name: "std::basic_string" or "std::basic_string_view" } text => text.Arguments[0],
        _ => null,
    } is BuiltinType { Name: "char" };
}
