using Bridge.Generator.Binding.Types;
using Bridge.Generator.Declarations;
using Bridge.Generator.Model.Types;

namespace Bridge.Generator.Binding;

/// <summary>What the shape of a class says about how it should cross.</summary>
internal sealed class ClassFacts(CppHeaders headers)
{
    private const int MaxPlainAlignment = 8;

    private readonly Dictionary<string, bool> _mayHoldPointers = [];

    private readonly HashSet<string> _bases =
    [
        .. headers
            .Classes.Values.Where(each => each.IsInNamedHeaders)
            .SelectMany(each => each.Bases)
            .Select(each => each.Type.Id),
    ];

    /// <summary>Whether it is built like <c>std::string_view</c>, as the StringPiece and Slice of many libraries are.</summary>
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

    /// <summary>The standard exception that the class derives from, if it does.</summary>
    public string? StandardExceptionOf(CppClass source) =>
        source
            .Bases.Where(each => each.Access == Access.Public)
            .Select(each =>
                Find(each.Type) is { } parent ? StandardExceptionOf(parent)
                : ExceptionBinder.IsStandard(each.Type.Name) ? each.Type.Name
                : null
            )
            .FirstOrDefault(name => name is not null);

    public bool HasOnlyPublicFields(CppClass source) =>
        source is { IsComplete: true, IsPolymorphic: false, Bases.Count: 0, DestructorAccess: Access.Public }
        && !_bases.Contains(source.Type.Id)
        && source.Members.OfType<CppField>().Any()
        && PublicFunctions(source).Any(each => each is { Kind: FunctionKind.Constructor, Parameters.Count: 0 })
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

    /// <summary>Whether a struct of public fields has the same bytes on every target, and all zero by default.</summary>
    public bool IsPlain(CppClass source, Func<CppClass, bool> isPlainStruct) =>
        source.IsTriviallyCopyable
        && source.Alignment <= MaxPlainAlignment
        && source
            .Members.OfType<CppField>()
            .All(field =>
                field is { IsBitField: false, HasNonZeroDefault: false } && HasFixedLayout(field.Type, isPlainStruct)
            );

    /// <summary>Whether an object might point to something that it was given. One with hidden contents might.</summary>
    public bool MayHoldPointers(CppClass source)
    {
        if (!_mayHoldPointers.TryGetValue(source.Type.Id, out bool answer))
        {
            _mayHoldPointers[source.Type.Id] = false;
            _mayHoldPointers[source.Type.Id] = answer = !source.IsComplete || PartsOf(source).Any(MayHoldPointers);
        }

        return answer;
    }

    /// <summary>Whether a field is a pointer or reference to <paramref name="target"/>, which is of another kind.</summary>
    public bool PointsTo(CppClass source, CppClass target)
    {
        var own = WithBases(source).ToList();
        var targets = WithBases(target).Select(each => each.Type.Id).Except(own.Select(each => each.Type.Id)).ToList();
        return own.SelectMany(PartsOf)
            .Any(part =>
                ((part as PointerType)?.Pointee ?? (part as ReferenceType)?.Referent) is ClassType named
                && targets.Contains(named.Id)
            );
    }

    /// <summary>Whether a field could hold an argument that is a view of text or numbers, not a copy.</summary>
    public bool CanStoreView(CppClass source, CppType parameter) =>
        ElementOfView(parameter.WithoutReference()) is { } element
        && HasField(source, field => ElementOfView(field) == element);

    /// <summary>Whether it has a pointer or reference through which it could change something else.</summary>
    public bool CanChangeOthers(CppClass source) => HasField(source, field => field
        is PointerType { Pointee.IsConst: false }
        or ReferenceType { Referent.IsConst: false }
        or ClassType { Name: "std::shared_ptr" or "std::unique_ptr", Arguments: [{ IsConst: false }, ..] }
        or ClassType { Name: "std::function" or "std::istream_iterator" or "std::filesystem::directory_iterator" });

    /// <summary>Whether it has a <c>std::function</c>, which may have captured anything.</summary>
    public bool HoldsFunction(CppClass source) =>
        HasField(source, field => field is ClassType { Name: "std::function" });

