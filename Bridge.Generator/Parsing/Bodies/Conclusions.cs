using Bridge.Generator.Declarations;

namespace Bridge.Generator.Parsing.Bodies;

/// <summary>Says what the summary of a function means for its parameters and its result.</summary>
internal sealed partial class Conclusions(Body body, Summary summary, Locations locations)
{
    private static readonly ParameterEffects Untouched = new(PointerUse.OnlyRead, PointerUse.OnlyRead);

    private readonly Dictionary<Location, List<Location>> homes = [];

    /// <summary>What must be feared of a body that is there, but too hard to follow.</summary>
    public static Effects Worst(Body body)
    {
        PointerUse Use(bool exists, bool isWritten) =>
            exists ? new() { EscapesTo = body.Name, IsWritten = isWritten, IsIndexed = false } : PointerUse.OnlyRead;
        Provenance[] unknown = [new(ProvenanceKind.Unknown)];
        return new([.. body.Parameters.Select(each =>
            new ParameterEffects(Use(each.HasAddress, each.IsWritable), Use(each.HoldsPointers, true))
            {
                Given = each.IsOut ? unknown : [],
            })])
        {
            Receiver = Use(true, body.Kind != BodyKind.ConstMethod),
            Result = body.ReturnsPointers ? unknown : [],
            SpreadFields =
                Sorted(body.Code!.Where(step => step.Op == Op.Part).Select(step => step.Name!).Where(Steps.IsField)),
            HasUnseenChanges = true,
            CanCallBack = true,
        };
    }

    public Effects Draw()
    {
        if (summary.Facts.Count + summary.Stores.Count == 0)
        {
            return new([.. body.Parameters.Select(_ => Untouched)]) { CanCallBack = summary.CanCallBack };
        }

        return new([.. body.Parameters.Select(ForParameter)])
        {
            Receiver = UseOf(locations.This, isContents: false),
            Result = body.ReturnsPointers ? SourcesOf(locations.Result, place => place.Top == locations.Result) : [],
            Changes = Changes(),
            SpreadFields = SpreadFields(),
            HasUnseenChanges = summary.Facts.Keys
                .Any(fact => fact is { Op: Op.Alter, Subject: { Kind: RootKind.This, IsBehindPointer: false } }),
            CanCallBack = summary.CanCallBack,
        };
    }

    private static List<string> Sorted(IEnumerable<string> names) =>
        [.. names.Distinct().Order(StringComparer.Ordinal)];

    private static string FieldOf(Location place) =>
        place.Kind == RootKind.Global ? place.Root.Name : place.Fields.FirstOrDefault("");

    /// <summary>As <see cref="Store.Way"/> is written.</summary>
    /// <param name="start">The way to the root, if that is an object that was made and stored.</param>
    private static string WayTo(Location place, string start = "")
    {
        string before = place.Parent is null ? start : WayTo(place.Parent, start);
        return place.IsRawPointee || place.Step == Steps.Beyond ? (before.Length == 0 ? "" : $"{before}*")
            : !Steps.IsField(place.Step) || place.Step.StartsWith("std::", StringComparison.Ordinal) ? before
            : before.Length == 0 ? place.Step
            : $"{before}.{place.Step[(place.Step.LastIndexOf(':') + 1)..]}";
    }

    private static string WayBehind(Location pointer, string start = "") =>
        WayTo(pointer.Step == Steps.Placed ? pointer : pointer.Then(Steps.Pointee), start);

    private ParameterEffects ForParameter(ParameterForm form, int position)
    {
        if (!form.HasAddress && !form.HoldsPointers)
        {
            return Untouched;
        }

        var root = locations.Of(new(RootKind.Parameter, position));
        return new(
            form.HasAddress ? UseOf(root, isContents: false) : PointerUse.OnlyRead,
            form.HoldsPointers ? UseOf(root, isContents: true) : PointerUse.OnlyRead)
        {
            Given = form.IsOut ? SourcesOf(root, place => place == root) : [],
        };
    }

