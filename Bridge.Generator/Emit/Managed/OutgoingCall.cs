using Bridge.Generator.Model;
using Bridge.Generator.Model.Types;

namespace Bridge.Generator.Emit.Managed;

/// <summary>Writes the body of a member that calls a glue function.</summary>
/// <param name="names">The names of the visible parameters, where the member does not use the function's own.</param>
internal sealed class OutgoingCall(Body body, GlueFunction function, IReadOnlyList<string>? names = null)
{
    private readonly Dialect _dialect = body.Dialect;
    private readonly Signature _signature = function.Signature;
    private readonly Dictionary<int, string> _leases = [];
    private string? _writer;

    private CallLifetimes Lifetimes => new(_dialect, function, Value, Constructed);

    // If nothing can throw while the one lease is held, it needs no finally block, and the JIT can inline the method.
    private bool IsStraight =>
        !function.HasArgumentPacket
        && !_signature.HasResultPacket
        && function is { Invalidates: false, EndsMembers.Count: 0 }
        && _signature.Parameters.Count(each => each.Route is Route.Handle or Route.Text) == 1;

    /// <summary>The wrapper that gets the object which the function constructs.</summary>
    public string Constructed { get; init; } = "this";

    /// <param name="readResult">Takes the reader, in place of returning what the function returns.</param>
    public void Write(Action<string>? readResult = null)
    {
        RefuseNulls();
        RefuseOverrides();
        var holds = Lifetimes.Holds().ToList();
        if (function.Constructs is null)
        {
            holds.ForEach(body.Add);
        }

        var direct = _signature.Parameters.Select(Prepare).ToList();
        string? packed = function.HasArgumentPacket ? Pack() : null;
        string? packet = _signature.HasResultPacket ? body.DeclarePacket() : null;
        string? reader = packet is null
            ? null
            : body.Scope(Net.Reader, "results", $"{_dialect.Static(Net.Reader, "Over")}(&{packet})");
        string? result = _signature.Result.Type is ScalarType scalar ? body.DeclareResult(scalar) : null;
        string? created = function.Constructs is null ? null : body.DeclareHandle();

        string?[] outputs = [result, packet, created];
        List<string> arguments =
        [
            .. _signature.Parameters.Zip(direct, (each, prepared) => (prepared ?? Pin(each)).Concat(NullFlag(each)))
                .SelectMany(texts => texts),
            .. packed is null ? [] : new[] { packed },
            .. outputs.OfType<string>().Select(output => $"&{output}"),
        ];
        Call($"{_dialect.Glue(function)}({string.Join(", ", arguments)})");
        if (created is not null)
        {
            body.Add($"{_dialect.Module}{_dialect.Arrow}Attach({Constructed}, {created})");
            holds.ForEach(body.Add);
        }

        if (readResult is not null)
        {
            readResult(reader!);
        }
        else
        {
            ReadResults(reader, result);
        }
    }

    private string NameOf(Parameter parameter) =>
        names?[_signature.Visible.ToList().FindIndex(each => each.Position == parameter.Position)] ?? parameter.Name;

    private string Value(Parameter parameter) => parameter.IsThis ? "this" : _dialect.Identifier(NameOf(parameter));

    private void RefuseNulls()
    {
        string require = _dialect.Static(Net.Runtime("Arguments"), "Require");
        foreach (var parameter in _signature.Visible)
        {
            if (parameter is { Managed: { IsValueType: false, IsAnnotated: false }, Route: not Route.Out })
            {
                body.Add($"{require}({Value(parameter)}, {_dialect.Text(NameOf(parameter))})");
            }
        }
    }

    private void RefuseOverrides()
    {
        if (function.Constructs?.SubclassRefusal is { } reason)
        {
            body.Add($"{_dialect.Module}{_dialect.Arrow}RefuseOverrides({Constructed}, {_dialect.Text(reason)})");
        }
    }

    private string Ask(string question, Parameter parameter) =>
        _dialect.Static(Net.Runtime("Arguments"), question)
        + (parameter.Managed.Arguments is [var element] ? $"<{_dialect.Type(element)}>" : "")
        + $"({Value(parameter)})";

    // Null travels as an empty buffer, with a flag beside it.
    private string Sent(Parameter parameter) => parameter is { PassesNull: true, Managed.IsValueType: false }
        ? Ask(parameter.Type is TextType ? "TextOrEmpty" : "ListOrEmpty", parameter)
        : Value(parameter);