    /// <summary>Whether the header hides part of it: it is abstract, or points to an undefined class.</summary>
    public bool HidesFields(CppClass source) => source.IsAbstract || HasField(source, field =>
        Find((field as PointerType)?.Pointee ?? field) is { IsComplete: false });

    /// <summary>Whether it has a vector of class objects, which move when it grows.</summary>
    public bool HoldsMovingObjects(CppClass source) => HasField(source, field =>
        field is ClassType { Name: "std::vector" } list && Find(list.Arguments[0]) is not null);

    // Looks into bases, into fields that are objects, and into containers.
    private bool HasField(CppClass source, Func<CppType, bool> fits)
    {
        HashSet<string> seen = [];
        return PartsOf(source).Any(Holds);

        bool Holds(CppType type) =>
            fits(type)
            || type switch
            {
                ArrayType array => Holds(array.Element),
                ClassType named when !seen.Add(named.Id) => false,
                ClassType named => (Find(named) is { } known ? PartsOf(known) : named.Arguments).Any(Holds),
                _ => false,
            };
    }

    // Code casts freely between the kinds of byte.
    private string? ElementOfView(CppType type) =>
        type switch
        {
            PointerType { Pointee: BuiltinType { IsConst: true } element } =>
                TypeMapper.IsBufferElement(element) ? "char" : element.Name,
            ClassType { Name: "std::span" } span => ElementOfView(new PointerType(span.Arguments[0])),
            ClassType { Name: "std::basic_string_view" } text =>
                ElementOfView(new PointerType(text.Arguments[0] with { IsConst = true })),
            _ => Find(type) is { } known && IsStringView(known) ? "char" : null,
        };

    // A copy of a linked list or a graph would recurse once for each node, or for ever.
    private bool IsLinked(CppClass source)
    {
        HashSet<(string, bool)> seen = [];
        return PartsOf(source).Any(part => LeadsBack(part, false));

        bool LeadsBack(CppType type, bool isBehindPointer) =>
            type switch
            {
                ArrayType array => LeadsBack(array.Element, isBehindPointer),
                ClassType named when named.Id == source.Type.Id => isBehindPointer,
                ClassType named when Find(named) is { } known => seen.Add((named.Id, isBehindPointer))
                    && PartsOf(known).Any(part => LeadsBack(part, isBehindPointer)),
                ClassType named => named.Arguments.Any(argument =>
                    LeadsBack(argument, isBehindPointer || named.Name is "std::shared_ptr" or "std::unique_ptr")
                ),
                _ => false,
            };
    }

    private static IEnumerable<CppType> PartsOf(CppClass source) =>
        source.Members.OfType<CppField>().Select(field => field.Type).Concat(source.Bases.Select(each => each.Type));

    private bool MayHoldPointers(CppType type) =>
        type switch
        {
            PointerType { Pointee: FunctionType } or BuiltinType or EnumType or ValueArgument => false,
            ArrayType array => MayHoldPointers(array.Element),
            ClassType when Find(type) is { } known => MayHoldPointers(known),
            ClassType { Name: "std::basic_string_view" or "std::span" or "std::reference_wrapper" or "std::any" } =>
                true,
            ClassType standard when standard.Name.StartsWith("std::", StringComparison.Ordinal) =>
                standard.Arguments.Any(MayHoldPointers),
            _ => true,
        };

    private bool HasFixedLayout(CppType type, Func<CppClass, bool> isPlainStruct) =>
        type switch
        {
            BuiltinType builtin => ScalarType.Of(builtin.Name)?.HasFixedLayout == true,
            EnumType named => headers.Enums.TryGetValue(named.Id, out var source)
                && EnumerationType.UnderlyingOf(source)?.HasFixedLayout == true,
            ArrayType { Length: > 0 } array => !array.Element.IsConst && HasFixedLayout(array.Element, isPlainStruct),
            ClassType { Name: "std::array", Arguments: [var element, ValueArgument { Text: not "0" }] } =>
                HasFixedLayout(element, isPlainStruct),
            _ => Find(type) is { } nested && isPlainStruct(nested),
        };
}
