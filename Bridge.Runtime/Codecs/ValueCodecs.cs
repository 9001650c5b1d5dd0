using System.ComponentModel;

namespace Bridge.Runtime;

/// <summary>A scalar, an enum or a plain struct.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class PlainCodec<T> : Codec<T>
    where T : struct
{
    /// <inheritdoc/>
    public override T Read(Reader reader) => reader.Read<T>();

    /// <inheritdoc/>
    public override void Write(Writer writer, T value) => writer.Write(value);
}

/// <summary>A <c>std::chrono::duration</c>, as ticks.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class DurationCodec : Codec<TimeSpan>
{
    /// <inheritdoc/>
    public override TimeSpan Read(Reader reader) => new(reader.Read<long>());

    /// <inheritdoc/>
    public override void Write(Writer writer, TimeSpan value) => writer.Write(value.Ticks);
}

/// <summary>A time point of the system clock, as ticks since the Unix epoch.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class TimePointCodec : Codec<DateTimeOffset>
{
    /// <inheritdoc/>
    public override DateTimeOffset Read(Reader reader)
    {
        long epoch = DateTimeOffset.UnixEpoch.Ticks;
        long ticks = reader.Read<long>();
        return ticks >= -epoch && ticks <= DateTimeOffset.MaxValue.Ticks - epoch
            ? DateTimeOffset.UnixEpoch.AddTicks(ticks)
            : throw new OverflowException("The time does not fit a DateTimeOffset.");
    }

    /// <inheritdoc/>
    public override void Write(Writer writer, DateTimeOffset value) =>
        writer.Write((value - DateTimeOffset.UnixEpoch).Ticks);
}

/// <summary>An optional value type.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class NullableCodec<T>(Codec<T> element) : Codec<T?>
    where T : struct
{
    /// <inheritdoc/>
    public override T? Read(Reader reader) => reader.Read<bool>() ? element.Read(reader) : null;

    /// <inheritdoc/>
    public override void Write(Writer writer, T? value)
    {
        writer.Write(value.HasValue);
        if (value is { } present)
        {
            element.Write(writer, present);
        }
    }
}

/// <summary>An optional reference type.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class OptionalCodec<T>(Codec<T> element) : Codec<T?>
    where T : class?
{
    /// <inheritdoc/>
    public override T? Read(Reader reader) => reader.Read<bool>() ? element.Read(reader) : null;

    /// <inheritdoc/>
    public override void Write(Writer writer, T? value)
    {
        writer.Write(value is not null);
        if (value is not null)
        {
            element.Write(writer, value);
        }
    }
}
