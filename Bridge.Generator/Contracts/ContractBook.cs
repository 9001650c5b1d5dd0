using Bridge.Generator.Declarations;
using Bridge.Generator.Rules;

namespace Bridge.Generator.Contracts;

/// <summary>The decide stage: what each pointer means, from rules, attributes, bodies, fields and names.</summary>
internal sealed class ContractBook
{
    private readonly Dictionary<string, ClassContract> _classes = [];

    public ContractBook(CppHeaders headers, RuleBook rules, Func<CppType, Crossing> crossingOf)
    {
        Rules = rules;
        Graph = new(headers);
        Fields = new(Graph);
        Bodies = new(headers, Graph);
        Crossings = new(Graph, crossingOf, For);
        Disposals = new(headers, this);
        Loans = new(headers, this);
    }

    public RuleBook Rules { get; }

    public ClassGraph Graph { get; }

    public FieldEvidence Fields { get; }

    public BodyEvidence Bodies { get; }

    public Crossings Crossings { get; }

    public Disposals Disposals { get; }

    public Loans Loans { get; }

    public ClassContract For(CppClass source)
    {
        if (!_classes.TryGetValue(source.Type.Id, out var contract))
        {
            var rule = Rules.For(source);
            bool mayHoldPointers = Fields.MayHoldPointers(source);
            bool isView = rule.View ?? source.IsView?.Value ?? (source.IsTriviallyDestructible && mayHoldPointers);
            var inherited = Graph.PublicBases(source).Select(For).FirstOrDefault(each => each.Deleter is not null);
            _classes[source.Type.Id] = contract = new(isView, rule.View == true, mayHoldPointers)
            {
                Deleter = Disposals.Find(rule.Release ?? Disposals.DeleterOf(source)) ?? inherited?.Deleter,
                Retain = Disposals.Find(rule.Retain) ?? inherited?.Retain,
            };
        }

        return contract;
    }

    public Contract For(Call call)
    {
        var reaches = Reaches.Of(call, this);
        var ownership = new Ownerships(call, this);
        var owned = ownership.OfResult(reaches.Result.Value);
        var ties = new ResultTies(call, this, reaches.Result.Value, owned?.Value);
        var parameters = reaches.Parameters
            .Select(each => Decide(new(call, this, each.Key, each.Value.Value, ties), each.Value, reaches, ownership))
            .ToList();
        var result = new ResultContract(reaches.Result, owned, ties.Decide())
        {
            IsNullable = !call.Rule.NotNull.Contains(RuleBook.Return)
                && call.Function?.ResultMarks.IsNullable?.Value != false,
        };
        return new(parameters, result)
        {
            Refusal = reaches.Refusal,
            ReceiverLifetime = new ReceiverLifetime(call, this).Decide(),
            Invalidates = Loans.EndedBy(call),
            Keeper = KeeperOf(call, parameters, ties),
            StartsCounted = call.Constructs && call.Rule.Owned == true,
            IsLate = reaches.AreFromAttributes || parameters.Exists(each => each.Lifetime.Value.IsSpared),
        };
    }

    private static ParameterContract Decide(
        Argument argument, Answer<Reach> reach, Reaches reaches, Ownerships ownership)
    {
        var (call, position) = (argument.Call, argument.Position);
        var gives = ownership.GivenThrough(position);

        // For a pointer to one constant value, null would change the .NET type, and only a rule may do that.
        bool isMarked = argument.Source.Marks.IsNullable?.Value == true
            && (argument.Passing != Passing.Constant || reaches.AreFromAttributes);
        bool isOptional =
            argument.Source.DefaultsToNull || call.Lists(call.Rule.Nullable, position) || argument.IsStored || isMarked;
        return new(position, reach, ArgumentLifetime.Of(argument))
        {
            IsOptional = isOptional,
            IsNullable = call.Lists(call.Rule.NotNull, position) ? false : isOptional ? true : null,
            IsOut = reach.Value.IsRoom || call.Lists(reaches.Rule.Out, position) || position == reaches.ResultLength
                || gives is { Value.IsFresh: true, Evidence: Evidence.Rule },
            Gives = gives,
        };
    }

    // One call has one keeper, so arguments that go to several get the one that lasts longest.
    private int KeeperOf(Call call, List<ParameterContract> parameters, ResultTies ties)
    {
        var kept = parameters.FindAll(each => each.Lifetime.Value.Fate == Fate.Kept);
        var shown = kept.Select(each => each.Lifetime.Value.Keeper).Distinct().ToList();
        if (shown.Contains(Contract.Process))
        {
            return Contract.Process;
        }

        if (shown is [{ } only])
        {
            return only;
        }

        bool isForResult = shown.TrueForAll(keeper => keeper is null or Contract.NewObject)
            && !kept.Exists(each => each.Reach.Value.Partner?.Kind == PartnerKind.Context);
        bool movesIn = call.HasReceiver && parameters.Exists(IsMoved);
        return call.Constructs || (isForResult && ties.IsForArguments && call.Rule.Kept.Count == 0 && !movesIn)
            ? Contract.NewObject
            : call.HasReceiver ? Contract.Receiver
            : isForResult && ties.OwnsObjects ? Contract.NewObject
            : Contract.Process;

        bool IsMoved(ParameterContract parameter) => parameter.Lifetime.Value.Fate == Fate.TakenOver
            || (call.Parameters[parameter.Position].Type is var type and not ReferenceType { IsRvalue: false }
                && Crossings.In(type.WithoutReference()).Moves);
    }
}
