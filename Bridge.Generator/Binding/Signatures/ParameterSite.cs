using Bridge.Generator.Binding.Types;
using Bridge.Generator.Contracts;
using Bridge.Generator.Declarations;
using Bridge.Generator.Diagnostics;
using Bridge.Generator.Model;
using Bridge.Generator.Model.Types;
using Bridge.Generator.Rules;

namespace Bridge.Generator.Binding.Signatures;

/// <summary>Gives one parameter the .NET type and the route that its C++ type and its contract call for.</summary>
internal sealed class ParameterSite(
    BindContext context, FunctionRequest request, ParameterContract contract, string name)
{
    private readonly CppParameter _source = request.Parameters[contract.Position];
    private readonly Reach _reach = contract.Reach.Value;
    private readonly Lifetime _lifetime = contract.Lifetime.Value;

    private bool IsKept => _lifetime.Fate == Fate.Kept;

    private bool TakesNull => contract.IsNullable == true;

    private bool IsBinary => RuleBook.Names(request.Rule.Bytes, _source, contract.Position);

    private bool IsStored => request.IsSetter && contract.Position == request.Parameters.Count - 1;

    public Parameter Bind()
    {
        UnwrappableException.ThrowIf(_reach.Refusal);
        var parameter = BindType();
        UnwrappableException.ThrowIf(_lifetime.Refusal);
        return parameter with
        {
            CppName = _source.Name,
            IsFreed = _lifetime.Fate == Fate.Freed,
            IsReleased = _lifetime.Fate == Fate.Released,
            Replaces = IsKept && _lifetime.Replaces is { } field ? context.NumberOf(field) : null,
        };
    }

    private Parameter BindType() => _source.Type switch
    {
        // This is how a forwarding template takes the address of a variable.
        ReferenceType
        {
            IsRvalue: true,
            Referent: PointerType { Pointee: { IsConst: false } and not FunctionType } pointer,
        }
            when context.Catalog.Find(pointer.Pointee) is not WrappedClass => BindPointer(pointer),
        PointerType pointer when IsStored => Create(Map(pointer), pointer),
        PointerType { Pointee: FunctionType } pointer => BindFunctionPointer(pointer),
        PointerType { Pointee.IsStream: true } pointer => Create(new StreamType(pointer.Pointee, TakesNull), pointer),
        PointerType pointer => BindPointer(pointer),
        ReferenceType { IsRvalue: false, Referent: { IsStream: true } stream } =>
            Create(new StreamType(stream), new PointerType(stream), ArgumentForm.Dereferenced),
        { IsStopToken: true } or ReferenceType { Referent.IsStopToken: true } => Create(
            new StopTokenType(),
            _source.Type.WithoutReference().Unqualified,
            _source.Type is ReferenceType { IsRvalue: false } ? ArgumentForm.Const : ArgumentForm.Moved),
        ReferenceType { Referent: ArrayType } => throw TypeMapper.Unsupported(_source.Type),
        ReferenceType { IsRvalue: false } reference => BindReference(reference.Referent),
        ArrayType array => Create(Map(array), array) with { Route = Route.InPlace },
        var value => BindValue(value.WithoutReference().Unqualified),
    };

    private Use UseFor(bool? isNullable) =>
        new(request.Home, request.Hint) { IsBinary = IsBinary, IsNullable = isNullable };

    private BridgeType Map(CppType type) => context.Mapper.Map(type, UseFor(contract.IsNullable ?? type switch
    {
        ClassType { Name: "std::function" } => _source.HasDefault,
        _ => type is ClassType,
    }));

    private Parameter Create(BridgeType type, CppType value, ArgumentForm form = ArgumentForm.Itself)
    {
        // A delegate gets arrays and not spans, so that it can be a Func or an Action.
        var managed = IsStored || (request.IsDelegate && type is not SpanType) ? type.Managed : type.AsParameter;
        bool isDirect = !IsKept && (type.Route != Route.Span || managed.Element is null);
        return new(name, contract.Position, type, isDirect ? type.Route : Route.Packed, _source.Type, value)
        {
            Managed = managed,
            Form = form,
            IsLasting = IsKept,
        };
    }

    // C++ works on a vector of the glue's, whose elements then go back to the caller.
    private Parameter ChangedCopy(BridgeType element, CppType vector, ArgumentForm form = ArgumentForm.Itself) =>
        new(name, contract.Position, new ListType(element), Route.Ref, _source.Type, vector)
        {
            Form = form,
            IsLasting = IsKept,
        };

    private Parameter? BindChangedSpan(BridgeType type, CppType value) =>
        (type, value) is not
            (ListType list, ClassType { Name: "std::span", Arguments: [{ IsConst: false } element, ..] }) ? null
        : request.IsDelegate
            ? throw new UnwrappableException(
                Code.UnsupportedType, "A span that C++ can change, and keeps or lends, must hold plain data.")
        : ChangedCopy(list.Element, CppText.Standard("vector", element), ArgumentForm.Spanned);

    private Parameter BindValue(CppType value)
    {
        var type = Map(value);
        var constant = value with { IsConst = true };
        return type switch
        {
            ObjectType { Holding: Holding.Value, IsMoved: false } when IsKept =>
                Create(type, new PointerType(constant), ArgumentForm.Dereferenced),
            ObjectType { Holding: Holding.Value, IsMoved: false } =>
                Create(type, constant, _source.Type is ReferenceType ? ArgumentForm.Copied : ArgumentForm.Itself),
            ScalarType when _source.Type is not ReferenceType => Create(type, value),
            _ => BindChangedSpan(type, value) ?? Heir(Create(type, value, ArgumentForm.Moved)),
        };
    }

    // What a moved object kept alive passes to the object that takes it.
    private Parameter Heir(Parameter moved) =>
        moved.Type.Moves && request.HasHeir ? moved with { IsLasting = true, Route = Route.Packed } : moved;

    private Parameter BindReference(CppType referent)
    {
        if (context.Catalog.Find(referent) is not WrappedClass wrapped)
        {
            return referent.IsConst
                ? BindConstant(referent, ArgumentForm.Const)
                : BindVariable(referent, ArgumentForm.Itself);
        }

        var reference = new ObjectType(wrapped, Holding.Reference);
        return IsKept
            ? Create(reference, new PointerType(referent), ArgumentForm.Dereferenced)
            : Create(reference, referent);
    }

    private Parameter BindConstant(CppType value, ArgumentForm form)
    {
        var type = Map(value);
        bool isReference = _source.Type is ReferenceType;
        if (isReference && BindChangedSpan(type, value) is { } span)
        {
            return span;
        }

        if (type is ObjectType { Holding: Holding.Unique, Deleter: null } unique
            && isReference && !request.IsDelegate && !IsKept)
        {
            var lent = new ObjectType(unique.Class, Holding.Pointer) { IsNullable = unique.IsNullable };
            return Create(lent, new PointerType(((ClassType)value).Arguments[0]), ArgumentForm.Lent);
        }

        return type.Moves && !request.IsDelegate
            ? throw new UnwrappableException(
                Code.UnsupportedType,
                $"To lend C++ a {CppText.Of(value)}, objects would have to leave their wrappers for good.")
            : Create(type, value.Unqualified, form);
    }

    private Parameter BindVariable(CppType value, ArgumentForm form)
    {
        var type = context.Mapper.Map(value, UseFor(contract.IsNullable != false));
        if (type is ObjectType { Holding: Holding.Pointer } pointer && contract.Gives is { Value.IsFresh: true } gives)
        {
            type = ResultBinder.Owning(pointer.Class, gives, pointer.IsNullable);
        }

        return new(name, contract.Position, type, contract.IsOut ? Route.Out : Route.Ref, _source.Type, value)
        {
            Form = form,
            IsLasting = IsKept,
            PassesNull = TakesNull && form == ArgumentForm.Address && type is PlainType && !IsKept && !_reach.IsRoom,
        };
    }

    private Parameter BindFunctionPointer(PointerType pointer)
    {
        if (_reach.Partner is not { } partner)
        {
            return Create(Map(pointer), pointer);
        }

        // A void* that a length follows is a buffer; otherwise the context comes first or last.
        var parameters = ((FunctionType)pointer.Pointee).Parameters;
        var candidates = Enumerable.Range(0, parameters.Count).Where(at => parameters[at].IsVoidPointer).ToList();
        bool startsWithBuffer =
            candidates.Count > 1 && parameters[candidates[0] + 1] is BuiltinType { Name: "std::size_t" };
        var type = context.Mapper.MapFunctionPointer(
            pointer, startsWithBuffer ? candidates[^1] : candidates[0], UseFor(contract.IsOptional));
        return Create(type, partner.Type) with { Partner = partner };
    }

    private Parameter BindPointer(PointerType pointer)
    {
        var pointee = pointer.Pointee;
        if (_reach.IsRun)
        {
            var run = BindRun(pointee) with
            {
                Partner = _reach.Partner,
                Needs = _reach.Needs is { } formula ? request.Size(formula) : null,
            };
            return !TakesNull || run.IsWrittenBack
                ? run
                : run with { PassesNull = true, Managed = run.Managed.IsValueType ? run.Managed : run.Managed.OrNull };
        }

        if (context.Catalog.Find(pointee) is WrappedClass wrapped && _source.ArrayLength is null)
        {
            bool isTaken = _lifetime.Fate == Fate.TakenOver;
            var type = new ObjectType(wrapped, isTaken ? Holding.Owning : Holding.Pointer)
            {
                IsNullable = TakesNull,
                IsInferred = isTaken && contract.Lifetime.Evidence != Evidence.Rule,
            };
            return Heir(Create(type, pointer));
        }

        return !pointee.IsConst ? BindVariable(pointee, ArgumentForm.Address)
            : pointee.IsCharacter || contract.IsOptional || request.IsDelegate ? Create(Map(pointer), pointer)
            : BindConstant(pointee, ArgumentForm.ConstAddress);
    }

    private Parameter BindRun(CppType pointee)
    {
        bool isWide = pointee.IsWideCharacter;
        if (pointee.IsConst && _reach.Partner is not null && (isWide || (pointee.IsNarrowCharacter && !IsBinary)))
        {
            var text = CppText.Standard(IsKept ? "basic_string" : "basic_string_view", pointee.Unqualified);
            return Create(new TextType(isWide ? TextKind.WideView : TextKind.View), text);
        }

        var element = pointee is BuiltinType { Name: "void" }
            ? new BuiltinType("std::uint8_t") { IsConst = pointee.IsConst }
            : pointee;
        var copy = CppText.Standard("vector", element.Unqualified);
        return context.Mapper.Map(element, UseFor(null)) switch
        {
            PlainType plain => Create(
                new SpanType(plain, !element.IsConst && !_lifetime.IsReadOnly),
                IsKept ? copy : CppText.Standard("span", element)),
            var other when element.IsConst => Create(new ListType(other), copy),
            var other => ChangedCopy(other, copy),
        };
    }
}
