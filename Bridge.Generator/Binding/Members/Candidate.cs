using Bridge.Generator.Declarations;
using Bridge.Generator.Model;

namespace Bridge.Generator.Binding.Members;

/// <summary>A member under the name that it wants, before overloads have collapsed and clashes are settled.</summary>
internal sealed record Candidate(Member Member)
{
    /// <summary>Added to what its types lose; of overloads that look the same, the one that loses least stays.</summary>
    public int Handicap { get; init; }

    /// <summary>Whether it only completes a set, so that nobody needs to hear if it gives way.</summary>
    public bool IsDerived { get; init; }

    /// <summary>Whether the first release lacked it, so that it must not take a name from one that it had.</summary>
    public bool IsLate { get; init; }

    /// <summary>Whether it comes from a base that is not the .NET base.</summary>
    public bool IsFlattened { get; init; }

    /// <summary>Whether a C# override of it can be reached from C++.</summary>
    public bool IsOverridable { get; init; }

    /// <summary>The overloads that gave way to it.</summary>
    public IReadOnlyList<CppDeclaration> Absorbed { get; init; } = [];

    /// <summary>The overloads that it calls for arguments that are not const.</summary>
    public IReadOnlyList<Candidate> Writable { get; init; } = [];

    public Signature? Signature => Member switch
    {
        Method method => method.Signature,
        Property property => property.Getter.Signature,
        _ => null,
    };

    public int Loss => Handicap
        + (Member.Source.Deprecation is null ? 0 : 1000)
        + (Member.Source is CppFunction { RefQualifier: RefQualifier.Rvalue } ? 100 : 0)
        + (Signature?.Receiver is { Value.IsConst: true } ? 1 : 0)
        + (Signature?.Visible.Sum(LossOf) ?? 0);

    private static int LossOf(Parameter parameter) => (2 * parameter.Type.Loss) + parameter.Declared switch
    {
        ReferenceType { IsRvalue: true } => 16,
        ReferenceType { Referent.IsConst: false } or PointerType { Pointee.IsConst: false } => 2,
        _ => 0,
    };
}
