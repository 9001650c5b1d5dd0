using System.ComponentModel;
using System.Diagnostics;

namespace Bridge.Generator.Parsing;

/// <summary>Runs a program of the C++ toolchain.</summary>
internal static class Tool
{
    /// <summary>Null if the program is missing or fails.</summary>
    public static (string Output, string Errors)? Run(string program, params string[] arguments) =>
        Attempt([program, .. arguments]) is (true, var output, var errors) ? (output, errors) : null;

    /// <param name="command">The program, then its arguments.</param>
    /// <param name="input">A few lines at most, since it is written before any output is read.</param>
    public static (bool Succeeded, string Output, string Errors) Attempt(string[] command, string input = "")
    {
        var start = new ProcessStartInfo(command[0], command[1..])
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        start.Environment["LC_ALL"] = "C";
        try
        {
            using var process = Process.Start(start)!;
            process.StandardInput.Write(input);
            process.StandardInput.Close();
            var errors = process.StandardError.ReadToEndAsync();
            string output = process.StandardOutput.ReadToEnd();
            process.WaitForExit();
            return (process.ExitCode == 0, output, errors.Result);
        }
        catch (Exception cause) when (cause is Win32Exception or IOException or InvalidOperationException)
        {
            return (false, "", "there is no such program, or it cannot be started");
        }
    }
}
