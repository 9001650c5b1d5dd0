using Bridge.Compression.Tests.CommandLine;

namespace Bridge.Compression.Tests.Released;

/// <summary>Every command and option of release 0.1.0.</summary>
public class ReleasedCommandTests : CommandLineTest
{
    public ReleasedCommandTests()
    {
        Write("lines", ReleasedFiles.Contents);
        Write("lines.gz", ReleasedFiles.Gzip);
        Write("lines.gz.gzx", ReleasedFiles.Index);
    }

    [Fact]
    public void Compress_and_decompress_take_their_options()
    {
        Run("compress lines --output lines.gz --force --level 9 --threads 2 --no-name").ShouldSucceed();
        Reference.Decompress(Read("lines.gz")).ShouldEqual(ReleasedFiles.Contents);

        Run("compress lines -o packed -f -n --format zlib").ShouldSucceed();
        Run("decompress --format zlib --max-output 1M --allow-trailing -o - -- packed")
            .ShouldSucceed().Output.ShouldEqual(ReleasedFiles.Contents);
    }

    [Fact]
    public void Roundtrip_and_info_take_their_options()
    {
        Run("roundtrip lines --format raw --level 1 --threads 0").ShouldSucceed().Text.Should().MatchRegex("768,?000");
        Run("info lines.gz --format gzip --allow-trailing").ShouldSucceed().Text.Should().MatchRegex("768,?000");
    }

    [Fact]
    public void Index_and_read_take_their_options()
    {
        Run("read lines.gz --offset 600K --length 64").ShouldSucceed().Text.Should().Be($"{9_600,63}\n");

        Run("index lines.gz -o saved --force --spacing 64K --allow-trailing").ShouldSucceed();
        Run("read lines.gz --index saved --offset 64 --length 64 --allow-trailing")
            .ShouldSucceed().Text.Should().Be($"{1,63}\n");
    }
}
