using Bridge.Generator.Declarations;
using Bridge.Generator.Model.Types;

namespace Bridge.Generator.Model;

/// <summary>The C++ expression that does a function's work, given the text of its receiver and arguments.</summary>
internal delegate string CppCall(string self, IReadOnlyList<string> arguments);

/// <summary>Whose lifetime the lasting arguments of a call get.</summary>
internal enum Keeper
{
    None,
    Receiver,

    /// <summary>The object that the call constructs or returns.</summary>
    NewObject,
    Process,

    /// <summary>The parameter at <see cref="GlueFunction.KeeperPosition"/>.</summary>
    Argument,
}

/// <summary>One object keeps another from being collected, though not from being disposed or moved.</summary>
/// <param name="Holder">A parameter's position. The receiver's also stands for a constructor's new object.</param>
internal sealed record Hold(int Holder, int Held)
{
    /// <summary>The holder that lives for ever.</summary>
    public const int Process = -2;
}

/// <summary>One function that the glue exports.</summary>
/// <param name="key">Names the function from one binding to the next, so that one that does not compile stays out.</param>
internal sealed class GlueFunction(string key, Signature signature, CppCall call)
{
    public string Key { get; } = key;

    public Signature Signature { get; } = signature;

    public CppCall Call { get; } = call;

    public Keeper Keeper { get; init; }

    /// <summary>The wrapped-object parameter that is the <see cref="Keeper.Argument"/>.</summary>
    public int KeeperPosition { get; init; }

    public IReadOnlyList<Hold> Holds { get; init; } = [];

    /// <summary>The numbers of the receiver's fields whose objects the call destroys.</summary>
    public IReadOnlyList<int> EndsMembers { get; init; } = [];

    /// <summary>Whether a callback's exception has to wait until the call returns.</summary>
    public bool DefersErrors { get; init; }

    public bool Invalidates { get; init; }

    /// <summary>The objects that the receiver may copy, and whose keeps it then needs too.</summary>
    public IReadOnlyList<Parameter> Originals { get; init; } = [];

    /// <summary>Whether the declaration alone does not show that the call compiles.</summary>
    public bool IsRisky { get; init; }

    public Construction? Constructs { get; init; }

    /// <summary>The protected method that is called, and the class through which the glue reaches it.</summary>
    public ProtectedAccess? Access { get; init; }

    public string Symbol { get; set; } = "";

    public int? Slot { get; set; }

    /// <summary>What is called instead when the receiver is const.</summary>
    public GlueFunction? ConstTwin { get; set; }

    public IEnumerable<GlueFunction> WithTwin => ConstTwin is null ? [this] : [ConstTwin, this];

    public bool TakesSubclass => Constructs is { Class.IsSubclassable: true, IsExact: false, SubclassRefusal: null };

    /// <summary>Whether the packet starts with the receiver and its lenders, for the glue to find their owners.</summary>
    public bool SendsReceiver => Keeper == Keeper.Receiver || Signature.Result.KeepsReceiver;

    public bool HasArgumentPacket =>
        TakesSubclass || SendsReceiver || Ended.Any() || Signature.Parameters.Any(parameter => parameter.IsPacked);

    public Parameter? KeeperArgument =>
        Keeper == Keeper.Argument ? Signature.Parameters.First(each => each.Position == KeeperPosition) : null;

    /// <summary>The objects that the call frees or releases.</summary>
    public IEnumerable<Parameter> Ended => Signature.Parameters.Where(each => each.IsFreed || each.IsReleased);

    /// <summary>The other objects of the call, which may keep one that it frees.</summary>
    public IEnumerable<Parameter> ExcusedKeepers(Parameter ended) => Signature.Parameters.Where(each =>
        !ended.EndsOneWrapper && each.Position != ended.Position
        && each is { Type: ObjectType { IsMoved: false }, IsWrittenBack: false, IsReleased: false });
}

/// <param name="IsForSubclassOnly">Whether C++ lets only a derived class use the constructor.</param>
/// <param name="IsCopy">Whether the new object points to whatever its argument keeps alive.</param>
internal sealed record Construction(WrappedClass Class, CppFunction Source, bool IsForSubclassOnly, bool IsCopy)
{
    /// <summary>Whether it makes an object of the class itself, and never of a C# subclass.</summary>
    public bool IsExact { get; init; }

    /// <summary>Whether a counted object starts with the reference that its wrapper holds.</summary>
    public bool StartsCounted { get; init; }

    /// <summary>Why C++ would not call the overrides of a subclass that is made this way.</summary>
    public string? SubclassRefusal { get; set; }

    /// <summary>Whether a subclass's native half gives the virtual bases what the constructor would.</summary>
    public bool StartsVirtualBases { get; set; }

    public string SubclassKey => $"subclass:{Source.Id}";

    public string VirtualBasesKey => $"virtual bases:{Source.Id}";
}

internal sealed record ProtectedAccess(string GlueName, ClassType Owner, string Method);
