using Bridge.Generator.Declarations;

namespace Bridge.Generator.Tests.Parsing;

/// <summary>Writes effects on one line, with the fields by their own names. What is only read is left out.</summary>
internal static class EffectsText
{
    public static string Of(Effects? effects, IEnumerable<string> names) => effects is null ? "unseen" : Join(
        "; ",
        [
            .. effects.Parameters.Zip(names).SelectMany(each => new[]
            {
                Labelled(each.Second, Of(each.First.Address)),
                Labelled($"in {each.Second}", Of(each.First.Contents)),
                Labelled($"{each.Second} gets", Join(", ", each.First.Given.Select(Of))),
            }),
            Labelled("this", Of(effects.Receiver with { IsWritten = false })),
            Labelled("returns", Join(", ", effects.Result.Select(Of))),
            .. effects.Changes.Select(change =>
                $"{change.Kind} {Short(change.Way.Replace("*", ""))} {change.Frequency}"),
            Labelled("spreads", Join(", ", effects.SpreadFields.Select(Short))),
            effects.HasUnseenChanges ? "unseen changes" : "",
            effects.CanCallBack ? "calls back" : "",
        ]);

    private static string Of(PointerUse use) => Join(
        ", ",
        [
            .. use.Stores.Select(store => store.Replaces is { } way ? $"replaces {Short(way)}"
                : Join(" ", [$"{store.Place}{(store.Place == Place.Parameter ? store.Position : "")}", Short(
                    store.Field)])),
            use.Freed == Frequency.Never ? "" : $"{use.FreedBy ?? "delete"} {use.Freed}",
            use.TakenOver == Frequency.Never ? "" : $"taken {use.TakenOver}",
            Labelled("to", use.EscapesTo ?? ""),
            use.IsWritten ? "written" : "",
            use.IsIndexed ? "indexed" : "",
        ]);

    private static string Of(Provenance source) => Join(
        " ",
        [
            $"{source.Kind}{source.Position}", Short(source.Field), source.MadeAs ?? "", Labelled(
                "by", source.FreedBy ?? ""),
            Labelled("to", source.EscapesTo ?? ""),
        ]);

    private static string Short(string field) => field[(field.LastIndexOf(':') + 1)..];

    private static string Labelled(string label, string text) => text.Length == 0 ? "" : $"{label} {text}";

    private static string Join(string separator, IEnumerable<string> parts) =>
        string.Join(separator, parts.Where(part => part.Length > 0));
}
