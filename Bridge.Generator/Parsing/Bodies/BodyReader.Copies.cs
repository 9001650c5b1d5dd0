using ClangSharp.Interop;
using static Bridge.Generator.Parsing.Bodies.CodeWriter;

namespace Bridge.Generator.Parsing.Bodies;

/// <summary>Copies, moves and converts objects by their shapes, where no body of the user's says how.</summary>
internal sealed partial class BodyReader
{
    // A class that holds more of itself has no new kinds of pointer in those.
    private readonly HashSet<Shape> beingCopied = [];
    private readonly HashSet<Shape> beingDestroyed = [];

    /// <summary>What an object points to, or the elements that it holds.</summary>
    private int PointerIn(Operand source) => source.Shape.Kind switch
    {
        ShapeKind.Pointer or ShapeKind.View => code.Load(source.Address),
        ShapeKind.Smart => code.Load(code.Part(source.Address, source.Shape.Slot)),
        ShapeKind.Text or ShapeKind.Container => code.Elements(source.Address),
        ShapeKind.Array => source.Address,
        ShapeKind.Plain => None,
        _ => Unknown([source], "a conversion"),
    };

    private Operand ElementsOf(Operand source) => new(
        PointerIn(source),
        source.Shape.Element,
        source.Shape.Name == "move_iterator" || (source.IsMovable && source.Shape.Kind == ShapeKind.Container));

    private int Unknown(IEnumerable<Operand> operands, string name)
    {
        foreach (var operand in operands)
        {
            code.Lose(operand.Address, name);
        }

        return code.Make(Op.Unknown);
    }

    private void Put(int place, Shape shape, Operand source, bool isAssignment = false)
    {
        Descend();
        code.On(Op.Write, place);
        if (source.Shape.Name == "reference_wrapper" && shape != source.Shape && shape.Kind != ShapeKind.Bag)
        {
            source = ElementsOf(source);
        }

        switch (shape.Kind)
        {
            case ShapeKind.Pointer or ShapeKind.View:
                bool refers = shape.IsReference ? !source.Shape.IsReference
                    : shape.Name == "reference_wrapper" && source.Shape.Name != shape.Name;
                code.Store(place, refers ? source.Address : PointerIn(source));
                break;
            case ShapeKind.Smart:
                Own(place, shape, source, isAssignment);
                break;
            case ShapeKind.Text:
                Scan(source);
                code.On(Op.EndAll, isAssignment ? code.Elements(place) : None);
                break;
            case ShapeKind.Container or ShapeKind.Array:
                PutElements(place, shape, source, isAssignment);
                break;
            case ShapeKind.Bag when isAssignment && shape.Name == "tuple" && HasReferences(shape):
                Unknown([source, new(place, shape)], "std::tuple");
                break;
            case ShapeKind.Bag:
                Gather(place, source);
                break;
            case ShapeKind.Record when source.Shape == shape || (shape.Name == "pair" && source.Shape.Name == "pair"):
                PutRecord(place, shape, source, isAssignment);
                break;
            case ShapeKind.Record:
                Build(place, shape, [source]);
                break;
        }

        depth--;
    }

    private void Own(int place, Shape shape, Operand source, bool isAssignment)
    {
        int value = PointerIn(source);
        if (source.Shape.Slot is Steps.Unique or Steps.Custom)
        {
            code.Store(code.Part(source.Address, source.Shape.Slot), None);
        }

        if (isAssignment)
        {
            Clear(place, shape);
        }

        code.Store(code.Part(place, shape.Slot), value);
        if (shape.Slot == Steps.Shared && source.Shape.Slot != Steps.Shared)
        {
            code.On(source.Shape.Slot == Steps.Custom ? Op.Escape : Op.Share, value);
        }
    }

    /// <summary>Ends all that a smart pointer or a container holds.</summary>
    private void Clear(int place, Shape shape)
    {
        if (shape.Slot != Steps.Unique && shape.Name != "weak_ptr")
        {
            code.On(HoldsRawPointers(shape) ? Op.Empty : Op.EndAll, PointerIn(new(place, shape)));
        }

        Destroy(place, shape);
    }

    private static bool HoldsRawPointers(Shape shape) => shape.Kind == ShapeKind.Container
        && (shape.IsMap ? shape.Element.Parts[1].Shape : shape.Element).Kind is ShapeKind.Pointer or ShapeKind.View;

