namespace Bridge.Generator.Parsing.Bodies;

/// <summary>Does to the caller's locations what the summary of a callee says.</summary>
internal sealed partial class Interpreter
{
    private void Apply(Call call, int at)
    {
        if (summaryOf(call) is not { } callee)
        {
            ApplyUnseen(call);
            return;
        }

        summary.CanCallBack |= callee.CanCallBack;
        isReached = callee.Exit is not null;
        if (callee.Facts.Count + callee.Stores.Count == 0)
        {
            return;
        }

        // The callee names places as they are when it starts, so all are found before any changes.
        var view = new CallerView(this, call, callee, at);
        var facts = callee.Facts.Keys.Select(fact => view.Of(fact.Subject)).ToList();
        var stores = callee.Stores.Keys.Select(place => new Assignment(
            view.Of(place),
            Collect(callee.Stores[place], view.Of),
            callee.Exit?.Memory.GetValueOrDefault(place) is { } last ? Collect(last, view.Of) : null,
            !place.IsMany)).ToList();
        for (int index = 0; index < facts.Count; index++)
        {
            var (fact, name) = callee.Facts.GetAt(index);
            Note(fact.Op, facts[index], name, callee.Exit?.Certain.Contains(fact) == true);
        }

        // Two of the callee's places may be one of ours, and then neither is known to come last.
        HashSet<Location> written = [];
        foreach (var store in stores)
        {
            Record(store.Places, store.Ever, isCertain: false);
            if (store.Last is not null)
            {
                Store(store.Places, store.Last, store.IsSingle && !store.Places.Any(written.Contains));
                written.UnionWith(store.Places);
            }
        }
    }

    private void ApplyUnseen(Call call)
    {
        var callee = call.Callee;
        summary.CanCallBack = true;
        Note(callee.Kind == BodyKind.Constructor ? Op.Escape : Op.Open, this[call.Receiver], callee.Name);
        if (callee.Kind is BodyKind.Function or BodyKind.Constructor)
        {
            Note(Op.Alter, this[call.Receiver], callee.Name);
        }

        for (int index = 0; index < call.Arguments.Length; index++)
        {
            Note(Op.Escape, this[call.Arguments[index]], callee.Name);
            if (callee.Parameters[index].IsWritable)
            {
                Note(Op.Alter, this[call.Arguments[index]], callee.Name);
            }
        }

        Note(Op.Alter, callee.ReturnsPointers ? this[call.Result] : []);
    }

    /// <summary>These objects, and all that the pointers stored in them so far lead to.</summary>
    /// <param name="places">Gets the places that hold those pointers.</param>
    private List<Location> Reach(Location[] objects, List<Location> places)
    {
        List<Location> reached = [.. objects];
        HashSet<Location> seen = [.. objects];
        for (int next = 0; next < reached.Count; next++)
        {
            Spend(1 + (state.Memory.Count / 8));
            foreach (var place in state.Memory.Keys)
            {
                if (place.Top == reached[next].Top && place.Step != Filled && place.IsUnder(reached[next]))
                {
                    places.Add(place);
                    reached.AddRange(
                        state.Memory[place].Where(value => value.Kind != RootKind.Null && seen.Add(value)));
                }
            }
        }

        return reached;
    }

    private sealed record Assignment(Location[] Places, Location[] Ever, Location[]? Last, bool IsSingle);

    /// <summary>Finds the caller's locations for a callee's.</summary>
    private sealed class CallerView(Interpreter caller, Call call, Summary callee, int at)
    {
        private readonly Dictionary<Location, Location[]> known = [];
        private readonly Dictionary<Location, List<Location>> placesInGaps = [];

        public Location[] Of(Location theirs) =>
            known.TryGetValue(theirs, out var ours) ? ours : known[theirs] = Find(theirs);

        private Location[] Find(Location theirs)
        {
            if (theirs.Parent is not { } parent)
            {
                return RootFor(theirs);
            }

            var objects = Of(parent);
            if (theirs.IsGap)
            {
                var reached = caller.Reach(objects, placesInGaps[theirs] = []);
                return caller.Collect([.. reached], each => each.Then(theirs.Step).Alone);
            }

            var found = theirs.Step == Steps.Pointee ? caller.Load(objects) : caller.Parts(objects, theirs.Step);
            foreach (var place in placesInGaps.GetValueOrDefault(parent) ?? [])
            {
                for (var each = place; each is not null; each = each.Parent)
                {
                    found = each.Step == theirs.Step ? Locations.Union(found, each.Alone) : found;
                }
            }

            return found;
        }

        private Location[] RootFor(Location theirs) => theirs.Kind switch
        {
            RootKind.This => caller[call.Receiver],
            RootKind.Parameter =>
                theirs.Root.Index < call.Arguments.Length ? caller[call.Arguments[theirs.Root.Index]] : [],
            RootKind.Result => caller[call.Result],

            // The objects of one call that were made alike count as one, except that what it gives out stays apart.
            RootKind.Local or RootKind.Fresh =>
                caller.Fresh(at, theirs.Root.Origin, IsGiven(theirs) ? "given" : "").Alone,
            _ => theirs.Alone,
        };

        private bool IsGiven(Location made) => callee.Stores.Keys.Any(place =>
            (place.Kind == RootKind.Result || place is { Kind: RootKind.Parameter, Parent: null })
            && callee.Stores[place].Contains(made));
    }
}
