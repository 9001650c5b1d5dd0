using Bridge.Generator.Declarations;

namespace Bridge.Generator.Parsing.Bodies;

/// <summary>Says where the pointers that a function gives out come from, and what it does to fields.</summary>
internal sealed partial class Conclusions
{
    public List<string> SpreadFields()
    {
        var copied = summary.Stores.Keys.Where(place => !IsHandedOut(place))
            .SelectMany(place => summary.Stores[place].Where(value => value.Parent != place || place.IsMany));
        var escaped = summary.Facts.Keys.Where(fact => fact.Op == Op.Escape).Select(fact => fact.Subject);
        List<string> fields = [];
        foreach (var value in copied.Concat(escaped))
        {
            var pointer = value.Whole.IsRawPointee ? value.Whole.Parent : null;
            for (; pointer is { IsRawPointee: false, IsGap: false }; pointer = pointer.Parent)
            {
                fields.Add(pointer.Step);
            }
        }

        // Its bytes may be copied, and the pointers among them.
        fields.AddRange(summary.Facts.Keys.Where(fact => fact.Op == Op.EscapeContents)
            .SelectMany(fact => fact.Subject.Fields));
        return fields.Count == 0 ? fields
            : Sorted(fields.Where(
                field => Steps.IsField(field) && !field.StartsWith("std::", StringComparison.Ordinal)));
    }

    private List<Provenance> SourcesOf(Location root, Func<Location, bool> holds)
    {
        var found = summary.Stores.Keys.Where(holds)
            .SelectMany(place => summary.Stores[place].Where(value => value.Parent != place)
                .SelectMany(value => SourcesOf(value, place))).ToList();
        if (summary.Facts.Keys.Any(fact => fact.Op == Op.Alter && fact.Subject.Top == root && holds(fact.Subject)))
        {
            found.Add(new(ProvenanceKind.Unknown));
        }

        static string Key(Provenance each) =>
            $"{(int)each.Kind} {each.Position} {each.Field} {each.MadeAs} {each.FreedBy} {each.EscapesTo} {each.Way}";
        return found.Count < 2 ? found : [.. found.Distinct().OrderBy(Key, StringComparer.Ordinal)];
    }

    private IEnumerable<Provenance> SourcesOf(Location value, Location place) => value.Kind switch
    {
        RootKind.Null or RootKind.Result => [],
        RootKind.Global => [new(ProvenanceKind.Static) { Field = value.Root.Name }],
        RootKind.Fresh when value.Root.Origin is { } origin => SourcesOfFresh(value, origin, place),
        RootKind.This or RootKind.Parameter =>
        [
            new(value.IsBehindPointer ? ProvenanceKind.Behind
                : value.Parent is null && !IsIndexed(value) ? ProvenanceKind.Itself
                : ProvenanceKind.Inside)
            {
                Position = value.Kind == RootKind.Parameter ? value.Root.Index : null,
                Field = FieldOf(value),
                Way = WayTo(value),
            },
        ],
        _ => [new(ProvenanceKind.Unknown)],
    };

    private IEnumerable<Provenance> SourcesOfFresh(Location value, Origin origin, Location place)
    {
        var escape = summary.Facts.Keys.FirstOrDefault(fact => fact.Op == Op.Escape && fact.Subject.Top == value.Top);
        Provenance fresh = new(ProvenanceKind.Fresh)
        {
            FreedBy = origin.FreedBy,
            MadeAs = value.Parent is null ? origin.MadeAs : null,
            EscapesTo = escape is null ? null : summary.Facts[escape] ?? body.Name,
        };
        var keepers = HomesOf(value).FindAll(home => home != place && home.Kind != RootKind.Result);
        if (keepers.Count > 0)
        {
            return keepers.Select(home => fresh with
            {
                Kind = ProvenanceKind.FreshAndKept,
                Position = home.Kind == RootKind.Parameter ? home.Root.Index : null,
                Field = FieldOf(home),
                Way = WayBehind(home),
            });
        }

        // A part of a new object cannot be freed by itself, nor can what another new object points to.
        bool isHeld = summary.Stores.Keys.Any(holder => holder.IsTemporary && holder.Top != value.Top
            && summary.Stores[holder].Contains(value) && !summary.Reach(PlacesIn(value)).Contains(holder.Top));
        return [value.Parent is null && !isHeld ? fresh : new(ProvenanceKind.Unknown)];
    }

    private IEnumerable<Location> PlacesIn(Location made) => summary.Stores.Keys.Where(place => place.Top == made.Top);

    private List<FieldChange> Changes()
    {
        // Every destructor ends what its fields own, so only what it frees through raw pointers is news.
        var facts = summary.Facts.Keys.Where(fact => fact.Subject is { Kind: RootKind.This, Parent: not null }
            && (body.Kind == BodyKind.Destructor
                ? fact is { Op: Op.Free, Subject.IsRawPointee: true }
                : fact.Op is Op.Free or Op.EndAll or Op.EndSome or Op.MayMove && body.Kind != BodyKind.Constructor)
            && FieldOf(fact.Subject).Length > 0).ToList();
        if (facts.Count == 0)
        {
            return [];
        }

        List<FieldChange> changes = [];
        foreach (var group in facts.GroupBy(fact => WayTo(fact.Subject))
            .OrderBy(each => each.Key, StringComparer.Ordinal))
        {
            var kinds = group.Select(KindOf).Distinct().Order().ToList();
            changes.AddRange(kinds.Take(kinds[0] == ChangeKind.EndsAll ? 1 : kinds.Count).Select(kind =>
                new FieldChange(
                    FieldOf(group.First().Subject), kind, FrequencyOf([.. group.Where(each => KindOf(each) == kind)]))
                {
                    Way = group.Key,
                }));
        }

        return changes;
    }

    private ChangeKind KindOf(Fact fact)
    {
        var holder = fact.Subject.Parent!;
        bool isOneOfMany = holder.IsMany || Passes(holder, IsIndexed);
        bool isEach = fact.Op == Op.Free
            && (body.Kind == BodyKind.Destructor || Passes(holder, each => summary.Has(Op.Empty, each)));
        return fact.Op == Op.MayMove ? ChangeKind.MayMove
            : fact.Op == Op.EndSome || ((isOneOfMany || IsOneLink(fact)) && !isEach) ? ChangeKind.EndsSome
            : ChangeKind.EndsAll;
    }

    // The head of a linked list moves on to the next link, or stays as it is because a later link may be the one freed.
    private bool IsOneLink(Fact fact) => fact is { Op: Op.Free, Subject.IsRawPointee: true }
        && (summary.Exit?.Memory.GetValueOrDefault(fact.Subject.Parent!) is { } after
            ? after.Any(value => value != fact.Subject && value.IsUnder(fact.Subject))
            : FrequencyOf([fact]) != Frequency.Always);
}
