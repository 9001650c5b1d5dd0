namespace Bridge.Hazards.Tests;

public sealed class HoldTests : InProcessTests
{
    [Fact]
    public void A_held_object_is_collected_only_after_its_holder()
    {
        var radio = new Radio();
        WeakReference station = Heap.Abandon(() => Tuned(radio, new Jazz()));
        Heap.Compact();
        radio.Listen().Should().Be(88);
        radio.Dispose();
        station.ShouldBeCollected();
        GC.KeepAlive(radio);
    }

    [Fact]
    public void A_held_object_can_be_disposed_or_moved_and_is_then_let_go()
    {
        using var radio = new Radio();
        WeakReference[] stations = [.. new Action<Station>[] { each => each.Dispose(), CloseStation }.Select(end =>
            Heap.Abandon(() =>
            {
                Station station = Tuned(radio, new Jazz());
                radio.SwitchOff();
                end(station);
                return station;
            }))];
        LiveCount().Should().Be(1);
        Array.ForEach(stations, station => station.ShouldBeCollected());
    }

    [Fact]
    public void Of_two_abandoned_objects_the_holder_is_destroyed_first()
    {
        Heap.Abandon(() =>
        {
            for (int round = 0; round < 500; round++)
            {
                Radio early = new();
                Station station = round % 2 == 0 ? new Jazz() : new Station(88);
                early.Tune(station);
                new Radio().Tune(station);
            }

            return null;
        });
        Heap.ShouldBecomeEmpty();
        LastHeard().Should().Be(88);
    }

    [Fact]
    public void Abandoned_cycles_and_long_chains_are_collected()
    {
        Heap.Abandon(() =>
        {
            Station first = new(0), last = first;
            for (int count = 0; count < 20_000; count++)
            {
                last.RelayTo(last = new Station(count));
            }

            last.RelayTo(first);

            // This station keeps the radio that holds it.
            var radio = new Radio();
            radio.Tune(new Station(1, radio));
            radio.SwitchOff();
            return null;
        });
        Heap.Compact();
        LiveCount().Should().Be(0);
    }

    [Theory]
    [InlineData("borrowed")]
    [InlineData("kept and disposed")]
    [InlineData("kept and abandoned")]
    [InlineData("moved")]
    [InlineData("copied")]
    public void A_hold_lasts_as_long_as_the_native_holder(string radioIs)
    {
        using Car car = Heap.Apart(() =>
        {
            Car made = radioIs is "borrowed" or "moved" ? new Car() : null;
            Radio radio = radioIs == "borrowed" ? made.Radio() : new Radio();
            radio.Tune(new Jazz());
            if (radioIs == "moved")
            {
                made.Install(radio);
            }

            made ??= new Car(radioIs == "copied" ? new Radio(radio) : radio);
            (radioIs == "kept and abandoned" ? null : radio)?.Dispose();
            return made;
        });
        Heap.Compact();
        car.Radio().Listen().Should().Be(88);
    }

    [Fact]
    public void Repeats_and_disposed_objects_take_no_memory() => Isolated.Run(() =>
    {
        using Station one = new(1), two = new(2);
        using var radio = new Radio();
        long before = GC.GetTotalMemory(forceFullCollection: true);
        for (int round = 0; round < 100_000; round++)
        {
            using var passing = new Station(3);
            radio.Tune(passing);
            radio.Tune(round % 2 == 0 ? one : two);
        }

        (GC.GetTotalMemory(forceFullCollection: true) - before).Should().BeLessThan(100_000);
    });

    [Fact]
    public void Threads_can_add_to_one_holder()
    {
        using var hub = new Station(0);
        Threads.Race(4, _ =>
        {
            for (int round = 0; round < 1000; round++)
            {
                Holds.Add(hub, new Station(round));
            }
        });
        Heap.Compact();
        LiveCount().Should().Be(4001);
    }

    private static Station Tuned(Radio radio, Station station)
    {
        radio.Tune(station);
        return station;
    }

    private sealed class Jazz() : Station(44)
    {
        public override int Signal() => 2 * base.Signal();
    }
}
