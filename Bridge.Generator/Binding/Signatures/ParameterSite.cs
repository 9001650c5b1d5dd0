using Bridge.Generator.Binding.Types;
using Bridge.Generator.Declarations;
using Bridge.Generator.Diagnostics;
using Bridge.Generator.Model;
using Bridge.Generator.Model.Types;
using Bridge.Generator.Rules;

namespace Bridge.Generator.Binding.Signatures;

/// <summary>One parameter, with what the rules say about it.</summary>
internal sealed partial record ParameterSite(
    BindContext Context,
    FunctionRequest Request,
    Keeping Keeping,
    CppParameter Source,
    int Position,
    string Name,
    Partner? Partner
)
{
    /// <summary>Whether it comes just before a buffer of its own type, as in <c>add(a, b, count)</c>.</summary>
    public bool SharesLength { get; init; }

    /// <summary>The positions of the parameters that are no other's partner.</summary>
    public IReadOnlyList<int> Unpaired { get; init; } = [];

    /// <summary>The element types of the function's buffers.</summary>
    public IReadOnlyList<CppType> Runs { get; init; } = [];

    /// <summary>Whether it tells C++ how long a buffer is, and then tells the caller how much was used.</summary>
    public bool IsRoom { get; init; }

    private Rules.Rule Rule => Request.Rule;

    private string Label => RuleBook.LabelOf(Source, Position);

    private bool IsOptional => Source.DefaultsToNull || IsIn(Rule.Nullable) || IsStored;

    private bool TakesNull => IsOptional && !IsIn(Rule.NotNull);

    private bool IsStored => Request.IsSetter && Position == Request.Parameters.Count - 1;

    private bool NameSaysKept =>
        Request is { IsReceiverConst: false, Home: ClassDefinition owner }
        && (
            NameHints.KeepsData(Request.CppName)
            || (NameHints.StoresAddress(Request.CppName) && Context.Facts.CanStoreView(owner.Cpp, Source.Type))
        );

    private bool NameSaysStored =>
        Request is { IsReceiverConst: false, Result: BuiltinType { Name: "void" } }
        && Source.Type is PointerType { Pointee.IsConst: false }
        && NameHints.StoresAddress(Request.CppName)
        && !IsIn(Rule.Copied)
        && !IsIn(Rule.Out);

    public Parameter Bind() =>
        Source.Type switch
        {
            // This is how a forwarding template takes the address of a variable.
            ReferenceType
            {
                IsRvalue: true,
                Referent: PointerType { Pointee: { IsConst: false } and not FunctionType } pointer
            } when Context.Catalog.Find(pointer.Pointee) is not WrappedClass => BindPointer(pointer),
            PointerType pointer when IsStored => Create(Map(pointer), pointer, lasts: Lasts(Keeping.Data)),
            PointerType { Pointee: FunctionType } pointer => BindFunctionPointer(pointer),
            PointerType pointer when TypeMapper.IsStream(pointer.Pointee) => Served(
                new StreamType(pointer.Pointee, IsOptional && !IsIn(Rule.NotNull)),
                pointer,
                ArgumentForm.Itself
            ),
            PointerType pointer => BindPointer(pointer),
            ReferenceType { IsRvalue: false } reference when TypeMapper.IsStream(reference.Referent) => Served(
                new StreamType(reference.Referent),
                new PointerType(reference.Referent),
                ArgumentForm.Dereferenced
            ),
            ClassType { Name: "std::stop_token" }
            or ReferenceType { Referent: ClassType { Name: "std::stop_token" } } => Served(
                new StopTokenType(),
                Source.Type.WithoutReference().Unqualified,
                Source.Type is ReferenceType { IsRvalue: false } ? ArgumentForm.Const : ArgumentForm.Moved
            ),
            ReferenceType { Referent: ArrayType } => throw TypeMapper.Unsupported(Source.Type),
            ReferenceType { IsRvalue: false } reference => BindReference(reference.Referent),
            ArrayType array => Create(Map(array), array) with { Route = Route.InPlace },
            var value => BindValue(value.WithoutReference().Unqualified),
        };

    private bool IsIn(IEnumerable<string> list) => RuleBook.Names(list, Source, Position);

    private bool Lasts(Keeping kind) =>
        !IsIn(Rule.Copied)
        && (IsIn(Rule.Kept) || IsStored || (Keeping & kind) != 0 || (kind == Keeping.Data && NameSaysKept));

    private Use UseFor(bool? isNullable) =>
        new(Request.Home, Request.Hint) { IsBinary = IsIn(Rule.Bytes), IsNullable = isNullable };

    private BridgeType Map(CppType type)
    {
        bool isNullable = type switch
        {
            ClassType { Name: "std::function" } => IsOptional || Source.HasDefault,
            ClassType => true,
            _ => IsOptional,
        };
        return Context.Mapper.Map(type, UseFor(isNullable && !IsIn(Rule.NotNull)));
    }

    private Parameter Create(
        BridgeType type,
        CppType value,
        ArgumentForm form = ArgumentForm.Itself,
        bool lasts = false
    )
    {
        // A delegate gets arrays and not spans, so that it can be a Func or an Action.
        var managed = IsStored || (Request.IsDelegate && type is not SpanType) ? type.Managed : type.AsParameter;
        bool isDirect = !lasts && (type.Route != Route.Span || managed.Element is null);
        if (lasts && type is SpanType { IsWritable: true })
        {
            throw new UnwrappableException(
                Code.UnsupportedType,
                $"C++ may keep the buffer '{Label}', and .NET can lend it only for the call.",
                new($"if C++ does not keep '{Label}'", RuleBook.None with { Copied = [Label] }),
                new($"to give C++ a copy of '{Label}' to keep", RuleBook.None with { Kept = [Label] })
            );
        }

        return new(Name, Position, type, isDirect ? type.Route : Route.Packed, Source.Type, value)
        {
            Managed = managed,
            Form = form,
            IsLasting = lasts,
        };
    }

    private Parameter Served(BridgeType type, CppType value, ArgumentForm form) =>
        Create(type, value, form, Lasts(Keeping.Objects));

    private Parameter BindValue(CppType value)
    {
        var type = Map(value);
        return type switch
        {
            ObjectType { Holding: Holding.Value, IsMoved: false } copied
                when copied.IsOwnedView && Lasts(Keeping.Objects) && Source.Type is ClassType => Create(
                type,
                new PointerType(value with { IsConst = true }),
                ArgumentForm.Dereferenced,
                lasts: true
            ),
            ObjectType { Holding: Holding.Value, IsMoved: false } => Create(
                type,
                value with
                {
                    IsConst = true,
                },
                Source.Type is ReferenceType ? ArgumentForm.Copied : ArgumentForm.Itself
            ),
            ScalarType when Source.Type is not ReferenceType => Create(type, value),
            ListType list when value is ClassType { Name: "std::span", Arguments: [{ IsConst: false } element, ..] } =>
                BindChangedCopy(list.Element, element),
            _ => Create(type, value, ArgumentForm.Moved, KeepsContents(type) || (type.Moves && Request.HasHeir)),
        };
    }

    private Parameter BindChangedCopy(BridgeType type, CppType element) =>
        Request.IsDelegate || Lasts(Keeping.Data)
            ? throw new UnwrappableException(
                Code.UnsupportedType,
                "A span that C++ can change, and keeps or lends, must hold plain data."
            )
            : new(Name, Position, new ListType(type), Route.Ref, Source.Type, CppText.Standard("vector", element))
            {
                Form = ArgumentForm.Spanned,
                IsLasting = KeepsCollection(new ListType(type)),
            };

    private bool KeepsContents(BridgeType type) =>
        (type.HasViews && Lasts(type.Objects.Any() ? Keeping.Objects : Keeping.Data)) || KeepsCollection(type);

    private bool KeepsCollection(BridgeType type) =>
        Keeping.HasFlag(Keeping.Collections)
        && !IsIn(Rule.Copied)
        && type is not ObjectType
        && !type.Moves
        && type.Objects.Any();

    private Parameter BindReference(CppType referent)
    {
        if (Context.Catalog.Find(referent) is WrappedClass wrapped)
        {
            var reference = new ObjectType(wrapped, Holding.Reference);
            return Lasts(Keeping.Objects)
                ? Create(reference, new PointerType(referent), ArgumentForm.Dereferenced, lasts: true)
                : Create(reference, referent);
        }

        return referent.IsConst
            ? BindConstant(referent, ArgumentForm.Const)
            : BindVariable(referent, ArgumentForm.Itself);
    }

    private Parameter BindConstant(CppType value, ArgumentForm form)
    {
        var type = Map(value);
        if (
            type is ListType list
            && value is ClassType { Name: "std::span", Arguments: [{ IsConst: false } element, ..] }
            && Source.Type is ReferenceType
        )
        {
            return BindChangedCopy(list.Element, element);
        }

        if (
            type is ObjectType { Holding: Holding.Unique, Deleter: null } unique
            && Source.Type is ReferenceType
            && !Request.IsDelegate
            && !Lasts(Keeping.Objects)
        )
        {
            var lent = new ObjectType(unique.Class, Holding.Pointer) { IsNullable = unique.IsNullable };
            return Create(lent, new PointerType(((ClassType)value).Arguments[0]), ArgumentForm.Lent);
        }

        if (type.Moves && !Request.IsDelegate)
        {
            throw new UnwrappableException(
                Code.UnsupportedType,
                $"To lend C++ a {CppText.Of(value)}, objects would have to leave their wrappers for good."
            );
        }

        // These are passed by reference to be copied, and holding them would outlast what C++ does with the copy.
        bool isHolder = type is CallbackType or ObjectType { Holding: Holding.Shared };
        bool lasts =
            KeepsContents(type)
            || Lasts(isHolder && !Request.HasFieldThatPointsTo(value) ? Keeping.Nothing : Keeping.Data);
        return Create(type, value.Unqualified, form, lasts);
    }

    private Parameter BindVariable(CppType value, ArgumentForm form)
    {
        var type = Context.Mapper.Map(value, UseFor(!IsIn(Rule.NotNull)));
        bool isOwned = Rule.Owned == true && Request.Result is not PointerType;
        if (isOwned && type is ObjectType { Holding: Holding.Pointer } pointer)
        {
            type = new ObjectType(pointer.Class, Holding.Owning)
            {
                IsNullable = pointer.IsNullable,
                Deleter = Rule.Deleter,
            };
        }

        bool isOut =
            IsRoom
            || IsIn(Rule.Out)
            || type is ObjectType { Holding: Holding.Owning }
            || Position == Request.ResultLengthPosition;
        bool lasts = !IsRoom && (Request.Constructs is not null
            ? Lasts(Keeping.Data)
            : IsIn(Rule.Kept) || (NameSaysStored && !type.Objects.Any()) || KeepsCollection(type));
        return new(Name, Position, type, isOut ? Route.Out : Route.Ref, Source.Type, value)
        {
            Form = form,
            IsLasting = lasts,
            PassesNull = TakesNull && form == ArgumentForm.Address && type is PlainType && !lasts && !IsRoom,
        };
    }
}
