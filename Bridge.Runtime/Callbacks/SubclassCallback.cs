using System.Collections.Concurrent;
using System.Reflection;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Bridge.Runtime;

/// <summary>
/// The link from the native half of a C# subclass to its .NET half. The link is weak while the wrapper is the only
/// owner, or the two would keep each other alive, and strong while C++ holds the object too.
/// </summary>
internal sealed unsafe class SubclassCallback(NativeObject wrapper) : Callback
{
    private static readonly ConcurrentDictionary<Type, nint> OverrideMasks = new();
    private static readonly HashSet<SubclassCallback> Shared = [];

    [ThreadStatic]
    private static Stack<SubclassCallback>? _dispatchingClosed;

    // It follows resurrection, for an object that C++ has come to share by shared_from_this.
    private readonly WeakReference<NativeObject> _weak = new(wrapper, trackResurrection: true);
    private NativeObject? _strong;

    /// <summary>A handle for the calls that an override makes after its wrapper was disposed or moved.</summary>
    public NativeHandle* Receiver { get; set; }

    public NativeObject? Wrapper => _strong ?? (_weak.TryGetTarget(out NativeObject? target) ? target : null);

    public bool IsDispatchingHere => Receiver is not null && _dispatchingClosed?.Contains(this) == true;

    /// <summary>One flag for each virtual slot: whether the subclass overrides a method of that name.</summary>
    public static nint OverridesOf(NativeObject subclass, NativeModule module) =>
        OverrideMasks.TryGetValue(subclass.GetType(), out nint known)
            ? known
            : OverrideMasks.GetOrAdd(subclass.GetType(), BuildMask(subclass, module));

    /// <summary>The virtual methods that are declared outside the bridge.</summary>
    public static IEnumerable<MethodInfo> OverridesIn(NativeObject subclass, NativeModule module) =>
        subclass.GetType().GetMethods(BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic)
            .Where(method => method.IsVirtual && method.DeclaringType!.Assembly != module.GetType().Assembly);

    /// <summary>After every collection, makes the link weak again for each object that C++ has let go of.</summary>
    public static void ReleaseUnshared()
    {
        SubclassCallback[] candidates;
        lock (Shared)
        {
            candidates = [.. Shared];
        }

        foreach (SubclassCallback candidate in candidates)
        {
            candidate.Update();
        }
    }

    /// <summary>Makes the link strong if C++ shares the object, and weak if not.</summary>
    public void Update()
    {
        if (Wrapper is not { } target)
        {
            return;
        }

        int thread = CallGuard.CurrentThread;
        if (target.Guard.Enter(thread) && (_strong is not null || IsShared(target)))
        {
            lock (Shared)
            {
                bool isShared = IsShared(target);
                _strong = isShared ? target : null;
                _ = isShared ? Shared.Add(this) : Shared.Remove(this);
            }
        }

        if (target.Guard.Exit(thread))
        {
            target.Release();
        }
    }

    /// <summary>Once the wrapper owns nothing, a strong link is no cycle.</summary>
    public void HoldUntilDestroyed(NativeObject target)
    {
        lock (Shared)
        {
            _strong = target;
            Shared.Remove(this);
        }
    }

    // An override that is still running may be what made C++ destroy the native half.
    internal override void OnReleased()
    {
        Receiver = null;
        _strong = null;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected override void Invoke(int slot, Invocation invocation)
    {
        NativeObject? target = Wrapper;
        if (target is { Guard.IsBlocked: false })
        {
            target.RunOverride(slot, invocation);
        }
        else
        {
            InvokeClosed(target, slot, invocation);
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void InvokeClosed(NativeObject? target, int slot, Invocation invocation)
    {
        _ = target ?? throw new ObjectDisposedException(null, "The C# subclass is gone.");
        (_dispatchingClosed ??= new()).Push(this);
        try
        {
            target.RunOverride(slot, invocation);
        }
        finally
        {
            _dispatchingClosed.Pop();
        }
    }

    // An intrusive count cannot be read, so C++ may always have a reference.
    private static bool IsShared(NativeObject target) =>
        target.Handle->IsCounted || target.Handle->Operations->UseCount(target.Handle) > 1;

    // Overloads share their flag, which is harmless: one that is not overridden only takes the way through .NET.
    private static nint BuildMask(NativeObject subclass, NativeModule module)
    {
        HashSet<string> overridden = [.. OverridesIn(subclass, module).Select(method => method.Name)];
        string[] slots = module.SlotNames();
        bool* mask = (bool*)NativeMemory.Alloc((nuint)slots.Length);
        for (int slot = 0; slot < slots.Length; slot++)
        {
            mask[slot] = overridden.Contains(slots[slot]);
        }

        return (nint)mask;
    }
}
