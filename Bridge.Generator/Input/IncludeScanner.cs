using System.Text.RegularExpressions;
using Bridge.Generator.Diagnostics;

namespace Bridge.Generator.Input;

/// <summary>
/// Finds the user's files that some files include. It follows every branch of a conditional, so that the answer is the
/// same on every host.
/// </summary>
internal static partial class IncludeScanner
{
    /// <returns>The roots and all the text files that they include, in the order first met.</returns>
    public static IReadOnlyList<string> Closure(IEnumerable<string> roots, IReadOnlyList<string> includeDirectories) =>
        [.. Scan(roots, includeDirectories).Where(file => file.IsText).Select(file => file.Path)];

    /// <summary>The files among them that <see cref="SourceText"/> refuses.</summary>
    public static IEnumerable<string> Refused(IEnumerable<string> roots, IReadOnlyList<string> includeDirectories) =>
        Scan(roots, includeDirectories).Where(file => !file.IsText).Select(file => file.Path);

    private static IEnumerable<(string Path, bool IsText)> Scan(
        IEnumerable<string> roots, IReadOnlyList<string> includeDirectories)
    {
        var files = roots.Distinct().ToList();
        var seen = files.ToHashSet();
        for (int i = 0; i < files.Count; i++)
        {
            string? text = TextOf(files[i]);
            yield return (files[i], text is not null);
            foreach (Match include in Include().Matches(text?.Replace('\r', '\n') ?? ""))
            {
                var folders = include.Groups[1].Value == "\""
                    ? includeDirectories.Prepend(Path.GetDirectoryName(files[i])!)
                    : includeDirectories;
                string? found = folders.Select(folder => Path.GetFullPath(include.Groups[2].Value, folder))
                    .FirstOrDefault(File.Exists);
                if (found is not null && seen.Add(found))
                {
                    files.Add(found);
                }
            }
        }
    }

    private static string? TextOf(string path)
    {
        try
        {
            return SourceText.Read(path);
        }
        catch (GenerationException)
        {
            return null;
        }
    }

    [GeneratedRegex("""^[ \t]*#[ \t]*include[ \t]*(["<])([^">\p{Cc}]+)[">]""", RegexOptions.Multiline)]
    private static partial Regex Include();
}
