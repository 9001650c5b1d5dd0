using System.Text.RegularExpressions;
using Bridge.Generator.Diagnostics;

namespace Bridge.Generator.Input;

/// <summary>
/// A file of arguments. White space separates them, double quotes group, a doubled quote inside quotes is one quote,
/// and a line that starts with # is a comment. A backslash is an ordinary character.
/// </summary>
internal static partial class ResponseFile
{
    public static IEnumerable<string> Expand(IEnumerable<string> arguments, string directory) =>
        arguments.SelectMany(argument => argument is ['@', _, ..] ? Read(argument[1..], directory) : [argument]);

    public static string Quote(string argument) =>
        argument.Length == 0 || argument.Any(c => c is '"' or '#' || char.IsWhiteSpace(c))
            ? $"\"{argument.Replace("\"", "\"\"")}\""
            : argument;

    /// <param name="path">The file that errors name.</param>
    public static List<string> Split(string text, string path)
    {
        var arguments = new List<string>();
        foreach (var (index, line) in text.Split(["\r\n", "\r", "\n"], StringSplitOptions.None).Index())
        {
            GenerationException Failure(string reason) =>
                new([BadInput.Error("", reason) with { Location = new(path, index + 1) }]);

            if (line.TrimStart().StartsWith('#'))
            {
                continue;
            }

            if (line.Count(c => c == '"') % 2 != 0)
            {
                throw Failure("A quote is not closed.");
            }

            foreach (Match match in Argument().Matches(line))
            {
                string argument = Quoted().Replace(match.Value, part => part.Groups[1].Value.Replace("\"\"", "\""));
                if (argument.Length > Limits.ArgumentLength.Most)
                {
                    throw Failure($"An argument is longer than the limit of {Limits.ArgumentLength}.");
                }

                if (arguments.Count == Limits.Arguments.Most)
                {
                    throw Failure($"The file goes past the limit of {Limits.Arguments}.");
                }

                arguments.Add(argument);
            }
        }

        return arguments;
    }

    private static List<string> Read(string name, string directory)
    {
        string path = Path.GetFullPath(name, directory);
        if (!File.Exists(path))
        {
            throw BadInput.Exception(path, "This response file does not exist.");
        }

        return Split(SourceText.ReadSettings(path), path);
    }

    [GeneratedRegex("""(?:"[^"]*"|[^\s"])+""")]
    private static partial Regex Argument();

    [GeneratedRegex("\"((?:[^\"]|\"\")*)\"")]
    private static partial Regex Quoted();
}
