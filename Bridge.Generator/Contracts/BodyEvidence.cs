using Bridge.Generator.Declarations;

namespace Bridge.Generator.Contracts;

/// <summary>What the bodies of a library show together: a virtual method has several, and a field many users.</summary>
internal sealed class BodyEvidence(CppHeaders headers, ClassGraph graph)
{
    private const string AnOverride = "an override that is not to be seen";

    private readonly Dictionary<string, Effects?> _ofVirtual = [];

    private ILookup<string, CppFunction> Overriders => field ??= headers.Classes.Values
        .SelectMany(each => each.Members.OfType<CppFunction>())
        .SelectMany(function => function.Overrides.Select(id => (id, function)))
        .ToLookup(each => each.id, each => each.function);

    private ILookup<string, Effects> InSources => field ??= headers.Effects
        .Where(each => each.Key.Contains(CppHeaders.OverrideMark))
        .ToLookup(each => each.Key.Split(CppHeaders.OverrideMark)[0], each => each.Value);

    private HashSet<string> SetFromOutside => field ??=
    [
        .. headers.Effects.Values.SelectMany(each => each.Parameters).Select(each => each.Address.Stores)
            .Where(stores => stores.All(store => DeletionOf(store) == Frequency.Never))
            .SelectMany(stores => stores.Select(store => store.Way)).Where(way => way.Length > 0),
    ];

    private Dictionary<string, (CppClass Owner, CppField Field)> FieldsByName => field ??= headers.Classes.Values
        .SelectMany(owner => owner.Members.OfType<CppField>().Select(each => (Owner: owner, Field: each)))
        .DistinctBy(each => NameOf(each.Owner, each.Field)).ToDictionary(each => NameOf(each.Owner, each.Field));

    private HashSet<string> Changed => field ??=
        [.. headers.Effects.Values.SelectMany(each => each.Changes).Select(change => change.Way)];

    /// <summary>As <see cref="Effects"/> names a field.</summary>
    public static string NameOf(CppClass owner, CppField field) => $"{owner.Type.Name}::{field.Name}";

    /// <summary>A way, as the user knows it.</summary>
    public static string Spell(string way) => way.Replace("*", "").Replace(".?", "");

    /// <summary>What a field of this type is made of: itself, or the elements of its containers.</summary>
    public static IEnumerable<CppType> ElementsOf(CppType type) => type switch
    {
        ArrayType array => ElementsOf(array.Element),
        ClassType named when named.Name.StartsWith("std::", StringComparison.Ordinal) =>
            named.Arguments.SelectMany(ElementsOf),
        _ => [type],
    };

    public Effects? Of(Call call) =>
        call.Function is { } function && graph.Find(call.Result) is not { IsCoroutine: true }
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
                .Select(each => headers.Effects.GetValueOrDefault(each.Id)).Concat(InSources[function.Id]).ToList();
            var seen = all.OfType<Effects>().Where(each => each.Parameters.Count == function.Parameters.Count).ToList();
            _ofVirtual[function.Id] = merged = seen.Count == 0 ? null
                : (seen.Count < all.Count ? seen.Append(Unseen(function)) : seen).Aggregate(Either);
        }

        return merged;
    }

    public bool IsOverridden(CppFunction function) =>
        Overriders.Contains(function.Id) || InSources.Contains(function.Id);

    /// <summary>The types of the objects at the end of a way, as far as the headers show them.</summary>
    public IEnumerable<CppType> TypesAt(string way)
    {
        IEnumerable<CppType>? types = null;
        foreach (string step in way.Split('.'))
        {
            string name = step.TrimEnd('*');
            var fields = types is null
                ? FieldsByName.TryGetValue(name, out var first) ? [first.Field] : []
                : types.Select(graph.Find).OfType<CppClass>().SelectMany(graph.WithBases)
                    .SelectMany(each => each.Members.OfType<CppField>()).Where(each => each.Name == name);
            types = step[name.Length..].Aggregate(
                fields.SelectMany(each => ElementsOf(each.Type)),
                (pointers, _) => pointers.Select(each => each.Target).OfType<CppType>().SelectMany(ElementsOf));
        }

        return types ?? [];
    }

    /// <summary>Whether callers put objects of their own there, which the class never frees.</summary>
    public bool IsSetFromOutside(string way) => SetFromOutside.Contains(way);

    public bool SeesAllOf(CppClass? source) => source is not null && source.Members.OfType<CppFunction>()
        .All(each => each.IsDeleted || each.IsDefaulted || each.IsPure || headers.Effects.ContainsKey(each.Id));

    /// <summary>How surely C++ later deletes what a raw pointer in that place points to.</summary>
    public Frequency DeletionOf(Store store) => !store.IsWhole || !Changed.Contains(store.Way) ? Frequency.Never
        : DestructorOf(store)?.Changes.Any(each => each.Way == store.Way && each.Frequency == Frequency.Always) == true
            ? Frequency.Always
        : Frequency.Sometimes;

    /// <summary>Whether a destructor that is not wholly seen could delete what is stored.</summary>
    public bool MayBeDeleted(Store store, CppClass stored) => stored.DestructorAccess == Access.Public
        && FieldsByName.GetValueOrDefault(store.Field).Owner is { IsTriviallyDestructible: false } owner
        && (DestructorOf(store) is { } seen
            ? seen.SpreadFields.Contains(store.Field)
            : owner.DestructorDoesWork is null);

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
        EffectsUnion.Of(first, second, StoresOfEither) with { CanCallBack = true };

    private static IReadOnlyList<Store> StoresOfEither(PointerUse first, PointerUse second) =>
        [.. first.Stores.Union(second.Stores).Select(store => store with { Replaces = null })];

    private Effects? DestructorOf(Store store) => FieldsByName.GetValueOrDefault(store.Field).Owner is { } owner
        ? headers.Effects.GetValueOrDefault(owner.Type.Id)
        : null;

    private bool PointsTo(CppType field, CppClass target) => ElementsOf(field)
        .Any(each => each.Target is { } to && graph.Find(to) is { } named && graph.AreRelated(named, target));
}
