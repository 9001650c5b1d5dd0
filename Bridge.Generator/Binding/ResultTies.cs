using Bridge.Generator.Binding.Signatures;
using Bridge.Generator.Declarations;
using Bridge.Generator.Model;
using Bridge.Generator.Model.Types;
using Bridge.Generator.Rules;

namespace Bridge.Generator.Binding;

/// <summary>Decides how a function's result depends on its receiver and its arguments.</summary>
internal sealed class ResultTies(BindContext context, FunctionRequest request, Result result)
{
    private readonly List<ObjectType> _owned = result.Type?.Objects.Where(each => !each.IsBorrowed).ToList() ?? [];

    /// <summary>Whether it is owned and yet borrows. Nothing shows what a returned function has captured.</summary>
    public bool IsView => result.Type is CallbackType
        ? !request.IsDelegate && request.Rule.View != false
        : _owned.Count > 0 && (request.Rule.View ?? _owned.Exists(Borrows));

    public bool KeepsReceiver => HasReceiver && _owned.Count > 0
        && (OutlivesLoans || MayHaveCapturedReceiver || WorksOnReceiver || request.Rule.Kept.Contains(RuleBook.This)
            || PointsTo((request.Home as WrappedClass)?.Cpp.Type));

    public bool KeepsArguments => OutlivesLoans || request.Parameters.Any(
        each => PointsTo((each.Type as PointerType)?.Pointee ?? (each.Type as ReferenceType)?.Referent));

    public bool InheritsKeeps => HasReceiver && request.Home is WrappedClass { MayHoldPointers: true }
        && _owned.Exists(each => each.Class.MayHoldPointers);

    /// <summary>Whether it may be an element of a collection that the glue built for the call.</summary>
    public bool MayLieInCollection => !request.IsDelegate && request.Rule.Borrows is null && !ReturnsItsReceiver
        && result.Type?.Objects.Any(each => each.IsBorrowed) == true;

    public Keeping Keeping => (IsView ? Keeping.Data : Keeping.Nothing)
        | (KeepsArguments ? Keeping.Objects : Keeping.Nothing)
        | (MayLieInCollection ? Keeping.Collections : Keeping.Nothing);

    private bool HasReceiver => request.IsReceiverConst is not null;

    // As a builder does, whose calls are chained.
    private bool ReturnsItsReceiver => request.IsReceiverConst == false
        && result.Type is ObjectType { Holding: Holding.Reference } returned && returned.Class == request.Home;

    // The destructor of a view may use what it points into, even after that wrapper has been disposed.
    private bool OutlivesLoans => IsView && _owned.Exists(each => !each.Class.Cpp.IsTriviallyDestructible);

    // As a subscription has, which cancels itself when it ends. A shared one may be held by the receiver in turn.
    private bool MayHaveCapturedReceiver => !IsView && request.Rule.View is null && _owned.Exists(each =>
        each.Holding != Holding.Shared && each.Class != request.Home && context.Facts.HoldsFunction(each.Class.Cpp));

    private bool WorksOnReceiver => !IsView && request.Rule.View is null && _owned.Exists(each =>
        each.Class != request.Home && NameHints.IsDependent(each.Class.Cpp.Name)
        && context.Facts.HidesFields(each.Class.Cpp));

    // A coroutine's body runs after the call has returned, and uses the arguments then.
    private static bool Borrows(ObjectType owned) => owned.IsOwnedView || owned.Class.Cpp.IsCoroutine;

    private bool PointsTo(CppType? source) => !IsView && request.Rule.View is null
        && source is not null && context.Facts.Find(source) is { } target
        && _owned.Exists(each => context.Facts.PointsTo(each.Class.Cpp, target));
}
