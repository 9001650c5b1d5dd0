using Bridge.Generator.Declarations;

namespace Bridge.Generator.Contracts;

/// <summary>What the fields of a class say about the pointers that its objects can hold.</summary>
internal sealed class FieldEvidence(ClassGraph graph)
{
    private readonly Dictionary<string, bool> _mayHoldPointers = [];
    private readonly Dictionary<(string Holder, string Held, bool IsConst), bool> _couldPointTo = [];

    /// <summary>Whether an object might point to something that it was given. One with hidden contents might.</summary>
    public bool MayHoldPointers(CppClass source)
    {
        if (!_mayHoldPointers.TryGetValue(source.Type.Id, out bool answer))
        {
            _mayHoldPointers[source.Type.Id] = false;
            _mayHoldPointers[source.Type.Id] = answer =
                !source.IsComplete || ClassGraph.PartsOf(source).Any(MayHoldPointers);
        }

        return answer;
    }

    /// <summary>
    /// Whether a field is a pointer or reference to <paramref name="target"/>, which is of another kind.
    /// </summary>
    public bool PointsTo(CppClass source, CppClass target)
    {
        var own = graph.WithBases(source).ToList();
        var targets = graph.WithBases(target).Select(each => each.Type.Id)
            .Except(own.Select(each => each.Type.Id)).ToList();
        return own.SelectMany(ClassGraph.PartsOf)
            .Any(part =>
                part.Target is ClassType named && targets.Contains(named.Id)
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
        graph.Find((field as PointerType)?.Pointee ?? field) is { IsComplete: false });

    /// <summary>Whether it has a vector of class objects, which move when it grows.</summary>
    public bool HoldsMovingObjects(CppClass source) => HasField(source, field =>
        field is ClassType { Name: "std::vector" } list && graph.Find(list.Arguments[0]) is not null);

    /// <summary>Whether a field, at any depth, could point to an object of that class.</summary>
    public bool CouldPointTo(CppClass source, CppClass target, bool isConst)
    {
        var key = (source.Type.Id, target.Type.Id, isConst);
        if (!_couldPointTo.TryGetValue(key, out bool answer))
        {
            _couldPointTo[key] = answer = Reaches(ClassGraph.PartsOf(source), Fits, followsPointers: !isConst);
        }

        return answer;

        bool Fits(CppType field) =>
            (field is ClassType { Name: "std::reference_wrapper" } wrapper ? wrapper.Arguments[0] : field.Target)
                is { } to
            && (to.IsConst || !isConst) && graph.Find(to) is { } named && graph.AreRelated(named, target);
    }

    /// <summary>Whether an object of that class could lie in one of this type, or behind it.</summary>
    public bool CouldLeadTo(CppType type, CppClass target) => Reaches(
        [type],
        part => graph.Find(part) is { } named && (!named.IsComplete || graph.AreRelated(named, target)),
        followsPointers: true);

    /// <summary>Whether a field points to such values, const or not, since code casts that away.</summary>
    public bool HasPointerTo(CppClass source, CppType value) => HasField(source, field => field.Target is { } target
        && (target.Unqualified.Spelling == value.Unqualified.Spelling
            || (target.IsBufferElement && value.IsBufferElement)));

    /// <summary>Whether one of its own fields is a pointer or a reference to that very type.</summary>
    public static bool HasFieldThatPointsTo(CppClass source, CppType value) => source.Members.OfType<CppField>()
        .Any(field => field.Type.Target?.Unqualified.Spelling == value.Unqualified.Spelling);

    private bool HasField(CppClass source, Func<CppType, bool> fits) =>
        Reaches(ClassGraph.PartsOf(source), fits, followsPointers: false);

    // Looks into bases, into fields that are objects, and into containers.
    private bool Reaches(IEnumerable<CppType> parts, Func<CppType, bool> fits, bool followsPointers)
    {
        HashSet<string> seen = [];
        Stack<CppType> pending = new(parts);
        while (pending.TryPop(out var type))
        {
            if (fits(type))
            {
                return true;
            }

            foreach (var inner in type switch
            {
                ArrayType array => [array.Element],
                ClassType named when !seen.Add(named.Id) => [],
                ClassType named => graph.Find(named) is { } known ? ClassGraph.PartsOf(known) : named.Arguments,
                _ => followsPointers && type.Target is { } target ? [target] : [],
            })
            {
                pending.Push(inner);
            }
        }

        return false;
    }

    // Code casts freely between the kinds of byte.
    private string? ElementOfView(CppType type) =>
        type switch
        {
            PointerType { Pointee: BuiltinType { IsConst: true } element } =>
                element.IsBufferElement ? "char" : element.Name,
            ClassType { Name: "std::span" } span => ElementOfView(new PointerType(span.Arguments[0])),
            ClassType { Name: "std::basic_string_view" } text =>
                ElementOfView(new PointerType(text.Arguments[0] with { IsConst = true })),
            _ => graph.Find(type) is { } known && ClassGraph.IsStringView(known) ? "char" : null,
        };

    private bool MayHoldPointers(CppType type) =>
        type switch
        {
            PointerType { Pointee: FunctionType } or BuiltinType or EnumType or ValueArgument => false,
            ArrayType array => MayHoldPointers(array.Element),
            ClassType when graph.Find(type) is { } known => MayHoldPointers(known),
            ClassType { Name: "std::basic_string_view" or "std::span" or "std::reference_wrapper" or "std::any" } =>
                true,
            ClassType standard when standard.Name.StartsWith("std::", StringComparison.Ordinal) =>
                standard.Arguments.Any(MayHoldPointers),
            _ => true,
        };
}
