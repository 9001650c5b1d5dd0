using Bridge.Generator.Declarations;
using ClangSharp.Interop;
using static ClangSharp.Interop.CX_DeclKind;

namespace Bridge.Generator.Parsing.Linking;

/// <summary>What the constructors in source files pass to virtual bases.</summary>
internal sealed class SourceConstructors(IEnumerable<KeyValuePair<string, VirtualBaseStart?>> starts)
{
    private readonly Dictionary<string, VirtualBaseStart?> byId = starts.DistinctBy(each => each.Key).ToDictionary();

    // A base's type is read from the headers later, so its id stands in for it here.
    public static List<KeyValuePair<string, VirtualBaseStart?>> In(ClangUnit source) =>
    [
        .. DefinedIn(source.Root).Select(each => KeyValuePair.Create(
            each.Usr.Take(), VirtualBaseReader.Read(each, parent => new OpaqueType(parent.Usr.Take())))),
    ];

    /// <param name="constructor">Its declaration in the headers.</param>
    public VirtualBaseStart? Find(CXCursor constructor, Func<CXCursor, CppType> typeOf)
    {
        var bases = VirtualBaseReader.BasesOf(constructor.Scope());
        return byId.GetValueOrDefault(constructor.Usr.Take()) is not { } start ? null : start with
        {
            Initializers =
            [
                .. start.Initializers.Select(each =>
                    (typeOf(bases.First(parent => parent.Usr.Take() == each.Base.Spelling)), each.Arguments)),
            ],
        };
    }

    private static IEnumerable<CXCursor> DefinedIn(CXCursor scope) => scope.Declarations()
        .Where(each => !each.Location.IsInSystemHeader)
        .SelectMany(each => each.DeclKind switch
        {
            CX_DeclKind_Namespace or CX_DeclKind_LinkageSpec => DefinedIn(each),
            CX_DeclKind_CXXConstructor when !each.IsTemplated && VirtualBaseReader.Matters(each.Scope()) => [each],
            _ => [],
        });
}
