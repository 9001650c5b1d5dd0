namespace Bridge.Generator.Parsing.Bodies;

/// <summary>Runs a body on locations in place of values, along all of its paths, to find its summary.</summary>
/// <param name="summaryOf">Null for a function that cannot be seen.</param>
internal sealed partial class Interpreter(List<Instruction> code, Locations locations, Func<Call, Summary?> summaryOf)
{
    private const int MaxPasses = 24;
    private const int MaxWork = 2_000_000;

    /// <summary>The part of a local or new object that is set once unseen code may have filled it.</summary>
    private const string Filled = "?";

    private readonly Summary summary = new();
    private readonly Location[]?[] registers = new Location[code.Count][];
    private readonly State?[] labels = new State[LabelCount(code)];
    private readonly bool[] passed = new bool[LabelCount(code)];
    private readonly HashSet<Location> indexed = [];
    private State state = new(locations);
    private bool isReached;
    private bool needsAnotherPass;
    private int work;

    public Summary Run()
    {
        int passes = 0;
        do
        {
            Spend(++passes > MaxPasses ? MaxWork : code.Count);
            (state, isReached, needsAnotherPass) = (new(locations), true, false);
            Array.Clear(passed);
            for (int at = 0; at < code.Count; at++)
            {
                registers[at] = AddressOf(code[at], at) ?? Execute(code[at], at);
            }
        }
        while (needsAnotherPass);

        summary.Exit = isReached ? state : null;
        if (summary.Stores.Count + summary.Facts.Count > 0)
        {
            summary.Close(locations);
        }

        return summary;
    }

    private Location[] this[int register] => register < 0 ? [] : registers[register] ?? [];

    private static int LabelCount(List<Instruction> code) =>
        code.Aggregate(
            0, (most, step) => step.Op is Op.Label or Op.Jump or Op.Fork ? Math.Max(most, step.B + 1) : most);

    // A jump may pass over a declaration, so these are worked out even where no path leads.
    private Location[]? AddressOf(Instruction step, int at) => step.Op switch
    {
        Op.This => locations.This.Alone,
        Op.Parameter => locations.Of(new(RootKind.Parameter, step.B)).Alone,
        Op.Result => locations.Result.Alone,
        Op.Local => locations.Local(step.B).Alone,
        Op.Global => locations.Of(new(RootKind.Global, Name: step.Name!)).Alone,
        Op.Unknown => locations.Unknown.Alone,
        Op.Null => locations.Null.Alone,
        Op.New => Fresh(at, step.Origin).Alone,
        Op.Part => Parts(this[step.A], step.Name!),
        _ => null,
    };

    private Location[]? Execute(Instruction step, int at)
    {
        if (step.Op == Op.Label)
        {
            Arrive(step.B);
        }

        var subjects = this[step.A];
        switch (isReached ? step.Op : Op.Label)
        {
            case Op.Label or Op.AssumeTrue or Op.AssumeFalse:
                break;
            case Op.Load:
                return Load(subjects);
            case Op.Store:
                Note(Op.Write, subjects);
                Record(subjects, this[step.B], isCertain: true);
                Store(subjects, this[step.B]);
                break;
            case Op.Merge:
                registers[step.A] = Locations.Union(subjects, this[step.B]);
                break;
            case Op.Place when subjects is [{ Kind: RootKind.Local }]:
                return subjects;
            case Op.Place:
                Record(Parts(subjects, Steps.Placed), Fresh(at, step.Origin).Alone, isCertain: false);
                return Fresh(at, step.Origin).Alone;
            case Op.Release:
                return Collect(subjects, each => each.IsSmartPointee ? Release(each, at, step.Origin) : each.Alone);
            case Op.Call:
                Apply(step.Call!, at);
                break;
            case Op.CallBack:
                summary.CanCallBack = true;
                break;
            case Op.Jump or Op.Fork:
                Leave(step.B);
                isReached = step.Op == Op.Fork;
                break;
            case Op.Stop:
                isReached = false;
                break;
            case Op.AssumeNull:
                if (subjects is [{ IsOutside: true } only]
                    && IsSingle(only.Step == Steps.Elements ? only.Parent! : only))
                {
                    state.Absent.Add(only);
                }

                break;
            default:
                Note(step.Op, subjects, step.Name);
                break;
        }

        return null;
    }

    private void Leave(int label)
    {
        Spend(state.Memory.Count);
        bool changed = labels[label]?.Join(state) ?? true;
        labels[label] ??= state.Copy();
        needsAnotherPass |= changed && passed[label];
    }

    private void Arrive(int label)
    {
        if (labels[label] is not null)
        {
            if (isReached)
            {
                Leave(label);
            }

            (state, isReached) = (labels[label]!.Copy(), true);
        }

        passed[label] = true;
    }
}
