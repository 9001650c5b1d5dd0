namespace Bridge.Generator.Parsing.Bodies;

internal enum RootKind
{
    This,
    Parameter,
    Global,
    Unknown,
    Result,
    Local,
    Fresh,
    Null,
}

/// <summary>Where the way to a location starts. For a pointer parameter, that is the object pointed to.</summary>
internal sealed record Root(RootKind Kind, int Index = 0, string Name = "", Origin? Origin = null);

/// <summary>
/// A place in memory, named by the way to it when the function starts. There is one instance for each way. Long ways
/// keep only their first and last fields, so that there are only so many.
/// </summary>
internal sealed class Location
{
    private const int MaxLength = 10;
    private const int MaxTail = 4;

    private readonly Locations all;
    private readonly int length;
    private readonly int rawLoads;
    private readonly Location? gap;
    private Dictionary<string, Location>? children;

    public Location(Locations all, Root root)
    {
        this.all = all;
        Id = all.NextId();
        Root = root;
        Top = this;
        Alone = [this];
        IsMany = root.Kind is RootKind.Fresh or RootKind.Unknown;
    }

    private Location(Location parent, string step)
        : this(parent.all, parent.Root)
    {
        Parent = parent;
        Step = step;
        Top = parent.Top;
        length = parent.length + 1;
        rawLoads = parent.rawLoads + (step == Steps.Beyond || IsRawPointee ? 1 : 0);
        gap = IsGap ? this : parent.gap;
        IsMany = parent.IsMany || IsGap || step is Steps.Elements or Steps.Placed;
    }

    public int Id { get; }

    public Root Root { get; }

    public RootKind Kind => Root.Kind;

    public Location Top { get; }

    public Location? Parent { get; }

    public string Step { get; } = "";

    public Location[] Alone { get; }

    /// <summary>Whether it stands for several places, so that a store does not replace what it held.</summary>
    public bool IsMany { get; }

    public bool IsGap => Step is Steps.Within or Steps.Beyond;

    public bool IsRawPointee => Step == Steps.Pointee && !Steps.IsSmart(Parent!.Step);

    public bool IsSmartPointee => Step == Steps.Pointee && !IsRawPointee;

    public bool IsBehindPointer => rawLoads > 0;

    /// <summary>Whether it was there before the call.</summary>
    public bool IsOutside => Kind <= RootKind.Unknown;

    public bool IsTemporary => Kind is RootKind.Local or RootKind.Fresh;

    /// <summary>The fields on the way, from the root on.</summary>
    public List<string> Fields => Parent is null ? [] : Steps.IsField(Step) ? [.. Parent.Fields, Step] : Parent.Fields;

    /// <summary>The whole object that it is a part of.</summary>
    public Location Whole => Parent is null || IsGap || Step == Steps.Pointee ? this : Parent.Whole;

    public bool IsUnder(Location other)
    {
        var each = this;
        while (each.length > other.length)
        {
            each = each.Parent!;
        }

        return each == other;
    }

    public Location Then(string step)
    {
        if (Kind is RootKind.Unknown or RootKind.Null)
        {
            return this;
        }

        children ??= [];
        if (!children.TryGetValue(step, out var child))
        {
            child = Shortened(step) ?? new Location(this, step);
            children[step] = child;
        }

        return child;
    }

    private Location? Shortened(string step)
    {
        bool isRaw = step == Steps.Beyond || (step == Steps.Pointee && !Steps.IsSmart(Step));
        if (step is Steps.Within or Steps.Beyond)
        {
            var start = this;
            while (start.length > 1 || start.IsGap)
            {
                start = start.Parent!;
            }

            return start == this ? null : start.Then(isRaw || IsBehindPointer ? Steps.Beyond : Steps.Within);
        }

        if (gap is null)
        {
            bool isLong = length >= MaxLength || rawLoads > 1 || (Steps.IsField(step) && Fields.Contains(step));
            return !isLong ? null : (Steps.IsField(step) ? Then(Steps.Within) : Tail(Then(Steps.Within))).Then(step);
        }

        return gap == this ? null
            : Steps.IsField(step) ? Then(Steps.Within).Then(step)
            : length - gap.length < MaxTail ? null
            : isRaw && !IsBehindPointer ? Then(Steps.Beyond)
            : this;
    }

    /// <summary>The same last field, and what follows it, after another start.</summary>
    private Location Tail(Location start) =>
        Parent is null ? start : (Steps.IsField(Step) ? start : Parent.Tail(start)).Then(Step);
}

/// <summary>
/// Makes each root once, and works with sets of locations, which are arrays in the order of their ids.
/// </summary>
internal sealed class Locations
{
    private readonly Dictionary<Root, Location> roots = [];
    private readonly List<Location> locals = [];
    private int count;

    public Locations()
    {
        This = Of(new(RootKind.This));
        Result = Of(new(RootKind.Result));
        Unknown = Of(new(RootKind.Unknown));
        Null = Of(new(RootKind.Null));
    }

    public Location This { get; }

    public Location Result { get; }

    public Location Unknown { get; }

    public Location Null { get; }

    public int NextId() => count++;

    public Location Of(Root root) =>
        roots.TryGetValue(root, out var found) ? found : roots[root] = new Location(this, root);

    public Location Local(int index)
    {
        while (locals.Count <= index)
        {
            locals.Add(new Location(this, new(RootKind.Local, locals.Count)));
        }

        return locals[index];
    }

    /// <summary>What a place points to until something is stored in it.</summary>
    public Location[] Initial(Location place) => place.IsOutside ? place.Then(Steps.Pointee).Alone : Null.Alone;

    /// <summary>Gives <paramref name="first"/> itself if that holds them all.</summary>
    public static Location[] Union(Location[] first, Location[] second)
    {
        if (first.Length == 0 || second.Length == 0 || first == second)
        {
            return second.Length == 0 ? first : second;
        }

        List<Location> both = new(first.Length + second.Length);
        for (int left = 0, right = 0; left < first.Length || right < second.Length;)
        {
            int order = left == first.Length ? 1 : right == second.Length ? -1 : first[left].Id - second[right].Id;
            both.Add(order <= 0 ? first[left] : second[right]);
            left += order <= 0 ? 1 : 0;
            right += order >= 0 ? 1 : 0;
        }

        return both.Count == first.Length ? first : [.. both];
    }
}
