using Bridge.Generator.Declarations;
using Bridge.Generator.Diagnostics;
using Bridge.Generator.Model;
using Bridge.Generator.Model.Types;
using Bridge.Generator.Rules;

namespace Bridge.Generator.Binding.Types;

/// <summary>Where a type appears.</summary>
/// <param name="Home">The .NET type whose member mentions it.</param>
/// <param name="Hint">The start of a name for a delegate type, if one has to be made up.</param>
internal sealed record Use(TypeDefinition Home, string Hint)
{
    public bool IsBinary { get; init; }

    /// <summary>Whether it is in a field of a struct that is copied.</summary>
    public bool IsField { get; init; }

    /// <summary>Null inside a container, where neither the header nor a rule says.</summary>
    public bool? IsNullable { get; init; }

    public Use Inner => this with { IsNullable = null };
}

/// <summary>Finds the kind of a C++ value type.</summary>
internal sealed class TypeMapper(BindContext context)
{
    private readonly SynthesizedTypes _synthesized = new(context);

    public static UnwrappableException Unsupported(CppType type) =>
        new(Code.UnsupportedType, $"{CppText.Of(type)} has no .NET counterpart.");

    public BridgeType Map(CppType type, Use use) =>
        type switch
        {
            BuiltinType builtin => ScalarType.Of(builtin.Name) ?? throw Unsupported(type),
            EnumType named => new EnumerationType(
                context.Catalog.Find(named) ?? throw NotWrapped(type, context.Headers.Enums.GetValueOrDefault(named.Id))
            ),
            ClassType named when named.Name.StartsWith("std::", StringComparison.Ordinal) => MapStandard(named, use),
            ClassType named => MapClass(named, use),
            PointerType pointer => MapPointer(pointer, use),
            ArrayType { Length: > 0, Element: BuiltinType { Name: "char" } } when !use.IsBinary => new TextType(
                TextKind.CharArray
            ),
            ArrayType { Length: > 0 } array => Contiguous(array.Element, use),
            OpaqueType { IsTooDeep: true } => throw new UnwrappableException(
                Code.NestedTooDeeply,
                $"A type is nested more than {Input.Limits.TypeDepth.Most} levels deep."
            ),
            _ => throw Unsupported(type),
        };

    /// <summary>The refusal of each class within a type that is not wrapped.</summary>
    public IEnumerable<UnwrappableException> Missing(CppType type) => type switch
    {
        PointerType pointer => Missing(pointer.Pointee),
        ReferenceType reference => Missing(reference.Referent),
        FunctionType function => function.Parameters.Append(function.Result).SelectMany(Missing),
        ClassType { Name: "std::unique_ptr" } owner => Missing(owner.Arguments[0]),
        ClassType { Name: "std::map" or "std::unordered_map" } map => map.Arguments.Take(2).SelectMany(Missing),
        ClassType { Name: "std::set" or "std::unordered_set" } set => Missing(set.Arguments[0]),
        ClassType named when context.Graph.Find(named) is null => named.Arguments.SelectMany(Missing),
        ClassType named
            when context.Catalog.Find(named) is null && !context.Catalog.CrossesAsText(context.Graph.Find(named)!) =>
            [NotWrapped(named, context.Graph.Find(named))],
        _ => [],
    };

    public CallbackType MapFunctionPointer(PointerType pointer, int contextPosition, Use use) =>
        new(
            _synthesized.DelegateFor(
                pointer.Alias ?? pointer.Pointee.Alias,
                (FunctionType)pointer.Pointee,
                null,
                contextPosition,
                use
            ),
            use.IsNullable == true
        );

    private static BridgeType Text(TextKind kind, Use use) =>
        use.IsBinary && kind is TextKind.String or TextKind.View or TextKind.CString
            ? new BytesType(kind)
            : new TextType(kind, use.IsNullable == true && kind is TextKind.CString or TextKind.WideCString);

    private static OptionalType Optional(BridgeType element, CppType whole, bool isRawPointer = false) =>
        element is OptionalType ? throw Unsupported(whole) : new(element, isRawPointer);

    private BridgeType MapClass(ClassType type, Use use) =>
        context.Catalog.Find(type) switch
        {
            WrappedClass wrapped => new ObjectType(wrapped, Holding.Value),
            PlainStruct plain => new PlainStructType(plain),
            DataClass data => new DataClassType(data),
            ExceptionClass => throw new UnwrappableException(
                Code.UnsupportedType,
                $"{CppText.Of(type.Unqualified)} is an exception, which can only be thrown."
            ),
            _ when context.Graph.Find(type) is { } source && context.Catalog.CrossesAsText(source) => Text(
                TextKind.View,
                use
            ),
            _ => throw NotWrapped(type, context.Graph.Find(type)),
        };

    private BridgeType MapPointer(PointerType pointer, Use use) =>
        pointer.Pointee switch
        {
            var pointee when context.Catalog.Find(pointee) is WrappedClass wrapped => new ObjectType(
                wrapped,
                Holding.Pointer
            )
            {
                IsNullable = use.IsNullable == true,
            },
            { IsConst: true } unit when unit.IsNarrowCharacter => Text(TextKind.CString, use),
            { IsConst: true } unit when unit.IsWideCharacter => Text(TextKind.WideCString, use),
            FunctionType => throw new UnwrappableException(
                Code.UnsupportedType,
                "A function pointer can only be a parameter, with a void* context that it is handed back."
            ),
            BuiltinType { Name: "void" } => throw Unsupported(pointer),
            var element when element.IsBufferElement => throw new UnwrappableException(
                Code.UnboundedBuffer,
                $"Nothing says how many elements a {CppText.Of(pointer.Unqualified)} points to."
            ),
            var element => Optional(Map(element, use.Inner), pointer, isRawPointer: true),
        };

