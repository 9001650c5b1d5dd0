using Bridge.Generator.Binding.Types;
using Bridge.Generator.Contracts;
using Bridge.Generator.Declarations;
using Bridge.Generator.Diagnostics;
using Bridge.Generator.Model;
using Bridge.Generator.Model.Types;
using Bridge.Generator.Rules;

namespace Bridge.Generator.Binding.Signatures;

/// <summary>Turns the result of a C++ function into a .NET result.</summary>
internal sealed class ResultBinder(BindContext context, FunctionRequest request, ResultContract contract)
{
    private readonly Use _use = new(request.Home, request.Hint)
    {
        IsBinary = request.Rule.Bytes.Contains(RuleBook.Return),
        IsNullable = contract.IsNullable,
    };

    private bool TakesStream =>
        !request.IsDelegate && request.Parameters.Any(each => (each.Type.Target ?? each.Type).IsStream);

    public static ObjectType Owning(WrappedClass wrapped, Answer<Ownership> ownership, bool isNullable) =>
        new(wrapped, Holding.Owning)
        {
            IsNullable = isNullable,
            IsInferred = ownership.Evidence != Evidence.Rule,
            Deleter = ownership.Value.Deleter?.QualifiedName,
            DeleterIsMethod = ownership.Value.Deleter?.IsMethod == true,
        };

    public Result Bind() =>
        request.Result switch
        {
            BuiltinType { Name: "void" } => Result.Void,

            // A stream is returned for chaining, and the caller already has it.
            ReferenceType { Referent: var stream } when stream.IsStream && TakesStream => Result.Void,
            ReferenceType { IsRvalue: false } reference
                when context.Catalog.Find(reference.Referent) is WrappedClass wrapped => new(
                new ObjectType(wrapped, Holding.Reference),
                reference
            ),
            PointerType pointer => BindPointer(pointer),
            var other when ElementOfRange(other.WithoutReference()) is { Moves: false } element => new(
                new ListType(element, ListKind.Range),
                other
            ),
            var other => new(context.Mapper.Map(other.WithoutReference(), _use), other),
        };

    // An instance that nothing names, but that has begin() and end(), is only there to be iterated.
    private BridgeType? ElementOfRange(CppType type) =>
        type is ClassType { IsTemplateInstance: true }
        && context.Catalog.Find(type) is null
        && context.Graph.Find(type) is { ElementType: { } element } range
        && !context.Catalog.CrossesAsText(range)
            ? context.Mapper.Map(element.WithoutReference().Unqualified, _use.Inner)
            : null;

    private Result BindPointer(PointerType pointer)
    {
        var pointee = pointer.Pointee;
        var (reach, ownership) = (contract.Reach.Value, contract.Ownership!.Value);
        SizeExpression? size = reach.Needs is { } formula ? request.Size(formula)
            : reach.Partner is { } length ? argumentAt => argumentAt(length.Position)
            : null;
        if (size is null && ownership.IsFresh && context.Catalog.Find(pointee) is WrappedClass wrapped)
        {
            return new(Owning(wrapped, contract.Ownership, contract.IsNullable), pointer);
        }

        if (ownership is { IsFresh: true, Deleter: null } && (size is not null || pointee.IsBufferElement))
        {
            throw new UnwrappableException(
                Code.UnsupportedType,
                "Nothing says how the owned buffer is freed.",
                new Cure(
                    "with the function that frees it in place of std::free",
                    RuleBook.None with { Deleter = "std::free" })
            );
        }

        UnwrappableException.ThrowIf(reach.Refusal);
        bool isText = pointee.IsCharacter;
        var element = pointee is BuiltinType { Name: "void" } ? new BuiltinType("std::uint8_t") : pointee.Unqualified;
        var type = (size, isText) switch
        {
            (null, true) => context.Mapper.Map(new PointerType(element with { IsConst = true }), _use),
            (null, false) when pointee.IsBufferElement => new OptionalType(
                context.Mapper.Map(pointee, _use.Inner),
                isRawPointer: true
            ),
            (null, false) => context.Mapper.Map(pointer, _use),
            (_, true) => context.Mapper.Map(CppText.Standard("basic_string_view", element), _use),
            _ => context.Mapper.Map(CppText.Standard("span", element), _use),
        };
        return new(type, pointer)
        {
            Size = size,
            Deleter = ownership.IsFresh ? ownership.Deleter?.QualifiedName ?? "" : null,
        };
    }
}
