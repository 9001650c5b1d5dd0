namespace Bridge.Runtime;

/// <summary>Releases abandoned wrappers that hold one another: each holder before what it holds.</summary>
internal static unsafe class HoldOrder
{
    // Only the finalizer thread uses this.
    private static HashSet<Ties> _waiting = [];

    public static void Add(Ties abandoned) => _waiting.Add(abandoned);

    /// <summary>Runs after the ordinary finalizers of each collection, once the other wrappers are released.</summary>
    public static void Flush()
    {
        while (_waiting.Count != 0)
        {
            HashSet<Ties> doomed = _waiting;
            _waiting = [];
            foreach (Ties next in HoldersFirst(doomed))
            {
                if (doomed.Remove(next) && next.Wrapper is { Guard.IsClosed: false } wrapper)
                {
                    Spare(next.PassToNative(wrapper.Handle), doomed);

                    // The destructors of its holders may still call its overrides.
                    if (wrapper.Subclass is not null)
                    {
                        FinalizerBatch.Flush();
                    }

                    next.IsDue = true;
                    wrapper.OnAbandoned();
                }
            }

            FinalizerBatch.Flush();
        }
    }

    // A native object that lives on has taken these over, so they are not abandoned after all.
    private static void Spare(List<Ties> needed, HashSet<Ties> doomed)
    {
        for (int index = 0; index < needed.Count; index++)
        {
            if (doomed.Remove(needed[index]))
            {
                needed[index].Wrapper?.FinalizeAgain();
                needed.AddRange(needed[index].Held());
            }
        }
    }

    // The reverse of the order in which a depth-first search leaves them.
    private static Stack<Ties> HoldersFirst(HashSet<Ties> all)
    {
        Stack<Ties> order = new(all.Count);
        HashSet<Ties> unseen = [.. all];
        Stack<(Ties Ties, bool IsLeaving)> path = new(all.Select(each => (each, false)));
        while (path.TryPop(out (Ties Ties, bool IsLeaving) next))
        {
            if (next.IsLeaving)
            {
                order.Push(next.Ties);
            }
            else if (unseen.Remove(next.Ties))
            {
                path.Push((next.Ties, true));
                Array.ForEach(next.Ties.Held(), held => path.Push((held, false)));
            }
        }

        return order;
    }
}