    private void PutElements(int place, Shape shape, Operand source, bool isAssignment)
    {
        bool isFixed = shape.Kind == ShapeKind.Array || shape.Name == "array";
        if (isAssignment && !isFixed)
        {
            Clear(place, shape);
        }

        bool isWhole = shape.Name != "optional" || source.Shape.Name == "optional";
        if (shape.Element.Matters && source.Shape.Kind != ShapeKind.Plain)
        {
            int elements = PointerIn(new(place, shape));
            code.On(Op.Index, shape.Kind == ShapeKind.Array ? elements : None);
            Put(elements, shape.Element, isWhole ? ElementsOf(source) : source, isAssignment && isFixed);
        }

        if (source is { IsMovable: true, Shape.Kind: ShapeKind.Container } && !isFixed
            && !HoldsRawPointers(source.Shape))
        {
            code.On(Op.EndAll, PointerIn(source));
            code.On(Op.Write, source.Address);
        }
    }

    private void PutRecord(int place, Shape shape, Operand source, bool isAssignment)
    {
        if (!shape.Matters || !beingCopied.Add(shape))
        {
            return;
        }

        List<CXCursor> members = shape.HasOwnCopying ? [.. shape.Class.Declarations()] : [];
        int move = !source.IsMovable ? -1 : members.FindIndex(each =>
            isAssignment ? each.CXXMethod_IsMoveAssignmentOperator : each.CXXConstructor_IsMoveConstructor);
        int chosen = move >= 0 ? move : members.FindIndex(each =>
            isAssignment ? each.CXXMethod_IsCopyAssignmentOperator : each.CXXConstructor_IsCopyConstructor);
        if (chosen >= 0 && members[chosen].IsUserProvided)
        {
            Call(unit.Of(members[chosen]), place, [source.Address], code.Local());
        }
        else
        {
            CopyParts(place, shape, source, isAssignment);
        }

        beingCopied.Remove(shape);
    }

    private void CopyParts(int place, Shape shape, Operand source, bool isAssignment)
    {
        code.On(Op.Write, place);
        foreach (var (part, from) in shape.Parts.Zip(source.Shape.Parts).Where(each => each.First.Shape.Matters))
        {
            Operand value = new(code.Part(source.Address, from.Step), from.Shape, source.IsMovable);
            Put(code.Part(place, part.Step), part.Shape, from.Shape.IsReference && !part.Shape.IsReference
                ? ElementsOf(value) : value, isAssignment);
        }
    }

    /// <summary>Puts every pointer of an object in a bag.</summary>
    private void Gather(int bag, Operand source)
    {
        var shape = source.Shape;
        if (!shape.HoldsPointers || !beingCopied.Add(shape))
        {
            return;
        }

        Descend();
        switch (shape.Kind)
        {
            case ShapeKind.Record:
                shape.Parts.ForEach(part => Gather(bag, new(code.Part(source.Address, part.Step), part.Shape)));
                break;
            case ShapeKind.Container or ShapeKind.Array:
                Gather(bag, ElementsOf(source));
                break;
            case ShapeKind.Bag:
                code.Store(code.Elements(bag), code.Load(code.Elements(source.Address)));
                break;
            case ShapeKind.Smart when shape.Slot == Steps.Shared:
                code.Store(code.Elements(bag), PointerIn(source));
                break;
            case ShapeKind.Smart:
                code.On(Op.Escape, PointerIn(source), "a std::unique_ptr in a closure or a tuple");
                code.Store(code.Elements(bag), PointerIn(source));
                code.Store(code.Part(source.Address, shape.Slot), None);
                break;
            default:
                code.Store(code.Elements(bag), PointerIn(source));
                break;
        }

        beingCopied.Remove(shape);
        depth--;
    }

    private void Swap(Operand first, Operand second)
    {
        int spare = code.Local();
        Put(spare, first.Shape, first with { IsMovable = true });
        Put(first.Address, first.Shape, second with { IsMovable = true });
        Put(second.Address, first.Shape, new(spare, first.Shape, IsMovable: true));
        code.On(
            Op.EndAll, first.Shape.Kind == ShapeKind.Text ? code.Either(PointerIn(first), PointerIn(second)) : None);
    }
}
