using Bridge.Generator.Declarations;

namespace Bridge.Generator.Contracts;

/// <summary>The ways of passing a parameter that differ in what C++ could hold on to.</summary>
internal enum Passing
{
    /// <summary>A copy, whose address means nothing once the call has returned.</summary>
    Value,

    /// <summary>A pointer or a reference to a wrapped object.</summary>
    Object,

    /// <summary>A wrapped object by value.</summary>
    ObjectValue,

    /// <summary>A stream or a stop token, which .NET serves through callbacks.</summary>
    Served,
    FunctionPointer,
    Text,

    /// <summary>A pointer to the first of several elements.</summary>
    Run,

    /// <summary>A pointer or a reference to one value that C++ cannot change.</summary>
    Constant,
    Variable,

    /// <summary>A <c>std::span</c> whose elements C++ can change.</summary>
    WritableSpan,
}

/// <summary>One parameter whose lifetime is to be decided.</summary>
internal sealed class Argument
{
    public Argument(Call call, ContractBook book, int position, Reach reach, ResultTies result)
    {
        (Call, Book, Position, Reach, Result) = (call, book, position, reach, result);
        var target = PointerOf(call, book, position)?.Pointee
            ?? (Source.Type is ReferenceType { IsRvalue: false } reference ? reference.Referent : null);
        Value = target ?? Source.Type.WithoutReference();
        Class = reach.IsRun ? null : book.Crossings.Wrapped(Value);
        Contents = book.Crossings.In(Value);
        Passing = Value switch
        {
            _ when IsStored && Source.Type is PointerType => Passing.Text,
            FunctionType => Passing.FunctionPointer,
            { IsStream: true } or { IsStopToken: true } => Passing.Served,
            _ when reach.IsRun => Passing.Run,
            _ when Class is not null => target is not null ? Passing.Object
                : Class.IsCopyable ? Passing.ObjectValue
                : Passing.Value,
            ClassType { Name: "std::span", Arguments: [{ IsConst: false }, ..] }
                when target is null || (target.IsConst && Source.Type is ReferenceType) => Passing.WritableSpan,
            _ when target is null => Passing.Value,
            { IsConst: true, IsCharacter: true } when Source.Type is PointerType => Passing.Text,
            _ => Value.IsConst ? Passing.Constant : Passing.Variable,
        };
    }

    public Call Call { get; }

    public ContractBook Book { get; }

    public int Position { get; }

    public Reach Reach { get; }

    public ResultTies Result { get; }

    public Passing Passing { get; }

    /// <summary>What it points or refers to, or else its own type.</summary>
    public CppType Value { get; }

    /// <summary>Set if it is one wrapped object.</summary>
    public CppClass? Class { get; }

    /// <summary>Those of <see cref="Value"/>.</summary>
    public Contents Contents { get; }

    public CppParameter Source => Call.Parameters[Position];

    public string Label => Call.LabelOf(Position);

    public bool IsStored => Call.Kind == CallKind.Setter && Position == Call.Parameters.Count - 1;

    public bool IsRawObject => Passing == Passing.Object && Source.Type is PointerType;

    /// <summary>Whether C++ keeps its objects alive by a count of their own.</summary>
    public bool IsCounted => Passing == Passing.Object && Book.For(Class!).Retain is not null;

    /// <summary>Whether C++ can write to memory of .NET's through it.</summary>
    public bool IsWritableBuffer => Passing == Passing.WritableSpan || (Passing == Passing.Run && !Value.IsConst);

    /// <summary>Whether there is anything that C++ could hold on to.</summary>
    public bool CanBeKept => Passing switch
    {
        Passing.Value => Contents.HasViews && Value is not ArrayType,
        Passing.ObjectValue => Contents.HasViews && Source.Type is ClassType,
        Passing.Variable => !Reach.IsRoom,
        _ => true,
    };

    /// <summary>The raw pointer that a parameter is, unless a setter stores it.</summary>
    public static PointerType? PointerOf(Call call, ContractBook book, int position) =>
        call.Parameters[position].Type switch
        {
            // This is how a forwarding template takes the address of a variable.
            ReferenceType
            {
                IsRvalue: true,
                Referent: PointerType { Pointee: { IsConst: false } and not FunctionType } pointer,
            }
                when book.Crossings.Wrapped(pointer.Pointee) is null => pointer,
            PointerType pointer when call.Kind != CallKind.Setter || position < call.Parameters.Count - 1 => pointer,
            _ => null,
        };

    public bool IsIn(IEnumerable<string> list) => Call.Lists(list, Position);
}
