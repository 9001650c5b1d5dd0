using System.Runtime.InteropServices;

namespace Bridge.Runtime;

/// <summary>
/// Stands for something native that one call can end: an object that can be freed, or what one field of an object
/// holds. All wrappers that depend on it share the mark, which they find by the object's address.
/// </summary>
internal sealed class Mark
{
    private const int FewestToSweep = 1024;

    private static readonly Lock Gate = new();

    // Weak, so that a mark goes with the last wrapper. Fields count up from zero, and families of objects down.
    private static readonly Dictionary<(nint Identity, int Part), GCHandle> Table = [];
    private static int _sweepAt = FewestToSweep;
    private static int _fullCollectionsAtSweep;
    private static long _epoch = 1;

    private readonly (nint Identity, int Part) _key;
    private volatile bool _isEnded;
    private volatile bool _hasDependents;
    private int _freeingThread;

    private Mark((nint, int) key) => _key = key;

    /// <summary>Grows whenever a mark ends that more than its own wrappers depend on.</summary>
    public static long Epoch => Volatile.Read(ref _epoch);

    public bool IsEnded => _isEnded;

    public static Mark OfMember(nint identity, int member) => Of((identity, member), isOwned: false);

    public static Mark OfObject(nint identity, int family, bool isOwned) => Of((identity, -family), isOwned);

    public static void EndMember(nint identity, int member)
    {
        lock (Gate)
        {
            Find((identity, member))?.End();
            Find((identity, 0))?.End();
        }
    }

    /// <summary>Runs after each collection.</summary>
    public static void SweepIfDue()
    {
        lock (Gate)
        {
            if (Table.Count != 0 && _fullCollectionsAtSweep != GC.CollectionCount(GC.MaxGeneration))
            {
                Sweep();
                Table.TrimExcess();
            }
        }
    }

    /// <summary>False if another call is freeing the object. If true, <see cref="End"/> or a cancel follows.</summary>
    public bool BeginFreeing() =>
        Interlocked.CompareExchange(ref _freeingThread, Environment.CurrentManagedThreadId, 0) == 0;

    public void CancelFreeing() => Volatile.Write(ref _freeingThread, 0);

    public void End()
    {
        lock (Gate)
        {
            if (Find(_key) == this && Table.Remove(_key, out GCHandle entry))
            {
                entry.Free();
            }

            _isEnded = true;
            if (_hasDependents)
            {
                Interlocked.Increment(ref _epoch);
            }
        }
    }

    public void NoteDependent()
    {
        if (!_hasDependents)
        {
            lock (Gate)
            {
                _hasDependents = true;
            }
        }
    }

    private static Mark Of((nint, int) key, bool isOwned)
    {
        lock (Gate)
        {
            // While an object is being freed, a new one may already have its address. Only what a callback of that
            // call borrows is taken for the old one.
            if (Find(key) is { } known
                && (known._freeingThread == 0
                    || (!isOwned && known._freeingThread == Environment.CurrentManagedThreadId)))
            {
                return known;
            }

            if (Table.Count >= _sweepAt)
            {
                Sweep();
            }

            var added = new Mark(key);
            ref GCHandle entry = ref CollectionsMarshal.GetValueRefOrAddDefault(Table, key, out _);
            entry = entry.IsAllocated ? entry : GCHandle.Alloc(null, GCHandleType.WeakTrackResurrection);
            entry.Target = added;
            return added;
        }
    }

    private static Mark? Find((nint, int) key) =>
        Table.TryGetValue(key, out GCHandle entry) ? (Mark?)entry.Target : null;

    private static void Sweep()
    {
        _fullCollectionsAtSweep = GC.CollectionCount(GC.MaxGeneration);
        foreach (((nint, int) key, GCHandle entry) in Table)
        {
            if (entry.Target is null)
            {
                Table.Remove(key);
                entry.Free();
            }
        }

        _sweepAt = Math.Max(FewestToSweep, 2 * Table.Count);
    }
}
