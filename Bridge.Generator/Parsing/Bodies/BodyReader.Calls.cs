using ClangSharp.Interop;
using static Bridge.Generator.Parsing.Bodies.CodeWriter;
using static ClangSharp.Interop.CX_CastKind;
using static ClangSharp.Interop.CX_DeclKind;
using static ClangSharp.Interop.CX_StmtClass;

namespace Bridge.Generator.Parsing.Bodies;

/// <summary>Reads calls, and tells those that can be followed from those that cannot.</summary>
internal sealed partial class BodyReader
{
    private void Call(Body callee, int receiver, List<int> arguments, int result, List<Flag>? known = null)
    {
        foreach (int extra in arguments.Skip(callee.Parameters.Length))
        {
            code.Lose(extra, callee.Name);
        }

        code.Add(new(Op.Call, None, 0, null)
        {
            Call = new(callee, receiver, [.. arguments.Take(callee.Parameters.Length)], result) { Flags = known ?? [] },
        });
    }

    /// <param name="place">Where an object that is returned by value goes, if that is settled.</param>
    private int Invoke(CXCursor call, int place)
    {
        var target = Bare(Child(call, 0));
        List<CXCursor> arguments = [.. call.Operands().Skip(1)];
        var kind = target.StmtClass;
        if (kind == CX_StmtClass_CXXPseudoDestructorExpr)
        {
            Value(Child(target, 0));
            return None;
        }

        var function = kind is CX_StmtClass_DeclRefExpr or CX_StmtClass_MemberExpr ? target.Referenced : CXCursor.Null;
        var returned = shapes.Of(function.IsFunction() ? function.ResultType : call.Type);
        if (!function.IsFunction())
        {
            Value(Child(call, 0));
            arguments.ForEach(each => code.Lose(Value(each), "a function pointer"));
            code.Make(Op.CallBack);
            return returned == Shape.Number ? None : code.Make(Op.Unknown);
        }

        var about = unit.About(function);
        var subject = kind == CX_StmtClass_MemberExpr ? Child(target, 0) : CXCursor.Null;
        if (call.StmtClass == CX_StmtClass_CXXOperatorCallExpr && arguments.Count > function.NumArguments)
        {
            subject = arguments[0];
            arguments.RemoveAt(0);
        }

        bool isArrow = kind == CX_StmtClass_MemberExpr && target.IsArrow;
        var (address, shape) = subject.IsNull ? (None, Shape.Number) : ObjectOf(subject, isArrow);
        int result = returned == Shape.Number ? None : place == None || !returned.IsClass ? code.Local() : place;
        if (function.DeclKind == CX_DeclKind_CXXDestructor)
        {
            Free(address, shape, Origin.DestructorCall);
        }
        else if (about.IsStandard)
        {
            // A class of the user's that derives from a standard one is that one here.
            var receiver = subject.IsNull
                ? null
                : new Operand(address, shape.IsOwnClass ? shapes.Of(function.Scope().Type) : shape);
            CallStandard(new(function, about.Name, receiver, Operands(function, arguments), new(result, returned)));
        }
        else if (shape.Kind == ShapeKind.Bag)
        {
            CallObject(new(address, shape), Operands(function, arguments), new(result, returned), function);
        }
        else if (about.Name == "operator=" && !function.IsUserProvided && arguments.Count == 1)
        {
            var whole = shapes.Of(function.Scope().Type);
            Put(address, whole, Operands(function, arguments)[0] with { Shape = whole }, isAssignment: true);
            return address;
        }
        else if (!(about.IsSystem && CallC(about.Name, function, arguments, result)))
        {
            bool isVirtual = function.CXXMethod_IsVirtual && IsDispatched(call, function, subject, shape, isArrow);
            var callee = isVirtual ? unit.Unseen(function) : unit.Of(function);
            Call(callee, address, Arguments(function, arguments), result, [.. FlagsAmong(arguments)]);
        }

        if (about.NeverReturns)
        {
            Throw();
        }

        return returned.Kind == ShapeKind.Pointer ? code.Load(result)
            : !returned.IsClass ? None
            : result == place ? place
            : Live(result, returned);
    }

    private static CXCursor BeforeUpcasts(CXCursor expression)
    {
        while ((expression = Bare(expression)).CastKind is CX_CK_DerivedToBase or CX_CK_UncheckedDerivedToBase)
        {
            expression = Child(expression, 0);
        }

        return expression;
    }

    /// <summary>The object that a method is called on, with its own class and not that of the method.</summary>
    private (int Address, Shape Shape) ObjectOf(CXCursor subject, bool isArrow)
    {
        var shape = shapes.Of(BeforeUpcasts(subject).Type);
        return (Value(subject), isArrow ? shape.Element : shape);
    }

    private bool IsDispatched(CXCursor call, CXCursor method, CXCursor subject, Shape shape, bool isArrow)
    {
        if (method.IsFinal() || (call.StmtClass == CX_StmtClass_CXXMemberCallExpr && !call.IsDynamicCall))
        {
            return false;
        }

        // A cast to a base hides an override, so the method must be one that was found from the object's own class.
        var named = BeforeUpcasts(subject);
        bool isKnown = shape.Class.IsFinal()
            || (!isArrow && named.StmtClass is CX_StmtClass_DeclRefExpr or CX_StmtClass_MemberExpr
            && named.Referenced.DeclKind is CX_DeclKind_Var or CX_DeclKind_ParmVar or CX_DeclKind_Field
            && shapes.Of(named.Referenced.Type).IsClass);
        return !isKnown || method.CXXMethod_IsPureVirtual
            || (method.Scope() != shape.Class && subject.StmtClass != CX_StmtClass_ImplicitCastExpr);
    }

    private List<int> Arguments(CXCursor function, List<CXCursor> arguments)
    {
        List<int> values = [];
        int count = function.NumArguments;
        foreach (var argument in arguments)
        {
            var shape = shapes.Of(values.Count < count ? function.GetArgument((uint)values.Count).Type : argument.Type);
            int value = shape.IsClass ? Temporary(argument) : Value(argument);
            if (shape == Shape.Number)
            {
                code.On(Op.Escape, value, "a cast to an integer");
            }

            values.Add(shape == Shape.Number ? None : value);
        }

        return values;
    }

    /// <summary>The arguments, each as an object with an address. Defaults that hold nothing are left out.</summary>
    private List<Operand> Operands(CXCursor function, List<CXCursor> arguments)
    {
        List<Operand> operands = [];
        var values = Arguments(function, arguments);
        for (int index = 0; index < values.Count; index++)
        {
            var type = (index < function.NumArguments ? function.GetArgument((uint)index) : arguments[index]).Type;
            var own = shapes.Of(BeforeUpcasts(arguments[index]).Type);
            var shape = own.Kind is ShapeKind.Smart or ShapeKind.View ? own : shapes.Of(arguments[index].Type);
            if (arguments[index].StmtClass != CX_StmtClass_CXXDefaultArgExpr || shape.HoldsPointers)
            {
                bool isAddress = shapes.Of(type).IsReference || shape.IsClass || values[index] == None;
                bool isMovable = type.CanonicalType.kind != CXTypeKind.CXType_LValueReference;
                shape = isAddress ? shape : shapes.Of(type);
                operands.Add(new(isAddress ? values[index] : code.Spill(values[index]), shape, isMovable));
            }
        }

        return operands;
    }
}
