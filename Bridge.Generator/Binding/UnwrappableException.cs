using Bridge.Generator.Binding.Signatures;
using Bridge.Generator.Contracts;
using Bridge.Generator.Diagnostics;
using Bridge.Generator.Rules;

namespace Bridge.Generator.Binding;

/// <summary>Makes the binder skip one declaration.</summary>
/// <param name="cures">Alternatives, the likeliest first.</param>
internal sealed class UnwrappableException(Code code, string reason, params Cure[] cures) : Exception(reason)
{
    public Code Code { get; } = code;

    public IReadOnlyList<Cure> Cures { get; } = cures;

    /// <summary>The ways in which it could be called, the fullest first. Each may have further causes.</summary>
    public List<FunctionRequest> Requests { get; } = [];

    /// <summary>Whether it is about the signature, so that binding that again shows if it is cured.</summary>
    public bool IsInSignature { get; set; }

    public static void ThrowIf(RefusalException? refusal)
    {
        if (refusal is not null)
        {
            throw new UnwrappableException(refusal.Code, refusal.Message, refusal.Cures);
        }
    }
}
