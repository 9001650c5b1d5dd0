using System.Text;

namespace Bridge.Compression.Tests.Library;

public class TextTests
{
    [Theory]
    [InlineData("")]
    [InlineData("plain")]
    [InlineData("Žalias miškas, Привет, 🌲")]
    [InlineData("\0before\0between\0")]
    public void Text_is_compressed_as_its_exact_utf8(string text)
    {
        byte[] bytes = Encoding.UTF8.GetBytes(text);

        Reference.Decompress(Functions.CompressText(text)).ShouldEqual(bytes);
        Functions.DecompressText(Functions.Compress(bytes)).Should().Be(text);
    }

    [Fact]
    public void Long_text_and_options_survive()
    {
        string text = string.Concat(Enumerable.Repeat("ąčę\0", 100_000));

        byte[] compressed = Functions.CompressText(text, new() { Format = CompressionFormat.Raw });

        Functions.DecompressText(compressed, new() { Format = CompressionFormat.Raw }).Should().Be(text);
        FluentActions
            .Invoking(() => Functions.DecompressText(
                compressed, new() { Format = CompressionFormat.Raw, OutputLimit = 9 }))
            .Should().Throw<OutputLimitExceededException>();
    }

    [Fact]
    public void What_is_not_text_is_refused_and_never_altered()
    {
        FluentActions.Invoking(() => Functions.DecompressText(Functions.Compress([0x61, 0xFF])))
            .Should().Throw<ArgumentException>().WithMessage("*not hold UTF-8*");
        FluentActions.Invoking(() => Functions.CompressText("a\uD800")).Should().Throw<EncoderFallbackException>();
        FluentActions.Invoking(() => Functions.CompressText(null)).Should().Throw<ArgumentNullException>();
    }
}
