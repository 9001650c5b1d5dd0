using Differential.Shapes;

namespace Differential.Scenarios;

/// <summary>Smart pointers: what they point to, and when that is destroyed.</summary>
internal static class OwnershipScenario
{
    public static Code Write(Seed seed) => seed.Dice.OneIn(3) ? ToValue(seed) : ToObject(seed);

    private static Code ToValue(Seed seed)
    {
        var shape = Containers.Vector(seed.Dice, seed.Shapes.Any(1));
        var name = seed.Name("trade");
        string type = $"std::unique_ptr<{shape.Cpp}>";
        seed.AddFunction(
            $"{type} {name.Cpp}({type} given)",
            Block(Note("given", Both($"given")), Both($"return {Make()};")).Cpp);
        return OnFreshThread(NoteTyped($"{name.Cpp} result", Both($"{Free(name)}({Make()})"), shape.CSharp));

        Code Make() => Both($"{OnlyCpp($"std::make_unique<{shape.Cpp}>")}({shape.Pick()})");
    }

    private static Code ToObject(Seed seed)
    {
        var dice = seed.Dice;
        var (name, make, keep) = (seed.Name("owned"), seed.Name("make"), seed.Name("keep"));
        var field = new Field(seed.Name("part"), seed.Shapes.Any(1));
        string source = dice.Pick("unique", "shared");
        string sink = source == "unique" ? dice.Pick("unique", "shared") : "shared";

        // A destructor whose body is in the source file would not keep the struct from being copied.
        seed.DeclareType(
            $"struct {name.Cpp}",
            $"{name.Cpp}() {{}}",
            $"~{name.Cpp}();",
            field.Declaration(hasDefault: true));
        seed.Define($"{name.Cpp}::~{name.Cpp}()", Block(Note("destroyed", field.Name)).Cpp);
        seed.AddFunction(
            $"std::{source}_ptr<{name.Cpp}> {make.Cpp}()",
            Braced($"return std::make_{source}<{name.Cpp}>();"));
        seed.AddFunction(
            $"void {keep.Cpp}(std::{sink}_ptr<{name.Cpp}> given)",
            Block(
                OnlyCpp("static decltype(given) kept;\nkept = std::move(given);"),
                Note("holds one", OnlyCpp("kept != nullptr"))).Cpp);
        return Lines(
            Both($"{new Code("auto", "var")} it = {Free(make)}();"),
            OnFreshThread(Both($"{new Code("it->", "it.")}{field.Name} = {field.Shape.Pick()};")),
            OnFreshThread(Both($"{Free(keep)}({new Code("std::move(it)", "it")});")),
            new("", "it.Dispose();"),
            Note("the caller has let go", Both($"true")),
            OnFreshThread(Both($"{Free(keep)}({new Code("nullptr", "null")});")));
    }
}
