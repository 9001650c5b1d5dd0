using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace Bridge.Runtime;

/// <summary>Marks the constructors that make a wrapper with no native object yet.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public enum Construction
{
    /// <summary>The native object follows.</summary>
    Unattached,
}

/// <summary>The base of every wrapper of a C++ object.</summary>
[DynamicallyAccessedMembers(
    DynamicallyAccessedMemberTypes.PublicMethods | DynamicallyAccessedMemberTypes.NonPublicMethods)]
public abstract unsafe partial class NativeObject : IDisposable
{
    // A field, since the guard is a struct that changes in place.
    internal CallGuard Guard = CallGuard.Unopened;

    private nint _identity;
    private bool _isPolymorphic;
    private bool _hasOrigin;
    private Finalizer? _finalizer;
    private Tally? _tally;
    private Ties? _ties;
    private int _nativeThreadsAtOpen;

    /// <summary>Makes a wrapper that counts as disposed until a native object is attached.</summary>
    protected NativeObject(Construction construction) => _finalizer = Finalizer.For(this);

    /// <summary>Makes a stand-in that never has a native object, and so needs no finalizer.</summary>
    private protected NativeObject()
    {
    }

    /// <summary>Whether the wrapper was disposed or moved from, or what it borrows from is gone.</summary>
    public bool IsDisposed => Guard.IsClosed || Lenders?.AreValid == false;

    internal NativeHandle* Handle { get; private set; }

    internal bool IsOwner { get; private set; }

    internal bool IsConst { get; private set; }

    /// <summary>The guard's owner, unless a call must also look after lenders or a C# subclass.</summary>
    internal int DirectThread { get; private set; } = CallGuard.NoThread;

    internal SubclassCallback? Subclass { get; set; }

    /// <summary>Null until it holds or is held.</summary>
    internal Ties? Ties => _ties;

    /// <summary>Whether both are null or <see cref="Equals(object)"/> holds.</summary>
    public static bool operator ==(NativeObject? left, NativeObject? right) => Equals(left, right);

    /// <summary>The opposite of <c>==</c>.</summary>
    public static bool operator !=(NativeObject? left, NativeObject? right) => !Equals(left, right);

    /// <summary>
    /// Gives up the native object. If calls are in progress, that happens when the last one returns. Safe to call
    /// twice, from any thread and from a callback.
    /// </summary>
    public void Dispose()
    {
        _ties?.IsDue = true;
        Dispose(true);
        ReleaseIfForgotten();
        GC.SuppressFinalize(this);
    }

    /// <summary>Whether both wrap one native object, or are equal by the class's <c>operator==</c>.</summary>
    public override bool Equals(object? obj)
    {
        if (ReferenceEquals(this, obj))
        {
            return true;
        }

        // The address of a disposed object may have been used again.
        return obj is NativeObject other && !IsDisposed && !other.IsDisposed
            && ((_identity == other._identity && IsRelatedTo(other)) || ValueEquals(other));
    }

    /// <inheritdoc/>
    public override int GetHashCode() => _identity.GetHashCode();

