using ClangSharp.Interop;

namespace Bridge.Generator.Parsing.Bodies;

internal enum ShapeKind
{
    /// <summary>A number, or a standard class that keeps no pointer of ours.</summary>
    Plain,

    /// <summary>A pointer, or a reference that is a variable or a field.</summary>
    Pointer,

    /// <summary>A standard class that is one pointer for our purposes, such as a view or an iterator.</summary>
    View,
    Smart,
    Text,
    Container,
    Array,

    /// <summary>A class with fields. Of the standard ones, only <c>pair</c>.</summary>
    Record,

    /// <summary>A closure, a function object, a tuple or the like, whose pointers are not told apart.</summary>
    Bag,
}

/// <summary>A field, or a base class if it has no step.</summary>
internal sealed record Part(string? Step, Shape Shape, CXCursor Declaration);

/// <summary>A type, as far as pointers are concerned.</summary>
internal sealed class Shape(ShapeKind kind, string name = "")
{
    private Shape? element;
    private List<Part>? parts;
    private List<Shape>? inner;

    public static Shape Number { get; } = new(ShapeKind.Plain) { parts = [], inner = [] };

    public ShapeKind Kind => kind;

    /// <summary>For a class of the standard library, its unqualified name.</summary>
    public string Name => name;

    public CXCursor Class { get; init; } = CXCursor.Null;

    public bool IsClass { get; init; }

    public bool IsReference { get; init; }

    public bool IsIterator { get; init; }

    /// <summary>For a smart pointer, the step to the pointer in it.</summary>
    public string Slot { get; init; } = "";

    public Func<Shape>? FindElement { get; init; }

    public Func<List<Part>>? FindParts { get; init; }

    /// <summary>What it points to or holds.</summary>
    public Shape Element => element ??= FindElement?.Invoke() ?? Number;

    public List<Part> Parts => parts ??= FindParts?.Invoke() ?? [];

    /// <summary>Whether an expression of this type stands for the address of an object even if it is a value.</summary>
    public bool IsObject => IsClass || kind == ShapeKind.Array;

    public bool IsMap => kind == ShapeKind.Container && name.EndsWith("map", StringComparison.Ordinal);

    public bool IsOwnClass => kind == ShapeKind.Record && name.Length == 0;

    public bool HoldsPointers =>
        Inner.Exists(each => each.Kind is ShapeKind.Pointer or ShapeKind.View or ShapeKind.Smart or ShapeKind.Bag);

    /// <summary>Whether copying or destroying it does more than to copy numbers.</summary>
    public bool Matters =>
        Inner.Exists(each => each.Kind is not (ShapeKind.Plain or ShapeKind.Array or ShapeKind.Record)
        || each.HasOwnCopying);

    public bool NeedsDestroying => Inner.Exists(each => each.Kind == ShapeKind.Smart || each.HasOwnDestructor);

    public bool HasOwnDestructor { get; init; }

    public bool HasOwnCopying { get; init; }

    /// <summary>Itself, and all that it holds by value at any depth.</summary>
    private List<Shape> Inner => inner ??= FindInner();

    private List<Shape> FindInner()
    {
        const int Most = 2000;
        List<Shape> all = [this];
        HashSet<Shape> seen = [this];
        for (int next = 0; next < all.Count; next++)
        {
            var each = all[next];
            all.AddRange(each.Parts.Select(part => part.Shape)
                .Concat(each.Kind is ShapeKind.Container or ShapeKind.Array ? [each.Element] : []).Where(seen.Add));
            if (all.Count > Most)
            {
                return [this, new(ShapeKind.Bag), new(ShapeKind.Smart)];
            }
        }

        return all;
    }
}
