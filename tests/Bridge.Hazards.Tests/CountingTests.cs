namespace Bridge.Hazards.Tests;

public sealed class CountingTests : InProcessTests
{
    [Fact]
    public void Each_wrapper_holds_one_reference()
    {
        using Node constructed = new(1), copy = new(constructed), handed = MakeNode(2);
        (constructed.Count(), copy.Count(), handed.Count()).Should().Be((1, 1, 1));

        Node found;
        using (var scene = new Scene())
        {
            scene.SetRoot(handed);
            found = scene.Root();
            found.Count().Should().Be(3);
            handed.Dispose();
        }

        (found.Id(), found.Count()).Should().Be((2, 1));
        found.Dispose();
        LiveCount().Should().Be(2);
    }

    [Fact]
    public void The_release_ends_one_wrapper_and_drops_one_reference()
    {
        using var scene = new Scene();
        using var first = new Node(1);
        scene.SetRoot(first);
        using Node second = scene.Root();
        first.Unref();
        first.ShouldHaveEnded(node => node.Id());
        first.Dispose();
        second.Count().Should().Be(2);
    }

    [Fact]
    public void An_adopted_argument_gets_a_reference_of_its_own()
    {
        using var node = new Node(1);
        using (var scene = new Scene())
        {
            scene.AdoptRoot(node);
            node.Count().Should().Be(2);
        }

        node.Count().Should().Be(1);
    }

    [Fact]
    public void A_field_and_the_argument_of_a_callback_are_only_borrowed()
    {
        var scene = new Scene();
        Node origin = scene.Origin;
        (origin.Count(), Scene.Visit(node => node.Count() + node.Id())).Should().Be((0, 3));
        scene.Dispose();
        origin.ShouldHaveEnded(node => node.Id());
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_subclass_lives_until_it_is_disposed_and_cpp_has_let_go(bool isDisposedFirst)
    {
        using var scene = new Scene();
        WeakReference node = Heap.Abandon(() =>
        {
            var made = new Answer();
            scene.SetRoot(made);
            if (isDisposedFirst)
            {
                made.Dispose();
            }

            return made;
        });
        Heap.Compact();
        scene.RootId().Should().Be(42);
        Heap.Apart(() => DisposeRoot(scene)).Should().Be(!isDisposedFirst);
        scene.SetRoot(null);
        LiveCount().Should().Be(1, "only the scene's own field is left");
        node.ShouldBeCollected();
    }

    [Fact]
    public void What_a_counted_object_keeps_outlives_its_wrappers()
    {
        string label = new('x', 100);
        using var scene = new Scene();
        using (Node node = new(1), child = new(2))
        {
            node.SetLabel(label);
            node.SetChild(child);
            scene.SetRoot(node);
        }

        EchoText(new string('y', 100));
        using (Node again = scene.Root())
        {
            again.Label().Should().Be(label);
        }

        scene.SetRoot(null);
        LiveCount().Should().Be(1, "the child goes with its parent");
    }

    [Fact]
    public void Threads_that_abandon_and_dispose_wrappers_leave_the_count_as_it_was()
    {
        using var scene = new Scene();
        using var node = new Node(1);
        scene.SetRoot(node);
        Threads.Race(4, number =>
        {
            for (int round = 0; round < 2000; round++)
            {
                Node found = scene.Root();
                (round % 2 == 0 ? found : null)?.Dispose();
            }
        });
        Heap.CollectUntil(() => node.Count() == 2);
    }

    private static bool DisposeRoot(Scene scene)
    {
        using Node root = scene.Root();
        return root is Answer;
    }

    private sealed class Answer() : Node(1)
    {
        public override int Id() => 42;
    }
}
