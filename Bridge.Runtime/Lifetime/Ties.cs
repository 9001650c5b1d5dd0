using System.Runtime.InteropServices;

namespace Bridge.Runtime;

/// <summary>
/// One owning wrapper's part in <see cref="Holds"/>. Holders refer to this and not to the wrapper, so a wrapper that is
/// disposed is let go at once.
/// </summary>
internal sealed unsafe class Ties(NativeObject? wrapper)
{
    private const int FewestToPrune = 8;

    private HashSet<Ties>? _held;
    private Ties? _lastAdded;
    private int _pruneAt = FewestToPrune;

    /// <summary>Null once it has been released.</summary>
    public NativeObject? Wrapper { get; private set; } = wrapper;

    /// <summary>Whether the wrapper's turn has come, so that a release on the finalizer thread need not wait.</summary>
    public bool IsDue { get; set; }

    public void Add(Ties held)
    {
        if (held == _lastAdded || held == this)
        {
            return;
        }

        lock (this)
        {
            if ((_held ??= []).Add(held) && _held.Count >= _pruneAt)
            {
                _held.RemoveWhere(each => each.Wrapper is null);
                _pruneAt = Math.Max(FewestToPrune, 2 * _held.Count);
            }

            _lastAdded = held;
        }
    }

    public Ties[] Held()
    {
        if (_held is null)
        {
            return [];
        }

        lock (this)
        {
            return [.. _held ?? []];
        }
    }

    /// <summary>If the native object will outlive its wrapper, makes it the holder. Returns what it took.</summary>
    public List<Ties> PassToNative(NativeHandle* holder)
    {
        List<Ties> passed = [];
        long others = _held is null ? 0 : holder->Operations->UseCount(holder) - 1;
        if (_held is null || (others <= 0 && !holder->IsCounted))
        {
            return passed;
        }

        List<(Ties Ties, NativeObject Wrapper, long Keeps)> open = [];
        int thread = CallGuard.CurrentThread;
        foreach (Ties held in Held())
        {
            if (held.Wrapper is { } target)
            {
                bool isOpen = target.Guard.Enter(thread);
                open.Add((held, target, isOpen ? holder->Operations->CountKeeps(target.Handle, holder) : -1));
            }
        }

        // If only the held objects keep the holder, holding them in turn would be a cycle that nothing collects.
        bool isCycle = !holder->IsCounted && open.Sum(each => Math.Max(each.Keeps, 0)) >= others;
        foreach ((Ties held, NativeObject target, long keeps) in open)
        {
            // A counted object has a reference of its own to another that it needs.
            if (keeps >= 0 && !(isCycle && keeps > 0) && !(holder->IsCounted && target.Handle->IsCounted))
            {
                nint root = GCHandle.ToIntPtr(GCHandle.Alloc(held));
                holder->Operations->Hold(holder, target.Handle->ControlBlock, CallbackHost.Table, root);
                passed.Add(held);
            }

            if (target.Guard.Exit(thread))
            {
                target.Release();
            }
        }

        return passed;
    }

    /// <summary>Comes after the destructor, which may use what was held.</summary>
    public void Clear()
    {
        lock (this)
        {
            (Wrapper, _held, _lastAdded) = (null, null, null);
        }
    }
}
