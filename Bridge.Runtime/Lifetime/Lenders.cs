namespace Bridge.Runtime;

/// <summary>One object that a borrowed wrapper depends on, and its generation's number as the loan began.</summary>
internal readonly record struct Loan(NativeObject Lender, Generation Generation, int Number)
{
    public bool IsCurrent => Generation.Number == Number;

    /// <summary>Whether the lender has given its object to C++, so that the loan passes to its own lenders.</summary>
    public bool HasPassed => !Lender.IsOwner && IsCurrent;
}

/// <summary>
/// The owners that a borrowed wrapper depends on. Only owners are listed, never the borrowers in between, so walking a
/// long chain of nodes costs no more than the first step.
/// </summary>
internal sealed class Lenders
{
    internal Lenders(NativeObject owner, Generation generation) => Loans = [new(owner, generation, generation.Number)];

    private Lenders(Loan[] loans, Trail? trail) => (Loans, Trail) = (loans, trail);

    internal Loan[] Loans { get; }

    /// <summary>What a call can end without ending the owners. Null in a bridge that has no such calls.</summary>
    internal Trail? Trail { get; }

    internal bool AreValid =>
        Array.TrueForAll(Loans, loan => loan.IsCurrent && !loan.Lender.Guard.IsClosed) && Trail?.IsWhole != false;

    /// <summary>The same loans with another trail.</summary>
    internal static Lenders? Along(Lenders? lenders, Trail? trail) =>
        trail == lenders?.Trail ? lenders : Of(lenders?.Loans ?? [], trail);

    internal static Lenders? Of(Loan[] loans, Trail? trail) =>
        loans.Length == 0 && trail is null ? null : new(loans, trail);

    internal static Lenders? Join(Lenders? first, Lenders? second) => first?.And(second) ?? second;

    internal Lenders And(Lenders? others)
    {
        if (others is null || others == this)
        {
            return this;
        }

        Loan[] added = Array.FindAll(others.Loans, IsNew);
        Trail? trail = Trail.Join(Trail, others.Trail);
        return added.Length == 0 && trail == Trail ? this : new([.. Loans, .. added], trail);
    }

    internal Lenders Renewed() =>
        new(Array.ConvertAll(Loans, loan => loan with { Number = loan.Generation.Number }), Trail);

    private bool IsNew(Loan loan) => !Array.Exists(Loans, own => ReferenceEquals(own.Lender, loan.Lender));
}
