namespace Bridge.Runtime;

/// <summary>
/// The wrappers whose objects one call frees or releases. Each has a flag in the packet, which the glue sets once it is
/// past all that could refuse the call.
/// </summary>
internal sealed unsafe class Endings
{
    private readonly List<(NativeObject Wrapper, long Flag, bool IsFreed)> _pending = [];

    /// <summary>The caller has a lease on the wrapper.</summary>
    public void Free(NativeObject wrapper, long flag)
    {
        _pending.EnsureCapacity(_pending.Count + 1);
        if (wrapper.Mark?.BeginFreeing() == false)
        {
            throw new InvalidOperationException($"The {wrapper.GetType().Name} is already being freed.");
        }

        _pending.Add((wrapper, flag, true));
    }

    /// <summary>The caller has one lease on the wrapper.</summary>
    public void Release(NativeObject wrapper, long flag)
    {
        // An override of the deleter is passing on the call that disposing the wrapper has made.
        if (wrapper.Subclass is { IsDispatchingHere: true })
        {
            return;
        }

        _pending.EnsureCapacity(_pending.Count + 1);
        if (wrapper.Guard.BeginReserve(ownCalls: 1, out bool isIdle))
        {
            _pending.Add((wrapper, flag, false));
        }

        ObjectDisposedException.ThrowIf(wrapper.Guard.IsClosed, wrapper);
        if (!isIdle)
        {
            throw new InvalidOperationException(
                $"The {wrapper.GetType().Name} cannot be released while a call is using it. Dispose it instead.");
        }
    }

    public void Finish(byte* packet)
    {
        foreach ((NativeObject wrapper, long flag, bool isFreed) in _pending)
        {
            bool isDone = packet[flag] != 0;
            if (!isFreed)
            {
                _ = isDone && wrapper.Guard.Close();
                wrapper.Guard.EndReserve();
            }
            else if (isDone)
            {
                wrapper.OnFreed();
            }
            else
            {
                wrapper.Mark?.CancelFreeing();
            }
        }

        _pending.Clear();
    }
}
