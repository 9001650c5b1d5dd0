namespace Bridge.Generator.Diagnostics;

/// <summary>Errors about a file or an argument as a whole.</summary>
internal static class BadInput
{
    public static Diagnostic Error(string subject, string reason, string? help = null) =>
        new(Severity.Error, Code.BadInput, null, subject, reason, help);

    public static GenerationException Exception(string subject, string reason, string? help = null) =>
        new([Error(subject, reason, help)]);

    public static void ThrowIfAny(IEnumerable<Diagnostic> errors)
    {
        if (errors.ToList() is { Count: > 0 } found)
        {
            throw new GenerationException(found);
        }
    }
}
