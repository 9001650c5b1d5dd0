namespace Bridge.Hazards.Tests;

public sealed class FreeingTests : InProcessTests
{
    [Fact]
    public void Every_wrapper_of_a_freed_object_ends_and_no_other()
    {
        using var space = new Space();
        Body stays = space.CreateBody(4);
        Body goes = space.CreateBody(10);
        Body twin = space.First();
        Part deep = twin.Part().RenewInner();
        space.DestroyBody(goes);
        space.DestroyBody(null);
        Body successor = space.CreateBody(77);

        goes.ShouldHaveEnded();
        twin.ShouldHaveEnded();
        deep.ShouldHaveEnded();
        Assert.Throws<ObjectDisposedException>(() => space.DestroyBody(twin));
        (stays.Height(), successor.Height()).Should().Be((4, 77));
    }

    [Fact]
    public void The_result_of_the_call_that_frees_is_valid()
    {
        using var space = new Space();
        Body old = space.CreateBody(1);
        Body made = space.ReplaceBody(old, 2);
        old.ShouldHaveEnded();
        made.Height().Should().Be(2);
        space.Dispose();
        made.ShouldHaveEnded();
    }

    [Fact]
    public void An_owner_gives_up_an_object_that_deletes_itself()
    {
        using var body = new Body(1);
        using var subclass = new Tall();
        Part part = body.Part();
        body.Destroy();
        subclass.Destroy();
        body.ShouldHaveEnded();
        part.ShouldHaveEnded();
        (subclass.IsDisposed, LiveCount()).Should().Be((true, 0));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void The_keeper_frees_an_owned_object_through_another_wrapper(bool isOwnerDisposed)
    {
        using var space = new Space();
        using var owner = new Body(1);
        space.Watch(owner);
        if (isOwnerDisposed)
        {
            owner.Dispose();
        }

        space.DestroyBody(space.Watched());
        owner.ShouldHaveEnded();
        LiveCount().Should().Be(0);
    }

    [Fact]
    public void What_is_shared_or_kept_by_another_is_not_freed()
    {
        using Space space = new(), other = new();
        using Body kept = new(1), shared = MakeSharedBody(2);
        other.Watch(kept);
        Assert.Throws<InvalidOperationException>(() => space.DestroyBody(kept));
        Assert.Throws<InvalidOperationException>(() => space.DestroyBody(other.Watched()));
        Assert.Throws<InvalidOperationException>(shared.Destroy);
        (kept.Height(), shared.Height()).Should().Be((1, 2));

        other.Dispose();
        space.DestroyBody(kept);
        kept.ShouldHaveEnded();
    }

    [Fact]
    public void A_callback_can_use_and_dispose_the_object_but_not_free_it_again()
    {
        using var space = new Space();
        var owner = new Body(5);
        space.Watch(owner);
        Body late = null;
        space.DestroyAfter(space.Watched(), () =>
        {
            late = space.Watched();
            (owner.Height(), late.Height()).Should().Be((5, 5));
            Assert.Throws<InvalidOperationException>(() => space.DestroyBody(late));
            owner.Dispose();
        });
        late.ShouldHaveEnded();
        LiveCount().Should().Be(0);
    }

    [Fact]
    public void The_object_counts_as_freed_when_the_call_throws()
    {
        using var space = new Space();
        using var body = new Body(1);
        Assert.Throws<FormatException>(() => space.DestroyAfter(body, () => throw new FormatException()));
        body.ShouldHaveEnded();
    }

    [Fact]
    public void Of_threads_that_free_one_object_exactly_one_does()
    {
        for (int round = 0; round < 50; round++)
        {
            var body = new Body(1);
            int freed = 0;
            Threads.Race(3, _ =>
            {
                // ObjectDisposedException is one of these too.
                Exception refusal = Xunit.Record.Exception(body.Destroy);
                Assert.True(refusal is null or InvalidOperationException);
                Interlocked.Add(ref freed, refusal is null ? 1 : 0);
            });
            freed.Should().Be(1);
        }
    }

    [Fact]
    public void Threads_that_reuse_addresses_do_not_end_one_anothers_objects() => Threads.Race(4, _ =>
    {
        using var space = new Space();
        for (int round = 0; round < 5000; round++)
        {
            using Body body = space.CreateBody(round);
            Assert.Equal(round, body.Height());
            space.DestroyBody(body);
        }
    });

    [Fact]
    public void A_sibling_survives_the_one_that_led_to_it_but_not_their_owner()
    {
        var space = new Space();
        space.CreateBody(1);
        Body first = space.CreateBody(2);
        Body second = first.Next();
        space.DestroyBody(first);
        second.Height().Should().Be(1);
        space.Dispose();
        second.ShouldHaveEnded();
    }

    [Fact]
    public void A_long_walk_holds_neither_earlier_wrappers_nor_their_entries() => Isolated.Run(() =>
    {
        const int Count = 100_000;
        using var space = new Space();
        space.CreateBody(0).Dispose();
        Heap.Compact();
        long before = GC.GetTotalMemory(forceFullCollection: false);
        using Body last = Heap.Apart(() =>
        {
            for (int height = 1; height < Count; height++)
            {
                space.CreateBody(height).Dispose();
            }

            Body body = space.First();
            while (body.Next() is { } next)
            {
                body = next;
            }

            return body;
        });

        Heap.Compact();
        (last.Height(), LiveObjects.CountByType()[typeof(Body)]).Should().Be((0, 1));
        (GC.GetTotalMemory(forceFullCollection: true) - before).Should().BeLessThan(Count * 4);
    });

    [Fact]
    public void Freeing_leaves_no_allocation_behind() => Isolated.Run(() =>
    {
        using var space = new Space();
        Round();
        long before = AllocationBalance();
        for (int round = 0; round < 1000; round++)
        {
            Round();
        }

        AllocationBalance().Should().Be(before);

        void Round()
        {
            space.DestroyBody(space.CreateBody(1));
            new Body(2).Destroy();
            new Body(3).Dispose();
            MakeSharedBody(4).Dispose();
        }
    });

    private sealed class Tall() : Body(1)
    {
        public override int Height() => 100;
    }
}
