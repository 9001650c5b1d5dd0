using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace Bridge.Runtime;

/// <summary>Serves a <c>std::istream</c>, <c>std::ostream</c> or <c>std::iostream</c> from a stream.</summary>
/// <param name="stream">The stream, which stays open.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class StreamCallback(Stream stream) : Callback
{
    private const long NoPosition = -1;

    /// <summary>What C++ looked at and left in streams that cannot seek. Its next read starts with that.</summary>
    private static readonly ConditionalWeakTable<Stream, Stack<byte>> Leftovers = [];

    private Stack<byte>? _leftover;
    private long _positionAfterRead;

    // streams.hpp has the same list.
    private enum Slot
    {
        Write,
        Read,
        Unread,
        Flush,
        Remaining,
        FromStart,
        FromHere,
        FromEnd,
    }

    private Stack<byte> Leftover => _leftover ??= Leftovers.GetOrCreateValue(stream);

    /// <summary>The callback for a stream that may be null.</summary>
    public static StreamCallback? OrNull(Stream? stream) => stream is null ? null : new(stream);

    /// <inheritdoc/>
    protected override void Invoke(int slot, Invocation invocation)
    {
        Reader arguments = invocation.Open();
        Span<byte> bytes = arguments.ReadSpan<byte>();
        long number = arguments.Read<long>();
        long reply = bytes.Length;
        switch ((Slot)slot)
        {
            case Slot.Write:
                stream.Write(bytes);
                break;
            case Slot.Read:
                reply = Read(bytes, number);
                break;
            case Slot.Unread:
                Unread(bytes);
                break;
            case Slot.Flush:
                if (stream.CanWrite)
                {
                    stream.Flush();
                }

                break;
            case Slot.Remaining:
                reply = stream.CanSeek ? Math.Max(stream.Length - stream.Position, 0) : Leftover.Count;
                break;
            default:
                reply = Seek((Slot)slot, number) + 1;
                break;
        }

        invocation.Return(reply);
    }

    private int Read(Span<byte> room, long wanted)
    {
        if (stream.CanSeek)
        {
            int count = Math.Clamp(stream.Read(room), 0, room.Length);
            _positionAfterRead = stream.Position;
            return count;
        }

        if (Leftover.TryPop(out room[0]))
        {
            return 1;
        }

        room = room[..(int)Math.Min(wanted, room.Length)];
        return Math.Clamp(stream.Read(room), 0, room.Length);
    }

    private void Unread(ReadOnlySpan<byte> bytes)
    {
        if (!stream.CanSeek)
        {
            for (int index = bytes.Length - 1; index >= 0; index--)
            {
                Leftover.Push(bytes[index]);
            }
        }
        else if (stream.Position == _positionAfterRead)
        {
            // A stream that C++ kept may have been moved since, and then it stays where it was put.
            stream.Seek(-bytes.Length, SeekOrigin.Current);
        }
    }

    // As with a pipe, an unknown position is a failure: libraries ask for it to learn whether they can seek.
    private long Seek(Slot origin, long offset)
    {
        try
        {
            long here = stream.Position - (stream.CanSeek ? 0 : Leftover.Count);
            long target = offset + (origin == Slot.FromStart ? 0 : origin == Slot.FromHere ? here : stream.Length);
            return target == here ? here
                : target >= 0 && stream.CanSeek ? stream.Seek(target, SeekOrigin.Begin)
                : NoPosition;
        }
        catch (Exception refusal)
            when (!stream.CanSeek || refusal is NotSupportedException or IOException or ArgumentException)
        {
            return NoPosition;
        }
    }
}
