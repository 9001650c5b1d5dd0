using System.Globalization;
using System.Text;

namespace Bridge.Generator.Text;

/// <summary>From C++ names to .NET names.</summary>
internal static class Naming
{
    // Words that C++, C++/CLI or the generated bodies give a meaning. C# can escape its own.
    private static readonly HashSet<string> ReservedForParameters =
    [
        .. """
            abstract alignas alignof and array asm auto bitand bitor bool break case catch cdecl char class cli compl concept const
            consteval constexpr constinit continue decltype default delegate delete do double each else enum errno event
            explicit export extern false finally float for friend gcnew generic goto if in initonly inline int interface
            internal literal long msclr mutable namespace new noexcept not nullptr operator or override private property
            protected public ref register requires return sealed short signed sizeof static std struct switch template this
            throw true try typedef typeid typename union unsigned using virtual void volatile where while xor
            """.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries),
    ];

    public static string Pascal(string name)
    {
        var result = new StringBuilder();
        foreach (string word in Words(name))
        {
            // Without this, v1_2 and v12 would be one name.
            if (char.IsDigit(word[0]) && (result.Length == 0 || char.IsDigit(result[^1])))
            {
                result.Append('_');
            }

            result
                .Append(char.ToUpperInvariant(word[0]))
                .Append(word.Any(char.IsLower) ? word[1..] : word[1..].ToLowerInvariant());
        }

        return result.Length == 0 ? "Unnamed" : result.ToString();
    }

    public static string Camel(string name)
    {
        string pascal = Pascal(name);
        int capitals = pascal.TakeWhile(char.IsUpper).Count();
        int lowered =
            capitals > 1 && capitals < pascal.Length && char.IsLower(pascal[capitals]) ? capitals - 1 : capitals;
        string camel = pascal[..lowered].ToLowerInvariant() + pascal[lowered..];
        return ReservedForParameters.Contains(camel) ? $"{camel}Value" : camel;
    }

    /// <summary>A name that every linker accepts.</summary>
    public static string Ascii(string name) =>
        string.Concat(
            name.Select(letter =>
                char.IsAsciiLetterOrDigit(letter) ? letter.ToString()
                : letter is '_' or '.' ? "_"
                : $"u{((int)letter).ToString("x4", CultureInfo.InvariantCulture)}"
            )
        );

    /// <summary>The wanted name, then the alternatives, and then the last of these with rising numbers.</summary>
    public static IEnumerable<string> Choices(string wanted, params string[] alternatives)
    {
        string last = alternatives.LastOrDefault(wanted);
        string separator = char.IsDigit(last[^1]) ? "_" : "";
        return alternatives
            .Prepend(wanted)
            .Concat(Enumerable.Range(2, int.MaxValue - 2).Select(number => $"{last}{separator}{number}"));
    }

    public static string Claim(this HashSet<string> taken, string wanted, params string[] alternatives) =>
        Choices(wanted, alternatives).First(taken.Add);

    private static string[] Words(string name) =>
        string.Concat(name.Select(letter => char.IsLetterOrDigit(letter) ? letter : '_'))
            .Split('_', StringSplitOptions.RemoveEmptyEntries);
}
