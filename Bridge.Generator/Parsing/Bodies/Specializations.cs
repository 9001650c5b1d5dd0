namespace Bridge.Generator.Parsing.Bodies;

/// <summary>Copies of bodies without the paths that a call's constant bool arguments rule out.</summary>
internal sealed class Specializations
{
    private readonly Dictionary<(Body, string), Body> made = [];

    public Body Of(Body body, IReadOnlyList<Flag> flags)
    {
        if (body.IsCutShort || !flags.Any(flag => flag.Value is not null))
        {
            return body;
        }

        var values = flags.ToDictionary(flag => flag.Position, flag => flag.Value);
        var key = (body, string.Join(' ', values));
        if (!made.TryGetValue(key, out var special))
        {
            var code = body.Code!.ConvertAll(step => Under(values, step));
            made[key] = special = code.SequenceEqual(body.Code, ReferenceEqualityComparer.Instance)
                ? body
                : new(body.Name, body.Kind, body.Parameters) { ReturnsPointers = body.ReturnsPointers, Code = code };
        }

        return special;
    }

    private static Instruction Under(Dictionary<int, bool?> values, Instruction step) => step switch
    {
        { Op: Op.AssumeTrue or Op.AssumeFalse } when values.GetValueOrDefault(step.B) == (step.Op == Op.AssumeFalse) =>
            step with { Op = Op.Stop },
        { Call: { } call } when call.Flags.Any(flag => flag.Value is null) => step with
        {
            Call = call with
            {
                Flags =
                [
                    .. call.Flags.Select(flag =>
                        flag with { Value = flag.Value ?? values.GetValueOrDefault(flag.From) }),
                ],
            },
        },
        _ => step,
    };
}
