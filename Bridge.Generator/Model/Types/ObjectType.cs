namespace Bridge.Generator.Model.Types;

internal enum Holding
{
    Reference,
    Pointer,
    Shared,
    Value,
    Unique,

    /// <summary>A raw pointer that a rule says carries ownership.</summary>
    Owning,
}

/// <summary>An object of a wrapped class, in one of the ways that C++ can hold it.</summary>
internal sealed class ObjectType(WrappedClass wrapped, Holding holding) : BridgeType
{
    public WrappedClass Class => wrapped;

    public Holding Holding => holding;

    public bool IsNullable { get; init; }

    /// <summary>Whether null is passed on even where the .NET type does not invite it, as inside a container.</summary>
    public bool ToleratesNull { get; init; }

    /// <summary>The function that destroys an owning pointer's object; empty for a <c>unique_ptr</c>'s own.</summary>
    public string? Deleter { get; init; }

    public bool DeleterIsMethod { get; init; }

    /// <summary>Whether the code, and no rule, says that an owning pointer carries ownership.</summary>
    public bool IsInferred { get; init; }

    public bool IsBorrowed => holding is Holding.Reference or Holding.Pointer;

    public bool IsMoved => holding is Holding.Unique or Holding.Owning || (holding == Holding.Value && !wrapped.Cpp.IsCopyable);

    public override NetType Managed => IsNullable ? wrapped.Type.OrNull : wrapped.Type;

    public override string GlueCodec => holding switch
    {
        Holding.Reference => $"wire::reference<{wrapped.Descriptor}>",
        Holding.Pointer => $"wire::pointer<{wrapped.Descriptor}>",
        Holding.Shared => $"wire::shared<{wrapped.Descriptor}>",
        Holding.Value => $"wire::value<{wrapped.Descriptor}>",
        Holding.Unique => $"wire::unique<{wrapped.Descriptor}>",
        _ => $"wire::{(IsInferred ? "inferred" : "owning")}_pointer<{wrapped.Descriptor}{DeleterArgument}>",
    };

    private string DeleterArgument => Deleter switch
    {
        _ when Deleter is null || Deleter == wrapped.Deleter?.QualifiedName => "",
        _ when DeleterIsMethod =>
            $", &{wrapped.Descriptor}::call_{Callable.LastNameOf(Deleter)}<{wrapped.Descriptor}::type>",
        _ => $", &::{Deleter}",
    };

    public override Route Route => IsMoved || holding == Holding.Shared ? Route.Packed : Route.Handle;

    public override int Loss => IsMoved ? 8 : (int)holding;

    /// <summary>Whether the object is owned, and yet points into another.</summary>
    public bool IsOwnedView => !IsBorrowed && (wrapped.IsAlwaysView || (wrapped.IsView && holding == Holding.Value));

    protected override bool IsView => IsBorrowed || IsOwnedView;

    public override string? Refusal(Direction direction) =>
        IsBorrowed || holding == Holding.Shared || Deleter is not null || wrapped.CanBeOwned ? null
        : wrapped.Cpp.IsComplete ? $"{wrapped.Cpp.QualifiedName} has no destructor that can be called from outside."
        : $"{wrapped.Cpp.QualifiedName} is only forward-declared; name the header that defines it too.";
}
