using System.Diagnostics;
using System.Runtime.InteropServices;
using Bridge.Generator.Diagnostics;
using Bridge.Generator.Input;

namespace Bridge.Generator.Commands;

/// <summary>
/// Runs the tool in a second process. Some code makes Clang overflow its stack or fill the memory, and macros can hide
/// such code from any check beforehand. Only another process can stop that, or say what happened.
/// </summary>
internal static class Supervisor
{
    private const string WorkerVariable = "BRIDGE_WORKER";

    // The same on every system, and enough for all that is within the limits.
    private const int StackBytes = 64 << 20;

    private static readonly TimeSpan Interval = TimeSpan.FromMilliseconds(200);

    /// <returns>The exit code.</returns>
    public static int Run(string[] arguments, Func<int> work)
    {
        if (Environment.GetEnvironmentVariable(WorkerVariable) != "1" && Environment.ProcessPath is { } program)
        {
            return Supervise(program, arguments);
        }

        int code = 0;
        var thread = new Thread(() => code = work(), StackBytes);
        thread.Start();
        thread.Join();
        return code;
    }

    private static int Supervise(string program, string[] arguments)
    {
        string[] assembly = Path.GetFileNameWithoutExtension(program) == "dotnet"
            ? [typeof(Supervisor).Assembly.Location]
            : [];
        var start = new ProcessStartInfo(program, [.. assembly, .. arguments]);
        start.Environment[WorkerVariable] = "1";
        using var worker = Process.Start(start)!;
        using var onTermination = PosixSignalRegistration.Create(PosixSignal.SIGTERM, _ => worker.Kill());
        using var onInterrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, _ => worker.Kill());
        while (!worker.WaitForExit(Interval))
        {
            if (MemoryOf(worker) > (long)Limits.Memory.Most << 30)
            {
                worker.Kill();
                return Fail(
                    $"The run needs more than {Limits.Memory} of memory.",
                    "Look for a macro or a template that expands without end, or name fewer headers.");
            }
        }

        return IsCrash(worker.ExitCode)
            ? Fail(
                $"The run crashed with code {worker.ExitCode}, as it does when code is nested too deeply for Clang.",
                "Look for an expression, a type or a chain of 'else if' with thousands of levels, and split it.")
            : worker.ExitCode;
    }

    private static long MemoryOf(Process process)
    {
        try
        {
            process.Refresh();
            return process.WorkingSet64;
        }
        catch (InvalidOperationException)
        {
            // It has just ended.
            return 0;
        }
    }

    // An access violation or a stack overflow on Windows; elsewhere SIGABRT, SIGBUS as macOS numbers it, or SIGSEGV.
    private static bool IsCrash(int code) => (uint)code is 0xC0000005 or 0xC00000FD or 134 or 138 or 139;

    private static int Fail(string reason, string help)
    {
        Console.Error.WriteLine(DiagnosticText.Line(BadInput.Error("", reason, help)));
        return 1;
    }
}
