using ClangSharp.Interop;
using static Bridge.Generator.Parsing.Bodies.CodeWriter;

namespace Bridge.Generator.Parsing.Bodies;

/// <summary>What the methods of the standard classes do, by their names.</summary>
internal sealed partial class BodyReader
{
    private void CallStandard(StandardCall call)
    {
        bool isKnown = call.Receiver is not { } receiver
            ? CallFree(call)
            : CallCommon(call, receiver) || receiver.Shape.Kind switch
            {
                ShapeKind.Smart => CallSmart(call, receiver),
                ShapeKind.Container => CallContainer(call, receiver),
                ShapeKind.View => CallView(call, receiver),
                ShapeKind.Text or ShapeKind.Plain => CallHarmless(call, receiver),
                _ => CallBag(call, receiver),
            };
        if (!isKnown)
        {
            string name = call.Receiver is null ? $"std::{call.Name}" : $"std::{call.Receiver.Shape.Name}::{call.Name}";
            Unknown(call.Receiver is null ? call.Arguments : [call.Receiver, .. call.Arguments], name);
            code.On(Op.Alter, call.Result.Address);
            code.On(Op.Open, call.Result.Shape.Kind == ShapeKind.Bag ? call.Result.Address : None, name);
            if (call.Arguments.Exists(each => IsCallable(each.Shape)))
            {
                code.Make(Op.CallBack);
            }
        }
    }

    /// <summary>Returns a pointer, a reference, a view or an iterator to this target, or a pair of such.</summary>
    private bool Give(Operand result, int target)
    {
        if (result.Shape.Kind is ShapeKind.Pointer or ShapeKind.View)
        {
            code.Store(result.Address, target);
        }
        else if (result.Shape.Name == "pair")
        {
            result.Shape.Parts.ForEach(part => Give(new(code.Part(result.Address, part.Step), part.Shape), target));
        }
        else if (result.Shape.HoldsPointers)
        {
            code.On(Op.Escape, target, $"std::{result.Shape.Name}");
            code.On(Op.Alter, result.Address);
        }

        return true;
    }

    private bool CallCommon(StandardCall call, Operand receiver)
    {
        switch (call.Name, call.Arguments)
        {
            case ("operator=", [var source])
                when !receiver.Shape.Name.EndsWith("insert_iterator", StringComparison.Ordinal):
                Put(receiver.Address, receiver.Shape, source, isAssignment: true);
                return Give(call.Result, receiver.Address);
            case ("swap", [var other]):
                Swap(receiver, other);
                return true;
            default:
                return call.Name is "size" or "length" or "empty" or "operator bool" or "has_value" or "capacity"
                    or "max_size" or "count" or "contains" or "use_count" or "expired" or "index" or "operator=="
                    or "operator!=" or "operator<" or "operator<=>";
        }
    }

    private bool CallSmart(StandardCall call, Operand pointer)
    {
        switch (call.Name)
        {
            case "get" or "operator->" or "operator*" or "operator[]":
                return Give(call.Result, PointerIn(pointer));
            case "reset" when call.Arguments.Count < 2:
                var next = call.Arguments.FirstOrDefault(new Operand(None, Shape.Number));
                Own(pointer.Address, pointer.Shape, next, isAssignment: true);
                return true;
            case "release":
                string? freedBy = pointer.Shape.Slot == Steps.Custom ? "the deleter of a std::unique_ptr"
                    : pointer.Shape.Element.Kind == ShapeKind.Array ? "delete[]" : null;
                int released = code.Add(new(Op.Release, PointerIn(pointer), 0, null) { Origin = new(null, freedBy) });
                code.Store(code.Part(pointer.Address, pointer.Shape.Slot), None);
                return Give(call.Result, released);
            case "lock":
                Put(call.Result.Address, call.Result.Shape, pointer);
                code.On(Op.Alter, call.Result.Address);
                return true;
            default:
                return false;
        }
    }

