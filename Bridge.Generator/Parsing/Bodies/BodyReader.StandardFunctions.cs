using System.Text.RegularExpressions;
using static Bridge.Generator.Parsing.Bodies.CodeWriter;

namespace Bridge.Generator.Parsing.Bodies;

/// <summary>What the standard library's free functions do, by their names.</summary>
internal sealed partial class BodyReader
{
    private bool CallFree(StandardCall call)
    {
        var (result, arguments) = (call.Result, call.Arguments);
        switch (call.Name, arguments)
        {
            case ("move" or "forward" or "move_if_noexcept" or "as_const" or "addressof" or "ref"
                or "cref", [var only]):
                return Give(result, only.Address);
            case ("swap", [var first, var second]):
                Swap(first, second);
                return true;
            case ("exchange", [var target, var value]):
                Put(result.Address, result.Shape, target with { IsMovable = true });
                Put(target.Address, target.Shape, value, isAssignment: true);
                return true;
            case ("make_unique" or "make_shared" or "make_unique_for_overwrite", _):
                var shape = result.Shape.Element;
                int made = code.New(OriginOf(shape, shape.Kind == ShapeKind.Array ? "delete[]" : null));
                Build(made, shape, shape.Kind == ShapeKind.Array ? [] : arguments);
                code.Store(code.Part(result.Address, result.Shape.Slot), made);
                code.On(Op.Share, call.Name == "make_shared" ? made : None);
                return true;
            case ("make_pair" or "make_tuple" or "make_optional" or "static_pointer_cast" or "dynamic_pointer_cast"
                or "const_pointer_cast", _):
                Build(result.Address, result.Shape, arguments);
                return true;
            case ("bind" or "bind_front", _):
                arguments.ForEach(each => Gather(result.Address, each));
                return true;
            case ("get", [{ Shape.Name: "pair" } pair]):
                var which = call.Function.GetTemplateArgument(0);
                return !which.IsType()
                    && Give(result, code.Part(pair.Address, pair.Shape.Parts[(int)which.AsIntegral].Step));
            case ("get", [{ Shape.Kind: ShapeKind.Bag } bag]):
                bool isPointer = result.Shape.Element.Kind is ShapeKind.Pointer or ShapeKind.View or ShapeKind.Plain;
                return isPointer && !HasReferences(bag.Shape) && Give(result, code.Elements(bag.Address));
            case ("get" or "begin" or "end" or "cbegin" or "cend" or "rbegin" or "rend" or "data" or "back_inserter"
                or "front_inserter" or "inserter" or "make_move_iterator" or "make_reverse_iterator" or "as_bytes"
                or "as_writable_bytes" or "to_address" or "launder", [{ Shape.IsOwnClass: false } range, ..]):
                return Give(result, PointerIn(range));
            case ("min" or "max" or "clamp", _) when result.Shape.IsReference:
                return !arguments.Exists(each => IsCallable(each.Shape))
                    && Give(result, arguments.Aggregate(None, (all, each) => code.Either(all, each.Address)));
            case ("destroy_at", [var pointer]):
                Free(PointerIn(pointer), pointer.Shape.Element, Origin.DestructorCall);
                return true;
            case ("erase" or "erase_if", [{ Shape.Kind: ShapeKind.Container } container, _]):
                Visit(arguments, ElementsOf(container));
                Erase(container, mayMove: true);
                code.On(Op.Write, container.Address);
                return true;
            case ("operator<<" or "operator>>" or "getline" or "endl" or "flush", [var stream, ..]):
                arguments.ForEach(Scan);
                WriteArguments(call);
                UseStream(stream.Shape);
                return Give(result, stream.Address);
            case ("operator+" or "operator-", _) when result.Shape.Kind == ShapeKind.View:
                return Give(result, PointerIn(arguments.First(each => each.Shape.Kind == ShapeKind.View)));
            default:
                return CallAlgorithm(call) || CallReader(call);
        }
    }

