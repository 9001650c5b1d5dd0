using ClangSharp.Interop;
using static ClangSharp.Interop.CX_StmtClass;

namespace Bridge.Generator.Parsing.Bodies;

/// <summary>Reads statements, as labels and jumps.</summary>
internal sealed partial class BodyReader
{
    private Target? breaks;
    private Target? continues;
    private Queue<int> cases = [];
    private int? handler;

    private static CXCursor Child(CXCursor parent, int index) => parent.GetChild((uint)index);

    // With no loop or label inside, it can be read twice.
    private static bool IsPlainDeletion(CXCursor statement)
    {
        var kinds = statement.WithAllOperands().ConvertAll(each => each.StmtClass);
        return kinds.Contains(CX_StmtClass_CXXDeleteExpr) && !kinds.Exists(kind => kind
            is CX_StmtClass_WhileStmt or CX_StmtClass_DoStmt or CX_StmtClass_ForStmt or CX_StmtClass_CXXForRangeStmt
            or CX_StmtClass_LabelStmt or CX_StmtClass_CaseStmt or CX_StmtClass_DefaultStmt);
    }

    private void Statement(CXCursor statement)
    {
        if (statement.IsNull)
        {
            return;
        }

        Descend();
        switch (statement.StmtClass)
        {
            case CX_StmtClass_DeclStmt:
                Cursors.Indexed(statement.NumDecls, statement.GetDecl).ToList().ForEach(Declare);
                break;
            case CX_StmtClass_ReturnStmt:
                foreach (var value in statement.Operands())
                {
                    Initialize(frame.Result, frame.Shape, value);
                }

                Leave(new(frame.Exit, frame.Living));
                break;
            case CX_StmtClass_BreakStmt:
                Leave(breaks);
                break;
            case CX_StmtClass_ContinueStmt:
                Leave(continues);
                break;
            case CX_StmtClass_GotoStmt:
                code.Maybe(() => Unwind(frame.Living));
                code.Jump(LabelFor(statement.Referenced));
                break;
            case CX_StmtClass_LabelStmt:
                code.Mark(LabelFor(statement));
                Statement(Child(statement, 0));
                break;
            case CX_StmtClass_CaseStmt or CX_StmtClass_DefaultStmt:
                code.Mark(cases.Dequeue());
                while ((statement = Child(statement, statement.NumChildren - 1)).StmtClass is CX_StmtClass_CaseStmt)
                {
                    code.Mark(cases.Dequeue());
                }

                Statement(statement);
                break;
            default:
                int kept = living.Count;
                Scoped(statement);
                EndScope(kept);
                break;
        }

        depth--;
    }

    private void Scoped(CXCursor statement)
    {
        CXCursor At(int index) => Child(statement, index);
        switch (statement.StmtClass)
        {
            case CX_StmtClass_CompoundStmt or CX_StmtClass_AttributedStmt or CX_StmtClass_NullStmt:
                foreach (var inner in statement.Operands())
                {
                    Statement(inner);
                }

                break;
            case CX_StmtClass_IfStmt:
                int test = Prelude(statement);
                Choose(At(test), () => Statement(At(test + 1)), () => Statement(At(test + 2)));
                break;
            case CX_StmtClass_SwitchStmt:
                Switch(statement, Prelude(statement));
                break;
            case CX_StmtClass_WhileStmt:
                int last = statement.NumChildren - 1;
                Loop(last > 1 ? At(0) : CXCursor.Null, At(last - 1), [At(last)], CXCursor.Null);
                break;
            case CX_StmtClass_DoStmt:
                Loop(CXCursor.Null, At(1), [At(0)], CXCursor.Null, testsFirst: false);
                break;
            case CX_StmtClass_ForStmt:
                Statement(At(0));
                Loop(At(1), At(2), [At(4)], At(3));
                break;
            case CX_StmtClass_CXXForRangeStmt:
                Cursors.Indexed(4, statement.GetChild).ToList().ForEach(Statement);
                ForEach(statement);
                break;
            case CX_StmtClass_CXXTryStmt:
                Try(statement);
                break;
            case CX_StmtClass_GCCAsmStmt:
                NotUnderstood(statement);
                break;
            default:
                _ = statement.IsExpression ? Value(statement) : throw new TooHardException();
                break;
        }
    }