    private bool CallView(StandardCall call, Operand view)
    {
        int target = PointerIn(view);
        if (call.Name == "operator=")
        {
            Put(target, view.Shape.Element, call.Arguments[0]);
            code.On(Op.MayMove, view.Shape.Element.IsOwnClass ? target : None);
        }

        bool givesItself = call.Name is "operator++" or "operator--" or "operator+=" or "operator-=" or "operator="
            || view.Shape.Name.EndsWith("insert_iterator", StringComparison.Ordinal);
        code.On(Op.Index, call.Name is "operator*" or "operator->" or "get" ? None : target);
        WriteArguments(call);
        return call.Name != "operator()"
            && Give(call.Result, givesItself && call.Result.Shape.IsReference ? view.Address : target);
    }

    private bool CallHarmless(StandardCall call, Operand receiver)
    {
        var shape = receiver.Shape;
        if (shape.Name == "default_delete")
        {
            Free(PointerIn(call.Arguments[0]), call.Arguments[0].Shape.Element, shape.Element.Kind == ShapeKind.Array
                ? "delete[]"
                : null);
            return true;
        }

        if ((call.Name is "rdbuf" or "tie" or "setbuf" or "pubsetbuf" or "setg" or "setp" or "register_callback"
            or "wait" or "wait_for" or "wait_until" && call.Arguments.Count > 0) || shape.Name == "allocator")
        {
            return false;
        }

        bool looks = call.Function.CXXMethod_IsConst
            || call.Name is "data" or "begin" or "end" or "operator[]" or "at" or "front" or "back";
        code.On(Op.Write, looks ? None : receiver.Address);
        code.On(
            Op.EndAll, shape.Kind == ShapeKind.Text && call.Name is "clear" or "assign" ? PointerIn(receiver) : None);
        call.Arguments.ForEach(Scan);
        WriteArguments(call);
        UseStream(shape);
        return Give(call.Result, call.Result.Shape.IsReference && call.Result.Shape.Element.IsClass
            ? receiver.Address
            : code.Elements(receiver.Address));
    }

    /// <summary>A stream that the caller made may have a buffer with virtual methods.</summary>
    private void UseStream(Shape shape)
    {
        if (shape.Name is "basic_ostream" or "basic_istream" or "basic_iostream" or "basic_streambuf")
        {
            code.Make(Op.CallBack);
        }
    }

    /// <summary>Notes a write through each pointer or reference whose target is not const.</summary>
    private void WriteArguments(StandardCall call)
    {
        foreach (var (index, argument) in call.Arguments.Take(call.Function.NumArguments).Index())
        {
            var type = call.Function.GetArgument((uint)index).Type.CanonicalType;
            if (type.kind is CXTypeKind.CXType_Pointer or CXTypeKind.CXType_LValueReference
                && !type.PointeeType.IsConstQualified)
            {
                code.On(Op.Write, type.kind == CXTypeKind.CXType_Pointer ? PointerIn(argument) : argument.Address);
            }
        }
    }

    private bool CallBag(StandardCall call, Operand bag)
    {
        if (call.Name == "operator()")
        {
            CallObject(bag, call.Arguments, call.Result, CXCursor.Null);
            return true;
        }

        if (call.Name is "shared_from_this" or "weak_from_this")
        {
            code.On(Op.Alter, call.Result.Address);
            return true;
        }

        bool isAtomic = bag.Shape.Name.Contains("atomic", StringComparison.OrdinalIgnoreCase)
            && bag.Shape.Element.Kind == ShapeKind.Pointer;
        if (!isAtomic || !(call.Name is "load" or "store" or "exchange"
            || call.Function.DeclKind == CX_DeclKind.CX_DeclKind_CXXConversion))
        {
            return false;
        }

        Give(call.Result, code.Load(code.Elements(bag.Address)));
        call.Arguments.ForEach(each => Gather(bag.Address, each));
        return true;
    }

    /// <param name="Result">The place for what it returns, and the type of that.</param>
    private sealed record StandardCall(
        CXCursor Function, string Name, Operand? Receiver, List<Operand> Arguments, Operand Result);
}
