using System.ComponentModel;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Bridge.Runtime;

/// <summary>
/// Writes the values that the glue will read. Until it is released, it keeps every object that was written alive.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed unsafe class Writer : IDisposable
{
    private const int SmallSize = 1024;

    // The glue reads nested values by recursion, on a stack whose size is not ours to know.
    private const int MaxDepth = 256;

    [ThreadStatic]
    private static Writer? _idle;

    private readonly byte[] _small = GC.AllocateUninitializedArray<byte>(SmallSize, pinned: true);
    private readonly HeldObjects _objects = new();
    private readonly List<long> _callbackOffsets = [];
    private Endings? _endings;
    private Writer? _nextIdle;
    private byte* _data;
    private long _capacity;
    private int _depth;

    private Writer() => UseSmallBuffer();

    /// <summary>What has been written.</summary>
    public void* Data => _data;

    internal long Size { get; private set; }

    /// <summary>Takes an empty writer from this thread's pool.</summary>
    public static Writer Rent()
    {
        Writer writer = _idle ?? new();
        _idle = writer._nextIdle;
        return writer;
    }

    /// <summary>Writes a scalar or a plain struct.</summary>
    public void Write<T>(T value)
        where T : struct => Unsafe.WriteUnaligned(Extend(Unsafe.SizeOf<T>()), value);

    /// <summary>Writes a copy of a run of plain data.</summary>
    public void WriteSpan<T>(ReadOnlySpan<T> elements)
        where T : struct
    {
        byte* first = StartBlock(elements.Length, Unsafe.SizeOf<T>());
        elements.CopyTo(MemoryMarshal.CreateSpan(ref Unsafe.AsRef<T>(first), elements.Length));
    }

    /// <summary>Like <see cref="WriteSpan"/>, so that C++/CLI needs no conversion between the kinds of span.</summary>
    public void WriteWritableSpan<T>(Span<T> elements)
        where T : struct => WriteSpan<T>(elements);

    /// <summary>Writes valid text as UTF-8, or null.</summary>
    public void WriteText(string? text)
    {
        if (text is null)
        {
            Write(-1L);
            return;
        }

        int count = Text.Utf8.GetByteCount(text);
        Text.Utf8.GetBytes(text, new Span<byte>(StartBlock(count, 1), count));
    }

    /// <summary>Writes something that C++ can call, or null.</summary>
    public void WriteCallback(Callback? callback)
    {
        Write((nint)CallbackHost.Table);
        long offset = Size;
        Write<nint>(0);
        if (callback is not null)
        {
            _callbackOffsets.Add(offset);
            Patch(offset, GCHandle.ToIntPtr(GCHandle.Alloc(callback)));
        }
    }

    /// <summary>Writes a wrapper, or null, for C++ to use or to share.</summary>
    public void WriteObject(NativeObject? wrapper) => WriteRecord(_objects.Use(wrapper), wrapper?.Lenders);

    /// <summary>Writes a wrapper, or null, whose object the call frees. <see cref="EndCall"/> must follow.</summary>
    public void WriteFreed(NativeObject? wrapper)
    {
        WriteObject(wrapper);
        Write(false);
        if (wrapper is not null)
        {
            (_endings ??= new()).Free(wrapper, Size - 1);
        }
    }

    /// <summary>Notes a leased wrapper, or null, whose deleter is called. <see cref="EndCall"/> follows.</summary>
    public void WriteReleased(NativeObject? wrapper)
    {
        Write(false);
        if (wrapper is not null)
        {
            (_endings ??= new()).Release(wrapper, Size - 1);
        }
    }

    /// <summary>Ends the wrappers of what the call has freed or released, before its results are read.</summary>
    public void EndCall() => _endings?.Finish(_data);

    /// <summary>Names the object that will own those which C++ takes in this call.</summary>
    public void NameHeir(NativeObject? heir) => _objects.Heir = heir;

    /// <summary>Tells a constructor whether <paramref name="wrapper"/> is a subclass, and what it overrides.</summary>
    public void WriteSubclass(NativeObject wrapper, NativeModule module)
    {
        bool isSubclass = wrapper.GetType().Assembly != module.GetType().Assembly;
        wrapper.Subclass = isSubclass ? new SubclassCallback(wrapper) : null;
        WriteCallback(wrapper.Subclass);
        Write(isSubclass ? SubclassCallback.OverridesOf(wrapper, module) : 0);
    }

    /// <summary>Marks the start of a value that may contain others of its type.</summary>
    public void Descend()
    {
        if (++_depth > MaxDepth)
        {
            throw new ArgumentException($"The value is nested more than {MaxDepth} levels deep, or contains itself.");
        }
    }

    /// <summary>Marks the end of the value that <see cref="Descend"/> started.</summary>
    public void Ascend() => _depth--;

    /// <summary>Lets go of all that was written, and returns the writer to the pool.</summary>
    public void Release()
    {
        foreach (long offset in _callbackOffsets)
        {
            // The glue clears the ones that it took.
            if (Unsafe.ReadUnaligned<nint>(_data + offset) is var target and not 0)
            {
                CallbackHost.Free(target);
            }
        }

        _callbackOffsets.Clear();
        EndCall();
        _objects.Release();
        if (_capacity > SmallSize)
        {
            NativeMemory.Free(_data);
            UseSmallBuffer();
        }

        Size = _depth = 0;
        _nextIdle = _idle;
        _idle = this;
    }

    /// <inheritdoc cref="Release"/>
    public void Dispose() => Release();

    /// <summary>Writes a wrapper, or null, whose object C++ will take.</summary>
    internal void WriteMoved(NativeObject? wrapper) => WriteRecord(_objects.Reserve(wrapper), null);

    internal void WriteOffered(NativeObject? wrapper) => WriteRecord(_objects.Offer(wrapper), null);

    internal void Patch(long offset, long value) => Unsafe.WriteUnaligned(_data + offset, value);

    private void WriteRecord(void* handle, Lenders? lenders)
    {
        Loan[] loans = lenders?.Loans ?? [];
        Write((nint)handle);
        Write((long)loans.Length);
        foreach (Loan loan in loans)
        {
            Write((nint)loan.Lender.Handle);
        }
    }

    // A zero element ends every block, so that text can serve as a C string.
    private byte* StartBlock(int count, int elementSize)
    {
        Write((long)count);
        Extend(elementSize > 1 ? -Size & 7 : 0);
        byte* first = Extend((count + 1L) * elementSize);
        NativeMemory.Clear(first + ((long)count * elementSize), (nuint)elementSize);
        return first;
    }

    private byte* Extend(long bytes)
    {
        if (Size + bytes > _capacity)
        {
            Grow(Math.Max(Size + bytes, 2 * _capacity));
        }

        Size += bytes;
        return _data + Size - bytes;
    }

    private void Grow(long capacity)
    {
        bool wasSmall = _capacity == SmallSize;
        byte* larger = (byte*)NativeMemory.Realloc(wasSmall ? null : _data, (nuint)capacity);
        if (wasSmall)
        {
            NativeMemory.Copy(_data, larger, (nuint)Size);
        }

        _data = larger;
        _capacity = capacity;
    }

    private void UseSmallBuffer()
    {
        _data = (byte*)Unsafe.AsPointer(ref _small[0]);
        _capacity = SmallSize;
    }
}
