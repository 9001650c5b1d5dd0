using ClangSharp.Interop;
using static Bridge.Generator.Parsing.Bodies.CodeWriter;
using static ClangSharp.Interop.CX_StmtClass;

namespace Bridge.Generator.Parsing.Bodies;

/// <summary>Reads the expressions that start and end objects.</summary>
internal sealed partial class BodyReader
{
    private const int LongList = 256;

    private int Temporary(CXCursor value)
    {
        var shape = shapes.Of(value.Type);
        int address = code.Local();
        Initialize(address, shape, value);
        return Live(address, shape);
    }

    private void Initialize(int place, Shape shape, CXCursor value)
    {
        if (!shape.IsObject)
        {
            Assign(place, shape, Value(value));
            return;
        }

        Descend();
        value = Bare(value);
        switch (value.StmtClass)
        {
            case CX_StmtClass_Invalid or CX_StmtClass_ImplicitValueInitExpr or CX_StmtClass_StringLiteral:
                break;
            case CX_StmtClass_CXXDefaultArgExpr or CX_StmtClass_CXXDefaultInitExpr:
                Initialize(place, shape, DefaultOf(value));
                break;
            case CX_StmtClass_CXXConstructExpr or CX_StmtClass_CXXTemporaryObjectExpr:
                Construct(place, value);
                break;
            case CX_StmtClass_InitListExpr when value.IsTransparent:
                Initialize(place, shape, Child(value, 0));
                break;
            case CX_StmtClass_InitListExpr or CX_StmtClass_CXXParenListInitExpr:
                InitializeParts(place, shape, value);
                break;
            case CX_StmtClass_ArrayInitLoopExpr:
                Put(place, shape, new(Value(Child(value, 0)), shape));
                break;
            case CX_StmtClass_LambdaExpr:
                Capture(place, value);
                break;
            case CX_StmtClass_ConditionalOperator:
                Choose(
                    Child(value, 0),
                    () => Initialize(place, shape, Child(value, 1)),
                    () => Initialize(place, shape, Child(value, 2)));
                break;
            default:
                bool isCall = value.StmtClass is CX_StmtClass_CallExpr or CX_StmtClass_CXXMemberCallExpr
                    or CX_StmtClass_CXXOperatorCallExpr;
                int made = isCall ? Invoke(value, place) : Value(value);
                if (made != place)
                {
                    Put(place, shape, new(made, shape, IsMovable: !unit.IsC));
                }

                break;
        }

        depth--;
    }

    private void InitializeParts(int place, Shape shape, CXCursor list)
    {
        // A long list is visited, and a visit leaves out the conversions that say what is loaded.
        int count = list.NumChildren;
        if (count > LongList)
        {
            _ = list.WithAllOperands().Exists(each => each.StmtClass is CX_StmtClass_CXXThisExpr
                || (each.StmtClass == CX_StmtClass_DeclRefExpr && each.Referenced.HasLocalStorage))
                ? throw new TooHardException()
                : code.On(Op.Alter, shape.HoldsPointers ? place : None);
            return;
        }

        var parts = shape.Parts.FindAll(part => !part.Declaration.IsUnnamedBitfield);
        if (shape.Class.Kind == CXCursorKind.CXCursor_UnionDecl && list.StmtClass == CX_StmtClass_InitListExpr)
        {
            parts = parts.FindAll(part => part.Declaration == list.Referenced);
        }

        // A default in an aggregate refers to that aggregate as 'this'.
        int outer = self;
        code.On(Op.Index, shape.Kind == ShapeKind.Array ? place : None);
        for (int index = 0; index < count; index++)
        {
            var value = Child(list, index);
            self = value.StmtClass == CX_StmtClass_CXXDefaultInitExpr ? place : outer;
            if (shape.Kind == ShapeKind.Record)
            {
                Initialize(code.Part(place, parts[index].Step), parts[index].Shape, value);
            }
            else if (!value.IsNull)
            {
                Initialize(shape.Kind == ShapeKind.Array ? place : code.Elements(place), shapes.Of(value.Type), value);
            }
        }

        self = outer;
    }

