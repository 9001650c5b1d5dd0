using Bridge.Generator.Declarations;

namespace Bridge.Generator.Contracts;

/// <summary>How the objects of a class reach .NET.</summary>
internal enum Crossing
{
    None,

    /// <summary>They stay in C++, behind wrappers.</summary>
    Wrapped,
    Plain,

    /// <summary>Field by field.</summary>
    Copied,
    Text,
    Thrown,
}

internal enum Carrier
{
    Borrowed,
    Value,
    Unique,
    Shared,
}

/// <summary>An object of a wrapped class within a value.</summary>
/// <param name="IsView">Whether it is owned, and yet points into another.</param>
internal sealed record Carried(CppClass Class, Carrier Carrier, bool IsView)
{
    public bool IsBorrowed => Carrier == Carrier.Borrowed;

    public bool IsMoved => Carrier == Carrier.Unique || (Carrier == Carrier.Value && !Class.IsCopyable);
}

/// <summary>What in a value has a lifetime.</summary>
/// <param name="HasViews">Whether it, or a part of it, refers to something that it does not own.</param>
internal sealed record Contents(IReadOnlyList<Carried> Objects, bool HasViews)
{
    public static Contents Nothing { get; } = new([], false);

    public bool Moves => Objects.Any(each => each.IsMoved);
}

/// <summary>Finds the wrapped objects and the views in a type.</summary>
internal sealed class Crossings(
    ClassGraph graph, Func<CppType, Crossing> crossingOf, Func<CppClass, ClassContract> classOf)
{
    public Crossing Of(CppType type) => crossingOf(type);

    public CppClass? Wrapped(CppType? type) =>
        type is not null && Of(type) == Crossing.Wrapped ? graph.Find(type) : null;

    /// <summary>Whether .NET has the same bytes for it, so that a span of it need not be copied.</summary>
    public bool IsPlain(CppType type) => type is BuiltinType or EnumType || Of(type) == Crossing.Plain;

    public Carried Carry(CppClass source, Carrier carrier) => new(
        source,
        carrier,
        carrier != Carrier.Borrowed && classOf(source) is var known
            && (known.IsAlwaysView || (known.IsView && carrier == Carrier.Value)));

    public Contents In(CppType type)
    {
        if (type is BuiltinType or EnumType)
        {
            return Contents.Nothing;
        }

        List<Carried> objects = [];
        HashSet<string> opened = [];
        bool hasViews = false;
        Visit(type);
        return new(objects, hasViews || objects.Exists(each => each.IsBorrowed || each.IsView));

        void Visit(CppType part)
        {
            var (inner, carrier) = part switch
            {
                PointerType pointer => (pointer.Pointee, Carrier.Borrowed),
                ClassType { Name: "std::reference_wrapper" } held => (held.Arguments[0], Carrier.Borrowed),
                ClassType { Name: "std::unique_ptr" } held => (held.Arguments[0], Carrier.Unique),
                ClassType { Name: "std::shared_ptr" or "std::weak_ptr" } held => (held.Arguments[0], Carrier.Shared),
                _ => (part, Carrier.Value),
            };
            if (Wrapped(inner) is { } wrapped)
            {
                objects.Add(Carry(wrapped, carrier));
                return;
            }

            hasViews |= part is PointerType or ClassType { Name: "std::basic_string_view" or "std::span" }
                || Of(part) == Crossing.Text;
            foreach (var next in carrier != Carrier.Value ? [inner] : PartsOf(part, opened))
            {
                Visit(next);
            }
        }
    }

    private IEnumerable<CppType> PartsOf(CppType type, HashSet<string> opened) => type switch
    {
        ArrayType array => [array.Element],
        ClassType named when Of(named) == Crossing.Copied =>
            opened.Add(named.Id) ? ClassGraph.PartsOf(graph.Find(named)!) : [],
        ClassType { Name: "std::pair" or "std::tuple" or "std::variant" } all => all.Arguments,
        ClassType { Name: "std::function" } => [],
        ClassType named when named.Name.StartsWith("std::", StringComparison.Ordinal) =>
            named.Arguments.Take(named.Name.EndsWith("map", StringComparison.Ordinal) ? 2 : 1),
        _ => [],
    };
}
