using System.Globalization;
using System.Text;

namespace Bridge.Generator.Diagnostics;

/// <summary>Spells diagnostics in the form that MSBuild and editors recognise.</summary>
internal static class DiagnosticText
{
    public static string Id(Code code) => $"BRG{(int)code:D4}";

    public static string Line(Diagnostic diagnostic)
    {
        string origin = diagnostic.Location switch
        {
            null => "bridge ",
            { Line: > 0 } place => $"{place.File}({place.Line})",
            var place => place.File,
        };
        string severity = diagnostic.Severity == Severity.Error ? "error" : "warning";
        string subject = diagnostic.Subject.Length == 0 ? "" : $"{diagnostic.Subject}: ";
        return Printable($"{origin}: {severity} {Id(diagnostic.Code)}: {subject}{Explanation(diagnostic)}");
    }

    public static string Explanation(Diagnostic diagnostic)
    {
        string reason = diagnostic.Reason.TrimEnd();
        return diagnostic.Help is null ? reason : $"{reason}{(reason.EndsWith('.') ? "" : ".")} {diagnostic.Help}";
    }

    /// <summary>Escapes whatever could start a new line or steer a terminal.</summary>
    public static string Printable(string text)
    {
        var result = new StringBuilder(text.Length);
        foreach (char c in text)
        {
            if (char.GetUnicodeCategory(c) is UnicodeCategory.Control or UnicodeCategory.Format
                or UnicodeCategory.LineSeparator or UnicodeCategory.ParagraphSeparator)
            {
                result.Append(CultureInfo.InvariantCulture, $"\\u{(int)c:X4}");
            }
            else
            {
                result.Append(c);
            }
        }

        return result.ToString();
    }
}
