using ClangSharp.Interop;
using static Bridge.Generator.Parsing.Bodies.CodeWriter;

namespace Bridge.Generator.Parsing.Bodies;

/// <summary>
/// Makes an object from arguments, as a standard constructor, <c>emplace</c> or <c>make_unique</c> does.
/// </summary>
internal sealed partial class BodyReader
{
    private readonly HashSet<Shape> beingBuilt = [];

    private void Build(int place, Shape shape, List<Operand> arguments)
    {
        if (arguments is [var only]
            && (only.Shape == shape || shape is { IsOwnClass: false, Kind: not ShapeKind.Plain })
            && (shape.Kind != ShapeKind.Bag || only.Shape == shape)
            && (shape.Kind != ShapeKind.Record || only.Shape.Name == shape.Name))
        {
            Put(place, shape, only);
            return;
        }

        switch (shape.Kind)
        {
            case ShapeKind.Record when shape.IsOwnClass:
                BuildOwn(place, shape, arguments);
                break;
            case ShapeKind.Record when arguments.Count == 2:
                Put(code.Part(place, Shapes.First), shape.Parts[0].Shape, arguments[0]);
                Put(code.Part(place, Shapes.Second), shape.Parts[1].Shape, arguments[1]);
                break;
            case ShapeKind.View when arguments.Count > 0:
                code.On(Op.Index, PointerIn(arguments[0]));
                Put(place, shape, arguments[0]);
                break;
            case ShapeKind.Smart when arguments.Count > 0 && shape.Slot != Steps.Shared:
                Put(place, shape, arguments[0]);
                Unknown(arguments.Skip(1), "the deleter of a std::unique_ptr");
                break;
            case ShapeKind.Container when shape.Name == "optional" && arguments.Count > 1:
                Build(code.Elements(place), shape.Element, arguments[1..]);
                break;
            case ShapeKind.Container:
                Insert(new(place, shape), arguments);
                break;
            case ShapeKind.Text:
                arguments.ForEach(Scan);
                break;
            case ShapeKind.Bag when shape.Name is "function" or "move_only_function" or "any" or "tuple" or "variant"
                or "atomic":
                arguments.ForEach(
                    each => Gather(place, shape.Name == "tuple" && HasReferences(shape) ? Referring(each) : each));
                break;
            case ShapeKind.Plain
                when !arguments.Exists(each => each.Shape.Element.Name.EndsWith("buf", StringComparison.Ordinal)):
                break;
            case var _ when arguments.Count > 0:
                Unknown(arguments, shape.Kind == ShapeKind.Smart
                    ? "the deleter of a std::shared_ptr"
                    : $"std::{shape.Name}");
                code.On(Op.Alter, place);
                code.Make(Op.CallBack);
                break;
        }
    }

    private bool HasReferences(Shape tuple) =>
        tuple.Class.TemplateArguments().Exists(each => each.IsType() && shapes.Of(each.AsType).IsReference);

    private Operand Referring(Operand target) => new(code.Spill(target.Address), new(ShapeKind.Pointer));

    /// <summary>Reads on from a pointer.</summary>
    private void Scan(Operand text) => code.On(Op.Index, text.Shape.Kind == ShapeKind.Pointer ? PointerIn(text) : None);

    // Clang's choice among the constructors is deep in the standard library, so each that fits may be the one.
    private void BuildOwn(int place, Shape shape, List<Operand> arguments)
    {
        string name = unit.Names.Qualified(shape.Class);
        var fitting = UnitBodies.ConstructorsOf(shape.Class).Where(each => !each.IsDeleted && Fit(each, arguments) > 0)
            .ToList();
        int best = fitting.Count == 0 ? 0 : fitting.Max(each => Fit(each, arguments));
        if (!beingBuilt.Add(shape))
        {
            Unknown(arguments, name);
            return;
        }

        if (fitting.Count > 0)
        {
            int after = code.NewLabel();
            foreach (var constructor in fitting.Where(each => Fit(each, arguments) == best))
            {
                code.Maybe(() =>
                {
                    int kept = living.Count;
                    Call(unit.Of(constructor), place, Converted(constructor, arguments), None);
                    EndScope(kept);
                    code.Jump(after);
                });
            }

            code.Make(Op.Stop);
            code.Mark(after);
        }
        else if (!shape.Class.HasUserDeclaredConstructor && arguments.Count <= shape.Parts.Count)
        {
            StartParts(place, shape);
            foreach (var (part, argument) in shape.Parts.Zip(arguments))
            {
                Put(code.Part(place, part.Step), part.Shape, argument);
            }
        }
        else
        {
            Unknown([.. arguments, new(place, shape)], name);
            code.Make(Op.CallBack);
        }

        beingBuilt.Remove(shape);
    }

    /// <summary>
    /// Two if the arguments are of the parameters' own kinds, one if they may convert, otherwise zero.
    /// </summary>
    private int Fit(CXCursor constructor, List<Operand> arguments)
    {
        int count = constructor.NumArguments;
        if (count < arguments.Count
            || (count > arguments.Count && !constructor.GetArgument((uint)arguments.Count).HasDefaultArg))
        {
            return 0;
        }

        int fit = 2;
        for (int index = 0; index < arguments.Count; index++)
        {
            var (wanted, given) = (shapes.Of(constructor.GetArgument((uint)index).Type), arguments[index].Shape);
            wanted = wanted.IsReference ? wanted.Element : wanted;
            bool isAlike = wanted == given || (wanted.Kind == ShapeKind.Pointer
                && given.Kind is ShapeKind.Pointer or ShapeKind.Array && Derives(given.Element, wanted.Element));
            fit = Math.Min(fit, isAlike || Derives(given, wanted) ? 2 : constructor.IsCopyOrMoveConstructor ? 0 : 1);
        }

        return fit;
    }

    private static bool Derives(Shape heir, Shape parent) =>
        heir == parent
            || heir.Parts.Exists(part => part.Declaration.IsNull && part.Step is null && Derives(part.Shape, parent));

    /// <summary>The registers that a function takes, for objects that the standard library passes on to it.</summary>
    private List<int> Converted(CXCursor function, List<Operand> arguments)
    {
        List<int> values = [];
        foreach (var parameter in Cursors.Indexed(function.NumArguments, function.GetArgument))
        {
            var declared = shapes.Of(parameter.Type);
            var wanted = declared.IsReference ? declared.Element : declared;
            var given = arguments.ElementAtOrDefault(values.Count);
            if (given is not null && declared.IsReference && Derives(given.Shape, wanted))
            {
                values.Add(given.Address);
                continue;
            }

            int copy = code.Local();
            if (given is null)
            {
                code.On(Op.Alter, copy);
            }
            else
            {
                Put(copy, wanted, Derives(given.Shape, wanted) ? given with { Shape = wanted } : given);
            }

            values.Add(declared.IsReference || declared.IsClass ? Live(copy, wanted)
                : declared.Kind == ShapeKind.Pointer ? code.Load(copy)
                : None);
        }

        return values;
    }
}
