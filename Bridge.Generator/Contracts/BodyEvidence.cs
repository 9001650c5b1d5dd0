using Bridge.Generator.Declarations;

namespace Bridge.Generator.Contracts;

/// <summary>What the bodies of a library show together: a virtual method has several, and a field many users.</summary>
internal sealed class BodyEvidence(CppHeaders headers, ClassGraph graph)
{
    private const string AnOverride = "an override that is not to be seen";

    private readonly Dictionary<string, Effects?> _ofVirtual = [];

    private ILookup<string, CppFunction> Overriders => field ??= headers.Classes.Values
        .SelectMany(each => each.Members.OfType<CppFunction>())
        .SelectMany(function => function.Overrides.Select(id => (id, function))).ToLookup(each => each.id, each => each.function);

    private HashSet<string> Spread => field ??= [.. headers.Effects.Values.SelectMany(each => each.SpreadFields)];

    private Dictionary<string, (CppClass Owner, CppField Field)> FieldsByName => field ??= headers.Classes.Values
        .SelectMany(owner => owner.Members.OfType<CppField>().Select(each => (Owner: owner, Field: each)))
        .DistinctBy(each => NameOf(each.Owner, each.Field)).ToDictionary(each => NameOf(each.Owner, each.Field));

    private HashSet<string> Changed => field ??=
        [.. headers.Effects.Values.SelectMany(each => each.Changes).Select(change => change.Field)];

    /// <summary>As <see cref="Effects"/> names a field.</summary>
    public static string NameOf(CppClass owner, CppField field) => $"{owner.Type.Name}::{field.Name}";

    /// <summary>What a field of this type is made of: itself, or the elements of its containers.</summary>
    public static IEnumerable<CppType> ElementsOf(CppType type) => type switch
    {
        ArrayType array => ElementsOf(array.Element),
        ClassType named when named.Name.StartsWith("std::", StringComparison.Ordinal) => named.Arguments.SelectMany(ElementsOf),
        _ => [type],
    };

    public Effects? Of(Call call) => call.Function is { } function && graph.Find(call.Result) is not { IsCoroutine: true }
        && Of(function) is { } effects && effects.Parameters.Count >= call.Parameters.Count
            ? effects
            : null;

    public Effects? Of(CppFunction function)
    {
        if (!function.IsVirtual)
        {
            return headers.Effects.GetValueOrDefault(function.Id);
        }

        if (!_ofVirtual.TryGetValue(function.Id, out var merged))
        {
            var all = Overriders[function.Id].Prepend(function).Where(each => !each.IsPure)
                .Select(each => headers.Effects.GetValueOrDefault(each.Id)).ToList();
            var seen = all.OfType<Effects>().Where(each => each.Parameters.Count == function.Parameters.Count).ToList();
            _ofVirtual[function.Id] = merged = seen.Count == 0 ? null
                : (seen.Count < all.Count ? seen.Append(Unseen(function)) : seen).Aggregate(Either);
        }

        return merged;
    }

    public bool IsOverridden(CppFunction function) => Overriders.Contains(function.Id);

    public CppType? TypeOf(string field) => FieldsByName.TryGetValue(field, out var found) ? found.Field.Type : null;

    public bool IsSpread(string field) => Spread.Contains(field);

    public bool SeesAllOf(CppClass? source) => source is not null && source.Members.OfType<CppFunction>()
        .All(each => each.IsDeleted || each.IsDefaulted || each.IsPure || headers.Effects.ContainsKey(each.Id));

    /// <summary>How surely C++ deletes an object of that class which a raw pointer in the field points to.</summary>
    public Frequency DeletionOf(string field, CppClass stored)
    {
        if (!Changed.Contains(field) || !FieldsByName.TryGetValue(field, out var found) || !PointsTo(found.Field.Type, stored))
        {
            return Frequency.Never;
        }

        var atEnd = headers.Effects.GetValueOrDefault(found.Owner.Type.Id)?.Changes.Where(each => each.Field == field);
        return atEnd?.Any(each => each.Frequency == Frequency.Always) == true ? Frequency.Always : Frequency.Sometimes;
    }

    /// <summary>Whether a destructor that is not seen, or that of a field's own class, could delete what is stored.</summary>
    public bool MayBeDeleted(Store store, CppClass? receiver, CppClass stored)
    {
        var owner = FieldsByName.TryGetValue(store.Field, out var found) ? found.Owner
            : store.Place == Place.Receiver ? receiver
            : null;
        return stored.DestructorAccess == Access.Public && owner is { IsTriviallyDestructible: false }
            && (owner.DestructorDoesWork is null && !headers.Effects.ContainsKey(owner.Type.Id)
                || (found.Field is { } direct && !PointsTo(direct.Type, stored)
                    && Changed.Any(other => TypeOf(other) is { } type && PointsTo(type, stored))));
    }

    /// <summary>Whether the destructor of an object may take it out of a holder that it points back to.</summary>
    public bool Unregisters(CppClass stored, CppClass holder) => graph.WithBases(stored).Any(each =>
        each.DestructorDoesWork != false && each.Members.OfType<CppField>().Any(field => PointsTo(field.Type, holder)));

    private static Effects Unseen(CppFunction function)
    {
        var escapes = new PointerUse { EscapesTo = AnOverride, IsWritten = true };
        Provenance[] unknown = [new(ProvenanceKind.Unknown)];
        return new([.. function.Parameters.Select(_ => new ParameterEffects(escapes, escapes) { Given = unknown })])
        {
            Result = unknown,
            HasUnseenChanges = true,
            CanCallBack = true,
        };
    }

    private static Effects Either(Effects first, Effects second) =>
        new([.. first.Parameters.Zip(second.Parameters, (one, other) =>
            new ParameterEffects(Either(one.Address, other.Address), Either(one.Contents, other.Contents))
            {
                Given = [.. one.Given.Union(other.Given)],
            })])
        {
            Receiver = Either(first.Receiver, second.Receiver),
            Result = [.. first.Result.Union(second.Result)],
            Changes = [.. first.Changes.Union(second.Changes)],
            HasUnseenChanges = first.HasUnseenChanges || second.HasUnseenChanges,
            CanCallBack = true,
        };

    private static PointerUse Either(PointerUse first, PointerUse second) => new()
    {
        Stores = [.. first.Stores.Union(second.Stores).Select(store => store with { Replaces = null })],
        Freed = first.Freed == second.Freed ? first.Freed : Frequency.Sometimes,
        FreedBy = first.FreedBy ?? second.FreedBy,
        TakenOver = first.TakenOver == second.TakenOver ? first.TakenOver : Frequency.Sometimes,
        EscapesTo = first.EscapesTo ?? second.EscapesTo,
        IsWritten = first.IsWritten || second.IsWritten,
        IsIndexed = first.IsIndexed || second.IsIndexed,
    };

    private bool PointsTo(CppType field, CppClass target) => ElementsOf(field)
        .Any(each => each.Target is { } to && graph.Find(to) is { } named && graph.AreRelated(named, target));
}
