using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace Bridge.Runtime;

/// <summary>Keeps a wrapper's native object, and all that it borrows from, alive for the length of one call.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly unsafe struct Lease
{
    private readonly NativeObject? _wrapper;
    private readonly int _thread;

    // Those that were entered. The wrapper's may change during the call, if C++ takes an object over.
    private readonly Lenders? _lenders;

    private Lease(NativeObject? wrapper, int thread, Lenders? lenders, void* handle)
    {
        _wrapper = wrapper;
        _lenders = lenders;
        _thread = thread;
        Handle = handle;
    }

    /// <summary>The native handle to pass to the glue; null for a null wrapper.</summary>
    public void* Handle { get; }

    /// <summary>Starts a call on <paramref name="wrapper"/>.</summary>
    /// <exception cref="ObjectDisposedException">The wrapper, or what it borrows from, is gone.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lease Of(NativeObject? wrapper)
    {
        if (wrapper is null)
        {
            return default;
        }

        int thread = CallGuard.CurrentThread;
        Lenders? lenders = null;
        NativeHandle* handle = thread != wrapper.DirectThread ? Enter(wrapper, thread, lenders = wrapper.Lenders)
            : wrapper.Guard.EnterAsOwner() ? wrapper.Handle
            : EnterLenders(wrapper, thread, null, isOpen: false);
        return new(wrapper, thread, lenders, handle);
    }

    /// <summary>Invalidates the objects that were borrowed from the leased one or from its owners.</summary>
    public void InvalidateBorrowers() => _wrapper?.InvalidateBorrowers(staysValid: true);

    /// <summary>Like <see cref="InvalidateBorrowers"/>, but a leased object that is borrowed goes with them.</summary>
    public void InvalidateArgument() => _wrapper?.InvalidateBorrowers(staysValid: false);

    /// <summary>Ends what was borrowed through one field of the leased object, or through an unknown one.</summary>
    public void EndMember(int member)
    {
        if (_wrapper is not null)
        {
            Mark.EndMember(_wrapper.Identity, member);
        }
    }

    /// <summary>Ends the call. This use of the wrapper is also what keeps it from being finalized until now.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Release()
    {
        if (_wrapper is null)
        {
            return;
        }

        if (_thread != _wrapper.DirectThread)
        {
            Exit(_wrapper, _thread, _lenders);
        }
        else if (_wrapper.Guard.ExitAsOwner())
        {
            _wrapper.Release();
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static NativeHandle* Enter(NativeObject wrapper, int thread, Lenders? lenders)
    {
        bool isOpen = wrapper.Guard.Enter(thread);
        return isOpen && lenders is null ? wrapper.Handle : EnterLenders(wrapper, thread, lenders, isOpen);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static NativeHandle* EnterLenders(NativeObject wrapper, int thread, Lenders? lenders, bool isOpen)
    {
        bool lendersAreOpen = true;
        bool loansAreCurrent = true;
        foreach (Loan loan in lenders?.Loans ?? [])
        {
            lendersAreOpen &= loan.Lender.Guard.Enter(thread) || loan.Lender.Subclass is { IsDispatchingHere: true };
            loansAreCurrent &= loan.IsCurrent;
        }

        bool isWhole = lenders?.Trail?.IsWhole != false;
        if (isOpen && lendersAreOpen && loansAreCurrent && isWhole)
        {
            return wrapper.Handle;
        }

        // C++ is in a virtual call on this very object, so it is alive whatever has become of the wrapper.
        if (wrapper.Subclass is { IsDispatchingHere: true } subclass)
        {
            return subclass.Receiver;
        }

        Exit(wrapper, thread, lenders);
        string reason = !isWhole ? "C++ has freed the object, or one that it was borrowed from."
            : !isOpen ? "The object has been disposed, or moved into C++."
            : !loansAreCurrent ? "The object was borrowed, and a later call on its owner has invalidated it."
            : "The object was borrowed from an owner that has been disposed, or lent to a callback that has returned.";
        throw new ObjectDisposedException(wrapper.GetType().FullName, reason);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void Exit(NativeObject wrapper, int thread, Lenders? lenders)
    {
        if (wrapper.Guard.Exit(thread))
        {
            wrapper.Release();
        }

        // Any call may have let C++ share the object, through shared_from_this if not as an argument.
        wrapper.Subclass?.Update();
        foreach (Loan loan in lenders?.Loans ?? [])
        {
            if (loan.Lender.Guard.Exit(thread))
            {
                loan.Lender.Release();
            }

            loan.Lender.Subclass?.Update();
        }
    }
}
