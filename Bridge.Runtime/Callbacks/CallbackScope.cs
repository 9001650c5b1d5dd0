using System.ComponentModel;

namespace Bridge.Runtime;

/// <summary>Stands in as the owner of the objects that C++ lends to one run of a callback.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly unsafe struct CallbackScope
{
    private readonly Owner? _owner;

    private CallbackScope(Owner owner) => _owner = owner;

    internal Lenders? Lenders => _owner?.AsLender;

    /// <summary>Starts the loan.</summary>
    public static CallbackScope Begin()
    {
        var owner = new Owner();
        owner.Open(null, null);
        return new(owner);
    }

    /// <summary>Ends the loan, once other threads have left the lent objects: C++ may free them next.</summary>
    public void Release()
    {
        if (_owner is null)
        {
            return;
        }

        _owner.Guard.Close();
        for (SpinWait wait = default; !_owner.Guard.IsReleased;)
        {
            wait.SpinOnce();
        }

        _owner.Dispose();
        _owner.Lent.ForEach(wrapper => wrapper.Dispose());
    }

    /// <summary>Notes a callback's argument, so that it need not wait for its finalizer.</summary>
    internal static void Note(Lenders lenders, NativeObject wrapper)
    {
        if (lenders.Loans is [{ Lender: Owner { Guard.IsOwnerThread: true } owner }, ..])
        {
            owner.Lent.Add(wrapper);
        }
    }

    private sealed class Owner : NativeObject
    {
        public List<NativeObject> Lent { get; } = [];
    }
}
