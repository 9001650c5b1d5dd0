using System.Text;

namespace Bridge.Compression.Tests.Library;

public sealed class DictionaryBuilderTests : IDisposable
{
    private readonly DictionaryBuilder builder = new();

    public void Dispose() => builder.Dispose();

    [Fact]
    public void A_dictionary_from_samples_halves_a_new_message()
    {
        Enumerable.Range(0, 100).Select(Reading).ToList().ForEach(builder.AddSample);
        using var dictionary = builder.Build();
        string message = Reading(12345);

        byte[] alone = Functions.CompressText(message, new() { Format = CompressionFormat.Raw });
        byte[] helped =
            Functions.CompressText(message, new() { Format = CompressionFormat.Raw, Dictionary = dictionary });

        builder.SampleCount.Should().Be(100);
        helped.Length.Should().BeLessThan(alone.Length / 2);
        Functions.DecompressText(helped, new() { Format = CompressionFormat.Raw, Dictionary = dictionary })
            .Should().Be(message);
    }

    [Fact]
    public void Phrases_keep_their_letters_and_nuls()
    {
        builder.AddSample("1 Žalias\0miškas 🌲!");
        builder.AddSample("2 Žalias\0miškas 🌲?");

        builder.Phrases().Should().Equal(" Žalias\0miškas 🌲");
    }

    [Fact]
    public void A_phrase_never_ends_inside_a_letter()
    {
        // The first letters end with the same byte, and the last ones start with the same.
        builder.AddSample("ą shared ž");
        builder.AddSample("Ņ shared š");

        builder.Phrases().Should().Equal(" shared ");
    }

    [Fact]
    public void The_most_useful_phrase_comes_first_and_ends_the_dictionary()
    {
        string[] samples = ["common text", "common text", "common text", "rarer one", "rarer one", "single"];
        foreach (string sample in samples)
        {
            builder.AddSample(sample);
        }

        builder.Phrases().Should().Equal("common text", "rarer one");
        builder.Phrases(15).Should().Equal("common text");
        Encoding.UTF8.GetString(builder.Build().ToArray()).Should().Be("rarer onecommon text");
    }

    [Theory]
    [InlineData(0)]
    [InlineData(DictionaryBuilder.MaxSize + 1)]
    public void A_size_out_of_range_is_refused(int size) =>
        builder.Invoking(each => each.Build(size)).Should().Throw<ArgumentException>().WithMessage("*between 1 and*");

    [Fact]
    public void Samples_that_share_nothing_make_no_dictionary()
    {
        builder.AddSample("only one sample");

        builder.Phrases().Should().BeEmpty();
        builder.Invoking(each => each.Build()).Should().Throw<InvalidOperationException>()
            .WithMessage("*share no phrase*");
    }

    private static string Reading(int number) =>
        $$"""{"stotis":"Šiauliai","temperatūra":{{number % 37}},"drėgmė":{{number % 91}},"būsena":"veikia"}""";
}
