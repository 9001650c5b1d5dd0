namespace Bridge.Generator.Parsing.Bodies;

/// <summary>All that a call does to what its caller can reach.</summary>
internal sealed class Summary
{
    /// <summary>In the order in which they were met, each with the name of the code that does it.</summary>
    public OrderedDictionary<Fact, string?> Facts { get; } = [];

    /// <summary>Every pointer that each place gets at any time.</summary>
    public Dictionary<Location, Location[]> Stores { get; } = [];

    /// <summary>Null if the function never returns.</summary>
    public State? Exit { get; set; }

    public bool CanCallBack { get; set; }

    public bool Has(Op op, Location subject) => Facts.ContainsKey(new(op, subject));

    public bool IsSameAs(Summary other) =>
        CanCallBack == other.CanCallBack && Facts.Count == other.Facts.Count && Facts.Keys.All(other.Facts.ContainsKey)
        && AreSame(Stores, other.Stores)
        && (Exit is null || other.Exit is null
            ? Exit == other.Exit
            : AreSame(Exit.Memory, other.Exit.Memory) && Exit.Certain.ToHashSet().SetEquals(other.Exit.Certain));

    /// <summary>Drops what ends with the call, once its consequences are drawn.</summary>
    public void Close(Locations locations)
    {
        var lasting = Reach(Stores.Keys.Where(place => !place.IsTemporary));
        SpreadEscapes(lasting);

        // An object that is neither kept nor freed lives on, with whatever it points to.
        var ended = Facts.Keys.Where(fact => fact.Op is Op.Free or Op.Share or Op.Escape)
            .Select(fact => fact.Subject).ToHashSet();
        foreach (var leaked in Stores.Keys.Select(place => place.Top).Distinct().ToList())
        {
            if (leaked.Kind == RootKind.Fresh && !lasting.Contains(leaked) && !ended.Contains(leaked))
            {
                Stores[locations.Unknown] =
                    Locations.Union(Stores.GetValueOrDefault(locations.Unknown, []), leaked.Alone);
                lasting.UnionWith(Reach([locations.Unknown]));
            }
        }

        bool Ends(Location place) => place.IsTemporary && !lasting.Contains(place.Top);
        var facts = Facts.Where(fact => !Ends(fact.Key.Subject)).ToList();
        Facts.Clear();
        facts.ForEach(fact => Facts.Add(fact.Key, fact.Value));
        Stores.Keys.Where(Ends).ToList().ForEach(place => Stores.Remove(place));
        Exit?.Memory.Keys.Where(place => !Stores.ContainsKey(place)).ToList()
            .ForEach(place => Exit.Memory.Remove(place));
        Exit?.Certain.RemoveAll(fact => Ends(fact.Subject));
    }

    /// <summary>The roots of the local and new objects that these places lead to.</summary>
    public HashSet<Location> Reach(IEnumerable<Location> places)
    {
        HashSet<Location> reached = [];
        Stack<Location> pending = new(places);
        ILookup<Location, Location>? byRoot = null;
        while (pending.TryPop(out var place))
        {
            foreach (var value in Stores.GetValueOrDefault(place, []))
            {
                if (value.IsTemporary && reached.Add(value.Top))
                {
                    byRoot ??= Stores.Keys.ToLookup(each => each.Top);
                    byRoot[value.Top].ToList().ForEach(pending.Push);
                }
            }
        }

        return reached;
    }

    private static bool AreSame(Dictionary<Location, Location[]> first, Dictionary<Location, Location[]> second) =>
        first.Count == second.Count && first.Keys.All(place =>
            second.TryGetValue(place, out var values) && values.SequenceEqual(first[place]));

    /// <summary>Code that gets a local or new object gets all that it ever points to.</summary>
    private void SpreadEscapes(HashSet<Location> lasting)
    {
        ILookup<Location, Location>? byRoot = null;
        for (int next = 0; next < Facts.Count; next++)
        {
            var ((op, subject), name) = Facts.GetAt(next);
            if (subject.IsTemporary
                && (op is Op.Escape or Op.EscapeContents || (op == Op.Open && !lasting.Contains(subject.Top))))
            {
                byRoot ??= Stores.Keys.ToLookup(each => each.Top);
                foreach (var value in byRoot[subject.Top].Where(place => place.IsUnder(subject))
                    .SelectMany(place => Stores[place]).Where(value => value.Kind != RootKind.Null))
                {
                    Facts.TryAdd(new(Op.Escape, value), name);
                    Facts.TryAdd(new(Op.Alter, value), name);
                }
            }
        }
    }
}