    private void Construct(int place, CXCursor expression)
    {
        var constructor = expression.Referenced;
        var shape = shapes.Of(constructor.Scope().Type);
        if (shape.IsOwnClass && !(constructor.IsCopyOrMoveConstructor && !constructor.IsUserProvided))
        {
            var (callee, arguments) = (unit.Of(constructor), Arguments(constructor, [.. expression.Operands()]));
            Call(callee, place, arguments, None);
        }
        else
        {
            Build(place, shape, Operands(constructor, [.. expression.Operands()]));
        }
    }

    private int New(CXCursor expression)
    {
        // The operands are the length of an array, the initializer, and then the arguments of operator new.
        List<CXCursor> operands = [.. expression.Operands()];
        var shape = shapes.Of(expression.Type).Element;
        int initializer = expression.IsArrayForm && operands.Count > 0 && !shapes.Of(operands[0].Type).IsObject ? 1 : 0;
        int first = initializer + (expression.HasInit ? 1 : 0);
        int storage = None;
        foreach (var operand in operands[..initializer].Concat(operands[first..]))
        {
            int value = Value(operand);
            storage = shapes.Of(operand.Type).Name == "nothrow_t" ? storage : code.Either(storage, value);
        }

        var origin = OriginOf(shape, expression.IsArrayForm ? "delete[]" : null);
        code.On(Op.Write, storage);
        int made = storage == None
            ? code.New(origin)
            : code.Add(new(Op.Place, storage, 0, null) { Origin = origin with { FreedBy = Origin.DestructorCall } });
        if (expression.HasInit)
        {
            Initialize(
                made, expression.IsArrayForm ? shapes.Of(operands[initializer].Type) : shape, operands[initializer]);
        }

        return made;
    }

    private Origin OriginOf(Shape shape, string? freedBy = null) =>
        new(shape.IsClass && !shape.Class.IsNull ? unit.Names.Qualified(shape.Class) : null, freedBy);

    private int Delete(CXCursor expression)
    {
        var operand = Child(expression, 0);
        Free(Value(operand), shapes.Of(operand.Type).Element, expression.IsArrayForm ? "delete[]" : null);
        return None;
    }

    private void Free(int target, Shape shape, string? by)
    {
        code.On(Op.Free, target, by);
        if (shape.IsOwnClass && shape.Class.Destructor is { IsNull: false, CXXMethod_IsVirtual: true }
            && !shape.Class.IsFinal())
        {
            code.Make(Op.CallBack);
            code.On(Op.Open, target, $"the destructor of {unit.Names.Qualified(shape.Class)}");
        }

        Destroy(target, shape);
    }

    private void Destroy(int place, Shape shape)
    {
        if (!shape.NeedsDestroying || !beingDestroyed.Add(shape))
        {
            return;
        }

        Descend();
        if (shape.HasOwnDestructor)
        {
            Call(unit.Of(shape.Class.Destructor), place, [], None);
        }
        else if (shape.Slot == Steps.Unique)
        {
            bool isArray = shape.Element.Kind == ShapeKind.Array;
            Free(PointerIn(new(place, shape)), shape.Element, isArray ? "delete[]" : null);
        }
        else if (shape.Slot == Steps.Custom)
        {
            code.On(Op.Escape, PointerIn(new(place, shape)), "the deleter of a std::unique_ptr");
            code.Make(Op.CallBack);
        }
        else if (shape.Kind is ShapeKind.Container or ShapeKind.Array)
        {
            Destroy(PointerIn(new(place, shape)), shape.Element);
        }
        else
        {
            DestroyParts(place, shape);
        }

        beingDestroyed.Remove(shape);
        depth--;
    }

    private void DestroyParts(int place, Shape shape)
    {
        foreach (var part in shape.Class.Kind == CXCursorKind.CXCursor_UnionDecl ? [] : shape.Parts)
        {
            if (part.Shape.NeedsDestroying)
            {
                Destroy(code.Part(place, part.Step), part.Shape);
            }
        }
    }

    /// <summary>What the compiler's default constructor does.</summary>
    private void StartParts(int place, Shape shape)
    {
        foreach (var part in shape.Parts)
        {
            if (!part.Declaration.IsNull && part.Declaration.InClassInitializer is { IsNull: false } value)
            {
                (int outer, self) = (self, place);
                Initialize(code.Part(place, part.Step), part.Shape, value);
                self = outer;
            }
            else if (part.Shape.IsOwnClass)
            {
                Build(code.Part(place, part.Step), part.Shape, []);
            }
        }
    }
}
