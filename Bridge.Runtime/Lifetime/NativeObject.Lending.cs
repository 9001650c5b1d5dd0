using System.Runtime.CompilerServices;

namespace Bridge.Runtime;

// What a wrapper borrows from, and what it lends.
public abstract unsafe partial class NativeObject
{
    // False in most programs, which then never look for loans that have passed.
    private static volatile bool _hasAnyGivenUp;

    private Lenders? _lenders;
    private Lenders? _asLender;
    private Generation? _generation;

    // Whether the last step of the trail is the object's own mark.
    private bool _isMarked;
    private bool _hasLentBeside;

    /// <summary>What the object lives in, if it is borrowed or a view, and its own mark, if it can be freed.</summary>
    internal Lenders? Lenders => _lenders is not null && _hasAnyGivenUp ? FollowLoans() : _lenders;

    /// <summary>What a borrower of this object depends on.</summary>
    internal Lenders? AsLender
    {
        get
        {
            if (!IsOwner)
            {
                return Lenders;
            }

            Lenders? cached = _asLender;
            return cached is { AreValid: true } && (!_hasAnyGivenUp || !HasPassedLoans(cached))
                ? cached
                : _asLender = new Lenders(this, JoinGeneration()).And(Lenders);
        }
    }

    internal Mark? Mark => _isMarked ? _lenders!.Trail!.Mark : null;

    internal nint Identity => _identity;

    /// <summary>What a sibling depends on. An owner still lends, since nothing else would keep that alive.</summary>
    internal Lenders? LendBeside()
    {
        _hasLentBeside = true;
        return _isMarked ? Lenders.Along(AsLender, Lenders!.Trail!.Before) : AsLender;
    }

    /// <summary>What the result of a call depends on, when that call may have ended this object.</summary>
    internal Lenders? LendRemains() =>
        (Guard.IsClosed ? Lenders : AsLender) is { } all ? Lenders.Along(all, all.Trail?.Remains()) : null;

    /// <summary>Ends the loans of this object and of all that it borrows from.</summary>
    internal void InvalidateBorrowers(bool staysValid)
    {
        (_generation ?? Generation.Find(_identity))?.Advance();
        if (Lenders is { } lenders)
        {
            foreach (Loan loan in lenders.Loans)
            {
                loan.Generation.Advance();
            }

            _lenders = staysValid ? lenders.Renewed() : lenders;
        }
    }

    /// <summary>Runs during a call that has freed the object.</summary>
    internal void OnFreed()
    {
        Mark?.End();

        // Closing would end the siblings that an owner has lent. Its mark is enough to refuse calls.
        if (!(IsOwner && _isMarked && _hasLentBeside))
        {
            Guard.Close();
        }
    }

    /// <summary>Runs during a call in which C++ has taken the object, which the wrapper borrows from now on.</summary>
    internal void GiveUp(NativeObject? heir)
    {
        Lenders? old = Lenders;
        Mark? own = Mark;
        Lenders? all = Lenders.Join(heir?.AsLender, own is null ? old : Lenders.Along(old, old!.Trail!.Before));
        Loan[] others = Array.FindAll(all?.Loans ?? [], loan => !ReferenceEquals(loan.Lender, this));
        _lenders = Lenders.Of(others, own is null ? all?.Trail : Trail.To(own, all?.Trail));
        _asLender = null;
        DirectThread = CallGuard.NoThread;
        _hasAnyGivenUp = true;
        Interlocked.MemoryBarrier();
        IsOwner = false;
    }

    private static bool HasPassedLoans(Lenders? lenders) =>
        lenders is not null && Array.Exists(lenders.Loans, loan => loan.HasPassed);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private Lenders Marked(Lenders? lenders, NativeHandle* handle)
    {
        var own = Mark.OfObject(handle->Identity, handle->Family, handle->Owner == Ownership.Owned);
        _isMarked = true;
        return Lenders.Along(lenders, Trail.To(own, lenders?.Trail))!;
    }

    // Each owner may have been given to the next, so this goes from the far end and without recursion.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private Lenders? FollowLoans()
    {
        if (!HasPassedLoans(_lenders))
        {
            return _lenders;
        }

        for (Stack<NativeObject> waiting = new([this]); waiting.TryPeek(out NativeObject? next);)
        {
            Loan[] loans = next._lenders?.Loans ?? [];
            if (Array.Find(loans, loan => loan.HasPassed && HasPassedLoans(loan.Lender._lenders)).Lender is { } earlier)
            {
                waiting.Push(earlier);
            }
            else
            {
                waiting.Pop().PassLoans();
            }
        }

        return _lenders;
    }

    private void PassLoans()
    {
        if (_lenders is not { } old)
        {
            return;
        }

        Mark? own = Mark;
        ILookup<bool, Loan> hasPassed = old.Loans.ToLookup(loan => loan.HasPassed);
        Lenders? all = hasPassed[true].Aggregate(
            Lenders.Of([.. hasPassed[false]], own is null ? old.Trail : old.Trail!.Before),
            (sum, loan) => Lenders.Join(sum, loan.Lender._lenders));
        _lenders = own is null ? all : Lenders.Along(all, Trail.To(own, all?.Trail));
    }

    private Generation JoinGeneration() =>
        _generation ?? (Handle is null ? new() : Generation.Join(_identity, ref _generation));
}
