using System.Text;

namespace Bridge.Types.Tests;

public class StreamTests
{
    public static TheoryData<int> Sizes => [0, 1, 100, 4096, 4097, 30_000];

    [Theory]
    [MemberData(nameof(Sizes))]
    public void RandomOperationsGiveWhatAStringStreamGives(int size)
    {
        for (uint seed = 0; seed < 20; seed++)
        {
            byte[] bytes = Noise(size);
            using var stream = new MemoryStream();
            stream.Write(bytes);
            stream.Position = 0;

            string[] log = ExerciseStream(stream, size, seed, true);

            Assert.Equal(ExerciseStringStream(ref bytes, seed, true), log);
            Assert.Equal(bytes, stream.ToArray());
            $"{stream.Position}".Should().Be(log[^1]);
        }
    }

    [Theory]
    [MemberData(nameof(Sizes))]
    public void RandomReadsOfAPipeGiveWhatAStringStreamGives(int size)
    {
        for (uint seed = 0; seed < 5; seed++)
        {
            byte[] bytes = Noise(size);
            using var pipe = new Pipe(bytes);

            Assert.Equal(ExerciseStringStream(ref bytes, seed, false), ExerciseStream(pipe, size, seed, false));
        }
    }

    [Fact]
    public void APipeLosesNothingBetweenCalls()
    {
        using var pipe = new Pipe("one\ntwo three\n!"u8.ToArray());

        (NextLine(pipe), NextWord(pipe), NextLine(pipe)).Should().Be(("one", "two", " three"));
        pipe.ReadByte().Should().Be('!');
    }

    [Fact]
    public void APipeTellsItsPositionOnlyIfItKnowsIt()
    {
        PositionAfter(new Pipe(Noise(10)), 3).Should().Be(-1);
        PositionAfter(new Pipe(Noise(10)) { KnowsPosition = true }, 3).Should().Be(3);
    }

    [Fact]
    public void ASeekThatCannotBeDoneFailsWithoutAnException()
    {
        CanSeekTo(new Pipe(Noise(10)) { KnowsPosition = true }, 3).Should().BeFalse();
        CanSeekTo(Holding("abc"), long.MaxValue).Should().BeFalse();
        CanSeekTo(Holding("abc"), 5).Should().BeTrue("a file can seek past its end");
    }

    [Fact]
    public void AKeptStreamIsInPlaceAfterEveryCall()
    {
        using var stream = Holding("one\ntwo\n");
        using var lines = new LineSource(stream);

        (lines.Next(), stream.Position).Should().Be(("one", 4));
        stream.Position = 1;
        (lines.Next(), lines.Next()).Should().Be(("ne", "two"));
    }

    [Fact]
    public void AllOfASeekableStreamIsReady() => ReadyText(Holding("abc")).Should().Be("abc");

    [Fact]
    public void PuttingBackAnotherCharacterLeavesTheStreamAlone()
    {
        using var stream = Holding("cat");

        WithFirstReplaced(stream, (byte)'h').Should().Be("hat");
        stream.ToArray().Should().Equal("cat"u8.ToArray());
    }

    [Fact]
    public void AWriteLandsWhereReadingStopped()
    {
        using var stream = Holding("cat");

        OverwriteSecond(stream, (byte)'u');

        stream.ToArray().Should().Equal("cut"u8.ToArray());
    }

    [Fact]
    public void EveryKindOfFlushArrives()
    {
        using var sink = new Sink();

        WriteWithFlushes(sink);

        sink.LengthsAtFlush.Distinct().Should().Equal(1, 3, 5);
    }

    [Fact]
    public void TheStreamsOwnExceptionsArrive()
    {
        Invoking(() => WriteWithFlushes(new Sink { FailsAt = 5 })).Should().Throw<IOException>().WithMessage("full");
        Invoking(() => WriteWithFlushes(new MemoryStream([], false))).Should().Throw<NotSupportedException>();

        var closed = Holding("abc");
        closed.Dispose();
        Invoking(() => NextLine(closed)).Should().Throw<ObjectDisposedException>();
    }

    [Fact]
    public void AnOptionalStreamCanBeNull() =>
        (GreetIfGiven(null), GreetIfGiven(Stream.Null)).Should().Be((false, true));

    private static MemoryStream Holding(string text) => new(Encoding.UTF8.GetBytes(text));

    private static byte[] Noise(int size)
    {
        byte[] bytes = new byte[size];
        new Random(size).NextBytes(bytes);
        return bytes;
    }

    /// <summary>Cannot seek, and gives a few bytes at a time.</summary>
    private sealed class Pipe(byte[] bytes) : MemoryStream(bytes)
    {
        public bool KnowsPosition { get; init; }

        public override bool CanSeek => false;

        public override long Position
        {
            get => KnowsPosition ? base.Position : throw new NotSupportedException();
            set => throw new NotSupportedException();
        }

        public override long Seek(long offset, SeekOrigin loc) => throw new NotSupportedException();

        public override int Read(Span<byte> buffer) => base.Read(buffer[..Math.Min(buffer.Length, 7)]);
    }

    private sealed class Sink : MemoryStream
    {
        public List<long> LengthsAtFlush { get; } = [];

        public long? FailsAt { get; init; }

        public override void Flush() => LengthsAtFlush.Add(Length == FailsAt ? throw new IOException("full") : Length);
    }
}