    private BridgeType MapStandard(ClassType type, Use use) =>
        (type.Name["std::".Length..], type.Arguments) switch
        {
            ("basic_string", [var unit]) when unit.IsNarrowCharacter => Text(TextKind.String, use),
            ("basic_string", [var unit]) when unit.IsWideCharacter => Text(TextKind.WideString, use),
            ("basic_string_view", [var unit]) when unit.IsNarrowCharacter => Text(TextKind.View, use),
            ("basic_string_view", [var unit]) when unit.IsWideCharacter => Text(TextKind.WideView, use),
            ("filesystem::path", _) => Text(TextKind.Path, use),
            ("vector" or "array", [var element, ..]) => Contiguous(element, use),
            ("span", [var element, ..]) => MapSpan(element, use),
            ("deque" or "list" or "multiset" or "unordered_multiset", [var element, ..]) => new ListType(
                Map(element, use.Inner)
            ),
            ("set" or "unordered_set", [var element, ..]) => new SetType(Map(element, use.Inner)),
            ("map" or "unordered_map", [var key, var value, ..]) => new MapType(
                Map(key, use.Inner),
                Map(value, use.Inner)
            ),
            ("multimap" or "unordered_multimap", [var key, var value, ..]) => new ListType(MapTuple([key, value], use)),
            ("optional", [var element]) => Optional(Map(element, use.Inner), type),
            ("pair" or "tuple", { Count: > 0 } elements) => MapTuple(elements, use),
            ("variant", _) => _synthesized.VariantFor(type, use),
            ("chrono::duration", _) => new TimeType(isDuration: true, use.IsField),
            ("chrono::time_point", [ClassType { Name: "std::chrono::system_clock" }, ..]) => new TimeType(
                isDuration: false
            ),
            ("shared_ptr" or "weak_ptr" or "unique_ptr", [not ArrayType, ..]) => MapSmartPointer(type, use),
            ("reference_wrapper", [var element]) when context.Catalog.Find(element) is WrappedClass wrapped =>
                new ObjectType(wrapped, Holding.Reference),
            ("function", [FunctionType function]) => new CallbackType(
                _synthesized.DelegateFor(type.Alias, function, (ClassType)type.Unqualified, null, use),
                use.IsNullable == true
            ),
            _ => throw Unsupported(type.Unqualified),
        };

    private BridgeType Contiguous(CppType element, Use use) =>
        Map(element, use.Inner) switch
        {
            PlainType plain => new BlockType(plain),
            var other => new ListType(other),
        };

    private BridgeType MapSpan(CppType element, Use use) =>
        Map(element, use.Inner) switch
        {
            PlainType plain => new SpanType(plain, !element.IsConst),
            var other => new ListType(other, ListKind.Span),
        };

    private TupleType MapTuple(IEnumerable<CppType> elements, Use use) =>
        new([.. elements.Select(element => Map(element, use.Inner))]);

    private BridgeType MapSmartPointer(ClassType type, Use use)
    {
        bool isUnique = type.Name == "std::unique_ptr";
        if (context.Catalog.Find(type.Arguments[0]) is not WrappedClass wrapped)
        {
            var element = Map(type.Arguments[0], use.Inner);
            return type.Name == "std::weak_ptr" ? throw Unsupported(type.Unqualified) : Optional(element, type);
        }

        return new ObjectType(wrapped, isUnique ? Holding.Unique : Holding.Shared)
        {
            IsNullable = use.IsNullable == true,
            ToleratesNull = use.IsNullable is null,
            Deleter = isUnique && type.Arguments.Count > 1 ? "" : null,
        };
    }

    private UnwrappableException NotWrapped(CppType type, CppDeclaration? source)
    {
        string name = CppText.Of(type.Unqualified);
        return (type, source) switch
        {
            (_, { Access: not Access.Public }) => new(Code.TypeNotWrapped, $"{name} is not public."),
            (_, not null) when context.Rules.For(source).Exclude == true =>
                new(Code.TypeNotWrapped, $"A rule excludes {name}."),
            (ClassType { IsTemplateInstance: true }, CppClass { IsInNamedHeaders: false }) => Lacking(
                $"The rule {RuleText.Naming(name, RuleText.NameOfInstance(name))} wraps that instance.",
                (name, RuleText.NameOfInstance(name))),
            (ClassType named, CppClass { IsInNamedHeaders: false }) when !named.Name.Contains('<') =>
                Lacking($"Name {source.Location.File} among the headers too, after the others."),
            _ => new(Code.TypeNotWrapped, $"{name} is not wrapped."),
        };

        UnwrappableException Lacking(string cure, (string, string)? instance = null) =>
            new(Code.TypeNotWrapped, $"{name} is not wrapped.", new Cure(cure) { Instance = instance });
    }
}
