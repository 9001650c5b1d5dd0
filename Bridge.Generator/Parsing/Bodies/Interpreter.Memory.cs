namespace Bridge.Generator.Parsing.Bodies;

/// <summary>Loads, stores, and notes what happens to locations.</summary>
internal sealed partial class Interpreter
{
    private Location Fresh(int at, Origin? origin, string name = "") =>
        locations.Of(new(RootKind.Fresh, at, name, origin));

    private Location[] Release(Location owned, int at, Origin? origin)
    {
        var fresh = Fresh(at, origin);
        Note(Op.Free, owned.Alone);
        Note(Op.Alter, fresh.Alone);
        return fresh.Alone;
    }

    private Location[] Parts(Location[] objects, string step) =>
        objects is [var only] ? only.Then(step).Alone : Collect(objects, each => each.Then(step).Alone);

    private Location[] Load(Location[] places) => Collect(places, place =>
        place.Kind == RootKind.Null ? []
        : !place.IsOutside && state.Memory.ContainsKey(place.Top.Then(Filled))
            ? Locations.Union(state.Read(place), locations.Unknown.Alone)
            : state.Read(place));

    private Location[] Collect(Location[] sources, Func<Location, Location[]> find)
    {
        Location[] all = [];
        foreach (var source in sources)
        {
            all = Locations.Union(all, find(source));
            Spend(all.Length);
        }

        return all;
    }

    private void Store(Location[] places, Location[] values, bool mayReplace = true)
    {
        bool replaces = mayReplace && places.Count(place => place.Kind != RootKind.Null) == 1;
        foreach (var place in places.Where(place => place.Kind is not (RootKind.Null or RootKind.Unknown)))
        {
            state.Memory[place] = replaces && IsSingle(place) ? values : Locations.Union(state.Read(place), values);
        }
    }

    private void Record(Location[] places, Location[] values, bool isCertain)
    {
        foreach (var place in places.Where(place => place.Kind != RootKind.Null))
        {
            Spend(values.Length);
            summary.Stores[place] = Locations.Union(summary.Stores.GetValueOrDefault(place, []), values);
            if (place.Step is Steps.Unique or Steps.Shared && place.Kind != RootKind.Local)
            {
                Note(Op.Take, values, null, isCertain);
            }
        }
    }

    private void Note(Op op, Location[] subjects, string? name = null, bool isCertain = true)
    {
        Spend(subjects.Length);
        bool counts = op is >= Op.Free and <= Op.Take;
        foreach (var subject in subjects)
        {
            if (subject.Kind == RootKind.Null || (op == Op.Write && !subject.IsOutside)
                || (counts && state.IsAbsent(subject)))
            {
                continue;
            }

            Fact fact = new(op, op == Op.Write ? subject.Whole : subject);
            summary.Facts.TryAdd(fact, name);
            if (counts && isCertain && subjects.Length == 1 && !state.Certain.Contains(fact))
            {
                state.Certain.Add(fact);
            }
            else if (op == Op.Index)
            {
                indexed.Add(subject);
            }
            else if (op == Op.Alter && !subject.IsOutside)
            {
                Fill(subject);
            }
            else if (op is Op.Escape or Op.Open && subject.IsTemporary)
            {
                Reach(subject.Alone, []).Where(each => each.IsTemporary && each != subject).ToList().ForEach(Fill);
            }
        }
    }

    private void Fill(Location subject) => state.Memory[subject.Top.Then(Filled)] = locations.Unknown.Alone;

    private bool IsSingle(Location place)
    {
        for (var each = place; each is not null && indexed.Count > 0; each = each.Parent)
        {
            if (indexed.Contains(each))
            {
                return false;
            }
        }

        return !place.IsMany;
    }

    private void Spend(int amount)
    {
        if ((work += amount) >= MaxWork)
        {
            throw new TooHardException();
        }
    }
}
