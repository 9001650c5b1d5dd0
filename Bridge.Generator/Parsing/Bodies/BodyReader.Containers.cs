using static Bridge.Generator.Parsing.Bodies.CodeWriter;

namespace Bridge.Generator.Parsing.Bodies;

/// <summary>What the methods of the standard containers do. One place stands for all the elements of each.</summary>
internal sealed partial class BodyReader
{
    private static bool MovesElements(Shape container) =>
        container is { Name: "vector", Element: { IsClass: true, Kind: not (ShapeKind.Smart or ShapeKind.View) } };

    private bool CallContainer(StandardCall call, Operand container)
    {
        var (shape, arguments) = (container.Shape, call.Arguments);
        int elements = code.Elements(container.Address);
        switch (call.Name)
        {
            case "at" or "operator[]" when shape.IsMap:
                if (call.Name != "at")
                {
                    Put(code.Part(elements, Shapes.First), shape.Element.Parts[0].Shape, arguments[0]);
                }

                return Give(call.Result, code.Part(elements, Shapes.Second));
            case "begin" or "end" or "cbegin" or "cend" or "rbegin" or "rend" or "crbegin" or "crend" or "before_begin"
                or "data" or "front" or "back" or "top" or "at" or "operator[]" or "value" or "operator*"
                or "operator->"
                or "find" or "lower_bound" or "upper_bound" or "equal_range":
                return Give(call.Result, elements);
            case "value_or":
                Put(call.Result.Address, call.Result.Shape, new(elements, shape.Element));
                code.Maybe(() => Put(call.Result.Address, call.Result.Shape, arguments[0]));
                return true;
            case "clear" or "reset":
                Clear(container.Address, shape);
                break;
            case "assign" or "fill":
                Clear(container.Address, shape);
                Insert(container, arguments);
                break;
            case "erase" or "erase_after" or "pop_back" or "pop_front" or "pop" or "remove" or "remove_if" or "unique":
                Visit(arguments, new(elements, shape.Element));
                Erase(container, mayMove: call.Name == "erase");
                break;
            case "sort" or "reverse":
                Visit(arguments, new(elements, shape.Element));
                break;
            case "push_back" or "push_front" or "push" or "insert" or "insert_after" or "resize" or "reserve"
                or "shrink_to_fit" or "rehash":
                bool hasPosition = call.Name is "insert" or "insert_after" && arguments.Count > 1
                    && (!shape.Name.EndsWith("set", StringComparison.Ordinal) && !shape.IsMap
                        || !arguments[1].Shape.IsIterator);
                Insert(container, arguments[(hasPosition ? 1 : 0)..]);
                code.On(Op.MayMove, MovesElements(shape) ? elements : None);
                if (call.Name == "resize" && shape.Element.Kind == ShapeKind.Smart)
                {
                    Erase(container, mayMove: false);
                }

                break;
            case "emplace" or "emplace_back" or "emplace_front" or "emplace_hint" or "emplace_after" or "try_emplace"
                or "insert_or_assign":
                Emplace(container, call.Name, arguments is [{ Shape.IsIterator: true }, ..] && !shape.Element.IsIterator
                    && call.Name is not ("emplace_back" or "emplace_front") ? arguments[1..] : arguments);
                break;
            default:
                return false;
        }

        code.On(Op.Write, container.Address);
        return Give(call.Result, elements);
    }

    private void Erase(Operand container, bool mayMove)
    {
        var shape = container.Shape;
        if (mayMove && MovesElements(shape))
        {
            code.On(Op.MayMove, PointerIn(container));
        }
        else if (!HoldsRawPointers(shape) && (shape.Name != "vector" || shape.Element.IsClass))
        {
            code.On(Op.EndSome, PointerIn(container));
        }

        code.Maybe(() => Destroy(container.Address, shape));
    }

    private void Insert(Operand container, List<Operand> arguments)
    {
        var element = container.Shape.Element;
        int elements = code.Elements(container.Address);
        foreach (var argument in arguments.Where(each => each.Shape.Kind != ShapeKind.Plain))
        {
            var shape = argument.Shape;
            bool isRange = shape != element && (shape.IsIterator || shape.Name == "initializer_list"
                || (shape.Kind == ShapeKind.Container && shape.Name != element.Name)
                || (shape.Kind == ShapeKind.Pointer && arguments.Count(each => each.Shape == shape) > 1));
            if (shape != element && shape.Name != element.Name && !isRange && IsCallable(shape))
            {
                Unknown([argument], $"std::{container.Shape.Name}");
                continue;
            }

            Scan(isRange ? argument : new(None, Shape.Number));
            Put(elements, element, isRange ? ElementsOf(argument) : argument);
        }
    }

    private void Emplace(Operand container, string name, List<Operand> arguments)
    {
        var (shape, elements) = (container.Shape, code.Elements(container.Address));
        if (shape.Name == "optional")
        {
            Clear(container.Address, shape);
        }

        if (name is "try_emplace" or "insert_or_assign")
        {
            var (key, value) = (shape.Element.Parts[0], shape.Element.Parts[1]);
            Put(code.Part(elements, key.Step), key.Shape, arguments[0]);
            if (name == "insert_or_assign")
            {
                Erase(container, mayMove: false);
            }

            Build(code.Part(elements, value.Step), value.Shape, arguments[1..]);
        }
        else
        {
            Build(elements, shape.Element, arguments);
        }

        code.On(Op.MayMove, MovesElements(shape) ? elements : None);
    }

    /// <summary>Calls each argument that can be called, any number of times, with the elements.</summary>
    private void Visit(List<Operand> arguments, Operand elements, Operand? result = null)
    {
        foreach (var callable in arguments.Where(each => each.Shape != elements.Shape && IsCallable(each.Shape)))
        {
            code.Repeat(() => CallObject(
                callable, [elements, elements], result ?? new(None, Shape.Number), ClangSharp.Interop.CXCursor.Null));
        }
    }
}