    private string[] NullFlag(Parameter parameter) => parameter switch
    {
        not { PassesNull: true, IsRun: true } => [],
        { Managed.IsValueType: true } => [Ask($"IsNull{parameter.Managed.Name}", parameter)],
        _ => [_dialect.IsNull(Value(parameter))],
    };

    // Null for what is pinned: that opens a block in C#, so it comes last.
    private string[]? Prepare(Parameter parameter)
    {
        switch (parameter.Route)
        {
            case Route.Scalar:
                return [_dialect.ToGlue((ScalarType)parameter.Type, Value(parameter))];
            case Route.Handle:
                string hint = parameter.IsThis ? "self" : $"{NameOf(parameter)}Lease";
                string start = $"{_dialect.Static(Net.Lease, "Of")}({Value(parameter)})";
                string lease = IsStraight ? body.Declare(Net.Lease, hint, start) : body.Scope(Net.Lease, hint, start);
                _leases[parameter.Position] = lease;
                return [body.ObjectOf(parameter.IsThis ? "native" : $"{NameOf(parameter)}Native", lease)];
            case Route.Text:
                var (data, size) = body.Utf8(NameOf(parameter), Sent(parameter));
                return [data, size];
            default:
                return parameter.Route == Route.Span || parameter.IsPinnedVariable ? null : [];
        }
    }

    private string[] Pin(Parameter parameter) => parameter.IsPinnedVariable
        ? [body.PinVariable($"{NameOf(parameter)}Address", Value(parameter), parameter.Managed)]
        :
        [
            body.Pin($"{NameOf(parameter)}Data", Value(parameter), parameter.Managed.Arguments[0]),
            $"{Value(parameter)}.Length",
        ];

    private string Pack()
    {
        string writer = _writer = body.Scope(Net.Writer, "writer", $"{_dialect.Static(Net.Writer, "Rent")}()");
        if (function.TakesSubclass)
        {
            body.Add($"{writer}{_dialect.Arrow}WriteSubclass({Constructed}, {_dialect.Module})");
        }

        if (function.SendsReceiver)
        {
            body.Add($"{writer}{_dialect.Arrow}WriteObject({Value(_signature.Receiver!)})");
        }

        foreach (string call in Lifetimes.Preamble())
        {
            body.Add($"{writer}{_dialect.Arrow}{call}");
        }

        foreach (var parameter in _signature.Parameters.Where(each => each.IsPacked))
        {
            body.Add(
                parameter.Managed.Key == parameter.Type.Managed.Key
                    ? parameter.Type.Write(body, writer, Sent(parameter))
                    : parameter.Type.WriteParameter(body, writer, Sent(parameter))
            );
        }

        return $"{writer}{_dialect.Arrow}Data";
    }

    private void Call(string call)
    {
        string check = _dialect.Static(Net.Module, "Check");
        List<string> invalidations = [.. Lifetimes.Invalidations(_leases)];
        var tokens = _signature
            .Parameters.Where(each => each is { Type: StopTokenType, IsLasting: false } && function.Constructs is null)
            .ToList();
        var releases = _leases.Values.Where(_ => IsStraight).Select(lease => $"{lease}.Release()").ToList();
        releases.AddRange(function.Ended.Any() ? [$"{_writer}{_dialect.Arrow}EndCall()"] : []);
        if (invalidations.Count + tokens.Count + releases.Count == 0)
        {
            body.Add($"{check}({call})");
            return;
        }

        invalidations.ForEach(body.Add);
        string failure = body.Declare(Dialect.Pointer, "failure", call);
        invalidations.ForEach(body.Add);
        releases.ForEach(body.Add);
        string checkToken = _dialect.Static(Net.Runtime("Cancellation"), "Check");
        tokens.ForEach(token => body.Add($"{checkToken}({_dialect.Module}, {failure}, {Value(token)})"));
        body.Add($"{check}({failure})");
    }

    private void ReadResults(string? reader, string? scalar)
    {
        var result = _signature.Result;
        var outputs = _signature.Replied.ToList();
        if (reader is not null && Lifetimes.Loans() is { Length: > 0 } loans)
        {
            reader += loans;
            reader = outputs.Count == 0 ? reader : body.Declare(Net.Reader, "borrowed", reader);
        }

        string? value = result.Type is ScalarType type
            ? _dialect.FromGlue(type, scalar!)
            : result.Type?.Read(body, reader!);
        if (outputs.Count > 0 && result.IsPacked)
        {
            value = body.Declare(result.Managed, "result", value);
        }

        outputs.ForEach(output => body.Add($"{Value(output)} = {output.Type.Read(body, reader!)}"));
        if (value is not null)
        {
            body.Return(value);
        }
    }
}
