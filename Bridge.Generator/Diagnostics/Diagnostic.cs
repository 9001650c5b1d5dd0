namespace Bridge.Generator.Diagnostics;

/// <summary>A place in a header or a rules file. <paramref name="File"/> is a full path; lines count from one.</summary>
internal sealed record SourceLocation(string File, int Line);

internal enum Severity
{
    /// <summary>Goes to the report only.</summary>
    Note,
    Warning,
    Error,
}

/// <summary>The stable codes, shown as BRG0101 and so on.</summary>
internal enum Code
{
    ParseError = 1,
    BadRulesFile = 2,
    RuleMatchesNothing = 3,
    RuleDoesNotApply = 4,
    BadInput = 5,
    Strict = 6,

    UnsupportedType = 101,
    TypeNotWrapped = 102,
    NotDefined = 103,
    TemplateNotInstantiated = 104,
    Variadic = 105,
    UnboundedBuffer = 106,
    DoesNotCompile = 107,
    NestedTooDeeply = 108,
    NotConstant = 109,
    UnsupportedOperator = 110,
    NotConstructible = 111,
    NotOverridable = 112,
    BuildsDiffer = 113,

    Renamed = 201,
    OverloadCollapsed = 202,
    Excluded = 203,
    Inferred = 204,

    OpenQuestion = 301,

    RuleHasNoEffect = 401,
}

/// <param name="Subject">The declaration concerned, with its parameter types if it is a function.</param>
/// <param name="Help">The rule or option that would help, as a sentence.</param>
internal sealed record Diagnostic(
    Severity Severity, Code Code, SourceLocation? Location, string Subject, string Reason, string? Help = null)
{
    public bool IsSkip => Code is >= Code.UnsupportedType and < Code.Renamed;
}

/// <summary>Stops a run, before anything is written, because of its input.</summary>
internal sealed class GenerationException(IReadOnlyList<Diagnostic> errors) : Exception(errors[0].Reason)
{
    public IReadOnlyList<Diagnostic> Errors { get; } = errors;
}
