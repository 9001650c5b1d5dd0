using System.Runtime.CompilerServices;

namespace Bridge.Runtime;

/// <summary>
/// Counts the calls in progress on one object, so that closing it releases it exactly once, after the last of them.
/// </summary>
/// <remarks>
/// <para>
/// An interlocked count costs more than a whole native call. So the thread that opened the guard, its owner, counts
/// in <c>_ownerCalls</c> with plain stores, and only other threads count in <c>_state</c> with interlocked ones.
/// </para>
/// <para>
/// The owner stores its count and then loads the flags; a closer stores a flag and then loads the count. A processor
/// may let the owner's load pass its store, and then each would miss the other. The closer prevents that with a
/// process-wide barrier between its two steps. The barrier interrupts the owner at some point: if the owner's store
/// came before that point, the closer now sees it; if not, the owner's load comes after it too, and sees the flag.
/// The JIT keeps volatile accesses in order. A closer on the owner's thread needs no barrier.
/// </para>
/// <para>
/// The closer holds an interlocked count across the barrier, so nobody trusts <c>_ownerCalls</c> before it. From then
/// on every exit sees the flag, lowers its own count, passes a full fence and reads both counts. Of two exits that
/// race, at least one therefore sees both at zero, and the compare-exchange lets at most one release.
/// </para>
/// </remarks>
internal struct CallGuard
{
    public const int NoThread = -1;

    private const int Closed = 1;
    private const int Released = 2;
    private const int Reserved = 4;
    private const int Blocked = Closed | Reserved;
    private const int OneCall = 8;

    [ThreadStatic]
    private static int _currentThread;

    private int _ownerThread;
    private volatile int _ownerCalls;
    private volatile int _state;

    public static CallGuard Unopened => new() { _ownerThread = NoThread, _state = Closed | Released };

    /// <summary>The thread's id, or zero until it has opened a guard. The JIT can lift this out of a loop.</summary>
    public static int CurrentThread => _currentThread;

    public readonly bool IsClosed => (_state & Closed) != 0;

    public readonly bool IsBlocked => (_state & Blocked) != 0;

    public readonly bool IsReleased => (_state & Released) != 0;

    public readonly int OwnerThread => _ownerThread;

    public readonly bool IsOwnerThread => _ownerThread == _currentThread;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Open()
    {
        _ownerThread = _currentThread != 0 ? _currentThread : _currentThread = Environment.CurrentManagedThreadId;
        _state = 0;
    }

    /// <summary>Counts a call and says whether it may go on. Either way, <see cref="Exit"/> must follow.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Enter(int thread) =>
        thread == _ownerThread ? EnterAsOwner() : (Interlocked.Add(ref _state, OneCall) & Blocked) == 0;

    /// <inheritdoc cref="Enter"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool EnterAsOwner()
    {
        _ownerCalls++;
        WineFence.Pass();
        return (_state & Blocked) == 0;
    }

    /// <summary>Ends a call, and says whether the caller must now release the object.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Exit(int thread) => thread == _ownerThread ? ExitAsOwner() : DropHold();

    /// <inheritdoc cref="Exit"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool ExitAsOwner()
    {
        _ownerCalls--;
        WineFence.Pass();
        return IsClosed && ClaimRelease();
    }

    /// <summary>
    /// Closes the guard in one step if the owner finds it idle, and then the caller must release the object. The owner
    /// knows its own count, and a state of zero shows that no other thread has one.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryCloseAsOwner() =>
        IsOwnerThread && _ownerCalls == 0 && Interlocked.CompareExchange(ref _state, Closed | Released, 0) == 0;

    /// <summary>Refuses further calls, and says whether the caller must now release the object.</summary>
    public bool Close()
    {
        if (!BeginClose())
        {
            return false;
        }

        SeeOwner();
        return DropHold();
    }

    /// <summary>If this returns true, a process-wide barrier and then <see cref="DropHold"/> must follow.</summary>
    public bool BeginClose() => SetWithHold(Closed, unless: Closed);

    /// <summary>Blocks other calls for a move. If this returns true, <see cref="EndReserve"/> must follow.</summary>
    public bool BeginReserve(int ownCalls, out bool isIdle)
    {
        isIdle = false;
        if (!SetWithHold(Reserved, unless: Blocked))
        {
            return false;
        }

        SeeOwner();
        isIdle = _ownerCalls + (_state / OneCall) == ownCalls + 1;
        return true;
    }

    /// <summary>Says whether the caller must now release the object.</summary>
    public bool EndReserve()
    {
        Interlocked.And(ref _state, ~Reserved);
        return DropHold();
    }

    /// <summary>Says whether the caller must now release the object.</summary>
    public bool DropHold() => (Interlocked.Add(ref _state, -OneCall) & Closed) != 0 && ClaimRelease();

    private bool SetWithHold(int flag, int unless)
    {
        for (int seen = _state; (seen & unless) == 0; seen = _state)
        {
            if (Interlocked.CompareExchange(ref _state, (seen | flag) + OneCall, seen) == seen)
            {
                return true;
            }
        }

        return false;
    }

    private readonly void SeeOwner()
    {
        if (!IsOwnerThread)
        {
            Interlocked.MemoryBarrierProcessWide();
        }
    }

    // The state is read first: only once no hold remains is the owner's count to be trusted.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private bool ClaimRelease() =>
        Interlocked.CompareExchange(ref _state, Closed, Closed) == Closed
        && _ownerCalls == 0
        && Interlocked.CompareExchange(ref _state, Closed | Released, Closed) == Closed;
}
