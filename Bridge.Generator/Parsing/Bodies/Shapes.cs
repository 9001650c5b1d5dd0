using System.Text.RegularExpressions;
using ClangSharp.Interop;
using static ClangSharp.Interop.CXTypeKind;

namespace Bridge.Generator.Parsing.Bodies;

/// <summary>
/// Finds the shapes of one translation unit's types. Standard classes are known by their names alone.
/// </summary>
internal sealed partial class Shapes(Names names)
{
    public const string First = "std::pair::first";
    public const string Second = "std::pair::second";

    private readonly Dictionary<nint, Shape> known = [];
    private readonly Dictionary<nint, string?> steps = [];

    /// <summary>Tells declarations, or statements, apart without a call to Clang.</summary>
    public static unsafe nint KeyOf(CXCursor declaration) => (nint)declaration.data[0];

    public static unsafe nint KeyOfCode(CXCursor statement) => (nint)statement.data[1];

    public unsafe Shape Of(CXType type)
    {
        if (type.kind is >= CXType_Void and <= CXType_LongDouble)
        {
            return Shape.Number;
        }

        if (!known.TryGetValue((nint)type.data[0], out var shape))
        {
            var bare = type.CanonicalType.UnqualifiedType;
            shape = known.GetValueOrDefault((nint)bare.data[0]) ?? Create(bare);
            known[(nint)type.data[0]] = known[(nint)bare.data[0]] = shape;
        }

        return shape;
    }

    /// <summary>
    /// The name of a field as a step; null for an unnamed struct or union, whose fields are its owner's.
    /// </summary>
    public string? StepOf(CXCursor field)
    {
        if (!steps.TryGetValue(KeyOf(field), out string? step))
        {
            // The pointers of a union share their place.
            var owner = field.Scope();
            var named = owner.Kind == CXCursorKind.CXCursor_UnionDecl && Of(field.Type).Kind == ShapeKind.Pointer
                ? owner.Fields().First(each => Of(each.Type).Kind == ShapeKind.Pointer)
                : field;
            while (owner.IsAnonymousStructOrUnion && owner.Scope().IsClass())
            {
                owner = owner.Scope();
            }

            string name = Names.Of(named);
            steps[KeyOf(field)] = step = name.Length == 0 ? null
                : name is "first" or "second" && names.IsStandard(owner) ? $"std::pair::{name}"
                : $"{names.Qualified(owner).PadLeft(1, '_')}::{name}";
        }

        return step;
    }

    private static Shape Pair(Shape first, Shape second) => new(ShapeKind.Record, "pair")
    {
        IsClass = true,
        FindParts = () => [new(First, first, CXCursor.Null), new(Second, second, CXCursor.Null)],
    };

    private Shape Create(CXType type) => type.kind switch
    {
        CXType_Pointer or CXType_LValueReference or CXType_RValueReference or CXType_BlockPointer =>
            new(ShapeKind.Pointer)
            {
                IsReference = type.kind != CXType_Pointer,
                FindElement =
                () => Of(type.PointeeType)
            },
        CXType_ConstantArray or CXType_IncompleteArray or CXType_VariableArray =>
            new(ShapeKind.Array) { FindElement = () => Of(type.ArrayElementType) },
        CXType_Atomic => Of(type.ValueType),
        CXType_FunctionProto or CXType_FunctionNoProto => new(ShapeKind.Plain, "function"),
        CXType_Record => OfClass(type.Declaration.DefinitionOrSelf()),
        _ => Shape.Number,
    };

    private Shape OfClass(CXCursor record)
    {
        if (record.IsLambda())
        {
            return new(ShapeKind.Bag) { IsClass = true, Class = record };
        }

        return names.IsStandard(record) ? OfStandard(record, Names.Of(record)) : new(ShapeKind.Record)
        {
            IsClass = true,
            Class = record,
            HasOwnDestructor = record.Destructor is { IsNull: false, IsUserProvided: true },
            HasOwnCopying = record.HasUserDeclaredCopyConstructor || record.HasUserDeclaredCopyAssignment
                || record.HasUserDeclaredMoveOperation,
            FindParts = () => !record.IsCompleteDefinition ? [] :
            [
                .. record.BaseSpecifiers().Select(each => new Part(null, Of(each.Type), CXCursor.Null)),
                .. record.Fields().Select(each => new Part(StepOf(each), Of(each.Type), each)),
            ],
        };
    }

