using Bridge.Generator.Binding.Types;
using Bridge.Generator.Declarations;
using Bridge.Generator.Diagnostics;
using Bridge.Generator.Model;
using Bridge.Generator.Model.Types;
using Bridge.Generator.Rules;

namespace Bridge.Generator.Binding.Signatures;

/// <summary>Turns the result of a C++ function into a .NET result.</summary>
internal sealed class ResultBinder(BindContext context, FunctionRequest request)
{
    private readonly Use _use = new(request.Home, request.Hint)
    {
        IsBinary = request.Rule.Bytes.Contains(RuleBook.Return),
        IsNullable = !request.Rule.NotNull.Contains(RuleBook.Return),
    };

    private bool IsOwned => request.Rule.Owned ?? request.Rule.Deleter is not null;

    private bool TakesStream => !request.IsDelegate && request.Parameters.Any(
        each => TypeMapper.IsStream((each.Type as PointerType)?.Pointee ?? each.Type.WithoutReference()));

    public Result Bind() =>
        request.Result switch
        {
            BuiltinType { Name: "void" } => Result.Void,

            // A stream is returned for chaining, and the caller already has it.
            ReferenceType { Referent: var stream } when TypeMapper.IsStream(stream) && TakesStream => Result.Void,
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
        && context.Facts.Find(type) is { ElementType: { } element } range
        && !context.Catalog.CrossesAsText(range)
            ? context.Mapper.Map(element.WithoutReference().Unqualified, _use.Inner)
            : null;

    private Result BindPointer(PointerType pointer)
    {
        var pointee = pointer.Pointee;
        var size = Size();
        if (size is null && IsOwned && context.Catalog.Find(pointee) is WrappedClass wrapped)
        {
            return new(
                new ObjectType(wrapped, Holding.Owning)
                {
                    IsNullable = _use.IsNullable == true,
                    Deleter = request.Rule.Deleter,
                },
                pointer
            );
        }

        if (IsOwned && request.Rule.Deleter is null && (size is not null || TypeMapper.IsBufferElement(pointee)))
        {
            throw new UnwrappableException(
                Code.UnsupportedType,
                "Nothing says how the owned buffer is freed.",
                new Cure(
                    "with the function that frees it in place of std::free",
                    RuleBook.None with { Deleter = "std::free" })
            );
        }

        bool isText = TypeMapper.IsNarrowCharacter(pointee) || TypeMapper.IsWideCharacter(pointee);
        bool hasOwnEnd = isText && (pointee.IsConst || !NameHints.ReturnsRoom(request.CppName));
        if (
            size is null
            && !hasOwnEnd
            && TypeMapper.IsBufferElement(pointee)
            && !request.Rule.Lengths.ContainsKey(RuleBook.Return)
        )
        {
            throw new UnwrappableException(
                Code.UnboundedBuffer,
                $"Nothing says how many elements the returned {CppText.Of(pointer.Unqualified)} points to.",
                Cure.Needs(RuleBook.Return, "if the result is a buffer of elements"),
                Cure.Length(
                    RuleBook.Return, "", isText ? "if a NUL ends the result" : "if the result points to one value")
            );
        }

        var element = pointee is BuiltinType { Name: "void" } ? new BuiltinType("std::uint8_t") : pointee.Unqualified;
        var type = (size, isText) switch
        {
            (null, true) => context.Mapper.Map(new PointerType(element with { IsConst = true }), _use),
            (null, false) when TypeMapper.IsBufferElement(pointee) => new OptionalType(
                context.Mapper.Map(pointee, _use.Inner),
                isRawPointer: true
            ),
            (null, false) => context.Mapper.Map(pointer, _use),
            (_, true) => context.Mapper.Map(CppText.Standard("basic_string_view", element), _use),
            _ => context.Mapper.Map(CppText.Standard("span", element), _use),
        };
        return new(type, pointer) { Size = size, Deleter = IsOwned ? request.Rule.Deleter ?? "" : null };
    }

    private SizeExpression? Size()
    {
        if (request.Rule.Needs.TryGetValue(RuleBook.Return, out string? expression))
        {
            return request.Size(expression);
        }

        if (request.ResultLengthPosition is { } position)
        {
            return argumentAt => argumentAt(position);
        }

        bool isText = TypeMapper.IsNarrowCharacter(((PointerType)request.Result).Pointee);
        bool isContents = (request.Hint == "Data" || (request.Hint == "Ptr" && isText))
            && !request.Rule.Lengths.ContainsKey(RuleBook.Return);
        string[] sizes = isText ? ["size", "length"] : ["size"];
        return isContents
            && request is { Parameters.Count: 0, IsReceiverConst: not null, Home: ClassDefinition owner }
            && Array.Find(sizes, name => ClassFacts.HasSize(owner.Cpp, name)) is { } size
                ? request.Size($"{size}()")
                : null;
    }
}
