using System.Text.RegularExpressions;
using Bridge.Generator.Text;

namespace Bridge.Generator.Binding;

/// <summary>What names say about pointers, where types say nothing. A rule overrides each of these guesses.</summary>
internal static partial class NameHints
{
    /// <summary>Whether a pointer is named like several things, as <c>points</c> is and <c>status</c> is not.</summary>
    public static bool IsPlural(string pointer) =>
        Plural().IsMatch(Words(pointer)) && !Amount().IsMatch(Words(pointer));

    /// <summary>Whether a pointer is named like several of its type, as in <c>Point* end_points</c>.</summary>
    public static bool IsPluralOf(string pointer, string type) =>
        TypeNoun().Match(Words(type)).Groups[1].Value is { Length: > 0 } noun
        && Words(pointer).Split(' ')[^1] is var last
        && (last == $"{noun}s" || last == $"{noun}es");

    /// <summary>Whether a constructor's parameter is named like something that deletes its children.</summary>
    public static bool IsParent(string pointer) => Words(pointer).Split(' ').Any(word => word is "parent" or "owner");

    public static bool IsArray(string pointer) => ArrayWord().IsMatch(Words(pointer));

    public static bool IsDestination(string pointer) => Destination().IsMatch(Words(pointer));

    /// <summary>Whether an integer counts things, as <c>num_points</c> does and <c>size</c> may not.</summary>
    public static bool IsCount(string integer) => Count().IsMatch(Words(integer));

    public static bool IsSize(string integer) => Words(integer).Split(' ')[^1] is "len" or "length" or "size";

    /// <summary>Whether a <c>char*</c> that the function returns is room to write in, with no NUL to end it.</summary>
    public static bool ReturnsRoom(string function) => Room().IsMatch(Words(function));

    /// <summary>Whether a method goes on using the data that it is given.</summary>
    public static bool KeepsData(string method) => WithoutCopy().IsMatch(Words(method));

    /// <summary>Whether a method that returns nothing stores a pointer that it could write through.</summary>
    public static bool StoresAddress(string method) => Storing().IsMatch(Words(method));

    /// <summary>Whether a function frees a buffer that it is given, now or later.</summary>
    public static bool FreesBuffer(string function) => Freeing().IsMatch(Words(function));

    /// <summary>Whether a class is named like something that works on the object that made it.</summary>
    public static bool IsDependent(string type) => Dependent().IsMatch(Words(type));

    public static bool IsError(string type) => Words(type).Split(' ')[^1] is "error" or "exception";

    private static string Words(string name) => WordStart().Replace(Naming.Pascal(name), " ").ToLowerInvariant();

    [GeneratedRegex(@"(?<=[\p{Ll}\d])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll})")]
    private static partial Regex WordStart();

    // The last word, before a suffix such as the 2D of Point2D or the _t of point_t.
    [GeneratedRegex(@"(\p{L}{2,})\d*( ?\p{L})?$")]
    private static partial Regex TypeNoun();

    [GeneratedRegex(@"\w[^sui ]s\d*$")]
    private static partial Regex Plural();

    [GeneratedRegex(
        @"^(n|num|max|min|total)\b|\b(pos|res|abs|eps|cos|lhs|rhs|bias|flags|bytes|\w*secs|\w*seconds|minutes|hours|days|degrees|radians|meters)$"
    )]
    private static partial Regex Amount();

    [GeneratedRegex(@"\b(buf|buffer|arr|array|vec|vector|matrix|list|table|argv|envp|rgba?|xyzw?)\d*$")]
    private static partial Regex ArrayWord();

    [GeneratedRegex(@"^(out|output|dst|dest|destination)$")]
    private static partial Regex Destination();

    [GeneratedRegex(@"^(n|num|number of)\b|\b(count|cnt)$")]
    private static partial Regex Count();

    [GeneratedRegex(@"\b(buf|buffer|alloc\w*|reserve|dest|destination|ptr|pointer|data|bytes|memory)\b")]
    private static partial Regex Room();

    [GeneratedRegex(
        @"\b(no|zero|without) ?copy\b|^(load|parse|open)\b.*\bin ?(place|situ)\b|\b(own|ownership|adopt)\b"
    )]
    private static partial Regex WithoutCopy();

    [GeneratedRegex(
        @"\b(cursor|iterator|iter|reader|writer|stream|view|snapshot|transaction|"
            + "statement|session|subscription|connection|guard|lock|scope)$"
    )]
    private static partial Regex Dependent();

    [GeneratedRegex(@"^(set|define|bind|register|attach|link|track|watch)\b")]
    private static partial Regex Storing();

    [GeneratedRegex(@"\b(own|ownership|adopt|realloc\w*|dealloc\w*)\b|^free\b|\bfree$")]
    private static partial Regex Freeing();
}