    private PointerUse UseOf(Location root, bool isContents)
    {
        List<Store> stores = [];
        List<Location> taken = [];
        bool isExposed = false;
        foreach (var place in summary.Stores.Keys)
        {
            foreach (var value in summary.Stores[place])
            {
                // One smart pointer hands its object to another without the address of what holds it.
                bool isHandedOn = value.IsSmartPointee && Steps.IsSmart(place.Step);
                if (value.Top == root && (value.IsBehindPointer || isHandedOn) == isContents)
                {
                    stores.AddRange(StoresOf(value, place));

                    // Unseen code that may change the holder can copy the pointer while it is there.
                    isExposed |= IsOnlyForTheCall(value, place)
                        && (place.Kind == RootKind.Global ? summary.CanCallBack : summary.Has(Op.Alter, place.Top));
                    if (place.Step is Steps.Unique or Steps.Shared && (isContents || value == root)
                        && value.Parent?.Step != Steps.Shared)
                    {
                        taken.Add(value);
                    }
                }
            }
        }

        var facts = summary.Facts.Keys.Where(fact => fact.Subject.Top == root).ToList();
        if (stores.Count + taken.Count + facts.Count == 0 && !isExposed)
        {
            return PointerUse.OnlyRead;
        }

        bool IsVery(Location subject) => isContents ? subject.Step == Steps.Pointee : subject == root;
        bool IsPart(Location subject) => subject.IsBehindPointer == isContents;
        var takenOver = FrequencyOf([.. taken.Select(value => new Fact(Op.Take, value))]);
        var frees = facts.FindAll(fact => IsVery(fact.Subject) && takenOver != Frequency.Always
            && (fact.Op == Op.Free || (fact.Op == Op.Share && !taken.Contains(fact.Subject))));
        var escape = facts.Find(fact => fact.Op == Op.Escape
            ? isContents || IsPart(fact.Subject)
            : fact.Op == Op.EscapeContents && isContents);
        PointerUse use = new()
        {
            Freed = FrequencyOf(frees),
            FreedBy = frees.Select(fact => summary.Facts[fact]).FirstOrDefault(name => name is not null),
            TakenOver = takenOver,
            EscapesTo = escape is not null ? summary.Facts[escape] ?? body.Name
                : isExposed ? $"code that {body.Name} calls"
                : null,
            IsWritten = facts.Exists(fact => fact.Op is Op.Write or Op.Alter && IsPart(fact.Subject)),
            IsIndexed = facts.Exists(fact => fact.Op == Op.Index && IsVery(fact.Subject)),
        };
        return stores.Count == 0 ? use : use with
        {
            Stores =
            [
                .. stores.OrderBy(
                        store => $"{(int)store.Place} {store.Position} {store.Field} {store.Way} {store.Replaces}",
                        StringComparer.Ordinal)
                    .DistinctBy(store => store with { Way = "" }),
            ],
        };
    }

    private Frequency FrequencyOf(List<Fact> facts) => facts.Count == 0 ? Frequency.Never
        : facts.Exists(fact => summary.Exit?.Certain.Contains(fact) == true) ? Frequency.Always
        : Frequency.Sometimes;

    private IEnumerable<Store> StoresOf(Location value, Location place)
    {
        // A result that is only a pointer is no object, and an object that points into itself keeps nothing.
        if (place == locations.Result || (place.Top == value.Top && (!place.IsBehindPointer || value.IsBehindPointer)))
        {
            return [];
        }

        if (IsOnlyForTheCall(value, place))
        {
            return [];
        }

        bool replaces = place is { Kind: RootKind.This, IsMany: false, IsBehindPointer: false }
            && Steps.IsField(place.Step)
            && !Passes(place, each => each.Step is Steps.Shared or Shapes.First or Shapes.Second || IsIndexed(each))
            && summary.Exit?.Memory.GetValueOrDefault(place) is [var last] && last == value;
        return HomesOf(place).Select(home => new Store(PlaceOf(home), FieldOf(IsHandedOut(home) ? place : home))
        {
            Position = home.Kind == RootKind.Parameter ? home.Root.Index : 0,
            Way = home == place || IsHandedOut(home) ? WayBehind(place)
                : WayBehind(place, WayBehind(home) + (summary.Stores[home].Contains(place.Top) ? "" : ".?")),
            IsWhole = value.Parent is null,
            Replaces = replaces ? WayTo(place) : null,
            ReplacedField = replaces ? place.Step : null,
        });
    }

    // As in "current_ = item; work(); current_ = nullptr;".
    private bool IsOnlyForTheCall(Location value, Location place) =>
        place is { Kind: RootKind.This or RootKind.Global, IsMany: false, IsBehindPointer: false }
        && summary.Exit?.Memory.GetValueOrDefault(place)?.Contains(value) == false;

    private static Place PlaceOf(Location home) => home.Kind switch
    {
        RootKind.This => Place.Receiver,
        RootKind.Parameter => Place.Parameter,
        RootKind.Result => Place.Result,
        _ => Place.Global,
    };

    private static bool Passes(Location? place, Func<Location, bool> test) =>
        place is not null && (test(place) || Passes(place.Parent, test));

    private bool IsIndexed(Location place) => summary.Has(Op.Index, place);

    /// <summary>Whether a pointer that is put there is simply given to the caller.</summary>
    private bool IsHandedOut(Location place) => place.Parent is null
        && (place.Kind == RootKind.Result
            || (place.Kind == RootKind.Parameter && body.Parameters[place.Root.Index].IsOut));

    /// <summary>The place itself, or, for one in a new object, the places from outside that lead to that.</summary>
    private List<Location> HomesOf(Location place)
    {
        if (!place.IsTemporary)
        {
            return [place];
        }

        if (homes.Count == 0)
        {
            foreach (var home in summary.Stores.Keys.Where(each => !each.IsTemporary))
            {
                foreach (var made in summary.Reach(home.Alone))
                {
                    homes.TryAdd(made, []);
                    homes[made].Add(home);
                }
            }
        }

        // The pool that an object was made in says less than any pointer to it.
        var all = homes.GetValueOrDefault(place.Top, []);
        bool IsPool(Location home) => home.Step == Steps.Placed;
        return all.Exists(home => !IsPool(home) && home.IsOutside) ? all.FindAll(home => !IsPool(home)) : all;
    }
}
