namespace Bridge.Compression.Tests.Released;

public class ReleasedIndexTests
{
    [Fact]
    public void It_gives_its_sizes()
    {
        using GzipIndex index = GzipIndex.Load(new MemoryStream(ReleasedFiles.Index));

        (index.CompressedSize, index.UncompressedSize, index.AccessPointCount)
            .Should().Be(((ulong)ReleasedFiles.Gzip.Length, 768_000UL, 3UL));
    }

    [Theory]
    [InlineData(0, 100)]
    [InlineData(65_500, 100)]
    [InlineData(400_000, 1)]
    [InlineData(600_000, 5_000)]
    [InlineData(639_990, 20)]
    [InlineData(767_900, 100)]
    [InlineData(0, 768_000)]
    public void It_reads_the_right_bytes(int offset, int length)
    {
        using GzipIndex index = GzipIndex.Load(new MemoryStream(ReleasedFiles.Index));
        using var stream = new SeekableGzipStream(new MemoryStream(ReleasedFiles.Gzip), index) { Position = offset };
        byte[] range = new byte[length];

        stream.ReadExactly(range);

        range.ShouldEqual(ReleasedFiles.Contents.AsSpan(offset, length));
    }
}
