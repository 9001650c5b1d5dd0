namespace Bridge.Generator.Declarations;

/// <summary>How the classes of the headers derive from and contain each other.</summary>
internal sealed class ClassGraph(CppHeaders headers)
{
    /// <summary>
    /// Whether it is built like <c>std::string_view</c>, as the StringPiece and Slice of many libraries are.
    /// </summary>
    public static bool IsStringView(CppClass source)
    {
        var functions = PublicFunctions(source).ToList();
        return source is { IsTriviallyCopyable: true, IsPolymorphic: false }
            && source.Members.OfType<CppField>().Count() == 2
            && functions.Exists(each => each is { Name: "data", IsConst: true } && IsText(each.Result))
            && HasSize(source)
            && functions.Exists(each =>
                each is { Kind: FunctionKind.Constructor, Parameters: [var data, { Type: BuiltinType }] }
                && IsText(data.Type)
            );

        static bool IsText(CppType type) =>
            type is PointerType { Pointee: BuiltinType { Name: "char", IsConst: true } };
    }

    public static bool HasSize(CppClass source, string name = "size") =>
        PublicFunctions(source)
            .Any(each => each.Name == name && each is { IsConst: true, Parameters.Count: 0, Result: BuiltinType });

    public static IEnumerable<CppFunction> PublicFunctions(CppClass source) =>
        source.Members.OfType<CppFunction>().Where(each => each is { Access: Access.Public, IsDeleted: false });

    public CppClass? Find(CppType type) => type is ClassType named ? headers.Classes.GetValueOrDefault(named.Id) : null;

    public IEnumerable<CppClass> PublicBases(CppClass source) =>
        source.Bases.Where(each => each.Access == Access.Public).Select(each => Find(each.Type)).OfType<CppClass>();

    public IEnumerable<CppClass> WithBases(CppClass source) =>
        PublicBases(source).SelectMany(WithBases).Prepend(source);

    /// <summary>Whether one is the other or derives from it, so that one object can be both.</summary>
    public bool AreRelated(CppClass first, CppClass second) => IsOrExtends(first, second) || IsOrExtends(second, first);

    public bool IsOrExtends(CppClass source, CppClass ancestor) =>
        source.Type.Id == ancestor.Type.Id || PublicBases(source).Any(parent => IsOrExtends(parent, ancestor));

    /// <summary>The types of its fields and its bases.</summary>
    public static IEnumerable<CppType> PartsOf(CppClass source) =>
        source.Members.OfType<CppField>().Select(field => field.Type).Concat(source.Bases.Select(each => each.Type));
}