    /// <inheritdoc/>
    public override string ToString() => DescribeWrapper();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal void Open(NativeHandle* handle, Lenders? lenders)
    {
        Handle = handle;
        if (handle is not null && handle->Family != 0)
        {
            lenders = Marked(lenders, handle);
        }

        if (lenders is not null)
        {
            _lenders = lenders;
        }

        _nativeThreadsAtOpen = CallbackHost.NativeThreadsSeen;
        IsOwner = handle is null || handle->Owner == Ownership.Owned;
        _identity = handle is null ? 0 : handle->Identity;
        _isPolymorphic = handle is not null && handle->IsPolymorphic;
        IsConst = handle is not null && handle->IsConst;
        Guard.Open();
        DirectThread = lenders is null && Subclass is null ? Guard.OwnerThread : CallGuard.NoThread;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal void Track(LiveCounter counter)
    {
        Tally tally = counter.TallyOf(Guard.OwnerThread);
        bool hasGrown = tally.Add();
        _tally = tally;
        if (LiveObjects.TrackOrigins)
        {
            LiveObjects.RecordOrigin((nint)Handle, tally.Type);
            _hasOrigin = true;
        }

        if (Handle->SubclassReceiver is not null)
        {
            Subclass!.Receiver = Handle->SubclassReceiver;
        }

        if (IsOwner)
        {
            MemoryWatch.Add(Handle->Pressure, hasGrown);
        }

        Subclass?.Update();
        GC.KeepAlive(this);
    }

    internal Ties OpenTies() => _ties ?? Interlocked.CompareExchange(ref _ties, new(this), null) ?? _ties;

    internal void FinalizeAgain() => GC.ReRegisterForFinalize(_finalizer!);

    /// <summary>Runs once, when the guard is closed and no call remains.</summary>
    internal void Release() => Release(Guard.IsOwnerThread);

    private void Release(bool isOwnerThread)
    {
        if (Handle is null)
        {
            return;
        }

        // A destructor may join the very native thread that is calling back.
        if (CallbackHost.IsOnNativeThread && IsOwner && !WasMadeOnThisNativeThread())
        {
            ThreadPool.UnsafeQueueUserWorkItem(static wrapper => wrapper.Release(), this, preferLocal: false);
            return;
        }

        NativeHandle* handle = Handle;
        long pressure = handle->Pressure;
        Handle = null;
        _finalizer?.Retire();
        _finalizer = null;
        if (_hasOrigin)
        {
            LiveObjects.ForgetOrigin((nint)handle);
        }

        _generation?.Leave(_identity);
        Subclass?.HoldUntilDestroyed(this);
        _ties?.PassToNative(handle);
        handle->Operations->Destroy(handle);
        _ties?.Clear();
        if (_tally is not null)
        {
            _tally.Remove(isOwnerThread);
            MemoryWatch.Remove(pressure);
        }
    }

    /// <summary>Releases the native object of a wrapper that was never disposed.</summary>
    internal void OnAbandoned()
    {
        if (WaitsForHolders())
        {
            return;
        }

        NoteIfAbandoned();
        Dispose(false);
        ReleaseIfForgotten();
    }

    internal void RunOverride(int slot, Invocation invocation) => InvokeOverride(slot, invocation);

    /// <summary>Runs the C# override that C++ called through a virtual slot.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected virtual void InvokeOverride(int slot, Invocation invocation) =>
        throw new InvalidOperationException($"{GetType()} has no virtual slot {slot}.");

    /// <summary>The text of a wrapper that C++ does not describe.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected string DescribeWrapper() => IsDisposed ? $"{GetType()} (disposed)" : GetType().ToString();

    /// <summary>Asks the class's <c>operator==</c>, if it has one.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected virtual bool ValueEquals(NativeObject other) => false;

    /// <summary>Hidden, because the copy would destroy the native object a second time.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    [Obsolete("A copy of a wrapper would destroy its native object a second time.", error: true)]
    protected new object MemberwiseClone() => throw new NotSupportedException($"A {GetType()} cannot be cloned.");

    /// <summary>Gives up the native object, which happens once however often this runs.</summary>
    /// <param name="disposing">False when the finalizer is calling.</param>
    protected virtual void Dispose(bool disposing) => ReleaseNative();

    /// <summary>Deletes the heap-allocated <c>std::shared_ptr</c> as soon as no call is using it.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected void ReleaseNative()
    {
        if (Guard.TryCloseAsOwner())
        {
            Release(isOwnerThread: true);
        }
        else if (!Guard.IsOwnerThread && FinalizerBatch.IsFinalizerThread)
        {
            // Here too, since a C++/CLI class has a finalizer of its own, which may run first.
            if (!WaitsForHolders())
            {
                NoteIfAbandoned();
                FinalizerBatch.Add(this);
            }
        }
        else if (Guard.Close())
        {
            Release();
        }
    }

    private bool WaitsForHolders()
    {
        if (_ties is not { IsDue: false } ties)
        {
            return false;
        }

        HoldOrder.Add(ties);
        return true;
    }

    private void NoteIfAbandoned()
    {
        if (IsOwner && !Guard.IsClosed)
        {
            MemoryWatch.NoteAbandoned();
        }
    }

    // A C# subclass may override Dispose(bool) and not call its base.
    private void ReleaseIfForgotten()
    {
        if (!Guard.IsClosed)
        {
            ReleaseNative();
        }
    }

    // The id alone would not tell: a new thread takes over that of one that has ended.
    private bool WasMadeOnThisNativeThread() =>
        Guard.IsOwnerThread && _nativeThreadsAtOpen - CallbackHost.NativeThreadNumber >= 0;

    // An object and its first member share an address, unless a virtual table comes first.
    private bool IsRelatedTo(NativeObject other) => (_isPolymorphic && other._isPolymorphic)
        || (_tally is { } mine && other._tally is { } theirs
            && (mine.Type.IsAssignableFrom(theirs.Type) || theirs.Type.IsAssignableFrom(mine.Type)));
}
