using Bridge.Generator.Declarations;
using Bridge.Generator.Model.Types;

namespace Bridge.Generator.Binding.Types;

/// <summary>Whether a class can be copied to .NET, as its bytes or field by field.</summary>
internal sealed class ClassShapes(CppHeaders headers, ClassGraph graph)
{
    private const int MaxPlainAlignment = 8;

    private readonly HashSet<string> _bases =
    [
        .. headers
            .Classes.Values.Where(each => each.IsInNamedHeaders)
            .SelectMany(each => each.Bases)
            .Select(each => each.Type.Id),
    ];

    public bool HasOnlyPublicFields(CppClass source) =>
        source is { IsComplete: true, IsPolymorphic: false, Bases.Count: 0, DestructorAccess: Access.Public }
        && !_bases.Contains(source.Type.Id)
        && source.Members.OfType<CppField>().Any()
        && ClassGraph.PublicFunctions(source)
            .Any(each => each is { Kind: FunctionKind.Constructor, Parameters.Count: 0 })
        && source.Members.All(member =>
            member switch
            {
                CppField field => field is { Access: Access.Public, Type.IsConst: false, Type: not ReferenceType },
                CppFunction function => function.IsImplicit || function.IsDefaulted,
                CppOther => false,
                _ => true,
            }
        )
        && !IsLinked(source);

    /// <summary>
    /// Whether a struct of public fields has the same bytes on every target, and all zero by default.
    /// </summary>
    public bool IsPlain(CppClass source, Func<CppClass, bool> isPlainStruct) =>
        source.IsTriviallyCopyable
        && source.Alignment <= MaxPlainAlignment
        && source
            .Members.OfType<CppField>()
            .All(field =>
                field is { IsBitField: false, HasNonZeroDefault: false } && HasFixedLayout(field.Type, isPlainStruct)
            );

    // A copy of a linked list or a graph would recurse once for each node, or for ever.
    private bool IsLinked(CppClass source)
    {
        HashSet<(string, bool)> seen = [];
        return ClassGraph.PartsOf(source).Any(part => LeadsBack(part, false));

        bool LeadsBack(CppType type, bool isBehindPointer) =>
            type switch
            {
                ArrayType array => LeadsBack(array.Element, isBehindPointer),
                ClassType named when named.Id == source.Type.Id => isBehindPointer,
                ClassType named when graph.Find(named) is { } known => seen.Add((named.Id, isBehindPointer))
                    && ClassGraph.PartsOf(known).Any(part => LeadsBack(part, isBehindPointer)),
                ClassType named => named.Arguments.Any(argument =>
                    LeadsBack(argument, isBehindPointer || named.Name is "std::shared_ptr" or "std::unique_ptr")
                ),
                _ => false,
            };
    }

    private bool HasFixedLayout(CppType type, Func<CppClass, bool> isPlainStruct) =>
        type switch
        {
            BuiltinType builtin => ScalarType.Of(builtin.Name)?.HasFixedLayout == true,
            EnumType named => headers.Enums.TryGetValue(named.Id, out var source)
                && EnumerationType.UnderlyingOf(source)?.HasFixedLayout == true,
            ArrayType { Length: > 0 } array => !array.Element.IsConst && HasFixedLayout(array.Element, isPlainStruct),
            ClassType { Name: "std::array", Arguments: [var element, ValueArgument { Text: not "0" }] } =>
                HasFixedLayout(element, isPlainStruct),
            _ => graph.Find(type) is { } nested && isPlainStruct(nested),
        };
}
