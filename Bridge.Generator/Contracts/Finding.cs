using Bridge.Generator.Diagnostics;
using Bridge.Generator.Rules;

namespace Bridge.Generator.Contracts;

/// <summary>What an answer rests on, the strongest first.</summary>
internal enum Evidence
{
    Rule,
    Attribute,
    Body,

    /// <summary>The C++ types, as for a smart pointer, or a const method that could not store anything.</summary>
    Type,
    Fields,
    Name,

    /// <summary>Nothing speaks against what most functions do.</summary>
    Default,
    Open,
}

/// <summary>What may follow if the bridge has answered an open question wrongly, the mildest first.</summary>
internal enum Danger
{
    Leak,
    WrongValue,
    Crash,

    /// <summary>A name or a body speaks for the answer that the bridge has not taken.</summary>
    LikelyCrash,
}

/// <summary>One conclusion or open question, in the user's words.</summary>
/// <param name="Choices">
/// The rules that would settle or change it, each with its condition, the likeliest first.
/// </param>
internal sealed record Finding(Evidence Evidence, string Text, params Cure[] Choices)
{
    public bool IsOpen => Evidence == Evidence.Open;

    public Danger Danger { get; init; }

    /// <summary>The rule that the evidence, or a clear convention, supports; its text is the reason.</summary>
    public Cure? Supported { get; init; }

    public static Finding Question(Danger danger, string text, params Cure[] choices) =>
        new(Evidence.Open, text, choices) { Danger = danger };
}

/// <summary>A decision with its evidence. A guess has a finding, so none goes unreported.</summary>
internal sealed record Answer<T>(T Value, Evidence Evidence, Finding? Finding = null)
{
    public Answer(T value, Finding finding)
        : this(value, finding.Evidence, finding)
    {
    }
}

/// <summary>Says that no contract is safe for a pointer, so that its function has to be skipped.</summary>
/// <param name="cures">Alternatives, the likeliest first.</param>
internal sealed class RefusalException(Code code, string reason, params Cure[] cures) : Exception(reason)
{
    public Code Code { get; } = code;

    public Cure[] Cures { get; } = cures;
}