    /// <summary>A function that can only look at its arguments, or fill those that hold no pointers.</summary>
    private bool CallReader(StandardCall call)
    {
        bool isKnown = (!call.Result.Shape.HoldsPointers && Readers().IsMatch(call.Name))
            || call.Arguments.TrueForAll(each => each.Address == None);
        if (isKnown)
        {
            call.Arguments.ForEach(Scan);
            WriteArguments(call);
            code.On(Op.Alter, call.Result.Shape.HoldsPointers ? call.Result.Address : None);
        }

        return isKnown;
    }

    private bool CallAlgorithm(StandardCall call)
    {
        var arguments = call.Arguments;
        bool copies = Copiers().IsMatch(call.Name);
        bool reorders = Reorderers().IsMatch(call.Name);
        if (!(copies || reorders || Searchers().IsMatch(call.Name))
            || arguments is not [{ Shape.Kind: ShapeKind.Pointer or ShapeKind.View } first, ..])
        {
            return false;
        }

        // What is looked for, or filled in, may be a pointer too, but it has the type of an element.
        var ranges = arguments.FindAll(each => each.Shape.Kind is ShapeKind.Pointer or ShapeKind.View
            && each.Shape != first.Shape.Element && !IsCallable(each.Shape));
        var others = arguments.FindAll(each => !ranges.Contains(each) && IsCallable(each.Shape));
        if (others.Count > 0 && !copies && ranges.Count > 2)
        {
            return false;
        }

        ranges.ForEach(Scan);
        var source = ElementsOf(first);
        var last = ElementsOf(copies ? ranges[^1] : first);
        if (call.Name == "transform" && ranges.Count == 3 && others.Count == 1)
        {
            Visit(others, source, last);
        }
        else if (call.Name == "transform")
        {
            return false;
        }
        else
        {
            Visit(others, source);
        }

        if (call.Name is "fill" or "fill_n" or "replace" or "replace_if")
        {
            Put(source.Address, source.Shape, arguments[^1], isAssignment: true);
        }
        else if (copies && call.Name != "transform")
        {
            bool inserts = ranges[^1].Shape.Name.EndsWith("insert_iterator", StringComparison.Ordinal);
            Put(last.Address, last.Shape,
                source with { IsMovable = call.Name.StartsWith("move", StringComparison.Ordinal) }, !inserts);
        }

        code.On(Op.Write, copies || reorders ? last.Address : None);
        code.On(Op.MayMove, (copies || reorders) && last.Shape.IsOwnClass ? last.Address : None);
        if (call.Name is "remove" or "remove_if" or "unique" && source.Shape.Kind == ShapeKind.Smart)
        {
            code.Maybe(() => Destroy(source.Address, source.Shape));
        }

        if (call.Name == "for_each")
        {
            Put(call.Result.Address, call.Result.Shape, arguments[^1]);
            return true;
        }

        return call.Name == "accumulate" ? !call.Result.Shape.HoldsPointers : Give(call.Result, last.Address);
    }

    [GeneratedRegex("^(find(_if(_not)?|_first_of|_end)?|count(_if)?|(any|all|none)_of|for_each|equal|search|accumulate"
        + "|(min|max|minmax)_element|(lower|upper)_bound|binary_search|equal_range|is_sorted|adjacent_find|distance"
        + "|next|prev|advance|lexicographical_compare|inner_product)$")]
    private static partial Regex Searchers();

    [GeneratedRegex("^((stable_|partial_)?sort|reverse|rotate|(remove|replace)(_if)?|unique|(stable_)?partition"
        + "|fill(_n)?"
        + "|iota|nth_element|shuffle|(make|push|pop|sort)_heap)$")]
    private static partial Regex Reorderers();

    [GeneratedRegex("^(copy(_n|_if|_backward)?|move(_backward)?|transform|reverse_copy)$")]
    private static partial Regex Copiers();

    [GeneratedRegex("^(operator.*|s?size|empty|length|compare|min|max|abs|norm|to_w?string|sto(i|l|ll|ul|ull|f|d|ld)"
        + "|v?format"
        + "|print(ln)?|holds_alternative|\\w+_cast(?<!any_cast|bit_cast)|sleep_(for|until)|exists|file_size|isnan"
        + "|isinf)$")]
    private static partial Regex Readers();
}
