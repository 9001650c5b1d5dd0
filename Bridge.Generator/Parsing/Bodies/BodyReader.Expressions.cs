using ClangSharp.Interop;
using static Bridge.Generator.Parsing.Bodies.CodeWriter;
using static ClangSharp.Interop.CX_CastKind;
using static ClangSharp.Interop.CX_StmtClass;
using static ClangSharp.Interop.CXBinaryOperatorKind;
using static ClangSharp.Interop.CXUnaryOperatorKind;

namespace Bridge.Generator.Parsing.Bodies;

/// <summary>Reads expressions.</summary>
internal sealed partial class BodyReader
{
    /// <summary>
    /// The register for what a pointer points to, or for the address of an lvalue or of an object. A number has one
    /// only if it was made from a pointer.
    /// </summary>
    private int Value(CXCursor expression)
    {
        Descend();
        int value = expression.StmtClass switch
        {
            CX_StmtClass_Invalid or CX_StmtClass_IntegerLiteral or CX_StmtClass_FloatingLiteral
                or CX_StmtClass_CharacterLiteral or CX_StmtClass_CXXBoolLiteralExpr or CX_StmtClass_GNUNullExpr
                or CX_StmtClass_CXXNullPtrLiteralExpr or CX_StmtClass_UnaryExprOrTypeTraitExpr
                or CX_StmtClass_CXXNoexceptExpr or CX_StmtClass_TypeTraitExpr or CX_StmtClass_SizeOfPackExpr
                or CX_StmtClass_OffsetOfExpr or CX_StmtClass_ConceptSpecializationExpr or CX_StmtClass_RequiresExpr
                or CX_StmtClass_CXXScalarValueInitExpr or CX_StmtClass_ImplicitValueInitExpr => None,
            CX_StmtClass_StringLiteral or CX_StmtClass_PredefinedExpr or CX_StmtClass_SourceLocExpr
                or CX_StmtClass_CXXTypeidExpr => code.Make(Op.Global, name: ""),
            CX_StmtClass_CXXThisExpr => self,
            CX_StmtClass_DeclRefExpr => AddressOf(expression.Referenced),
            CX_StmtClass_MemberExpr => Member(expression),
            CX_StmtClass_ParenExpr or CX_StmtClass_ExprWithCleanups or CX_StmtClass_CXXBindTemporaryExpr
                or CX_StmtClass_ConstantExpr or CX_StmtClass_SubstNonTypeTemplateParmExpr
                or CX_StmtClass_CXXRewrittenBinaryOperator => Value(Child(expression, 0)),
            CX_StmtClass_CXXDefaultArgExpr or CX_StmtClass_CXXDefaultInitExpr => Value(DefaultOf(expression)),
            CX_StmtClass_UnaryOperator => Unary(expression),
            CX_StmtClass_BinaryOperator or CX_StmtClass_CompoundAssignOperator => Binary(expression),
            CX_StmtClass_ArraySubscriptExpr => Stepped(expression),
            CX_StmtClass_ConditionalOperator => Conditional(expression),
            CX_StmtClass_CallExpr or CX_StmtClass_CXXMemberCallExpr or CX_StmtClass_CXXOperatorCallExpr
                or CX_StmtClass_UserDefinedLiteral => Invoke(expression, None),
            CX_StmtClass_MaterializeTemporaryExpr or CX_StmtClass_CompoundLiteralExpr =>
                Temporary(Child(expression, 0)),
            CX_StmtClass_InitListExpr when expression.IsTransparent => Value(Child(expression, 0)),
            CX_StmtClass_InitListExpr when !shapes.Of(expression.Type).IsObject => Value(Child(expression, 0)),
            CX_StmtClass_CXXConstructExpr or CX_StmtClass_CXXTemporaryObjectExpr or CX_StmtClass_InitListExpr
                or CX_StmtClass_CXXParenListInitExpr or CX_StmtClass_LambdaExpr => Temporary(expression),
            CX_StmtClass_CXXStdInitializerListExpr => code.Spill(Value(Child(expression, 0))),
            CX_StmtClass_CXXNewExpr => New(expression),
            CX_StmtClass_CXXDeleteExpr => Delete(expression),
            CX_StmtClass_CXXThrowExpr => Throw(Child(expression, 0)),
            CX_StmtClass_StmtExpr => Block(Child(expression, 0)),
            CX_StmtClass_RecoveryExpr => throw new TooHardException(),
            _ => expression.CastKind == CX_CK_Invalid ? NotUnderstood(expression) : Cast(expression),
        };
        depth--;
        return value;
    }

    private static CXCursor DefaultOf(CXCursor use) => use.StmtClass == CX_StmtClass_CXXDefaultInitExpr
        ? use.Referenced.InClassInitializer
        : use.Referenced is { HasUninstantiatedDefaultArg: false } parameter ? parameter.DefaultArg : CXCursor.Null;

    private int NotUnderstood(CXCursor expression)
    {
        foreach (var operand in expression.Operands())
        {
            code.Lose(
                operand.IsExpression ? Value(operand) : throw new TooHardException(), $"an expression in {body.Name}");
        }

        return code.Make(Op.Unknown);
    }

    private int Member(CXCursor access)
    {
        var member = access.Referenced;
        int whole = Value(Child(access, 0));
        if (member.DeclKind != CX_DeclKind.CX_DeclKind_Field)
        {
            return AddressOf(member);
        }

        int place = code.Part(whole, shapes.StepOf(member));
        return shapes.Of(member.Type).IsReference ? code.Load(place) : place;
    }

