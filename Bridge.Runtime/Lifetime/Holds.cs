using System.ComponentModel;

namespace Bridge.Runtime;

/// <summary>Keeps objects that C++ may point to from being collected, but not from being disposed or moved.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static unsafe class Holds
{
    private static readonly Ties Process = new(null);

    /// <summary>Holds <paramref name="held"/> for as long as the object of <paramref name="holder"/> lives.</summary>
    /// <param name="holder">Null to hold it for ever.</param>
    /// <param name="held">May be null.</param>
    public static void Add(NativeObject? holder, NativeObject? held)
    {
        if (held is null)
        {
            return;
        }

        if (held.IsOwner && !held.Guard.IsClosed)
        {
            Add(holder, held.OpenTies());
        }

        foreach (Loan loan in held.Lenders?.Loans ?? [])
        {
            if (loan.Lender.Handle is not null)
            {
                Add(holder, loan.Lender.OpenTies());
            }
        }
    }

    /// <summary>Makes <paramref name="heir"/>, which gets a copy of an object, hold what that object holds.</summary>
    public static void Inherit(NativeObject? heir, NativeObject? original)
    {
        foreach (Ties held in original?.Ties?.Held() ?? [])
        {
            Add(heir, held);
        }
    }

    private static void Add(NativeObject? holder, Ties held)
    {
        // The call is about to throw, unless it comes from an override of an object that C++ now owns.
        if (holder is { Guard.IsClosed: true })
        {
            if (holder.Subclass is { IsDispatchingHere: true })
            {
                Process.Add(held);
            }

            return;
        }

        // With no known owner, the object may live as long as the process.
        Loan[] loans = holder?.Lenders?.Loans ?? [];
        if (holder is { IsOwner: true })
        {
            holder.OpenTies().Add(held);
        }
        else if (loans.Length == 0)
        {
            Process.Add(held);
        }

        foreach (Loan loan in loans)
        {
            if (!loan.Lender.Guard.IsClosed)
            {
                (loan.Lender.Handle is null ? Process : loan.Lender.OpenTies()).Add(held);
            }
        }
    }
}
