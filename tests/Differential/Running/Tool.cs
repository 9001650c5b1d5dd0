using System.Diagnostics;

namespace Differential.Running;

/// <summary>What a program printed, and how it ended.</summary>
internal sealed record Tool(string Command, int ExitCode, string Output, string Errors)
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(20);

    public string Log => Output + Errors;

    public static Tool Run(string program, params IEnumerable<string> arguments)
    {
        var start = new ProcessStartInfo(program, arguments)
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        using var process = Process.Start(start)!;
        var (output, errors) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        if (!process.WaitForExit(Patience))
        {
            process.Kill(entireProcessTree: true);
            process.WaitForExit();
        }

        return new(string.Join(' ', [program, .. start.ArgumentList]), process.ExitCode, output.Result, errors.Result);
    }

    /// <summary>For a step whose failure ends the batch.</summary>
    public Tool OrThrow() => ExitCode == 0 ? this : throw new StepFailedException(this);
}

internal sealed class StepFailedException(Tool step) : Exception($"This failed: {step.Command}\n{step.Log}");
