using Differential.Calls;
using Differential.Shapes;

namespace Differential.Scenarios;

/// <summary>Free functions.</summary>
internal static class FunctionScenario
{
    public static Code Write(Seed seed) => Write(seed, Call.Any(seed, Callee.Function, 3, seed.Dice.Pick(1, 2, 2, 3)));

    /// <summary>Enough integers and floating-point numbers to fill the registers of both kinds.</summary>
    public static Code WriteManyNumbers(Seed seed)
    {
        var dice = seed.Dice;
        var name = seed.Name("call");
        var parameters = dice.Several(2, 20, Number)
            .Select((shape, index) => new ParameterMaker(seed, Callee.Function, name.Cpp, $"a{index}").Input(shape));
        return Write(seed, new(name, [.. parameters], Result.Value(Number())));

        Shape Number() => dice.OneIn(2) ? Scalars.Floating(dice) : Scalars.Any(dice);
    }

    private static Code Write(Seed seed, Call call)
    {
        bool hasDefault = call.Parameters[^1].Default is not null && seed.Dice.OneIn(4);
        string defaultArgument = hasDefault ? $" = {call.Parameters[^1].Default!()}" : "";
        string specifier = seed.Dice.OneIn(4) ? " noexcept" : "";
        seed.Declare($"{call.Head()[..^1]}{defaultArgument}){specifier};");
        seed.Define(call.Head() + specifier, call.Body(seed.UseOfThreadLocal).Cpp);
        return Lines(
            OnFreshThread(call.Invoke(Free(call.Name))),
            OnFreshThread(call.Invoke(Free(call.Name), omitted: hasDefault ? 1 : 0)));
    }
}
