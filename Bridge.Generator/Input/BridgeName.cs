using System.Text.RegularExpressions;

namespace Bridge.Generator.Input;

/// <summary>A bridge's name becomes a namespace in C# and C++/CLI, a C symbol prefix and a file name.</summary>
internal static partial class BridgeName
{
    private static readonly HashSet<string> Reserved =
    [
        .. """
        abstract alignas alignof and and_eq as asm auto base bitand bitor bool break byte case catch char char8_t
        char16_t char32_t checked class cli co_await co_return co_yield compl concept const const_cast consteval
        constexpr constinit continue decimal decltype default delegate delete do double dynamic_cast else enum event
        explicit export extern false finally fixed float for foreach friend gcnew generic global goto if implicit in
        inline int interface internal is lock long msclr mutable namespace new noexcept not not_eq null nullptr object
        operator or or_eq out override params private protected public readonly ref register reinterpret_cast requires
        return sbyte sealed short signed sizeof stackalloc static static_assert static_cast std string struct switch
        System template this thread_local throw true try typedef typeid typename typeof uint ulong unchecked union
        unsafe unsigned ushort using virtual void volatile wchar_t while xor xor_eq
        """.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries),
    ];

    public static bool IsKeyword(string word) => char.IsLower(word[0]) && Reserved.Contains(word);

    /// <summary>Why the name cannot be used, or null if it can.</summary>
    public static string? Fault(string name)
    {
        int most = Limits.BridgeName.Most;
        if (name.Length > most || !Form().IsMatch(name))
        {
            return $"--name '{name}' is not a namespace such as Acme.Imaging: use up to {most} ASCII letters, "
                + "digits, underscores and dots, and start each part with a letter.";
        }

        if (name.Split('.').FirstOrDefault(Reserved.Contains) is { } word)
        {
            return $"--name '{name}' cannot be used: '{word}' is reserved in C# or C++.";
        }

        return Device().IsMatch(name) ? $"--name '{name}' cannot be used: Windows reserves that file name." : null;
    }

    [GeneratedRegex(@"\A[A-Za-z][A-Za-z0-9_]*(\.[A-Za-z][A-Za-z0-9_]*)*\z")]
    private static partial Regex Form();

    [GeneratedRegex(@"\A(con|prn|aux|nul|com[1-9]|lpt[1-9])(\.|\z)", RegexOptions.IgnoreCase)]
    private static partial Regex Device();
}
