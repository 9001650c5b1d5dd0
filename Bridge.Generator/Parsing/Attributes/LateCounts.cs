using System.Text;
using System.Text.RegularExpressions;
using ClangSharp.Interop;

namespace Bridge.Generator.Parsing.Attributes;

/// <summary>Clang refuses a <c>counted_by</c> that names a later parameter, where other compilers let it be.</summary>
internal static partial class LateCounts
{
    public static bool Explain(CXTranslationUnit unit, CXDiagnostic error) =>
        error.Spelling.Take().StartsWith("use of undeclared identifier", StringComparison.Ordinal)
        && IsInCount(unit, error.Location);

    private static bool IsInCount(CXTranslationUnit unit, CXSourceLocation place)
    {
        const int LongestCount = 200;
        place.GetSpellingLocation(out var file, out _, out _, out uint offset);
        var before = file.Handle == 0 ? [] : unit.GetFileContents(file, out _)[..(int)offset];
        return OpenCount().IsMatch(Encoding.Latin1.GetString(before[Math.Max(0, before.Length - LongestCount)..]));
    }

    // The attribute itself, or a macro that is named after it.
    [GeneratedRegex(@"(_|\(\(\s*|::)(counted|sized)_by(_or_null)?(__)?\s*\([^();]*\z", RegexOptions.IgnoreCase)]
    private static partial Regex OpenCount();
}
