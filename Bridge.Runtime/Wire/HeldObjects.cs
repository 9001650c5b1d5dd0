namespace Bridge.Runtime;

/// <summary>The wrappers that one <see cref="Writer"/> has leased for a call, or reserved for a move.</summary>
internal sealed unsafe class HeldObjects
{
    private readonly List<Lease> _leased = [];
    private readonly List<NativeObject> _reserved = [];
    private readonly List<NativeObject> _offered = [];

    /// <summary>What the objects that C++ takes become a part of, if that is known.</summary>
    public NativeObject? Heir { get; set; }

    public void* Use(NativeObject? wrapper)
    {
        // Room first, so that no lease is ever taken and then lost.
        _leased.EnsureCapacity(_leased.Count + 1);
        var lease = Lease.Of(wrapper);
        _leased.Add(lease);
        return lease.Handle;
    }

    /// <summary>For an object that C++ takes, though only its code says so.</summary>
    public void* Offer(NativeObject? wrapper)
    {
        var handle = (NativeHandle*)Use(wrapper);
        if (handle is null || handle->Owner != Ownership.Owned)
        {
            return handle;
        }

        if (handle->IsInferred)
        {
            _offered.Add(wrapper!);
            return handle;
        }

        _leased[^1].Release();
        _leased.RemoveAt(_leased.Count - 1);
        return Reserve(wrapper);
    }

    public void* Reserve(NativeObject? wrapper)
    {
        if (wrapper is null)
        {
            return null;
        }

        ObjectDisposedException.ThrowIf(wrapper.IsDisposed, wrapper);
        _reserved.EnsureCapacity(_reserved.Count + 1);
        if (wrapper.Guard.BeginReserve(ownCalls: 0, out bool isIdle))
        {
            _reserved.Add(wrapper);
        }

        if (!isIdle)
        {
            throw new InvalidOperationException(
                $"The {wrapper.GetType().Name} cannot be moved while a call is using it.");
        }

        // The glue checks this too, but only after it has taken the arguments before this one.
        NativeHandle* handle = wrapper.Handle;
        if (!wrapper.IsOwner || handle->IsView || handle->Operations->UseCount(handle) != 1)
        {
            throw new InvalidOperationException(
                $"The {wrapper.GetType().Name} cannot be moved: it is borrowed, shared, or kept by another object.");
        }

        return handle;
    }

    public void Release()
    {
        NativeObject? heir = Heir is { Guard.IsReleased: false } ? Heir : null;
        Heir = null;
        foreach (NativeObject wrapper in _offered)
        {
            if (wrapper.IsOwner && wrapper.Handle->Owner == Ownership.Borrowed)
            {
                wrapper.GiveUp(heir);
                Holds.Inherit(heir, wrapper);
            }
        }

        foreach (Lease lease in _leased)
        {
            lease.Release();
        }

        foreach (NativeObject wrapper in _reserved)
        {
            // If the call failed before the glue took the object, the wrapper is as it was.
            if (wrapper.Handle->Owner == Ownership.MovedFrom)
            {
                Holds.Inherit(heir, wrapper);
                wrapper.Guard.Close();
            }

            if (wrapper.Guard.EndReserve())
            {
                wrapper.Release();
            }
        }

        _leased.Clear();
        _reserved.Clear();
        _offered.Clear();
    }
}
