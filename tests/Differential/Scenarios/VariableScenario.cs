using Differential.Shapes;

namespace Differential.Scenarios;

/// <summary>Constants and variables of a namespace.</summary>
internal static class VariableScenario
{
    public static Code Write(Seed seed) =>
        seed.Dice.Either(() => Variable(seed), () => Constants(seed), () => Lines(Constants(seed), Macro(seed)));

    private static Code Macro(Seed seed)
    {
        var shape = seed.Dice.OneIn(3) ? Texts.View(seed.Dice) : Scalars.Any(seed.Dice);

        // A macro has no namespace to keep it apart from those of other seeds.
        var name = seed.Name($"seed{seed.Number}macro");
        seed.Declare($"#define {name.Cpp} ({shape.Pick().Cpp})");
        var macro = name with { CSharp = $"Seeds.Functions.{name.CSharp}" };
        return OnFreshThread(NoteTyped(name.Cpp, macro, shape.CSharp));
    }

    private static Code Constants(Seed seed)
    {
        var dice = seed.Dice;
        seed.Count(1);
        return Lines(dice.Several(2, 5, () =>
        {
            var shape = dice.OneIn(4) ? Texts.View(dice) : dice.OneIn(6) ? Times.Make(dice) : seed.Shapes.Plain();
            var name = seed.Name("constant");
            string linkage = dice.Pick("inline ", "static ", "");
            seed.Declare($"{linkage}constexpr {shape.Cpp} {name.Cpp} = {shape.Pick().Cpp};");
            return OnFreshThread(NoteTyped(name.Cpp, Free(name), shape.CSharp));
        }));
    }

    private static Code Variable(Seed seed)
    {
        var shape = seed.Shapes.Any(2);
        var name = seed.Name("variable");
        var print = seed.Name("print");
        seed.Declare($"inline {seed.Dice.Pick("", "thread_local ")}{shape.Cpp} {name.Cpp} = {shape.Pick().Cpp};");
        seed.AddFunction($"void {print.Cpp}()", Block(Note($"{name.Cpp} in C++", name)).Cpp);
        return Lines(
            OnFreshThread(Both($"{Free(name)} = {shape.Pick()};"), Both($"{Free(print)}();")),
            OnFreshThread(NoteTyped(name.Cpp, Free(name), shape.CSharp)));
    }
}