    /// <summary>Reads what an <c>if</c> or a <c>switch</c> declares, and says where its condition is.</summary>
    private int Prelude(CXCursor statement)
    {
        int count = (statement.HasInitStorage ? 1 : 0) + (statement.HasVarStorage ? 1 : 0);
        for (int index = 0; index < count; index++)
        {
            Statement(Child(statement, index));
        }

        return count;
    }

    private void Choose(CXCursor condition, Action whenTrue, Action whenFalse)
    {
        var (yes, no, after) = (code.NewLabel(), code.NewLabel(), code.NewLabel());
        Branch(condition, yes, no);
        code.Mark(yes);
        whenTrue();
        code.Jump(after);
        code.Mark(no);
        whenFalse();
        code.Mark(after);
    }

    private void Loop(CXCursor variable, CXCursor condition, CXCursor[] inside, CXCursor step, bool testsFirst = true)
    {
        var outer = (breaks, continues);
        int after = code.NewLabel();

        // Read by itself, the first turn shows that the head of a linked list is always deleted.
        if (testsFirst && IsPlainDeletion(inside[^1]))
        {
            Turn();
        }

        code.Jump(Turn());
        code.Mark(after);

        int Turn()
        {
            var (test, start, next) = (code.NewLabel(), code.NewLabel(), code.NewLabel());
            code.Jump(testsFirst ? test : start);
            code.Mark(test);
            Statement(variable);
            Branch(condition, start, after);
            code.Mark(start);
            int kept = living.Count;
            (breaks, continues) = (new(after, kept), new(next, kept));
            Array.ForEach(inside, Statement);
            EndScope(kept);
            (breaks, continues) = outer;
            code.Mark(next);
            Statement(step);
            return test;
        }
    }

    // What happens to every element happens always, even if there are none.
    private void ForEach(CXCursor loop)
    {
        var begin = Child(loop, 2).GetDecl(0);
        bool isStandard = shapes.Of(begin.Type).Kind is ShapeKind.Pointer or ShapeKind.View;
        int after = code.NewLabel();
        if (isStandard)
        {
            code.Maybe(() =>
            {
                code.On(Op.AssumeNull, code.Load(AddressOf(begin)));
                code.Jump(after);
            });
        }

        Loop(CXCursor.Null, Child(loop, 4), [Child(loop, 6), Child(loop, 7)], Child(loop, 5), testsFirst: !isStandard);
        code.Mark(after);
    }

    private void Switch(CXCursor statement, int test)
    {
        Value(Child(statement, test));
        var outer = (breaks, cases);
        (breaks, cases) = (new(code.NewLabel(), living.Count), []);
        bool hasDefault = false;
        for (var each = statement.SubStmt; !each.IsNull; each = each.NextSwitchCase)
        {
            hasDefault |= each.StmtClass == CX_StmtClass_DefaultStmt;
            int label = code.NewLabel();
            cases.Enqueue(label);
            code.Fork(label);
        }

        code.Make(hasDefault ? Op.Stop : Op.Jump, breaks.Label);
        Statement(Child(statement, test + 1));
        code.Mark(breaks.Label);
        (breaks, cases) = outer;
    }

    private void Try(CXCursor statement)
    {
        var (outer, caught, after, kept) = (handler, code.NewLabel(), code.NewLabel(), living.Count);
        handler = caught;
        code.Fork(caught);
        foreach (var inner in Child(statement, 0).Operands())
        {
            Statement(inner);
            code.Fork(caught);
        }

        EndScope(kept);
        handler = outer;
        code.Jump(after);
        code.Mark(caught);
        foreach (var clause in statement.Operands().Skip(1))
        {
            code.Maybe(() =>
            {
                int exception = variables[Shapes.KeyOf(clause.Referenced)] = code.Local();
                code.On(Op.Alter, exception);
                Statement(Child(clause, 0));
                code.Jump(after);
            });
        }

        Throw();
        code.Mark(after);
    }

    private void Throw() => code.Make(handler is null ? Op.Stop : Op.Jump, handler ?? 0);

    private void Leave(Target? target)
    {
        Unwind((target ?? throw new TooHardException()).Living);
        code.Jump(target.Label);
    }

    private int LabelFor(CXCursor label)
    {
        string name = label.Spelling.Take();
        return frame.Labels.TryGetValue(name, out int known) ? known : frame.Labels[name] = code.NewLabel();
    }
}
