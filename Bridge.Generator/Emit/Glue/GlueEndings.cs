using Bridge.Generator.Model;
using Bridge.Generator.Model.Types;

namespace Bridge.Generator.Emit.Glue;

/// <summary>The statements around a call that frees or releases an argument, or replaces what a slot holds.</summary>
/// <param name="storage">The variable for the keeps of an owner that outlives the call.</param>
internal sealed class GlueEndings(GlueFunction function, string storage)
{
    // A new object has nothing to replace yet, so what it is given stays for good.
    private readonly List<int> _slots = function.Keeper is Keeper.None or Keeper.NewObject
        ? []
        :
        [
            .. function.Signature.Parameters.Where(each => each.IsLasting).Select(each => each.Replaces).OfType<int>()
                .Distinct(),
        ];

    /// <summary>The variable that holds a lasting argument, if it goes into a slot.</summary>
    public string? SlotOf(Parameter parameter) =>
        parameter.Replaces is { } slot && _slots.Contains(slot) ? $"slot_{slot}.fresh" : null;

    /// <summary>These may refuse the call, so they come before any argument is moved.</summary>
    public IEnumerable<string> Checks() => function.Ended.Select(each => each.EndsOneWrapper
        ? $"releasing<{((ObjectType)each.Type).Class.Descriptor}> {NameOf(each)}(in, {GlueAbi.HandleOf(each)});"
        : $"freeing {NameOf(each)}(in, {function.ExcusedKeepers(each).Count()});");

    /// <param name="owner">The handle of the object that the slots belong to.</param>
    public IEnumerable<string> Slots(string owner) =>
        _slots.Select(slot => $"replacement slot_{slot}({storage}, {owner}, {slot});");

    /// <summary>The last statements before the call.</summary>
    public IEnumerable<string> Beginnings()
    {
        bool canBeLeftOut = function.Signature is { Result.Type: null, Parameters.Count: 1 };
        return function.Ended.OrderByDescending(each => each.EndsOneWrapper).SelectMany(each =>
            each.EndsOneWrapper && canBeLeftOut
                ? new[] { $"if (!{NameOf(each)}.try_begin()) {{", "    return scope.finish();", "}" }
                : [$"{NameOf(each)}.begin();"]);
    }

    /// <summary>A setter may return the object that it has replaced.</summary>
    public IEnumerable<string> ForResult() =>
        _slots.Count > 0 && function.Signature.Result.Type?.Objects.Any(each => each.IsBorrowed) == true
            ?
            [
                "keeps displaced;",
                .. _slots.Select(slot => $"slot_{slot}.show_previous(displaced);"),
                "out.displaced = &displaced;",
            ]
            : [];

    public IEnumerable<string> Commits() => _slots.Select(slot => $"slot_{slot}.commit();");

    private static string NameOf(Parameter parameter) => $"{GlueAbi.NameOf(parameter)}_ending";
}
