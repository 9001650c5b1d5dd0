using System.Diagnostics;
using System.Runtime.CompilerServices;
using System.Runtime.ConstrainedExecution;

namespace Bridge.Runtime;

/// <summary>
/// An unreachable object that does the work that follows a collection. Its finalizer is critical, so it runs after
/// those of the wrappers.
/// </summary>
internal sealed class CollectionWatch : CriticalFinalizerObject
{
    private const int WaitMilliseconds = 1000;
    private const int MostWaits = 10;

    private static int _isStarted;

    // Null in the one watch that replaces itself in each collection.
    private readonly TaskCompletionSource? _finished;

    private CollectionWatch(TaskCompletionSource? finished) => _finished = finished;

    ~CollectionWatch()
    {
        if (_finished is null)
        {
            Abandon(null);
        }

        FinalizerBatch.Flush();
        HoldOrder.Flush();
        Mark.SweepIfDue();
        SubclassCallback.ReleaseUnshared();
        KeepSweeper.Run();
        CallbackHost.FreePostponed();
        _finished?.SetResult();
    }

    public static void Start()
    {
        if (Interlocked.Exchange(ref _isStarted, 1) == 0)
        {
            Abandon(null);
        }
    }

    /// <summary>Collects and waits for the finalizers. Returns the stopwatch ticks of the collection alone.</summary>
    public static long CollectAndWait()
    {
        var finished = new TaskCompletionSource();
        Abandon(finished);
        long start = Stopwatch.GetTimestamp();
        GC.Collect();
        long pause = Stopwatch.GetTimestamp() - start;

        // Only while the finalizers get on, because a destructor may need a lock that this thread holds.
        for (int waits = 0; waits < MostWaits; waits++)
        {
            int progress = FinalizerBatch.Progress;
            if (finished.Task.Wait(WaitMilliseconds) || FinalizerBatch.Progress == progress)
            {
                break;
            }
        }

        return pause;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void Abandon(TaskCompletionSource? finished) => GC.KeepAlive(new CollectionWatch(finished));
}
