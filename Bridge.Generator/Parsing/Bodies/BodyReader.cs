using ClangSharp.Interop;
using static Bridge.Generator.Parsing.Bodies.CodeWriter;
using static ClangSharp.Interop.CX_DeclKind;
using static ClangSharp.Interop.CX_StmtClass;

namespace Bridge.Generator.Parsing.Bodies;

/// <summary>
/// Turns one function from Clang's tree into instructions. This part reads its head and its variables.
/// </summary>
internal sealed partial class BodyReader(UnitBodies unit, Body body)
{
    private const int MaxDepth = 300;

    private readonly CodeWriter code = new();
    private readonly Shapes shapes = unit.Shapes;

    /// <summary>The address of each variable. That of a reference holds a pointer.</summary>
    private readonly Dictionary<nint, int> variables = [];

    /// <summary>The objects that are destroyed when their scopes end, the oldest first.</summary>
    private readonly List<Operand> living = [];

    private Frame frame = null!;
    private int self;
    private int depth;

    /// <param name="definition">A function, or a class that stands for the destructor that the compiler makes.</param>
    public void Read(CXCursor definition)
    {
        body.Code = code.Code;
        try
        {
            self = code.Make(Op.This);
            if (!definition.IsClass())
            {
                ReadFunction(definition);
                body.FieldsInLambdas.AddRange(uncalled.Count == 0 ? [] : FieldsInUncalledLambdas());
            }

            if (body.Kind == BodyKind.Destructor)
            {
                DestroyParts(self, shapes.Of((definition.IsClass() ? definition : definition.Scope()).Type));
            }
        }
        catch (Exception error)
            when (error is TooHardException or ArgumentOutOfRangeException or InvalidOperationException)
        {
            // The last two come of a tree that has not the form that it has in all code that we know.
            body.IsCutShort = true;
        }
    }

    private void ReadFunction(CXCursor function)
    {
        List<int> arguments = [];
        for (int index = 0; index < body.Parameters.Length; index++)
        {
            arguments.Add(body.Parameters[index] is { HasAddress: false, HoldsPointers: false }
                ? None
                : code.Make(Op.Parameter, index));
        }

        int result = code.Make(Op.Result);
        frame = new(result, shapes.Of(function.ResultType), code.NewLabel(), 0);
        if (function.CXXMethod_IsDefaulted)
        {
            ReadDefaulted(function, arguments);
            return;
        }

        Bind(function, arguments);
        FindFlags(function);
        if (body.Kind == BodyKind.Constructor)
        {
            ReadInitializers(function);
        }

        Statement(function.Body);
        EndScope(0);
        code.Mark(frame.Exit);
    }

    private void Bind(CXCursor function, List<int> arguments)
    {
        for (int index = 0; index < arguments.Count; index++)
        {
            var parameter = function.GetArgument((uint)index);
            variables[Shapes.KeyOf(parameter)] = arguments[index] == None ? code.Local()
                : shapes.Of(parameter.Type).IsClass ? arguments[index]
                : code.Spill(arguments[index]);
        }
    }

    private void ReadDefaulted(CXCursor function, List<int> arguments)
    {
        bool isAssignment = function.CXXMethod_IsCopyAssignmentOperator || function.CXXMethod_IsMoveAssignmentOperator;
        if (isAssignment || function.IsCopyOrMoveConstructor)
        {
            var shape = shapes.Of(function.Scope().Type);
            bool moves = function.CXXConstructor_IsMoveConstructor || function.CXXMethod_IsMoveAssignmentOperator;
            CopyParts(self, shape, new(arguments[0], shape, moves), isAssignment);
            code.Store(isAssignment ? frame.Result : None, self);
        }
        else if (body.Kind == BodyKind.Constructor)
        {
            StartParts(self, shapes.Of(function.Scope().Type));
        }
    }

