using Bridge.Generator.Contracts;
using Bridge.Generator.Declarations;
using Bridge.Generator.Model.Types;

namespace Bridge.Generator.Model;

/// <summary>How a value travels between a front and the glue.</summary>
internal enum Route
{
    Scalar,

    /// <summary>UTF-8 bytes and their count.</summary>
    Text,

    /// <summary>Pinned memory and its length.</summary>
    Span,
    Handle,

    /// <summary>Written to the call's packet, like everything that has no faster way.</summary>
    Packed,
    Ref,
    Out,

    /// <summary>Packed, since C++ cannot assign an array: the argument is the function that reads into one.</summary>
    InPlace,
}

/// <summary>How the glue's local variable becomes the C++ argument.</summary>
internal enum ArgumentForm
{
    Itself,
    Moved,
    Const,
    Address,
    ConstAddress,
    Dereferenced,
    Copied,

    /// <summary>A span over the variable, which is a vector.</summary>
    Spanned,

    /// <summary>A const <c>unique_ptr</c> that holds the pointer for the call, and does not delete it.</summary>
    Lent,
}

/// <param name="Position">Among the C++ parameters, or <see cref="ReceiverPosition"/>.</param>
/// <param name="Declared">The type in the C++ declaration.</param>
/// <param name="Value">The type of the glue's local variable.</param>
internal sealed record Parameter(
    string Name,
    int Position,
    BridgeType Type,
    Route Route,
    CppType Declared,
    CppType Value
)
{
    public const int ReceiverPosition = -1;

    public NetType Managed { get; init; } = Type.Managed;

    public string CppName { get; init; } = "";

    public ArgumentForm Form { get; init; }

    public Partner? Partner { get; init; }

    /// <summary>The fewest elements that a span must have.</summary>
    public SizeExpression? Needs { get; init; }

    /// <summary>Whether C++ may go on using the argument after the call.</summary>
    public bool IsLasting { get; init; }

    /// <summary>The slot in which the keeper holds this lasting argument, until another takes its place.</summary>
    public int? Replaces { get; init; }

    /// <summary>Whether the call destroys the object, which ends all of its wrappers.</summary>
    public bool IsFreed { get; init; }

    /// <summary>Whether the call is the object's deleter or release, which disposes this one wrapper.</summary>
    public bool IsReleased { get; init; }

    /// <summary>Whether .NET passes <c>this</c>. An operator's receiver is an ordinary parameter.</summary>
    public bool IsThis { get; init; }

    /// <summary>Whether C++ gets a null pointer for a buffer or a variable that is null in .NET.</summary>
    public bool PassesNull { get; init; }

    public bool EndsOneWrapper => IsReleased && Route == Route.Handle;

    public bool IsPacked => Route is Route.Packed or Route.Ref or Route.InPlace && !IsPinnedVariable;

    /// <summary>Whether the callee works on the caller's own variable, and not on a copy of it.</summary>
    public bool IsPinnedVariable => IsWrittenBack && Type is PlainType && !IsLasting;

    /// <summary>Whether the glue's copy of the value is what must last, since C++ gets its address.</summary>
    public bool IsHeld =>
        IsLasting
        && (IsRun || IsWrittenBack || Form is ArgumentForm.Const or ArgumentForm.Address or ArgumentForm.ConstAddress);

    /// <summary>Whether C++ takes a pointer to the first of several elements.</summary>
    public bool IsRun => Needs is not null || Partner is { Kind: not PartnerKind.Context };

    public bool IsWrittenBack => Route is Route.Ref or Route.Out;
}

/// <summary>C++ text for a number of elements, given the text of the argument at each position.</summary>
internal delegate string SizeExpression(Func<int, string> argumentAt);

/// <param name="Type">Null for <c>void</c>.</param>
internal sealed record Result(BridgeType? Type, CppType Declared)
{
    public static readonly Result Void = new(null, new BuiltinType("void"));

    /// <summary>How many elements a returned pointer points to.</summary>
    public SizeExpression? Size { get; init; }

    /// <summary>The function that frees a returned pointer once its value is copied; empty for <c>delete</c>.</summary>
    public string? Deleter { get; init; }

    /// <summary>Whether the returned objects point into their lenders, even those that their wrappers own.</summary>
    public bool IsView { get; init; }

    /// <summary>Whether the returned object keeps the receiver's alive.</summary>
    public bool KeepsReceiver { get; init; }

