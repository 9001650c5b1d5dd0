using System.Globalization;
using Bridge.Generator.Declarations;
using Bridge.Generator.Diagnostics;
using Bridge.Generator.Rules;

namespace Bridge.Generator.Contracts;

/// <summary>Decides how many elements one parameter points to.</summary>
/// <param name="visible">The positions of the parameters that .NET sees.</param>
internal sealed class ParameterReach(
    Call call, ContractBook book, int position, Dictionary<int, Partner> partners, List<int> visible)
{
    private readonly CppParameter _source = call.Parameters[position];

    private string Label => call.LabelOf(position);

    private string? Length => RuleBook.Lookup(call.Rule.Lengths, _source, position);

    private IEnumerable<CppType> Runs => partners.Where(each => each.Value.Kind != PartnerKind.Context)
        .Select(each => call.Parameters[each.Key].Type.Target!);

    private bool IsBeforeInteger => call.Parameters.ElementAtOrDefault(position + 1) is { } next
        && (next.Type.IsInteger || NameHints.IsCount(next.Name));

    // As the first of add(a, b, count) does.
    private bool SharesLength => partners.ContainsKey(position + 1) && _source.Type is PointerType own
        && own.Pointee.Unqualified.Spelling == call.Parameters[position + 1].Type.Target!.Unqualified.Spelling;

    public Answer<Reach> Decide()
    {
        if (partners.Values.Any(each => each.Position == position))
        {
            return new(new Reach { IsRoom = true }, Evidence.Type);
        }

        var partner = partners.GetValueOrDefault(position);
        if (Argument.PointerOf(call, book, position) is not { Pointee: var pointee and not FunctionType }
            || pointee.IsStream)
        {
            return new(partner is null ? Reach.One : new Reach { Partner = partner }, Evidence.Type);
        }

        string? needs = RuleBook.Lookup(call.Rule.Needs, _source, position);
        if (partner is not null || needs is not null)
        {
            var run = new Reach { Partner = partner, Needs = needs };
            return partner is null || Length is not null ? new(run, Evidence.Rule) : new(run, Paired(partner));
        }

        if (_source.ArrayLength is > 0 and var length)
        {
            return new(new Reach { Needs = length.ToString(CultureInfo.InvariantCulture) }, Evidence.Type);
        }

        bool isObject = book.Crossings.Wrapped(pointee) is not null && _source.ArrayLength is null;
        return pointee is { IsConst: true, IsCharacter: true } ? new(Reach.One, Evidence.Type)
            : Length is "" || call.Lists(call.Rule.Out, position) ? new(Reach.One, Evidence.Rule)
            : isObject || !LooksLikeSeveral(pointee) ? One(pointee, isObject)
            : new(
                new Reach
                {
                    Refusal = new(
                        Code.UnboundedBuffer,
                        $"Nothing says how many elements '{Label}' points to.",
                        [.. Cures(pointee)]),
                },
                Evidence.Name);
    }

    private Finding Paired(Partner partner) => new(
        Evidence.Name,
        $"Parameter {partner.Position + 1} is taken as the {(partner.Kind == PartnerKind.End ? "end" : "length")} "
            + $"of '{Label}'.",
        Cure.Length(Label, "", "if it is not"));

    private Answer<Reach> One(CppType pointee, bool isObject)
    {
        var use = book.Bodies.Of(call)?.Parameters[position].Address;
        if (use is { IsIndexed: true })
        {
            string text = $"Its body indexes '{Label}', which the bridge takes to point to one value.";
            return new(Reach.One, Finding.Question(Danger.LikelyCrash, text, [.. Cures(pointee)]));
        }

        return use is { EscapesTo: null, Stores.Count: 0 } ? new(Reach.One, Evidence.Body)
            : isObject || call.Kind == CallKind.Delegate || !MayBeSeveral(pointee) ? new(Reach.One, Evidence.Default)
            : !pointee.IsConst && NameHints.Asks(call.Name) && !IsBeforeInteger
                ? new(Reach.One, new Finding(
                    Evidence.Name, $"'{Label}' is taken to point to one value.", [.. Cures(pointee).SkipLast(1)]))
            : new(Reach.One, Finding.Question(
                Danger.Crash,
                $"'{Label}' is taken to point to one value. If C++ expects more, "
                    + (pointee.IsConst ? "it overruns." : "pass the first element of an array that long."),
                [.. Cures(pointee).Reverse()]));
    }

    // A pointer to a number that is no size may lead to more, and an integer after a pointer may count its elements.
    private bool MayBeSeveral(CppType pointee) => book.Crossings.IsPlain(pointee)
        && (pointee is BuiltinType { IsConst: true }
            || (pointee is BuiltinType { Name: not ("bool" or "std::size_t") }
                && !NameHints.IsCount(_source.Name) && !NameHints.IsSize(_source.Name))
            || IsBeforeInteger);

    private bool LooksLikeSeveral(CppType pointee) => pointee.IsBufferElement || _source.ArrayLength is not null
        || SharesLength || IsNamedLikeArray(pointee) || IsNamedLikeList(pointee);

    // Taking an array for one value would let C++ run past it. A lone int* rows is more likely to get a count.
    private bool IsNamedLikeArray(CppType pointee) => pointee is BuiltinType
        && (NameHints.IsArray(_source.Name)
            || (NameHints.IsPlural(_source.Name) && (pointee.IsConst || !pointee.IsInteger || Runs.Any()))
            || ((pointee.IsConst || NameHints.IsDestination(_source.Name))
                && Runs.Any(element => element.Unqualified.Spelling == pointee.Unqualified.Spelling)));

    // One struct is often named in the plural, as options and bounds are, so this takes more than a final s.
    private bool IsNamedLikeList(CppType pointee) => pointee switch
    {
        PointerType { Pointee: BuiltinType } => NameHints.IsArray(_source.Name) || NameHints.IsPlural(_source.Name),
        ClassType when book.Crossings.Of(pointee) is not (Crossing.None or Crossing.Text) =>
            NameHints.IsPluralOf(_source.Name, book.Graph.Find(pointee)!.Name)
            || (NameHints.IsPlural(_source.Name)
                && call.Parameters.ElementAtOrDefault(position + 1) is { } next && NameHints.IsCount(next.Name)),
        _ => false,
    };

    private IEnumerable<Cure> Cures(CppType pointee)
    {
        bool CanCount(int at) => at != position && partners.Values.All(partner => partner.Position != at)
            && call.Parameters[at].Type is { IsInteger: true } or { IsIntegerVariable: true };

        var nearestFirst = visible.Where(CanCount).OrderBy(at => at < position).ThenBy(at => Math.Abs(at - position));
        foreach (string count in nearestFirst.Take(1).Select(call.LabelOf))
        {
            yield return Cure.Length(Label, count, $"if '{count}' is the length of '{Label}'");
        }

        string units = pointee is BuiltinType { Name: "void" } ? "bytes" : "elements";
        yield return Cure.Needs(Label, $"if '{Label}' is a buffer of {units}");
        yield return Cure.Length(Label, "", $"if '{Label}' points to one value");
    }
}
