using Bridge.Generator.Binding.Signatures;
using Bridge.Generator.Binding.Types;
using Bridge.Generator.Declarations;
using Bridge.Generator.Diagnostics;
using Bridge.Generator.Model;
using Bridge.Generator.Model.Types;
using Bridge.Generator.Rules;

namespace Bridge.Generator.Binding.Members;

/// <summary>Offers the enumerator of a class that has <c>begin()</c> and <c>end()</c>.</summary>
internal sealed class RangeBinder(BindContext context)
{
    private static readonly HashSet<string> IteratorMethods =
        ["begin", "end", "cbegin", "cend", "rbegin", "rend", "crbegin", "crend"];

    private static readonly ClassType CursorType = new("cursor", "bridge_runtime::cursor", []);

    // A pointer that serves as an iterator must not be read as a value: end() points to none.
    public bool Covers(CppFunction function, CppClass declaring) =>
        declaring.ElementType is not null
        && IteratorMethods.Contains(function.Name)
        && function.Parameters.Count == 0
        && context.Catalog.Find(function.Result) is not WrappedClass
        && (function.Result is PointerType || CanEnumerate(declaring));

    /// <param name="source">The class that declares <c>begin()</c>.</param>
    public List<Candidate> Bind(WrappedClass wrapped, CppClass source)
    {
        var starts = ClassGraph.PublicFunctions(source).Where(each => each is { Name: "begin", Parameters.Count: 0 })
            .ToList();
        if (starts.Count == 0
            || starts.Exists(each => !each.IsDefined && !each.IsVirtual)
            || context.IsExcluded(starts[0]))
        {
            return [];
        }

        return context.Attempt(starts[0], () =>
        {
            var constness = starts.Select(each => each.IsConst).Distinct().ToList();
            constness.ForEach(isConst => context.ThrowIfFailed(KeyOf(wrapped, isConst)));
            var elements = Elements(wrapped, source);
            var cursor = IsSinglePass(source, starts) ? Cursor(wrapped, source, starts[0], elements) : null;
            return ConventionBinder.Twins(isConst => Start(isConst, elements, cursor), constness);
        }) ?? [];

        Method Start(bool isConst, Result elements, WrappedClass? cursor)
        {
            var result = cursor is null ? elements : new(new ObjectType(cursor, Holding.Value), CursorType)
            {
                IsView = true,
                KeepsReceiver = true,
                OutlivesLenders = false,
                Lenders = [Parameter.ReceiverPosition],
            };
            var signature = new Signature([FunctionBinder.Receiver(wrapped, isConst)], result);
            string Range(string self) => MethodBinder.Receiver(self, source, wrapped, isConst);
            string codec = ((ListType)elements.Type!).Element.GlueCodec;
            CppCall call = (self, _) => cursor is null ? Range(self) : $"cursor::over<{codec}>({Range(self)})";
            var glue = new GlueFunction(KeyOf(wrapped, isConst), signature, call) { IsRisky = true };
            return new("NativeElements", starts[0], signature, glue) { Role = MethodRole.Enumeration };
        }
    }

    private static string KeyOf(WrappedClass wrapped, bool isConst) => $"{wrapped.GlueName}:elements/{isConst}";

    // What a coroutine yields may end when it goes on, unless it is declared to yield references.
    private static bool YieldsTemporaries(CppClass source) =>
        source is { IsCoroutine: true, ElementType: ReferenceType }
        && !source.Type.Arguments.Any(each => each is ReferenceType);

    private Result Elements(WrappedClass wrapped, CppClass source)
    {
        var given = source.ElementType!;
        bool isCopied = YieldsTemporaries(source)
            && context.Graph.Find(given.WithoutReference()) is { IsCopyable: true };
        var request = new FunctionRequest(wrapped, "Element", isCopied ? given.WithoutReference() : given, [])
        {
            Rule = RuleBook.None with { NotNull = [RuleBook.Return] },
        };
        var element = new ResultBinder(context, request, context.Contracts.For(request.Call).Result).Bind().Type
            ?? throw TypeMapper.Unsupported(source.ElementType!);
        var type = new ListType(element, ListKind.Range);
        return type.Refusal(Direction.ToManaged) is { } reason
            ? throw new UnwrappableException(Code.UnsupportedType, reason)
            : new(type, new ReferenceType(source.Type, false))
            {
                Lenders = type.Objects.Any() ? [Parameter.ReceiverPosition] : [],
                IsView = type.Objects.Any(each => each.IsOwnedView),
                Members = [.. FieldsBehind(wrapped, type).Select(context.NumberOf)],
            };
    }

    private List<string> FieldsBehind(WrappedClass wrapped, ListType elements) => context.Contracts.Loans.FieldsLentBy(
        new(wrapped.Cpp, Result.Void.Declared, [], RuleBook.None) { IsReceiverConst = true },
        [.. elements.Objects.Where(each => each.IsBorrowed).Select(each => each.Class.Cpp)]);

    // Any other range is read whole, which keeps a loop safe that changes the container.
    private bool IsSinglePass(CppClass source, List<CppFunction> starts) => source.Traversal switch
    {
        Traversal.Forward => false,
        Traversal.Once => true,
        _ when !starts.Exists(each => each.IsConst) => true,

        // Many a container says so only because it gives its elements by value, and then holds nothing to consume.
        Traversal.Input => context.Graph.Find(starts.First(each => each.IsConst).Result) is not { } iterator
            || context.Contracts.Fields.CanChangeOthers(iterator),
        _ => false,
    };

    private WrappedClass Cursor(WrappedClass wrapped, CppClass source, CppFunction start, Result elements)
    {
        var cursor = context.Catalog.AddHelper($"{wrapped.GlueName}_Cursor", CursorType, isCopyable: false);
        var element = ((ListType)elements.Type!).Element;
        bool endsWithStep = YieldsTemporaries(source) && element is ObjectType { IsBorrowed: true };
        var step = elements with
        {
            Type = new ListType(element, ListKind.Step),
            OutlivesLenders = !endsWithStep,
            Members = [],
        };
        var signature = new Signature([FunctionBinder.Receiver(cursor, isConst: true)], step);
        var next = new GlueFunction($"{cursor.GlueName}:next", signature, (self, _) => self)
        {
            Invalidates = endsWithStep,
        };
        cursor.Members.Add(new Method("Next", start, signature, next));
        return cursor;
    }

    private bool CanEnumerate(CppClass source)
    {
        try
        {
            var home = context.Catalog.Find(source.Type) ?? context.Catalog.Definitions[0];
            return context.Mapper.Map(source.ElementType!.WithoutReference(), new(home, "Element"))
                .Refusal(Direction.ToManaged) is null;
        }
        catch (UnwrappableException)
        {
            return false;
        }
    }
}
