namespace Bridge.Hazards.Tests;

/// <summary>The leaks that docs/lifetime-reference.md admits to, and the way out of each.</summary>
public sealed class KnownLimitTests
{
    [Fact]
    public void An_abandoned_holder_that_its_callback_captured_stays_until_disposed() => Isolated.Run(() =>
    {
        WeakReference holder = Heap.Abandon(() =>
        {
            var emitter = new Emitter();
            emitter.SetHandler(emitter.Fire);
            return emitter;
        });
        Heap.Compact();
        LiveObjects.CountByType().Should().ContainKey(typeof(Emitter));
        ((Emitter)holder.Target).Dispose();
    });

    [Fact]
    public void Objects_that_keep_each_other_are_never_destroyed() => Isolated.RunToExit(() =>
    {
        using (Box first = new(), second = new())
        {
            first.Watch(second.Label());
            second.Watch(first.Label());
        }

        Heap.Compact();
        (LiveCount(), FaultCount()).Should().Be((2, 0));
    });

    [Fact]
    public void A_replaced_function_pointer_stays_until_its_holder_ends() => Isolated.Run(() =>
    {
        var emitter = new Emitter();
        WeakReference replaced = Heap.Abandon(() =>
        {
            var random = new Random(1);
            emitter.SetFunction(random.Next);
            return random;
        });
        emitter.SetFunction(value => value);
        Heap.Compact();
        replaced.IsAlive.Should().BeTrue();
        emitter.Dispose();
        replaced.ShouldBeCollected();
    });
}
