namespace Bridge.Generator.Parsing.Bodies;

/// <summary>What an instruction does. A register holds the addresses that an expression may have.</summary>
internal enum Op
{
    // These make an address.
    This,
    Parameter,
    Result,
    Local,
    Global,
    Unknown,
    Null,
    New,
    Part,

    // These use memory.
    Load,
    Store,

    /// <summary>Adds B to register A, where two ways through an expression meet.</summary>
    Merge,

    /// <summary>The object that a placement new makes in A.</summary>
    Place,

    /// <summary>What A becomes when a <c>unique_ptr</c> lets go of it.</summary>
    Release,
    Call,
    CallBack,

    // These are facts about A.
    Write,
    Index,
    Free,
    EndAll,
    EndSome,
    MayMove,

    /// <summary>A container forgets its raw pointers.</summary>
    Empty,

    /// <summary>A <c>shared_ptr</c> starts to count it.</summary>
    Share,

    /// <summary>A smart pointer that is no local variable gets it.</summary>
    Take,

    /// <summary>Unseen code gets it.</summary>
    Escape,

    /// <summary>Unseen code gets the pointers in it.</summary>
    EscapeContents,

    /// <summary>An unseen method runs on it.</summary>
    Open,

    /// <summary>Unseen code may change it.</summary>
    Alter,

    // These steer.
    Label,
    Jump,

    /// <summary>Goes both on and to the label.</summary>
    Fork,
    AssumeNull,

    /// <summary>This path is taken only if the bool parameter B is true, or false.</summary>
    AssumeTrue,
    AssumeFalse,
    Stop,
}

/// <summary>One step of a body. Its result is in the register that has its own index.</summary>
internal sealed record Instruction(Op Op, int A, int B, string? Name)
{
    public Call? Call { get; init; }

    public Origin? Origin { get; init; }
}

/// <summary>How an object was made.</summary>
internal sealed record Origin(string? MadeAs, string? FreedBy)
{
    public const string DestructorCall = "a destructor call";
}

/// <summary>A direct call. <paramref name="Result"/> is the place that gets what it returns.</summary>
internal sealed record Call(Body Callee, int Receiver, int[] Arguments, int Result)
{
    public IReadOnlyList<Flag> Flags { get; init; } = [];
}

/// <summary>A bool argument: a constant, or else the caller's own parameter at <paramref name="From"/>.</summary>
internal sealed record Flag(int Position, bool? Value, int From = 0);

/// <param name="HoldsPointers">Whether the object, or what is pointed to, has pointers in it.</param>
/// <param name="IsOut">Whether it is a <c>T**</c> or a <c>T*&amp;</c>.</param>
/// <param name="IsWritable">Whether it points or refers to something that is not const.</param>
internal sealed record ParameterForm(bool HasAddress, bool HoldsPointers, bool IsOut, bool IsWritable);

internal enum BodyKind
{
    Function,
    ConstMethod,
    Constructor,
    Destructor,
}

/// <summary>A function, with nothing of Clang left in it.</summary>
internal sealed class Body(string name, BodyKind kind, ParameterForm[] parameters)
{
    public string Name => name;

    public BodyKind Kind => kind;

    public ParameterForm[] Parameters => parameters;

    public bool ReturnsPointers { get; init; }

    /// <summary>Clang's id for a function that another file may define.</summary>
    public string? Symbol { get; set; }

    /// <summary>Clang's ids for the methods that it overrides, directly or not.</summary>
    public List<string> Overrides { get; } = [];

    /// <summary>Null if this file does not show it.</summary>
    public List<Instruction>? Code { get; set; }

    /// <summary>The fields that its lambdas use, if those are called where we cannot follow.</summary>
    public List<string> FieldsInLambdas { get; } = [];

    /// <summary>Whether the code is only the start of a body that is too long or too odd to read.</summary>
    public bool IsCutShort { get; set; }
}

/// <summary>The steps from an object to its parts that are not fields.</summary>
internal static class Steps
{
    public const string Pointee = "*";
    public const string Elements = "[]";
    public const string Unique = "^";
    public const string Shared = "~";

    /// <summary>The pointer in a <c>unique_ptr</c> that has a deleter of its own.</summary>
    public const string Custom = "!";

    /// <summary>From storage to the object that was made in it.</summary>
    public const string Placed = "@";

    /// <summary>Any number of steps, none through a raw pointer.</summary>
    public const string Within = "..";

    /// <summary>Any number of steps.</summary>
    public const string Beyond = "...";

    public static bool IsField(string step) => step.Length > 3;

    public static bool IsSmart(string step) => step is Unique or Shared or Custom;
}

/// <summary>Says that a body is too long, too deep or too odd to follow.</summary>
internal sealed class TooHardException : Exception;