    /// <summary>Whether a borrowed result may lie in the glue's copy of an argument, and so has to own that.</summary>
    public bool IsInsideArgument { get; init; }

    /// <summary>The positions of the parameters that borrowed results depend on.</summary>
    public IReadOnlyList<int> Lenders { get; init; } = [];

    /// <summary>Whether it depends only on what its lenders borrow from. If null, a view of a view does.</summary>
    public bool? OutlivesLenders { get; init; }

    /// <summary>Whether it is a sibling or a parent of the receiver, and so survives the freeing of that.</summary>
    public bool IsBeside { get; init; }

    /// <summary>The numbers of the receiver's fields that it is borrowed through; 0 is an unknown one.</summary>
    public IReadOnlyList<int> Members { get; init; } = [];

    /// <summary>Whether it is a field held by value, which has no reference count of its own to hold.</summary>
    public bool IsEmbedded { get; init; }

    /// <summary>Whether the result may point to whatever the receiver keeps alive.</summary>
    public bool InheritsKeeps { get; init; }

    public NetType Managed => Type?.Managed ?? Net.Void;

    public bool IsPacked => Type is not (null or ScalarType);
}

/// <summary>One list of parameters serves calls into C++ and calls from it.</summary>
internal sealed record Signature(IReadOnlyList<Parameter> Parameters, Result Result)
{
    /// <summary>What it was bound from; null for a function that only generated code calls.</summary>
    public Contract? Contract { get; init; }

    public Parameter? Receiver => Parameters is [{ Position: Parameter.ReceiverPosition } first, ..] ? first : null;

    public IEnumerable<Parameter> Visible => Parameters.Where(parameter => !parameter.IsThis);

    public IEnumerable<Parameter> WrittenBack => Parameters.Where(parameter => parameter.IsWrittenBack);

    /// <summary>The parameters for which a callback receives something.</summary>
    public IEnumerable<Parameter> Sent => Visible.Where(each => each.Route != Route.Out || each.IsPinnedVariable);

    /// <summary>The parameters whose new values travel with the result.</summary>
    public IEnumerable<Parameter> Replied => WrittenBack.Where(parameter => !parameter.IsPinnedVariable);

    public bool HasResultPacket => Result.IsPacked || Replied.Any();

    /// <summary>Whether a callback's reply refers to things that must outlive it.</summary>
    public bool RepliesWithViews => Result.Type is { } type && (type.HasViews || Result.Declared is ReferenceType);

    /// <summary>Equal for signatures that .NET cannot overload.</summary>
    public string Key => string.Join(',', Visible.Select(each => each.Managed.Key + (each.IsWrittenBack ? "&" : "")));

    /// <summary>Like <see cref="Key"/>, whether the arguments go by value or by reference.</summary>
    public string TypesKey => string.Join(',', Visible.Select(each => each.Managed.Key));

    /// <summary>Each type with the way that it travels when the arguments go towards <paramref name="callee"/>.</summary>
    public IEnumerable<(BridgeType Type, Direction Direction)> Transfers(Direction callee)
    {
        var caller = callee == Direction.ToNative ? Direction.ToManaged : Direction.ToNative;
        var arguments = Visible.Where(each => each.Route != Route.Out).Select(each => (each.Type, callee));
        var replies = WrittenBack.Select(each => each.Type).Append(Result.Type).OfType<BridgeType>();
        return arguments.Concat(replies.Select(type => (type, caller)));
    }

    /// <summary>Why .NET cannot call this, or null if it can.</summary>
    public string? CallRefusal() => Refusal(Direction.ToNative);

    /// <summary>Why C++ cannot call this, or null if it can.</summary>
    public string? CallbackRefusal() =>
        this switch
        {
            _ when Result.Size is not null
                || Parameters.Any(each => each is { Needs: not null } or { Partner.Kind: PartnerKind.Room }) =>
                "The length of a buffer is not among its parameters.",
            { Result.Deleter: not null } => "A callback cannot allocate what C++ will free.",
            _ when WrittenBack.Any(each => each.Type.HasViews || each.Type.Moves || each.Partner is not null) =>
                "A callback cannot change a pointer or a view for C++.",
            { Result: { Type: not ObjectType, Declared: ReferenceType { Referent.IsConst: false } } } =>
                "A callback cannot return a reference for C++ to change.",
            _ => Refusal(Direction.ToManaged),
        };

    private string? Refusal(Direction callee) =>
        Transfers(callee)
            .Select(each => each.Type.Refusal(each.Direction))
            .FirstOrDefault(reason => reason is not null);
}