    private int Cast(CXCursor cast)
    {
        int value = Value(Child(cast, 0));
        switch (cast.CastKind)
        {
            case CX_CK_LValueToRValue:
                var shape = shapes.Of(cast.Type);
                return shape.IsObject ? value : shape.Kind == ShapeKind.Pointer ? code.Load(value) : None;
            case CX_CK_NullToPointer:
                return code.Make(Op.Null);
            case CX_CK_ToVoid or CX_CK_PointerToBoolean or CX_CK_IntegralToBoolean:
                return None;
            case CX_CK_IntegralToPointer:
                return code.Either(value, code.Make(Op.Unknown));
            case CX_CK_LValueToRValueBitCast:
                code.On(Op.EscapeContents, value, "a cast");
                return shapes.Of(cast.Type).HoldsPointers ? code.Make(Op.Unknown) : None;
            case CX_CK_BitCast or CX_CK_LValueBitCast when IsPunned(Child(cast, 0).Type, cast.Type):
                code.On(Op.EscapeContents, value, "a cast");
                return value;
            case CX_CK_BitCast when shapes.Of(Child(cast, 0).Type).Element.IsClass:
                // Its fields have other names from here on.
                code.On(Op.Open, shapes.Of(cast.Type).Element.IsClass ? value : None, "a cast");
                return value;
            default:
                return value;
        }
    }

    /// <summary>Whether a cast lets the bytes of a pointer be read as something else.</summary>
    private bool IsPunned(CXType from, CXType to)
    {
        static CXType Target(CXType type) => type.CanonicalType is { kind: CXTypeKind.CXType_Pointer } pointer
            ? pointer.PointeeType
            : type;
        return to.CanonicalType.kind == CXTypeKind.CXType_Pointer
            ? Target(to).kind != CXTypeKind.CXType_Void && shapes.Of(Target(to)).Kind != ShapeKind.Pointer
                && shapes.Of(Target(from)).Kind == ShapeKind.Pointer
            : shapes.Of(from).Kind == ShapeKind.Pointer;
    }

    private int Unary(CXCursor expression)
    {
        int operand = Value(Child(expression, 0));
        var kind = expression.UnaryOperatorKind;
        return kind is >= CXUnaryOperator_PostInc and <= CXUnaryOperator_PreDec
            ? Changed(operand, shapes.Of(expression.Type), unit.IsC || kind <= CXUnaryOperator_PostDec)
            : kind == CXUnaryOperator_LNot ? None : operand;
    }

    /// <summary>Adds to a number or steps a pointer, in its place.</summary>
    private int Changed(int place, Shape shape, bool givesValue)
    {
        code.On(Op.Write, place);
        int value = shape.Kind == ShapeKind.Pointer ? code.Load(place) : None;
        code.On(Op.Index, value);
        return givesValue ? value : place;
    }

    private int Binary(CXCursor expression)
    {
        var kind = expression.BinaryOperatorKind;
        var (left, right) = (Child(expression, 0), Child(expression, 1));
        var shape = shapes.Of(expression.Type);
        switch (kind)
        {
            case CXBinaryOperator_LAnd or CXBinaryOperator_LOr:
                int after = code.NewLabel();
                Branch(expression, after, after);
                code.Mark(after);
                return None;
            case CXBinaryOperator_Comma:
                Value(left);
                return Value(right);
            case CXBinaryOperator_PtrMemD or CXBinaryOperator_PtrMemI:
                return NotUnderstood(expression);
            case CXBinaryOperator_Add or CXBinaryOperator_Sub when shape.Kind == ShapeKind.Pointer:
                return Stepped(expression);
            case CXBinaryOperator_Assign:
                int value = Value(right);
                int place = Value(left);
                Assign(place, shape, value);
                return unit.IsC ? value : place;
            case > CXBinaryOperator_Assign:
                code.On(Op.Escape, Value(right), "a cast to an integer");
                return Changed(Value(left), shape, unit.IsC);
        }

        var (first, second) = (Value(left), Value(right));
        return kind is >= CXBinaryOperator_Cmp and <= CXBinaryOperator_NE
            || shapes.Of(left.Type).Kind == ShapeKind.Pointer
            ? None
            : code.Either(first, second);
    }

    private void Assign(int place, Shape shape, int value)
    {
        if (shape.IsObject)
        {
            Put(place, shape, new(value, shape), isAssignment: true);
        }
        else if (shape.Kind == ShapeKind.Pointer)
        {
            code.Store(place, value);
        }
        else
        {
            code.On(Op.Escape, value, "a cast to an integer");
            code.On(Op.Write, place);
        }
    }

    private int Stepped(CXCursor expression)
    {
        int pointer = code.Either(Value(Child(expression, 0)), Value(Child(expression, 1)));
        code.On(Op.Index, pointer);
        return pointer;
    }

    private int Conditional(CXCursor expression)
    {
        int meeting = code.Meeting();
        bool hasAddress = false;
        void Side(int index)
        {
            int value = Value(Child(expression, index));
            code.Merge(meeting, value);
            hasAddress |= value != None;
        }

        Choose(Child(expression, 0), () => Side(1), () => Side(2));
        return hasAddress ? meeting : None;
    }

    private int Throw(CXCursor exception)
    {
        int value = Value(exception);
        code.On(Op.Escape, !exception.IsNull && shapes.Of(exception.Type).HoldsPointers ? value : None, "an exception");
        Throw();
        return None;
    }

    private int Block(CXCursor block)
    {
        List<CXCursor> statements = [.. block.Operands()];
        bool hasValue = statements is [.., { IsExpression: true }];
        statements[..^(hasValue ? 1 : 0)].ForEach(Statement);
        return hasValue ? Value(statements[^1]) : None;
    }
}
