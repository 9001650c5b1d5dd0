using Bridge.Generator.Diagnostics;

namespace Bridge.Generator.Commands;

/// <summary>Where a command's messages go, and how many of them.</summary>
internal sealed record Terminal(TextWriter Output, TextWriter Error)
{
    /// <summary>Prints errors only, whatever <see cref="IsVerbose"/> says.</summary>
    public bool IsQuiet { get; init; }

    public bool IsVerbose { get; init; }

    public void Show(IEnumerable<Diagnostic> diagnostics)
    {
        foreach (var diagnostic in diagnostics.Where(each => !IsQuiet || each.Severity == Severity.Error))
        {
            Error.WriteLine(DiagnosticText.Line(diagnostic));
        }
    }

    public void Say(string message) => Write(Output, message);

    /// <summary>A line about the warnings, which therefore goes where they go.</summary>
    public void Remark(string message) => Write(Error, message);

    private void Write(TextWriter writer, string message)
    {
        if (!IsQuiet)
        {
            writer.WriteLine(DiagnosticText.Printable(message));
        }
    }
}
