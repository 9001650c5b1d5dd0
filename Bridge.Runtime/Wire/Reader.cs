using System.ComponentModel;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Bridge.Runtime;

/// <summary>Reads the values that the glue wrote into a <see cref="Packet"/>, in the order of writing.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly unsafe struct Reader
{
    private const long NullBlock = -1;

    private readonly Packet* _packet;
    private readonly Lenders? _lenders;

    internal Reader(Packet* packet, Lenders? lenders)
    {
        _packet = packet;
        _lenders = lenders;
    }

    /// <summary>Prepares a packet on the caller's stack for the glue to fill.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Reader Over(void* storage)
    {
        var packet = (Packet*)storage;
        packet->Data = (byte*)storage + Packet.LocalOffset;
        packet->Capacity = Packet.LocalSize;
        packet->Size = packet->Position = packet->LastHandle = 0;
        packet->Attachments = null;
        packet->Unclaimed = packet->OwnsMemory = 0;
        return new(packet, null);
    }

    /// <summary>Makes the borrowed objects that are read from here on depend on <paramref name="source"/>.</summary>
    public Reader BorrowingFrom(NativeObject? source) => With(source?.AsLender);

    /// <summary>Like <see cref="BorrowingFrom"/>, but a view of a view depends only on what both point into.</summary>
    public Reader Viewing(NativeObject? source) =>
        With(source?.Lenders is { Loans.Length: > 0 } viewed ? viewed : source?.AsLender);

    /// <summary>Like <see cref="BorrowingFrom"/>, for objects that survive the freeing of their source.</summary>
    public Reader Beside(NativeObject? source) => With(source?.LendBeside());

    /// <summary>Like <see cref="BorrowingFrom"/>, after a call that may have ended <paramref name="source"/>.</summary>
    public Reader Outliving(NativeObject? source) => With(source?.LendRemains());

    /// <summary>Makes the borrowed objects depend on what a field of <paramref name="source"/> holds now.</summary>
    public Reader Through(NativeObject source, int member) =>
        new(_packet, Lenders.Along(_lenders, Trail.Through(Mark.OfMember(source.Identity, member), _lenders?.Trail)));

    /// <summary>Reads a scalar or a plain struct.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T Read<T>()
        where T : struct => Unsafe.ReadUnaligned<T>(Skip(Unsafe.SizeOf<T>()));

    /// <summary>Reads a run of plain data in place. The span is valid until the packet is released.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<T> ReadSpan<T>()
        where T : struct
    {
        long header = Read<long>();
        if (header < 0)
        {
            return header == NullBlock ? default : At<T>((void*)Read<nint>(), ToLength(-2 - header));
        }

        if (Unsafe.SizeOf<T>() > 1)
        {
            Skip(-_packet->Position & 7);
        }

        return At<T>(Skip(header * Unsafe.SizeOf<T>()), ToLength(header));
    }

    /// <summary>Reads a run of plain data in place. The span is valid until the packet is released.</summary>
    public ReadOnlySpan<T> ReadReadOnlySpan<T>()
        where T : struct => ReadSpan<T>();

    /// <summary>Reads UTF-8 text, which must be valid.</summary>
    public string ReadText() => Text.Utf8.GetString(ReadSpan<byte>());

    /// <summary>Frees what the packet holds, and the objects that no wrapper has taken.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Release()
    {
        if (_packet is not null && (_packet->Unclaimed | _packet->OwnsMemory) != 0)
        {
            ReleaseNative(_packet);
        }
    }

    internal int ReadCount() => ToLength(Read<long>());

    /// <summary>Reads past a null block, and says whether there was one.</summary>
    internal bool SkipNull()
    {
        bool isNull = Unsafe.ReadUnaligned<long>(_packet->Data + _packet->Position) == NullBlock;
        Skip(isNull ? sizeof(long) : 0);
        return isNull;
    }

    internal T? ReadObject<T>(NativeModule module)
        where T : NativeObject
    {
        byte* record = Skip(2 * sizeof(long));
        var handle = (NativeHandle*)Unsafe.ReadUnaligned<nint>(record);
        if (handle is null)
        {
            return null;
        }

        // A C# subclass comes back as itself. The handle stays unclaimed, and goes with the packet.
        object? link = handle->Subclass == 0 ? null : GCHandle.FromIntPtr(handle->Subclass).Target;
        if (link is SubclassCallback { Wrapper: T { IsDisposed: false } known })
        {
            return known;
        }

        var wrapper = (T)module.NewWrapper(handle->Type);
        Lenders? lenders = handle->Owner == Ownership.Borrowed || handle->IsView ? _lenders : null;
        Unsafe.WriteUnaligned<nint>(record, 0);
        _packet->Unclaimed--;
        module.Attach(wrapper, handle, lenders);
        if (lenders is not null)
        {
            CallbackScope.Note(lenders, wrapper);
        }

        return wrapper;
    }

    // Apart, so that callers do not set up a frame for a native call that they seldom make.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void ReleaseNative(Packet* packet) => packet->Release(packet);

    private static Span<T> At<T>(void* first, int length) =>
        MemoryMarshal.CreateSpan(ref Unsafe.AsRef<T>(first), length);

    private static int ToLength(long count) => count <= int.MaxValue ? (int)count : TooLong(count);

    private static int TooLong(long count) =>
        throw new OverflowException($"C++ gave {count} elements, which is more than a .NET collection can hold.");

    private Reader With(Lenders? added) => new(_packet, Lenders.Join(_lenders, added));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private byte* Skip(long bytes)
    {
        long position = _packet->Position;
        _packet->Position = position + bytes;
        return _packet->Data + position;
    }
}
