using Bridge.Generator.Rules;

namespace Bridge.Generator.Contracts;

/// <summary>The rules that answer questions about lifetimes, each with the condition under which it is right.</summary>
internal static class Choices
{
    public static Cure Kept(string label) => new("if C++ goes on using it", RuleBook.None with { Kept = [label] });

    public static Cure Copied(string label) =>
        new("if C++ uses it only during the call", RuleBook.None with { Copied = [label] });

    public static Cure Adopts(string label) => new("if C++ deletes it later", RuleBook.None with { Adopts = [label] });

    public static Cure Frees(string label) => new("if the call frees it", RuleBook.None with { Frees = [label] });

    public static Cure Owned(bool isOwned) =>
        new(isOwned ? "if the caller has to delete it" : "if C++ frees it", RuleBook.None with { Owned = isOwned });

    public static Cure Invalidates(bool does) =>
        new(does ? "if it does" : "if it does not", RuleBook.None with { Invalidates = does });

    public static Cure Exclude(string condition) => new(condition, RuleBook.None with { Exclude = true });

    /// <summary>The same rule, with the reason for it in place of a condition.</summary>
    public static Cure Because(this Cure choice, string reason) => choice with { Text = reason };
}