    // Clang lists every initializer but not what it is for, and a visit names only the fields that were written.
    private void ReadInitializers(CXCursor constructor)
    {
        var children = constructor.Visit(child => child.IsExpression || child.Kind == CXCursorKind.CXCursor_MemberRef);
        Dictionary<nint, CXCursor> written = [];
        for (int index = 1; index < children.Count; index++)
        {
            if (children[index - 1].Kind == CXCursorKind.CXCursor_MemberRef)
            {
                written[Shapes.KeyOfCode(children[index])] = children[index - 1].Referenced;
            }
        }

        var whole = shapes.Of(constructor.Scope().Type);
        var rest = whole.Parts.FindAll(part => !written.ContainsValue(part.Declaration));
        foreach (var value in Cursors.Indexed(constructor.NumExprs, constructor.GetExpr))
        {
            var shape = shapes.Of(value.Type);
            if (written.TryGetValue(Shapes.KeyOfCode(value), out var field)
                || (Bare(value) is { StmtClass: CX_StmtClass_CXXDefaultInitExpr } given
                    && !(field = given.Referenced).IsNull))
            {
                rest.RemoveAll(part => part.Declaration == field);
                Initialize(code.Part(self, shapes.StepOf(field)), shapes.Of(field.Type), value);
                continue;
            }

            // What is left is a base, a field that starts by default, or the whole object.
            bool isVirtualBase = VirtualBaseReader.BasesOf(whole.Class).Contains(shape.Class)
                && !rest.Exists(part => part.Shape == shape && part.Step is null);
            var target = shape == whole || isVirtualBase ? null : rest.Find(part => part.Shape == shape);
            rest.RemoveAll(part => ReferenceEquals(part, target));
            Initialize(code.Part(self, target?.Step), shape.IsObject ? shape : throw new TooHardException(), value);
        }
    }

    private void Declare(CXCursor variable)
    {
        if (variable.DeclKind is not (CX_DeclKind_Var or CX_DeclKind_Decomposition))
        {
            return;
        }

        var shape = shapes.Of(variable.Type);
        var value = variable.InitExpr;
        if (!variable.HasLocalStorage)
        {
            if (!value.IsNull && shape.HoldsPointers && !variable.IsConstexpr && value.NumChildren < LongList)
            {
                code.Maybe(() => Initialize(Global(variable), shape, value));
            }

            return;
        }

        int address = variables[Shapes.KeyOf(variable)] = code.Local();
        if (!value.IsNull)
        {
            Initialize(address, shape, value);
        }

        Live(address, shape);
        foreach (var binding in Cursors.Indexed(variable.NumBindings, variable.GetBindingDecl))
        {
            if (binding.BindingExpr is { StmtClass: CX_StmtClass_DeclRefExpr } holder)
            {
                Declare(holder.Referenced);
            }
        }
    }

    private int Global(CXCursor variable) => code.Make(Op.Global, name: unit.Names.Qualified(variable));

    private int AddressOf(CXCursor declaration)
    {
        switch (declaration.DeclKind)
        {
            case CX_DeclKind_Binding:
                return Value(declaration.BindingExpr);
            case CX_DeclKind_EnumConstant or CX_DeclKind_NonTypeTemplateParm or CX_DeclKind_Field:
                return None;
        }

        if (!variables.TryGetValue(Shapes.KeyOf(declaration), out int address))
        {
            address = declaration.IsFunction() ? code.Make(Op.Global, name: "")
                : !declaration.HasLocalStorage ? Global(declaration)
                : captures.TryGetValue(Shapes.KeyOfCode(declaration.InitExpr), out int captured) ? captured
                : throw new TooHardException();
        }

        return shapes.Of(declaration.Type).IsReference ? code.Load(address) : address;
    }

    private int Live(int address, Shape shape)
    {
        if (shape.IsObject && shape.NeedsDestroying)
        {
            living.Add(new(address, shape));
        }

        return address;
    }

    /// <summary>Destroys the objects after the first so many, on a path that leaves their scope.</summary>
    private void Unwind(int kept)
    {
        for (int index = living.Count - 1; index >= kept; index--)
        {
            Destroy(living[index].Address, living[index].Shape);
        }
    }

    private void EndScope(int kept)
    {
        Unwind(kept);
        living.RemoveRange(kept, living.Count - kept);
    }

    private void Descend()
    {
        if (++depth > MaxDepth)
        {
            throw new TooHardException();
        }
    }

    /// <summary>An object that is given to something, and whether that may take what it owns.</summary>
    private sealed record Operand(int Address, Shape Shape, bool IsMovable = false);

    /// <summary>Where a jump goes, and how many objects live on there.</summary>
    private sealed record Target(int Label, int Living);

    /// <summary>The function, or the lambda, that a <c>return</c> leaves.</summary>
    private sealed record Frame(int Result, Shape Shape, int Exit, int Living)
    {
        public Dictionary<string, int> Labels { get; } = [];
    }
}
