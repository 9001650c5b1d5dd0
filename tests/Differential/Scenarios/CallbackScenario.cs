using Differential.Calls;

namespace Differential.Scenarios;

/// <summary>Delegates that C++ calls, and functions that C++ returns.</summary>
internal static class CallbackScenario
{
    public static Code Write(Seed seed)
    {
        var call = Call.Any(seed, Callee.Delegate, 3, seed.Dice.Between(0, 2));
        var name = seed.Name("use");
        return seed.Dice.Either(
            () => Passed(seed, call, name),
            () => Passed(seed, call, name),
            () => PassedWithContext(seed, call, name),
            () => Returned(seed, call, name),
            () => Throwing(seed, call, name));
    }

    private static Code Passed(Seed seed, Call call, Code name)
    {
        var invocation = call.Invoke(Both($"callback"));
        seed.AddFunction(
            $"void {name.Cpp}({FunctionType(seed, call)}{seed.Dice.Pick("", " const&")} callback)",
            Block(seed.Dice.OneIn(3) ? OnFreshThread(invocation) : invocation).Cpp);
        return OnFreshThread(Both($"{Free(name)}({Lambda(call, "")});"));
    }

    private static Code PassedWithContext(Seed seed, Call call, Code name)
    {
        seed.AddFunction(
            $"void {name.Cpp}({call.Result.Type.Cpp} (*callback)({call.ParameterList.Cpp}, void*), void* context)",
            Block(call.Invoke(Both($"callback"), context: "context")).Cpp);
        return OnFreshThread(Both($"{Free(name)}({Lambda(call, ", void*")}{OnlyCpp(", nullptr")});"));
    }

    private static Code Throwing(Seed seed, Call call, Code name)
    {
        string unwinding = Note("unwinds", Both($"true")).Cpp;
        seed.AddFunction(
            $"void {name.Cpp}({FunctionType(seed, call)} callback)",
            Braced($"try {Block(call.Invoke(Both($"callback"))).Cpp} catch (...) {{ {unwinding} throw; }}"));
        var error = new Code("std::range_error", "FormatException");
        var throwing = Both($"throw {new Code("", "new ")}{error}(\"no\");");
        var thrower = call with { Result = call.Result with { Return = throwing } };
        var handler = Block(Note("message", new("error.what()", "error.Message")));
        return OnFreshThread(
            Both($"try {{ {Free(name)}({Lambda(thrower, "")}); }} catch ({error}{OnlyCpp("&")} error) {handler}"));
    }

    private static Code Returned(Seed seed, Call call, Code name)
    {
        seed.AddFunction($"{FunctionType(seed, call)} {name.Cpp}()", Braced($"return {Lambda(call, "").Cpp};"));
        return Lines(
            Both($"{new Code("auto", "var")} function = {Free(name)}();"),
            OnFreshThread(call.Invoke(Both($"function"))));
    }

    private static string FunctionType(Seed seed, Call call)
    {
        string type = $"std::function<{call.Result.Type.Cpp}({call.ParameterList.Cpp})>";
        if (seed.Dice.OneIn(2))
        {
            return type;
        }

        string alias = seed.Name("handler").Cpp;
        seed.Declare($"using {alias} = {type};");
        return alias;
    }

    private static Code Lambda(Call call, string context) => new(
        $"[]({call.ParameterList.Cpp}{context}) -> {call.Result.Type.Cpp} {call.Body().Cpp}",
        $"({call.ParameterList.CSharp}) => {call.Body().CSharp}");
}
