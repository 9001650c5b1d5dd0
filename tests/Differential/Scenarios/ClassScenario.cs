using Differential.Calls;
using Differential.Shapes;

namespace Differential.Scenarios;

/// <summary>A class with a constructor, fields, and a method that is overloaded on const or is static.</summary>
internal static class ClassScenario
{
    public static Code Write(Seed seed)
    {
        var dice = seed.Dice;
        var name = seed.Name("box");
        var constructor = Call.Any(seed, Callee.Constructor, 2, 1);
        var method = Call.Any(seed, Callee.Function, 2, 1);
        var fields = dice.Several(1, 3, () => Field.Any(seed, 1));
        bool isStatic = dice.OneIn(4);
        seed.DeclareType(
            $"struct {(dice.OneIn(4) ? "alignas(64) " : "")}{name.Cpp}",
            [
                $"explicit {name.Cpp}({constructor.ParameterList.Cpp});",
                isStatic ? $"static {method.Head()};" : $"{method.Head()};\n{method.Head()} const;",
                $"const {name.Cpp}& frozen() const;",
                .. fields.Select(field => field.Declaration(hasDefault: true)),
            ]);
        seed.Define($"{name.Cpp}::{name.Cpp}({constructor.ParameterList.Cpp})", constructor.Body().Cpp);
        seed.Define(method.Head(name), method.Body(seed.UseOfThreadLocal).Cpp);
        if (!isStatic)
        {
            seed.Define($"{method.Head(name)} const", method.Body(Note("is const", Both($"true"))).Cpp);
        }

        var misalignment = OnlyCpp($"reinterpret_cast<std::uintptr_t>(this) % alignof({name.Cpp})");
        seed.Define(
            $"const {name.Cpp}& {name.Cpp}::frozen() const",
            Block(
            [
                Note("misalignment", misalignment),
                .. fields.Select(field => Note($"{field.Name.Cpp} in C++", field.Of("(*this)"))),
                OnlyCpp("return *this;"),
            ]).Cpp);

        var frozen = Both($"it.{Named("frozen")}()");
        var receiver = isStatic ? new Code($"{name.Cpp}::", $"{name.CSharp}.") : Both($"it.");
        return OnFreshThread(
        [
            Construct(name, "it", Commas(constructor.Parameters.Select(parameter => parameter.Pass().Value))),
            .. fields.Select(field => OnFreshThread(NoteTyped(field.Name.Cpp, field.Of("it"), field.Shape.CSharp))),
            .. fields.Select(field => OnFreshThread(Both($"{field.Of("it")} = {field.Shape.Pick()};"))),
            .. fields.Select(field => OnFreshThread(Note(field.Name.Cpp, Both($"{frozen}.{field.Name}")))),
            OnFreshThread(method.Invoke(Both($"{receiver}{method.Name}"))),
            isStatic ? Nothing : OnFreshThread(method.Invoke(Both($"{frozen}.{method.Name}"))),
        ]);
    }
}
