namespace Bridge.Hazards.Tests;

public sealed class DeleterTests : InProcessTests
{
    private readonly int _callsBefore = DeleterCalls();

    private int Calls => DeleterCalls() - _callsBefore;

    [Fact]
    public void The_deleter_of_a_class_frees_each_of_its_owned_objects()
    {
        using (Session session = OpenSession(1))
        using (Codec made = MakeCodec(2), constructed = new(3), subclass = new Fast())
        {
            (SessionId(session), made.Rate(), constructed.Rate(), Calls).Should().Be((1, 2, 3, 0));
        }

        (Calls, LiveCount()).Should().Be((4, 0));
        Heap.Abandon(() => (OpenSession(1), new Fast()));
        Heap.CollectUntil(() => Calls == 6);
    }

    [Fact]
    public void Calling_the_deleter_disposes_the_wrapper_and_runs_it_once()
    {
        using (Session session = OpenSession(7))
        using (var codec = new Codec(1))
        {
            CloseSession(session).Should().Be(7);
            codec.Release(5).Should().Be(5);
            codec.Release();
            session.ShouldHaveEnded(CloseSession);
            codec.ShouldHaveEnded(each => each.Rate());
        }

        Calls.Should().Be(2);
    }

    [Fact]
    public void The_deleter_of_a_kept_object_waits_for_its_keeper()
    {
        var codec = new Codec(1);
        using (new Player(codec))
        {
            codec.Release();
            (codec.IsDisposed, Calls).Should().Be((true, 0));
        }

        Calls.Should().Be(1);
    }

    [Fact]
    public void The_deleter_is_refused_while_another_thread_is_in_a_call()
    {
        using var codec = new Codec(1);
        Threads.DuringCall(codec.Wait, () => Assert.Throws<InvalidOperationException>(codec.Release)).Should().Be(1);
        (codec.Rate(), Calls).Should().Be((1, 0));
    }

    [Fact]
    public void The_deleter_and_Dispose_on_two_threads_free_the_object_once()
    {
        for (int round = 1; round <= 100; round++)
        {
            var codec = new Codec(1);
            Action[] ends = [codec.Dispose, codec.Release];
            Threads.Race(2, at => Assert.True(Xunit.Record.Exception(ends[at]) is null or ObjectDisposedException));
            Calls.Should().Be(round);
        }
    }

    [Fact]
    public void Cpp_can_take_over_an_object_whose_class_has_a_deleter()
    {
        using Codec made = MakeCodec(2), subclass = new Fast();
        (UseUp(made), UseUp(subclass), made.IsDisposed, Calls).Should().Be((2, 96, true, 2));
    }

    private sealed class Fast() : Codec(1)
    {
        public override int Rate() => 96;
    }
}
