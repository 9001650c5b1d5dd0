using System.ComponentModel;
using System.Diagnostics;
using System.Reflection;
using System.Runtime.CompilerServices;

namespace Bridge.Runtime;

/// <summary>What the runtime needs to know about one bridge. Each bridge has one generated subclass.</summary>
/// <param name="classCount">How many classes the bridge wraps.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract unsafe class NativeModule(int classCount)
{
    private readonly LiveCounter?[] _counters = new LiveCounter?[classCount];

    /// <summary>Checks that a .NET struct is as large as the C++ struct that it stands for.</summary>
    public static void RequireSize<T>(int size)
        where T : struct
    {
        if (Unsafe.SizeOf<T>() != size)
        {
            throw new TypeLoadException($"{typeof(T)} has {Unsafe.SizeOf<T>()} bytes in .NET and {size} in C++.");
        }
    }

    /// <summary>Gives a wrapper the native object that its constructor made.</summary>
    public void Attach(NativeObject wrapper, void* handle) => Attach(wrapper, (NativeHandle*)handle, null);

    /// <summary>Throws for a subclass whose overrides C++ would not call, before its native object is made.</summary>
    public void RefuseOverrides(NativeObject wrapper, string reason)
    {
        if (wrapper.GetType().Assembly != GetType().Assembly
            && SubclassCallback.OverridesIn(wrapper, this).FirstOrDefault(IsFromBridge) is { } method)
        {
            throw new NotSupportedException($"C++ would never call {wrapper.GetType()}.{method.Name}: {reason}");
        }

        bool IsFromBridge(MethodInfo each) => each.GetBaseDefinition().DeclaringType!.Assembly == GetType().Assembly;
    }

    /// <summary>Throws the exception that a failed glue call describes, and frees the description.</summary>
    [StackTraceHidden]
    [MethodImpl(MethodImplOptions.NoInlining)]
    public void Throw(void* failure) => ErrorTranslator.Throw((NativeError*)failure, this);

    internal void Attach(NativeObject wrapper, NativeHandle* handle, Lenders? lenders)
    {
        // The handle is the wrapper's before anything can fail, so that its finalizer frees it.
        wrapper.Open(handle, lenders);
        wrapper.Track(_counters[handle->Type] ?? AddCounter(handle, wrapper.GetType()));
    }

    internal NativeObject NewWrapper(int type) => CreateWrapper(type);

    internal Exception NewException(int type, string message, Reader values) => CreateException(type, message, values);

    internal string[] SlotNames() => GetSlotNames();

    /// <summary>Makes a wrapper, as yet unattached, for the class with this number.</summary>
    protected abstract NativeObject CreateWrapper(int type);

    /// <summary>Makes the .NET form of the library's exception class with this number.</summary>
    protected virtual Exception CreateException(int type, string message, Reader values) =>
        new NativeException(message);

    /// <summary>The name of the .NET method of each virtual slot.</summary>
    protected virtual string[] GetSlotNames() => [];

    private LiveCounter AddCounter(NativeHandle* handle, Type wrapper)
    {
        KeepSweeper.Add(handle->Operations);
        Type counted = wrapper;
        while (counted.Assembly != GetType().Assembly
            || !(counted.IsVisible || counted.BaseType == typeof(NativeObject)))
        {
            counted = counted.BaseType!;
        }

        return _counters[handle->Type] = LiveObjects.CounterOf(counted);
    }
}
