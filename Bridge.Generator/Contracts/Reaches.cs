using Bridge.Generator.Declarations;
using Bridge.Generator.Rules;

namespace Bridge.Generator.Contracts;

/// <summary>How far each pointer of one call leads.</summary>
internal sealed class Reaches
{
    private Reaches(Call call, ContractBook book)
    {
        Rule = call.Rule;
        var result = new ResultReach(call);
        (Result, ResultLength) = (result.Decide(), result.LengthPosition);
        try
        {
            var partners = call.Kind == CallKind.Setter ? [] : BufferPairs.Find(call.Parameters, Rule, book.Crossings);
            var hidden = partners.Values.Where(each => each.Kind != PartnerKind.Room).Select(each => each.Position);
            var visible = Enumerable.Range(0, call.Parameters.Count).Except(hidden.Append(call.ContextPosition ?? -1))
                .ToList();
            visible.ForEach(at => Parameters[at] = new ParameterReach(call, book, at, partners, visible).Decide());
        }
        catch (RefusalException refusal)
        {
            Refusal = refusal;
        }
    }

    /// <summary>By position, for the parameters that .NET sees.</summary>
    public OrderedDictionary<int, Answer<Reach>> Parameters { get; } = [];

    public Answer<Reach> Result { get; private set; }

    /// <summary>The parameter through which C++ tells how many elements its result points to.</summary>
    public int? ResultLength { get; }

    public RefusalException? Refusal { get; }

    /// <summary>The user's rule, with what attributes have added to it.</summary>
    public Rule Rule { get; }

    public bool AreFromAttributes { get; private set; }

    private bool IsRefused =>
        Refusal is not null || Parameters.Values.Append(Result).Any(each => each.Value.Refusal is not null);

    /// <summary>An attribute can make a function callable. To change a .NET signature, it takes a rule.</summary>
    public static Reaches Of(Call call, ContractBook book)
    {
        var plain = new Reaches(call, book);
        var marked = Enumerable.Range(-1, call.Parameters.Count + 1)
            .Select(at => (Position: at, Cure: StatedFor(call, at))).Where(each => each.Cure is not null).ToList();
        if (marked.Count == 0)
        {
            return plain;
        }

        var rule = marked.Aggregate(call.Rule, (all, each) => RuleBook.Merge(all, each.Cure!.Patch!));
        var stated = new Reaches(call with { Rule = rule }, book) { AreFromAttributes = true };
        var chosen = plain.IsRefused && !stated.IsRefused ? stated : plain;
        foreach (var (position, cure) in marked)
        {
            if (chosen.At(position) is { } taken && stated.At(position) is { } shown)
            {
                chosen.Set(position, Explained(taken.Value, shown.Value, cure!, isApplied: chosen == stated));
            }
        }

        return chosen;
    }

    private static Answer<Reach> Explained(Reach taken, Reach stated, Cure cure, bool isApplied) =>
        (taken.Partner, taken.Needs) != (stated.Partner, stated.Needs)
            ? new(taken, Finding.Question(
                Danger.LikelyCrash,
                $"{cure.Text} The .NET member does not follow that, since it takes a rule to change its signature.",
                cure with { Text = "to follow the attribute" }) with
            {
                Supported = cure,
            })
            : new(taken, new Finding(Evidence.Attribute, cure.Text)
            {
                Supported = isApplied || cure.Patch!.Out.Count == 0 ? null : cure,
            });

    // The position before the first stands for the result.
    private static Cure? StatedFor(Call call, int position)
    {
        var marks = position < 0 ? call.Function?.ResultMarks : call.Parameters[position].Marks;
        var type = position < 0 ? call.Result : call.Parameters[position].Type;
        if (marks is null or { Count: null, Flow: null } || type.Target is not { } target)
        {
            return null;
        }

        string label = position < 0 ? RuleBook.Return : call.LabelOf(position);
        if (position < 0
            ? call.Rule.Lengths.ContainsKey(label) || call.Rule.Needs.ContainsKey(label)
            : call.Lists([.. call.Rule.Lengths.Keys, .. call.Rule.Needs.Keys, .. call.Rule.Out], position))
        {
            return null;
        }

        if (marks.Count is not { } count || type is not PointerType)
        {
            return marks.Flow is { Value: Flow.Out } flow && position >= 0 && !target.IsConst && !target.IsBufferElement
                ? new($"{flow.Spelling} says that C++ only writes '{label}'.", RuleBook.None with { Out = [label] })
                : null;
        }

        // A length that counts two buffers, or the result, stays a parameter.
        string name = count.Value.TrimStart('$', '*');
        bool isPartner = position >= 0 && !char.IsDigit(count.Value[0])
            && call.Parameters.Count(each => each.Marks.Count?.Value == count.Value) == 1
            && call.Function?.ResultMarks.Count?.Value != count.Value
            && call.Parameters.Index().Any(each => RuleBook.Names(name, each.Item, each.Index));
        Dictionary<string, string> entry = new() { [label] = isPartner ? name : count.Value };
        return new(
            $"{count.Spelling} says that {(position < 0 ? "the result" : $"'{label}'")} has {count.Value} elements.",
            isPartner ? RuleBook.None with { Lengths = entry } : RuleBook.None with { Needs = entry });
    }

    private Answer<Reach>? At(int position) => position < 0 ? Result : Parameters.GetValueOrDefault(position);

    private void Set(int position, Answer<Reach> answer) =>
        _ = position < 0 ? Result = answer : Parameters[position] = answer;
}
