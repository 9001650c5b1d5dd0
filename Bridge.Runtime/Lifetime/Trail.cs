namespace Bridge.Runtime;

/// <summary>
/// The marks on the way by which a wrapper was borrowed, the last first. Wrappers share what they have in common, and
/// each step remembers when it was last found whole, so a check takes constant time until a mark ends.
/// </summary>
internal sealed class Trail
{
    // How far back a step is looked for, so that going round a short circle of objects does not lengthen the trail.
    private const int LookBack = 16;

    // A step has a mark, or else joins two trails.
    private readonly Trail? _other;
    private long _wholeAt;
    private bool _isBroken;

    private Trail(Mark? mark, Trail? before, Trail? other)
    {
        (Mark, Before, _other) = (mark, before, other);
        before?.Mark?.NoteDependent();
        other?.Mark?.NoteDependent();
    }

    public Mark? Mark { get; }

    public Trail? Before { get; }

    public bool IsWhole => IsKnownWhole(Mark.Epoch) || Recheck();

    /// <summary>A trail that ends at an object. One that has been there before goes back to that step.</summary>
    public static Trail To(Mark mark, Trail? before) => Recent(before, mark, null) ?? new(mark, before, null);

    public static Trail Through(Mark mark, Trail? before) =>
        Recent(before, mark, null) is null ? new(mark, before, null) : before!;

    public static Trail? Join(Trail? first, Trail? second) =>
        second is null || Recent(first, null, second) is not null ? first
        : first is null || Recent(second, null, first) is not null ? second
        : new(null, first, second);

    /// <summary>What is left without the steps that have ended and those after them.</summary>
    public Trail? Remains()
    {
        Trail? joined = null;
        Trail? step = this;
        for (; step is { IsWhole: false }; step = step.Before)
        {
            joined = step._other is { IsWhole: true } other ? Join(joined, other) : joined;
        }

        return Join(step, joined);
    }

    private static Trail? Recent(Trail? step, Mark? mark, Trail? part)
    {
        for (int count = 0; step is not null && count < LookBack; count++, step = step.Before)
        {
            if (mark is not null ? step.Mark == mark : step == part || step._other == part)
            {
                return step;
            }
        }

        return null;
    }

    private bool IsKnownWhole(long epoch) => _wholeAt >= epoch && Mark is not { IsEnded: true };

    // Without recursion, since a trail can be as long as a linked list.
    private bool Recheck()
    {
        long epoch = Mark.Epoch;
        Stack<Trail>? waiting = null;
        for (Trail? step = this; step is { _isBroken: false, Mark: not { IsEnded: true } };)
        {
            Trail? doubtful = step.Before?.IsKnownWhole(epoch) == false ? step.Before
                : step._other?.IsKnownWhole(epoch) == false ? step._other
                : null;
            if (doubtful is not null)
            {
                (waiting ??= new()).Push(step);
                step = doubtful;
                continue;
            }

            step._wholeAt = epoch;
            if (waiting is null || !waiting.TryPop(out step))
            {
                return true;
            }
        }

        while (waiting is not null && waiting.TryPop(out Trail? later))
        {
            later._isBroken = true;
        }

        return false;
    }
}
