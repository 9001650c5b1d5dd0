namespace Bridge.Generator.Parsing.Bodies;

/// <summary>Something that happens to a location.</summary>
internal sealed record Fact(Op Op, Location Subject);

/// <summary>What is known at one point of a body.</summary>
internal sealed class State(Locations locations)
{
    /// <summary>What each place that was stored to may point to.</summary>
    public Dictionary<Location, Location[]> Memory { get; private init; } = [];

    /// <summary>What has happened on every path to here, except those on which its subject is null.</summary>
    public List<Fact> Certain { get; private init; } = [];

    /// <summary>What a test has shown not to be there.</summary>
    public List<Location> Absent { get; private init; } = [];

    public State Copy() => new(locations) { Memory = new(Memory), Certain = [.. Certain], Absent = [.. Absent] };

    public Location[] Read(Location place) => Memory.GetValueOrDefault(place) ?? locations.Initial(place);

    public bool IsAbsent(Location subject) => Absent.Count > 0 && Absent.Exists(subject.IsUnder);

    /// <summary>Allows for another path, and says whether that changed anything.</summary>
    public bool Join(State other)
    {
        bool changed = false;
        foreach (var place in Memory.Keys.Where(place => !other.Memory.ContainsKey(place)).Concat(other.Memory.Keys)
            .ToList())
        {
            var before = Read(place);
            var after = Locations.Union(before, other.Read(place));
            changed |= after.Length != before.Length;
            Memory[place] = after;
        }

        var gained = other.Certain.FindAll(fact => IsAbsent(fact.Subject) && !Certain.Contains(fact));
        changed |= Certain.RemoveAll(fact => !other.Certain.Contains(fact) && !other.IsAbsent(fact.Subject)) > 0;
        Certain.AddRange(gained);
        return Absent.RemoveAll(subject => !other.Absent.Contains(subject)) > 0 || changed;
    }
}
