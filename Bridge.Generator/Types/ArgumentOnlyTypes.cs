using System.Diagnostics;
using Bridge.Generator.Declarations;
using Bridge.Generator.Emit.Managed;
using Bridge.Generator.Model;

namespace Bridge.Generator.Types;

/// <summary>A .NET object that serves C++ through callbacks. It can be an argument and nothing else.</summary>
internal abstract class ArgumentOnlyType : BridgeType
{
    public override string? Refusal(Direction direction) =>
        direction == Direction.ToManaged ? $"A {Managed.Name} can only be passed to C++." : null;

    public override ManagedCodec Codec(CodecTable codecs) => throw new UnreachableException();
}

internal sealed class StopTokenType : ArgumentOnlyType
{
    public override NetType Managed => Net.CancellationToken;

    public override string GlueCodec => "wire::stop_token";

    public override string GlueHeader => "stop_token.hpp";

    public override string Write(Body body, string writer, string value) =>
        $"{body.Dialect.Static(Net.Runtime("Cancellation"), "Write")}({writer}, {value})";
}

/// <summary>A <c>std::istream</c>, <c>std::ostream</c> or <c>std::iostream</c>.</summary>
internal sealed class StreamType(CppType stream, bool isNullable = false) : ArgumentOnlyType
{
    private static readonly NetType Callback = Net.Runtime("StreamCallback");

    public override NetType Managed => isNullable ? Net.Stream.OrNull : Net.Stream;

    // Not every .NET stream goes both ways.
    public override int Loss => stream is ClassType { Name: "std::basic_iostream" } ? 1 : 0;

    public override string GlueCodec => "wire::stream";

    public override string GlueHeader => "streams.hpp";

    public override string Write(Body body, string writer, string value) =>
        $"{writer}{body.Dialect.Arrow}WriteCallback("
        + (isNullable ? $"{body.Dialect.Static(Callback, "OrNull")}({value})" : body.Dialect.New(Callback, value))
        + ")";
}
