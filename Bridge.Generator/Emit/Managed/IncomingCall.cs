using Bridge.Generator.Model;
using Bridge.Generator.Model.Types;

namespace Bridge.Generator.Emit.Managed;

/// <summary>Writes the body that serves a call from C++. It sees a variable named <c>invocation</c>.</summary>
internal static class IncomingCall
{
    public static readonly ParameterSyntax Invocation = new(Net.Invocation, "invocation");

    public static readonly ParameterSyntax[] SlotAndInvocation = [new(Net.Int32, "slot"), Invocation];

    /// <param name="target">The method or delegate to run.</param>
    public static void Write(Body body, Signature signature, string target)
    {
        var dialect = body.Dialect;
        string reader = signature.Sent.Any() ? Open(body, signature) : "";
        var arguments = signature.Visible.Select(each => (Of: each, Name: Receive(body, each, reader))).ToList();
        string call =
            $"{target}({string.Join(", ", arguments.Select(each => dialect.Argument(each.Of.Route, each.Name)))})";
        var result = signature.Result.Type;
        if (!signature.HasResultPacket)
        {
            body.Add(result is null ? call : $"invocation.Return<{dialect.Type(result.Managed)}>({call})");
            return;
        }

        if (result is null)
        {
            body.Add(call);
        }

        string value = result is null ? "" : body.Declare(result.Managed, "result", call);
        string reply = body.Scope(Net.Writer, "reply", $"{dialect.Static(Net.Writer, "Rent")}()");
        foreach (var (parameter, name) in arguments.Where(each => signature.Replied.Contains(each.Of)))
        {
            body.Add(parameter.Type.Write(body, reply, name));
        }

        if (result is not null)
        {
            body.Add(result.Write(body, reply, value));
        }

        body.Add($"invocation.Reply({reply})");
    }

    private static string Open(Body body, Signature signature)
    {
        var scope = Net.Runtime("CallbackScope", isValueType: true);
        bool lends = signature.Visible.SelectMany(each => each.Type.Objects).Any(each => each.HasViews || each.IsMoved);
        return body.Declare(
            Net.Reader,
            "arguments",
            lends
                ? $"invocation.OpenIn({body.Scope(scope, "scope", $"{body.Dialect.Static(scope, "Begin")}()")})"
                : "invocation.Open()"
        );
    }

    private static string Receive(Body body, Parameter parameter, string reader)
    {
        string hint = $"{parameter.Name}Argument";
        if (!parameter.IsPinnedVariable)
        {
            return body.Declare(parameter.Managed, hint, Read(body, parameter, reader));
        }

        string one = $"{reader}.ReadSpan<{body.Dialect.Type(parameter.Managed)}>()";
        string span = body.Declare(Net.Span.Of(parameter.Managed), hint, one);
        return $"{body.Dialect.Static(Net.MemoryMarshal, "GetReference")}({span})";
    }

    private static string? Read(Body body, Parameter parameter, string reader) =>
        parameter switch
        {
            { Route: Route.Out } => null,
            _ when parameter.Managed.Key == parameter.Type.Managed.Key => parameter.Type.Read(body, reader),
            { Type: BlockType block } => block.ReadInPlace(body, reader),
            _ => body.Dialect.Cast(parameter.Managed, parameter.Type.Read(body, reader)),
        };
}
