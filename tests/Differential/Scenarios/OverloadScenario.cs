using Differential.Calls;
using Differential.Shapes;

namespace Differential.Scenarios;

/// <summary>Overloads of one name. Each language must choose the same one.</summary>
internal static class OverloadScenario
{
    public static Code Write(Seed seed)
    {
        var name = seed.Name("call");
        var shapes = seed.Dice.Several(2, 4, () => seed.Shapes.Any(seed.Dice.Between(0, 1), views: true));

        // Overloads with one .NET type collapse.
        return Lines(shapes.DistinctBy(shape => shape.CSharp).Select((shape, index) =>
        {
            var parameter = new ParameterMaker(seed, Callee.Function, name.Cpp, $"overload{index}").Input(shape);
            var call = new Call(name, [parameter], Result.Value(Scalars.Any(seed.Dice)));
            seed.AddFunction(call.Head(), call.Body().Cpp);
            return OnFreshThread(call.Invoke(Free(name)));
        }));
    }
}
