using System.Text.RegularExpressions;
using Bridge.Generator.Text;

namespace Bridge.Generator.Contracts;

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

    /// <summary>Whether a function is named as if it destroyed its argument or its receiver.</summary>
    public static bool Destroys(string function) => Destroying().IsMatch(Words(function));

    public static bool EndsItself(string method) =>
        Words(method) is "destroy" or "release" or "unref" or "free" or "delete self" or "delete this" or "dec ref";

    /// <summary>
    /// Whether a function is named as if it took its argument out of something, and perhaps destroyed it.
    /// </summary>
    public static bool Removes(string function) => Removing().IsMatch(Words(function));

    /// <summary>Whether a function is named as if its argument became the callee's to delete.</summary>
    public static bool Adopts(string function) => Adopting().IsMatch(Words(function));

    /// <summary>Whether a function is named as if the caller had to free its result.</summary>
    public static bool Makes(string function) => Making().IsMatch(Words(function));

    /// <summary>Whether a method is named as if it threw away or replaced what its object holds.</summary>
    public static bool Replaces(string method) => Replacing().IsMatch(Words(method));

    public static bool ReplacesAll(string method) => ReplacingAll().IsMatch(Words(method));

    /// <summary>Whether a function is named as if it gave values back through its pointers.</summary>
    public static bool Asks(string function) => Asking().IsMatch(Words(function));

    public static bool Grows(string method) => Growing().IsMatch(Words(method));

    /// <summary>Whether a method is named as if its result lay beside or above its object, and not within it.</summary>
    public static bool LeadsAside(string method) => Aside().IsMatch(Words(method));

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

    [GeneratedRegex(@"\b(destroy|delete|free|dispose)\b")]
    private static partial Regex Destroying();

    [GeneratedRegex(@"\b(remove|erase|release|unref|close|pop|drop|discard)\b")]
    private static partial Regex Removing();

    [GeneratedRegex(@"\b(adopt|take|own|ownership|give)\b")]
    private static partial Regex Adopting();

    [GeneratedRegex(@"^(create|make|new|clone|open|alloc\w*|release|detach|load|take)\b|\b(clone|create|new)$")]
    private static partial Regex Making();

    [GeneratedRegex(@"^(assign|clear|reset|resize|swap|read|load|reload|parse|open|init\w*|rebuild)\b")]
    private static partial Regex Replacing();

    [GeneratedRegex(@"^(assign|clear|reset|resize|swap)( all)?$"
        + @"|^(read|load|reload|parse)( (from )?(file|string|text|buffer|stream|memory))?$")]
    private static partial Regex ReplacingAll();

    [GeneratedRegex(@"^(get|query|to|try|parse|find|lookup)\b")]
    private static partial Regex Asking();

    [GeneratedRegex(@"^(add|append|emplace|insert|push|reserve)\b")]
    private static partial Regex Growing();

    [GeneratedRegex(@"\b(next|prev|previous|sibling|parent|owner)\b")]
    private static partial Regex Aside();
}
