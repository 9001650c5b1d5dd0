namespace Bridge.Types.Tests;

public class RangeTests
{
    [Fact]
    public void ASinglePassRangeIsReadNoFurtherThanAsked()
    {
        using var counter = new Counter(failsAt: -1);

        counter.Take(3).ToArray().Should().Equal(0, 1, 2);

        counter.Reached().Should().Be(2);
    }

    [Fact]
    public void WhatWasNotTakenIsStillThere()
    {
        using var words = new WordStream("one two three");

        words.First().Should().Be("one");
        words.ToArray().Should().Equal("two", "three");
    }

    [Fact]
    public void TheElementsBeforeAFailureArrive()
    {
        using var counter = new Counter(failsAt: 2);
        List<int> seen = [];

        Invoking(() => seen.AddRange(counter)).Should().Throw<ArgumentOutOfRangeException>();

        seen.Should().Equal(0, 1);
    }

    [Fact]
    public void AnEnumeratorEndsWithItsRange()
    {
        var counter = new Counter(failsAt: -1);
        using var numbers = counter.GetEnumerator();
        numbers.MoveNext();

        counter.Dispose();

        Invoking(numbers.MoveNext).Should().Throw<ObjectDisposedException>();
    }

    [Fact]
    public void AContainerCanStillChangeWhileItIsEnumerated()
    {
        using var squares = new Squares();
        squares.Add(2);
        squares.Add(3);

        foreach (int square in squares)
        {
            squares.Add(square);
        }

        squares.Should().Equal(4, 9, 16, 81);
    }
}
