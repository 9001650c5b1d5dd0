using Bridge.Generator.Declarations;

namespace Bridge.Generator.Contracts;

/// <summary>
/// What a function is taken to keep by its kind and its name, unless stronger evidence says otherwise.
/// </summary>
internal sealed class AssumedLifetime(Argument argument)
{
    private readonly Call _call = argument.Call;
    private readonly ContractBook _book = argument.Book;

    public bool KeepsData => KeepsDataByKind || NameSaysKept;

    private ClassContract? Owner => _book.Crossings.Wrapped(_call.Owner?.Type) is { } owner ? _book.For(owner) : null;

    private bool KeepsNothing =>
        _call.Kind == CallKind.Delegate || (_call.Kind == CallKind.CopyConstructor && Owner?.IsView != true);

    private bool BecomesView => _call.IsAssignment && Owner?.IsView == true;

    private bool KeepsObjects => argument.IsStored
        || (!KeepsNothing && (_call.Constructs || BecomesView || argument.Result.KeepsArguments));

    private bool KeepsDataByKind => argument.IsStored
        || (!KeepsNothing
            && (_call.Constructs ? Owner?.MayHoldPointers == true : BecomesView || argument.Result.IsView));

    private bool KeepsContents =>
        argument.Contents.HasViews && (argument.Contents.Objects.Count > 0 ? KeepsObjects : KeepsData);

    // A borrowed result may be an element of the container that the glue builds for the call.
    private bool KeepsCollection => argument.Result.MayLieInCollection && !_call.Constructs && !BecomesView
        && argument.Contents is { Moves: false, Objects.Count: > 0 }
        && (argument.Passing == Passing.Run || !IsOneObject(argument.Value));

    private bool NameSaysKept => _call is { ChangesReceiver: true, Owner: { } owner }
        && (NameHints.KeepsData(_call.Name)
            || (NameHints.StoresAddress(_call.Name) && _book.Fields.CanStoreView(owner, argument.Source.Type)));

    private bool NameSaysStored => _call is { ChangesReceiver: true, Result: BuiltinType { Name: "void" } }
        && argument.Source.Type is PointerType { Pointee.IsConst: false }
        && NameHints.StoresAddress(_call.Name) && !argument.IsIn(_call.Rule.Out);

    // These are passed by reference to be copied, and holding them would outlast what C++ does with the copy.
    private bool IsHolder => !(argument.Source.Type is PointerType && IsOptional)
        && (argument.Value is ClassType { Name: "std::function" }
            || (argument.Value is ClassType { Name: "std::shared_ptr" or "std::weak_ptr" }
                && IsOneObject(argument.Value)))
        && !(_call.Owner is { } owner && FieldEvidence.HasFieldThatPointsTo(owner, argument.Value));

    private bool IsOptional => argument.Source.DefaultsToNull || argument.IsIn(_call.Rule.Nullable);

    public Answer<Lifetime> Decide()
    {
        if (argument is { Passing: Passing.Run, Value.IsConst: false } && NameHints.FreesBuffer(_call.Name)
            && !_call.Parameters.Any(each => each.Type is PointerType { Pointee: FunctionType }))
        {
            var refusal = ArgumentLifetime.NotOursToFree(argument, "By its name it frees");
            return new(Lifetime.Lent with { Refusal = refusal }, Evidence.Name);
        }

        bool isGiven = argument.Passing == Passing.Run && (NameSaysKept || NameSaysStored);
        bool isKept = argument.Passing switch
        {
            Passing.Object or Passing.Served => KeepsObjects && !argument.IsCounted,
            Passing.ObjectValue => argument.CanBeKept && KeepsObjects,
            Passing.FunctionPointer => true,
            Passing.Text => KeepsData,
            Passing.Run => isGiven || KeepsData || KeepsCollection,
            Passing.WritableSpan => KeepsData || KeepsCollection,
            Passing.Constant when IsLentOwner => KeepsObjects,
            Passing.Constant => KeepsContents || KeepsCollection || (!IsHolder && KeepsData),
            Passing.Variable => argument.CanBeKept && (_call.Constructs
                ? KeepsData
                : (NameSaysStored && argument.Contents.Objects.Count == 0) || KeepsCollection),
            _ => argument.Value is not ArrayType && (KeepsContents || KeepsCollection),
        };
        var lifetime = isKept ? Lifetime.Kept with { IsReadOnly = isGiven } : Lifetime.Lent;
        return isKept && Explanation() is { } finding ? new(lifetime, finding)
            : new(lifetime, argument.IsStored ? Evidence.Type : Evidence.Default);
    }

    /// <summary>
    /// Whether it is a reference to a <c>unique_ptr</c>, for which the glue makes one that deletes nothing.
    /// </summary>
    public bool IsLentOwner => argument is { Passing: Passing.Constant, Source.Type: ReferenceType }
        && argument.Value is ClassType { Name: "std::unique_ptr", Arguments.Count: 1 } && IsOneObject(argument.Value);

    private bool IsOneObject(CppType type) => _book.Crossings.Wrapped(type switch
    {
        ClassType
        {
            Name: "std::shared_ptr" or "std::weak_ptr" or "std::unique_ptr" or "std::reference_wrapper",
        } held =>
            held.Arguments[0],
        _ => type.Target ?? type,
    }) is not null;

    private Finding? Explanation()
    {
        string label = argument.Label;
        var copied = Choices.Copied(label);
        return argument switch
        {
            { IsStored: true } => null,
            { Passing: Passing.FunctionPointer } => new(
                Evidence.Default,
                $"The delegate for '{label}' lives as long as "
                    + $"{(_call.HasReceiver || _call.Constructs ? "the object" : "the process")}.",
                copied),
            { Passing: Passing.Variable } =>
                Finding.Question(Danger.WrongValue, CopyWarning(label), copied, Choices.Kept(label)),
            { IsRawObject: true, Value.IsConst: false }
                when _call.Constructs && NameHints.IsParent(argument.Source.Name) =>
                Finding.Question(
                    Danger.Crash,
                    $"If '{label}' deletes the new object, it is freed twice, since its wrapper owns it too.",
                    Choices.Exclude("if it does; make such objects in C++"),
                    Choices.Kept(label) with { Text = "if it does not" }),
            _ when !KeepsDataByKind && argument.Class is null && (NameSaysKept || NameSaysStored) => new(
                Evidence.Name,
                $"By its name it keeps '{label}', so C++ gets a copy that lives as long as the object.",
                copied),
            _ => null,
        };
    }

    public static string CopyWarning(string label) =>
        $"C++ gets a copy of '{label}' to keep, so later changes on one side do not reach the other.";
}
