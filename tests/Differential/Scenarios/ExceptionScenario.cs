using Differential.Calls;
using Differential.Shapes;

namespace Differential.Scenarios;

/// <summary>A function that throws a standard exception, or one of the library's own with fields.</summary>
internal static class ExceptionScenario
{
    private static readonly Code[] Standard =
    [
        new("std::invalid_argument", "ArgumentException"), new("std::domain_error", "ArgumentException"),
        new("std::length_error", "ArgumentException"), new("std::out_of_range", "ArgumentOutOfRangeException"),
        new("std::logic_error", "InvalidOperationException"), new("std::overflow_error", "OverflowException"),
        new("std::runtime_error", "Bridge.Runtime.NativeException"),
    ];

    public static Code Write(Seed seed)
    {
        var dice = seed.Dice;
        var parent = dice.Pick(Standard);
        var fields = dice.Several(0, 2, () => new Field(seed.Name("part"), seed.Shapes.Any(0)));
        var type = fields.Count == 0 ? parent : seed.Name("fault");
        if (fields.Count > 0)
        {
            seed.DeclareType(
                $"struct {type.Cpp} : {parent.Cpp}",
                [
                    $"explicit {type.Cpp}(const char* text) : {parent.Cpp}(text) {{}}",
                    .. fields.Select(field => field.Declaration(hasDefault: true)),
                ]);
        }

        var call = Call.Any(seed, Callee.Function, 2, 1);
        var throwing = OnlyCpp($"throw {type.Cpp}(\"at \" {Texts.Terminated(dice).Cpp});");
        seed.AddFunction(call.Head(), call.Body(throwing).Cpp);
        var handler = Block(
        [
            Note("message", new("error.what()", "error.Message")),
            Note("has its base", new("true", $"error is {parent.CSharp}")),
            .. fields.Select(field => NoteTyped(field.Name.Cpp, field.Of("error"), field.Shape.CSharp)),
        ]);
        return OnFreshThread(
            Both($"try {Block(call.Invoke(Free(call.Name)))} catch ({type}{OnlyCpp(" const&")} error) {handler}"));
    }
}
