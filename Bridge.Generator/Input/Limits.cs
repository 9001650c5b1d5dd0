using System.Globalization;

namespace Bridge.Generator.Input;

/// <summary>The most that the tool takes of something.</summary>
internal sealed record Limit(int Most, string Unit)
{
    public override string ToString() => string.Create(CultureInfo.InvariantCulture, $"{Most:N0} {Unit}");
}

/// <summary>Every limit on the tool's input. docs/limits.md has a row for each, in this order.</summary>
internal static class Limits
{
    public static readonly Limit CodeFile = new(256, "MB");
    public static readonly Limit SettingsFile = new(4, "MB");
    public static readonly Limit TextBeforeCode = new(65_536, "characters");
    public static readonly Limit PipeWait = new(5, "seconds");
    public static readonly Limit Arguments = new(20_000, "arguments");
    public static readonly Limit ArgumentLength = new(32_767, "characters");
    public static readonly Limit BridgeName = new(100, "characters");
    public static readonly Limit RuleText = new(4096, "characters");
    public static readonly Limit RuleBrackets = new(128, "levels");
    public static readonly Limit RuleTable = new(1000, "entries");
    public static readonly Limit ScopeDepth = new(255, "levels");
    public static readonly Limit ClassChain = new(1000, "classes");
    public static readonly Limit TypeDepth = new(32, "levels");
    public static readonly Limit MacroExpansion = new(100_000, "tokens");
    public static readonly Limit NetName = new(1023, "bytes");
    public static readonly Limit FileName = new(200, "bytes");
    public static readonly Limit Memory = new(8, "GB");
}
