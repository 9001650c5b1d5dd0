using ClangSharp.Interop;
using static ClangSharp.Interop.CX_StmtClass;

namespace Bridge.Generator.Parsing.Bodies;

/// <summary>Reads lambdas. One that the function itself calls is read in the place of each call.</summary>
internal sealed partial class BodyReader
{
    /// <summary>By the class of each closure: the variables that it copied, and where the copies are.</summary>
    private readonly Dictionary<Shape, Dictionary<nint, int>> closures = [];

    /// <summary>By their initializers: the variables that captures declare.</summary>
    private readonly Dictionary<nint, int> captures = [];

    private readonly Dictionary<Shape, CXCursor> uncalled = [];

    private IEnumerable<string> FieldsInUncalledLambdas() => uncalled.Values.SelectMany(Cursors.WithAllOperands)
        .Where(each => each.StmtClass == CX_StmtClass_MemberExpr).Select(each => each.Referenced)
        .Where(member => member.DeclKind == CX_DeclKind.CX_DeclKind_Field).Select(shapes.StepOf).OfType<string>();

    private void Capture(int place, CXCursor lambda)
    {
        var closure = shapes.Of(lambda.Type);
        Dictionary<nint, int> copies = [];
        foreach (var (index, field) in closure.Class.Fields().Index())
        {
            var (value, shape) = (Child(lambda, index), shapes.Of(field.Type));
            int copy = captures[Shapes.KeyOfCode(value)] = code.Local();
            Initialize(copy, shape, value);
            Gather(place, new(copy, shape));
            if (shape.IsOwnClass && shape.NeedsDestroying)
            {
                code.On(Op.EscapeContents, copy, "the destructor of a closure");
            }

            // A capture that declares a variable stands at its name, and any other at the name of what it copies.
            var source = value.WithAllOperands().Find(each => each.StmtClass == CX_StmtClass_DeclRefExpr);
            bool declares = lambda.Visit(each => each.Kind == CXCursorKind.CXCursor_VariableRef)
                .Exists(each => Shapes.KeyOfCode(each.Referenced.InitExpr) == Shapes.KeyOfCode(value));
            if (!shape.IsReference && !declares && source.StmtClass == CX_StmtClass_DeclRefExpr)
            {
                copies[Shapes.KeyOf(source.Referenced)] = shapes.Of(source.Referenced.Type).IsReference
                    ? code.Spill(copy)
                    : copy;
            }
        }

        closures[closure] = copies;
        uncalled[closure] = lambda;
    }

    /// <summary>Calls a closure, a function object or a function pointer.</summary>
    /// <param name="chosen">The call operator, if Clang has said which.</param>
    private void CallObject(Operand callable, List<Operand> arguments, Operand result, CXCursor chosen)
    {
        List<CXCursor> bodies = !closures.ContainsKey(callable.Shape) ? []
            : !chosen.IsNull ? [chosen]
            : callable.Shape.Class.LambdaCallOperator is var only && only.DescribedTemplate is { IsNull: false } generic
                ? [.. Cursors.Indexed(generic.NumSpecializations, generic.GetSpecialization)
                    .Where(each => each.HasBody)]
                : [only];
        if (bodies.Count == 0 || !bodies.TrueForAll(each => each.HasBody && Names.Of(each) == "operator()"))
        {
            const string Name = "a function object";
            code.On(Op.Open, callable.Shape.IsClass ? callable.Address : CodeWriter.None, Name);
            Unknown(arguments, Name);
            code.On(Op.Alter, result.Address);
            code.Make(Op.CallBack);
            return;
        }

        uncalled.Remove(callable.Shape);

        // While it is being read, a call of it from within is a call of something unknown.
        closures.Remove(callable.Shape, out var copies);
        var shadowed = copies!.Keys.Where(variables.ContainsKey).ToDictionary(key => key, key => variables[key]);
        var outer = (frame, breaks, continues);
        foreach (var function in bodies)
        {
            int kept = living.Count;
            Bind(function, Converted(function, arguments));
            copies.ToList().ForEach(copy => variables[copy.Key] = copy.Value);
            var returned = shapes.Of(function.ResultType);
            int place = returned == result.Shape ? result.Address : code.Local();
            frame = new(place, returned, code.NewLabel(), living.Count);
            Statement(function.Body);
            code.Mark(frame.Exit);
            if (returned != result.Shape && result.Address != CodeWriter.None)
            {
                Put(result.Address, result.Shape, returned.IsReference
                    ? ElementsOf(new(place, returned))
                    : new(place, returned));
            }

            EndScope(kept);
        }

        (frame, breaks, continues) = outer;
        shadowed.ToList().ForEach(variable => variables[variable.Key] = variable.Value);
        closures[callable.Shape] = copies;
    }

    private static bool IsCallable(Shape shape) =>
        shape.Name == "function" || shape.Element.Name == "function" && !shape.IsClass
        || (shape.Kind == ShapeKind.Bag && shape.Name is not ("tuple" or "variant"))
        || (shape.IsOwnClass && shape.Class.Declarations().Any(member => Names.Of(member) == "operator()"));
}
