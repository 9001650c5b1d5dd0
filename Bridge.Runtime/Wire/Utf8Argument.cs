using System.Buffers;
using System.ComponentModel;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text.Unicode;

namespace Bridge.Runtime;

/// <summary>Stack space for a short <see cref="Utf8Argument"/>.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
[StructLayout(LayoutKind.Sequential, Size = Size)]
public struct Utf8Buffer
{
    internal const int Size = 256;
}

/// <summary>A string as UTF-8 in native memory, with a NUL after it, for the length of one call.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public unsafe struct Utf8Argument
{
    private bool _isOnHeap;

    /// <summary>The bytes; null for a null string.</summary>
    public void* Data { get; private set; }

    /// <summary>The number of bytes, without the final NUL.</summary>
    public long Size { get; private set; }

    /// <summary>Encodes valid text into memory from the native heap.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static Utf8Argument Of(string? text)
    {
        if (text is null)
        {
            return default;
        }

        int size = Text.Utf8.GetByteCount(text);
        byte* data = (byte*)NativeMemory.Alloc((nuint)size + 1);
        data[Text.Utf8.GetBytes(text, new Span<byte>(data, size))] = 0;
        return new() { Data = data, Size = size, _isOnHeap = true };
    }

    /// <summary>Encodes valid text into <paramref name="buffer"/> if it fits there.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Utf8Argument In(string? text, Utf8Buffer* buffer)
    {
        var space = new Span<byte>(buffer, Utf8Buffer.Size - 1);
        if (text is null || text.Length > space.Length
            || Utf8.FromUtf16(text, space, out _, out int size, replaceInvalidSequences: false) != OperationStatus.Done)
        {
            return Of(text);
        }

        ((byte*)buffer)[size] = 0;
        return new() { Data = buffer, Size = size };
    }

    /// <summary>Frees the bytes, once.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Release()
    {
        if (_isOnHeap)
        {
            _isOnHeap = false;
            Free(Data);
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void Free(void* data) => NativeMemory.Free(data);
}
