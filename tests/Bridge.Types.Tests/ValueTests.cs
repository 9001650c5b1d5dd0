namespace Bridge.Types.Tests;

public class ValueTests
{
    [Fact]
    public void OptionalsAreNullable()
    {
        (EchoOptionalInt(0), EchoOptionalInt(null)).Should().Be((0, null));
        (EchoOptionalString(""), EchoOptionalString(null)).Should().Be(("", null));
        (EchoOptionalPoint(new(1, 2)), EchoOptionalPoint(null)).Should().Be((new Point(1, 2), null));
        EchoOptionalInts([]).Should().BeEmpty();
        EchoOptionalInts(null).Should().BeNull();
    }

    [Fact]
    public void AnOptionalIsWrittenBack()
    {
        int? value = null;

        Toggle(ref value);
        value.Should().Be(1);
        Toggle(ref value);
        value.Should().BeNull();
    }

    [Fact]
    public void PairsAndTuplesAreValueTuples()
    {
        var tuple = (true, new Point(1, 2), (-3L, "é"));

        Swapped((1, "a")).Should().Be(("a", 1));
        EchoTuple(tuple).Should().Be(tuple);
        EchoNine((1, 2, 3, 4, 5, 6, 7, true, "9")).Should().Be((1, 2, 3, 4, 5, 6, 7, true, "9"));
    }

    [Fact]
    public void AVariantKeepsItsAlternative()
    {
        EchoVariant(5).AsInt32.Should().Be(5);
        EchoVariant("five").Should().Be(new Int32OrString("five"));
        EchoVariant("five").IsInt32.Should().BeFalse();
        Invoking(() => EchoVariant(5).AsString).Should().Throw<InvalidOperationException>();
    }

    [Fact]
    public void AVariantTakesTheNameOfItsAlias()
    {
        Cell[] cells = EchoCells([new Cell(), 1.5, "text", new Point[] { new(1, 2) }]);

        cells.Select(cell => cell.Index).Should().Equal(0, 1, 2, 3);
        cells[0].IsEmpty.Should().BeTrue();
        cells[1].Value.Should().Be(1.5);
        cells[3].AsPointArray.Should().Equal(new Point(1, 2));
    }

    [Fact]
    public void DurationsAreTimeSpans()
    {
        Doubled(TimeSpan.FromMilliseconds(-750)).Should().Be(TimeSpan.FromSeconds(-1.5));
        EchoNanoseconds(new TimeSpan(1)).Ticks.Should().Be(1);
        InSeconds(TimeSpan.FromMilliseconds(250)).Should().Be(0.25);
    }

    [Fact]
    public void ADurationThatDoesNotFitThrows()
    {
        Invoking(() => EchoNanoseconds(TimeSpan.MaxValue)).Should().Throw<OverflowException>();
        Invoking(LongestTime).Should().Throw<OverflowException>();
    }

    [Fact]
    public void ADurationFitsIfItsTruncatedCountDoes()
    {
        CountShortWait(TimeSpan.FromSeconds(255)).Should().Be(255);
        CountShortWait(TimeSpan.FromSeconds(255.9)).Should().Be(255);
        CountShortWait(TimeSpan.FromSeconds(-0.9)).Should().Be(0);
        Invoking(() => CountShortWait(TimeSpan.FromSeconds(256))).Should().Throw<OverflowException>();
        Invoking(() => CountShortWait(TimeSpan.FromSeconds(-1))).Should().Throw<OverflowException>();
    }

    [Fact]
    public void AUnitThatIsNoWholeNumberOfTicksIsExactOverTheWholeRange()
    {
        const long Most = 55_340_232_221_128;

        CountFrames(TimeSpan.MaxValue).Should().Be(Most);
        CountFrames(TimeSpan.MinValue).Should().Be(-Most);
        TimeOfFrames(-Most).Ticks.Should().Be(-9_223_372_036_854_666_666);
        Invoking(() => TimeOfFrames(Most + 1)).Should().Throw<OverflowException>();
    }

    [Fact]
    public void TimePointsAreInstants()
    {
        var start = new DateTimeOffset(1969, 7, 20, 22, 17, 0, TimeSpan.FromHours(2));

        Later(start, TimeSpan.FromHours(3)).Should().Be(start.AddHours(3));
        UnixSeconds(start).Should().Be(start.ToUnixTimeSeconds());
    }
}