    private Shape OfStandard(CXCursor record, string name)
    {
        List<CXType> arguments = record.IsInstance()
            ? [.. record.TemplateArguments().Where(Cursors.IsType).Select(each => each.AsType)]
            : [];
        Shape Argument(int index) => index < arguments.Count ? Of(arguments[index]) : Shape.Number;
        Shape Make(ShapeKind kind, Func<Shape>? element = null, string slot = "") => new(kind, name)
        {
            IsClass = true,
            Class = record,
            Slot = slot,
            IsIterator = kind == ShapeKind.View && name.Contains("iter", StringComparison.OrdinalIgnoreCase),
            FindElement = element ?? (() => Argument(0)),
        };

        return name switch
        {
            "pair" => Pair(Argument(0), Argument(1)),
            "unique_ptr" =>
                Make(ShapeKind.Smart, slot: Argument(1).Name == "default_delete" ? Steps.Unique : Steps.Custom),
            "shared_ptr" or "weak_ptr" or "__shared_ptr" or "__weak_ptr" or "__shared_ptr_access" or "_Ptr_base" =>
                Make(ShapeKind.Smart, slot: Steps.Shared),
            "basic_string" or "path" => Make(ShapeKind.Text, () => Shape.Number),
            "basic_string_view" or "span" or "initializer_list" or "reference_wrapper" => Make(ShapeKind.View),
            "map" or "multimap" or "unordered_map" or "unordered_multimap" =>
                Make(ShapeKind.Container, () => Pair(Argument(0), Argument(1))),
            "vector" or "deque" or "list" or "forward_list" or "set" or "multiset" or "unordered_set" or "stack"
                or "unordered_multiset" or "queue" or "priority_queue" or "array" or "optional" or "valarray" =>
                Make(ShapeKind.Container),
            "tuple" or "variant" when arguments.TrueForAll(each => !Of(each).HoldsPointers) =>
                Make(ShapeKind.Text, () => Shape.Number),
            _ when name.EndsWith("insert_iterator", StringComparison.Ordinal) =>
                Make(ShapeKind.View, () => Argument(0).Element),
            _ when name.Contains("atomic", StringComparison.OrdinalIgnoreCase) =>
                Make(Argument(0).HoldsPointers ? ShapeKind.Bag : ShapeKind.Plain),
            _ when name.Contains("iter", StringComparison.OrdinalIgnoreCase) =>
                Make(ShapeKind.View, () => Dereferenced(record) ?? Argument(0)),
            _ => Make(Harmless().IsMatch(name) ? ShapeKind.Plain : ShapeKind.Bag),
        };
    }

    private Shape? Dereferenced(CXCursor iterator)
    {
        foreach (var member in iterator.Declarations()
            .Where(each => each.IsFunction() && Names.Of(each) == "operator*"))
        {
            return Of(member.ResultType) is var result && result.IsReference ? result.Element : result;
        }

        return iterator.BaseClasses().Select(Dereferenced).FirstOrDefault(found => found is not null);
    }

    [GeneratedRegex("stream|buf$|^(basic_)?ios|mutex|Mutex|lock|^condition_variable|exception$|^bad_|_error$|^error_"
        + "|^(out_of_range|invalid_argument|duration|time_point|complex|bitset|locale|allocator|default_delete|hash"
        + "|less"
        + "|greater|equal_to|plus|char_traits|basic_regex|fpos|monostate|type_info|once_flag|random_device"
        + "|_Bit_reference"
        + "|__bit_reference|_Vb_reference|_Set[a-z]+|__iom_t.|_Smanip|_Fillobj|basic_format_string)$"
        + "|_(t|ordering|engine|distribution|clock)$|unspec|Literal_zero|CmpUnspecified")]
    private static partial Regex Harmless();
}
