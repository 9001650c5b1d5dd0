namespace Bridge.Hazards.Tests;

public sealed class ReplacingTests : InProcessTests
{
    [Fact]
    public void A_setter_releases_what_it_stored_before_in_that_object()
    {
        using Sign sign = new(), other = new();
        Give(sign.SetPart, 1);
        Give(other.SetPart, 2);
        Give(sign.SetPart, 3);
        (sign.PartValue(), other.PartValue(), LiveCount()).Should().Be((3, 2, 2));
        sign.SetPart(null);
        LiveCount().Should().Be(1);
    }

    [Fact]
    public void Both_stay_when_the_setter_throws()
    {
        using var sign = new Sign();
        Give(sign.SetPart, 1);
        Assert.Throws<ArgumentException>(() => Give(sign.SetChecked, -1));
        (sign.PartValue(), LiveCount()).Should().Be((-1, 2));
        Give(sign.SetPart, 3);
        LiveCount().Should().Be(1);
    }

    [Fact]
    public void A_copy_goes_on_holding_what_it_saw()
    {
        using var sign = new Sign();
        Give(sign.SetPart, 1);
        using (Sign copy = sign.Twin())
        {
            Give(sign.SetPart, 2);
            (copy.PartValue(), sign.PartValue(), LiveCount()).Should().Be((1, 2, 2));
        }

        LiveCount().Should().Be(1);
    }

    [Fact]
    public void A_function_stores_into_its_argument()
    {
        using (var sign = new Sign())
        {
            Give(part => Pin(sign, part), 2);
            Heap.Compact();
            (sign.PartValue(), LiveCount()).Should().Be((2, 1));
        }

        LiveCount().Should().Be(0);
    }

    [Fact]
    public void Many_calls_take_no_more_memory_than_one() => Isolated.Run(() =>
    {
        using var sign = new Sign();
        using var banner = new Banner();
        Round(0);
        long before = AllocationBalance();
        for (int round = 0; round < 100_000; round++)
        {
            Round(round);
        }

        (AllocationBalance(), banner.TextLength(), sign.PartValue()).Should().Be((before, 40, 99_999));

        void Round(int round)
        {
            banner.SetText($"{round,40}");
            Give(sign.SetPart, round);
        }
    });

    private static void Give(Action<Part> setter, int value)
    {
        using var part = new Part(value);
        setter(part);
    }
}
