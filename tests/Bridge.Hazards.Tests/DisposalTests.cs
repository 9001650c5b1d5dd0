using System.Reflection;

namespace Bridge.Hazards.Tests;

public sealed class DisposalTests
{
    private static readonly Dictionary<Type, Func<object>> Samples = new()
    {
        [typeof(Banner)] = () => new Banner(),
        [typeof(Body)] = () => new Body(1),
        [typeof(Box)] = () => new Box(),
        [typeof(Bus)] = () => new Bus(),
        [typeof(Cabinet)] = () => new Cabinet(),
        [typeof(Car)] = () => new Car(),
        [typeof(Codec)] = () => new Codec(1),
        [typeof(Cursor)] = () => new Cursor(new Box()),
        [typeof(Drawer)] = () => new Drawer(),
        [typeof(Emitter)] = () => new Emitter(),
        [typeof(Item)] = () => new Item(1),
        [typeof(Leaf)] = () => new Leaf(1),
        [typeof(Listener)] = () => new Listener(),
        [typeof(Node)] = () => new Node(1),
        [typeof(Part)] = () => new Part(1),
        [typeof(Radio)] = () => new Radio(),
        [typeof(Resource)] = () => MakeCodec(1),
        [typeof(Scene)] = () => new Scene(),
        [typeof(Shelf)] = () => new Shelf(1),
        [typeof(Sign)] = () => new Sign(),
        [typeof(Slice)] = () => new Box().Slice(),
        [typeof(Space)] = () => new Space(),
        [typeof(Station)] = () => new Station(1),
        [typeof(Ticker)] = () => new Ticker(tick => tick),
        [typeof(Tree)] = () => new Tree(),
        [typeof(Tree.Branch)] = () => new Tree.Branch(new Tree()),
    };

    [Fact]
    public void Nothing_is_finalized_during_a_call_that_uses_it() => Isolated.Run(() =>
    {
        static void ShouldKeep(int objects, Func<int> call, int result)
        {
            Threads.DuringCall(call, () =>
            {
                Heap.Compact();
                LiveCount().Should().Be(objects);
            }).Should().Be(result);
            Heap.ShouldBecomeEmpty();
        }

        ShouldKeep(1, () => new Item(1).WaitAndAdd(), 1);
        ShouldKeep(2, () => new Item(1).WaitAndAdd(new Item(2)), 3);
        ShouldKeep(2, () => WaitAndSum([new Item(1), new Item(2)]), 3);
        ShouldKeep(1, () => new Box().Label().WaitAndAdd(), 0);
    });

    [Fact]
    public void Dispose_during_a_call_takes_effect_when_it_returns() => Isolated.Run(() =>
    {
        var box = new Box();
        Item receiver = box.Label(), argument = new(2);
        Threads.DuringCall(() => receiver.WaitAndAdd(argument), () =>
        {
            box.Dispose();
            argument.Dispose();
            LiveCount().Should().Be(2);
            Assert.Throws<ObjectDisposedException>(() => argument.Value());
        }).Should().Be(2);
        LiveCount().Should().Be(0);
    });

    [Fact]
    public void Dispose_during_a_call_by_the_creating_thread_takes_effect_when_it_returns() => Isolated.Run(() =>
    {
        Item item = null;
        Threads.DuringCall(() => (item = new Item(4)).WaitAndAdd(), () =>
        {
            item.Dispose();
            LiveCount().Should().Be(1);
        }).Should().Be(4);
        LiveCount().Should().Be(0);
    });

    [Fact]
    public void Dispose_racing_calls_destroys_once_and_never_early() => Isolated.Run(() =>
    {
        new DisposeRace(callerCreates: true, throughLoan: false).Run(TimeSpan.FromSeconds(1));
        new DisposeRace(callerCreates: true, throughLoan: true).Run(TimeSpan.FromSeconds(0.3));
        new DisposeRace(callerCreates: false, throughLoan: false).Run(TimeSpan.FromSeconds(0.3));
    });

    [Fact]
    public void An_object_in_use_refuses_to_move() => Isolated.Run(() =>
    {
        using var box = new Box();
        var item = new Item(3);
        Threads.DuringCall(
            () => item.WaitAndAdd(), () => Assert.Throws<InvalidOperationException>(() => box.Give(item)));
        box.Give(item);
        box.Total().Should().Be(3);
    });

    [Fact]
    public void Dispose_from_many_threads_runs_one_destructor() => Isolated.Run(() =>
    {
        Item[] items = [.. Enumerable.Range(0, 2000).Select(value => MakeRecycledItem(value))];
        Threads.Race(8, _ => Array.ForEach(items, item => item.Dispose()));
        var finalize = typeof(NativeObject).GetMethod("OnAbandoned", BindingFlags.Instance | BindingFlags.NonPublic);
        Array.ForEach(items, item => finalize.Invoke(item, null));
        Array.Clear(items);
        Heap.Compact();
        RecycledCount().Should().Be(items.Length);
    });

    [Fact]
    public void Every_member_of_a_disposed_object_throws() => Isolated.Run(() =>
    {
        foreach (Type type in typeof(Item).Assembly.GetExportedTypes().Where(typeof(NativeObject).IsAssignableFrom))
        {
            const BindingFlags Declared = BindingFlags.Public | BindingFlags.Instance | BindingFlags.DeclaredOnly;
            foreach (MethodInfo method in type.GetMethods(Declared))
            {
                var target = (NativeObject)Samples[type]();
                target.Dispose();
                object[] arguments = [.. method.GetParameters().Select(parameter => SampleOf(parameter.ParameterType))];
                Invoking(() => method.Invoke(target, arguments)).Should().Throw<TargetInvocationException>($"{method}")
                    .WithInnerException<ObjectDisposedException>($"{method}");
            }
        }
    });

    [Fact]
    public void A_disposed_argument_throws() => Isolated.Run(() =>
    {
        using var box = new Box();
        var item = new Item(1);
        item.Dispose();
        Action[] uses =
        [
            () => box.Share(item), () => box.Give(item), () => box.Watch(item), () => box.Label().WaitAndAdd(item),
            () => WaitAndSum([new Item(1), item]),
        ];
        Array.ForEach(uses, use => Assert.Throws<ObjectDisposedException>(use));
    });

    [Fact]
    public void A_disposed_object_can_still_be_printed_compared_and_hashed() => Isolated.Run(() =>
    {
        var item = new Item(1);
        HashSet<Item> set = [item];
        item.Dispose();
        using var successor = new Item(1);

        item.ToString().Should().Contain("disposed");
        item.Equals(successor).Should().BeFalse();
        set.Remove(item).Should().BeTrue();
    });

    private static object SampleOf(Type type) =>
        Samples.TryGetValue(type, out Func<object> make) ? make()
        : type.IsValueType ? Activator.CreateInstance(type)
        : type == typeof(Handler) ? new Handler(value => value)
        : type == typeof(Func<int, int>) ? new Func<int, int>(value => value)
        : type == typeof(Action) ? new Action(() => { })
        : type == typeof(string) ? ""
        : Array.Empty<Item>();
}
