namespace Bridge.Generator.Model.Types;

internal enum Direction
{
    ToNative,
    ToManaged,
}

/// <summary>A kind of value that crosses the bridge, with its types on both sides.</summary>
internal abstract class BridgeType
{
    /// <summary>The .NET type of a result, a field or an element.</summary>
    public abstract NetType Managed { get; }

    /// <summary>The C++ codec, from the runtime's headers or from the glue itself.</summary>
    public abstract string GlueCodec { get; }

    /// <summary>The .NET type of a parameter, which may take more than a result gives.</summary>
    public virtual NetType AsParameter => Managed;

    /// <summary>The fastest way for an argument.</summary>
    public virtual Route Route => Route.Packed;

    /// <summary>The C++ type with the bytes of the .NET value, if a span of it can cross as it is.</summary>
    public virtual string? Wire => null;

    /// <summary>Whether that holds inside a struct too, on every target.</summary>
    public virtual bool HasFixedLayout => false;

    /// <summary>What a user gives up by calling an overload with this type instead of one that looks the same.</summary>
    public virtual int Loss => Parts.Sum(part => part.Loss);

    public virtual TypeDefinition? Definition => null;

    /// <summary>A header of the runtime that only this type needs.</summary>
    public virtual string? GlueHeader => null;

    public virtual IEnumerable<BridgeType> Parts => [];

    /// <summary>Whether the C++ value, or a part of it, refers to something that it does not own.</summary>
    public bool HasViews => Contents().Any(type => type.IsView);

    /// <summary>Whether passing the value takes objects out of their wrappers.</summary>
    public bool Moves => Objects.Any(type => type.IsMoved);

    public IEnumerable<ObjectType> Objects => Contents().OfType<ObjectType>();

    protected virtual bool IsView => false;

    /// <summary>Why the value cannot travel that way, or null if it can.</summary>
    public virtual string? Refusal(Direction direction) =>
        direction == Direction.ToNative && Parts.Any(part => part is SpanType { IsWritable: true })
            ? "A span inside another value is copied, so what C++ writes to it would be lost."
            : Parts.Select(part => part.Refusal(direction)).FirstOrDefault(reason => reason is not null);

    /// <summary>The types that travel when this one does.</summary>
    public virtual IEnumerable<(BridgeType Type, Direction Direction)> Transfers(Direction direction) =>
        Parts.Select(part => (part, direction));

    // A struct may contain itself through a container.
    private List<BridgeType> Contents()
    {
        List<BridgeType> found = [this];
        HashSet<TypeDefinition>? opened = null;
        for (int next = 0; next < found.Count; next++)
        {
            if (found[next].Definition is not DataClass data || (opened ??= []).Add(data))
            {
                found.AddRange(found[next].Parts);
            }
        }

        return found;
    }
}
