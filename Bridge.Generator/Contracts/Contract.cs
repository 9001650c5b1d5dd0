using Bridge.Generator.Declarations;

namespace Bridge.Generator.Contracts;

/// <summary>All that is decided about the pointers, references and views of one call.</summary>
/// <param name="Parameters">Those that .NET sees.</param>
internal sealed record Contract(IReadOnlyList<ParameterContract> Parameters, ResultContract Result)
{
    public const int Receiver = -1;

    public const int Process = -2;

    /// <summary>The result of the call, or the object that it constructs.</summary>
    public const int NewObject = -3;

    /// <summary>Set if the parameters cannot even be paired with their lengths.</summary>
    public RefusalException? Refusal { get; init; }

    public Answer<Lifetime> ReceiverLifetime { get; init; } = new(Lifetime.Lent, Evidence.Default);

    public Answer<Invalidation> Invalidates { get; init; } = new(Invalidation.None, Evidence.Default);

    /// <summary>Who keeps the kept parameters: a position, or one of the constants above.</summary>
    public int Keeper { get; init; }

    /// <summary>Whether a counted object is constructed with a reference already in its count.</summary>
    public bool StartsCounted { get; init; }

    /// <summary>
    /// Whether evidence has made it callable, so that it must give way to the members that always were.
    /// </summary>
    public bool IsLate { get; init; }

    public IEnumerable<Finding> Findings => Parameters
        .SelectMany(each => new[] { each.Reach.Finding, each.Lifetime.Finding, each.Gives?.Finding })
        .Concat([Result.Reach.Finding, Result.Ownership?.Finding, Result.Ties.Finding])
        .Concat([ReceiverLifetime.Finding, Invalidates.Finding])
        .OfType<Finding>();
}

internal sealed record ParameterContract(int Position, Answer<Reach> Reach, Answer<Lifetime> Lifetime)
{
    /// <summary>Whether C++ may be given null. If null, nothing says.</summary>
    public bool? IsNullable { get; init; }

    /// <summary>Whether a default argument or a rule invites null, even if another rule then refuses it.</summary>
    public bool IsOptional { get; init; }

    /// <summary>Whether C++ only writes it.</summary>
    public bool IsOut { get; init; }

    /// <summary>Who owns the object that C++ stores through it, if it is a <c>T**</c>.</summary>
    public Answer<Ownership>? Gives { get; init; }
}

/// <param name="Ownership">Null unless it is a raw pointer.</param>
internal sealed record ResultContract(Answer<Reach> Reach, Answer<Ownership>? Ownership, Answer<Ties> Ties)
{
    public bool IsNullable { get; init; }
}

/// <summary>How far a pointer leads. With nothing set, it leads to one value, or to text up to its NUL.</summary>
internal sealed record Reach
{
    public static Reach One { get; } = new();

    public Partner? Partner { get; init; }

    /// <summary>A formula for the number of elements.</summary>
    public string? Needs { get; init; }

    /// <summary>Whether it tells C++ how long a buffer is, and then tells the caller how much was used.</summary>
    public bool IsRoom { get; init; }

    /// <summary>Set if nothing says, and a guess could overrun memory.</summary>
    public RefusalException? Refusal { get; init; }

    public bool IsRun => Needs is not null || Partner is { Kind: not PartnerKind.Context };
}

internal enum PartnerKind
{
    Length,
    End,
    Context,

    /// <summary>A variable that starts as the buffer's length, and that .NET sees as an <c>out</c>.</summary>
    Room,
}

/// <summary>A C++ parameter whose value follows from another's.</summary>
internal sealed record Partner(PartnerKind Kind, int Position, CppType Type);

internal enum Fate
{
    /// <summary>It is used only until the call returns.</summary>
    Lent,

    /// <summary>It lives as long as its keeper, even if it is disposed.</summary>
    Kept,

    /// <summary>It is not collected while its keeper lives, but <c>Dispose</c> destroys it.</summary>
    Held,
    TakenOver,
    Freed,

    /// <summary>The call is its deleter, or drops the wrapper's reference to it.</summary>
    Released,
}

/// <summary>What becomes of an argument.</summary>
internal sealed record Lifetime(Fate Fate)
{
    public static Lifetime Lent { get; } = new(Fate.Lent);

    public static Lifetime Kept { get; } = new(Fate.Kept);

    /// <summary>A position or a constant of <see cref="Contract"/>; null if the evidence does not show who.</summary>
    public int? Keeper { get; init; }

    /// <summary>The field whose earlier argument can go once this one is stored.</summary>
    public string? Replaces { get; init; }

    /// <summary>Whether .NET only supplies what a buffer starts with, though C++ could write to it.</summary>
    public bool IsReadOnly { get; init; }

    /// <summary>Whether the receiver may copy the pointers in the object, and so needs what that keeps.</summary>
    public bool IsCopiedFrom { get; init; }

    /// <summary>Whether it could not be passed at all, had evidence not shown that C++ does not keep it.</summary>
    public bool IsSpared { get; init; }

    /// <summary>Set if .NET cannot give C++ what it would keep or free.</summary>
    public RefusalException? Refusal { get; init; }
}

/// <param name="IsFresh">Whether the caller has to free it.</param>
/// <param name="Deleter">Null for <c>delete</c>, or for the deleter of its class.</param>
internal sealed record Ownership(bool IsFresh, Routine? Deleter = null)
{
    public static Ownership Borrowed { get; } = new(false);
}

/// <summary>A function that takes only a pointer to an object, or a method that takes nothing.</summary>
internal sealed record Routine(string QualifiedName, bool IsMethod);

/// <summary>How a result depends on the receiver and the arguments.</summary>
internal sealed record Ties
{
    /// <summary>Whether it is owned, and yet borrows.</summary>
    public bool IsView { get; init; }

    public bool KeepsReceiver { get; init; }

    /// <summary>Whether it may point to whatever the receiver keeps alive.</summary>
    public bool InheritsKeeps { get; init; }

    /// <summary>Whether it may be an element of a collection that the glue built for the call.</summary>
    public bool MayLieInCollection { get; init; }

    /// <summary>The positions that it borrows from; null for every object of the call.</summary>
    public IReadOnlyList<int>? Lenders { get; init; }

    /// <summary>The receiver's fields that it is borrowed through, of those that some call ends.</summary>
    public IReadOnlyList<string> Fields { get; init; } = [];

    /// <summary>Whether it is a sibling or a parent of the receiver, and so outlives that.</summary>
    public bool IsBeside { get; init; }

    /// <summary>Whether it is a part of the receiver, and so has no reference count of its own to hold.</summary>
    public bool IsEmbedded { get; init; }
}

/// <param name="EndsAll">
/// Whether it ends all that was borrowed from the owners of the receiver and the arguments.
/// </param>
/// <param name="Fields">It ends what was borrowed through these fields of the receiver.</param>
internal sealed record Invalidation(bool EndsAll, IReadOnlyList<string> Fields)
{
    public static Invalidation None { get; } = new(false, []);
}

/// <summary>What holds for every object of a class.</summary>
/// <param name="IsView">Whether its values point into other objects, as iterators do.</param>
/// <param name="IsAlwaysView">Whether those on the heap do too.</param>
internal sealed record ClassContract(bool IsView, bool IsAlwaysView, bool MayHoldPointers)
{
    /// <summary>What destroys an owned object in place of <c>delete</c>, or drops a reference to it.</summary>
    public Routine? Deleter { get; init; }

    public Routine? Retain { get; init; }
}
