using Bridge.Generator.Declarations;

namespace Bridge.Generator.Model.Types;

/// <summary>A .NET object that serves C++ through callbacks. It can be an argument and nothing else.</summary>
internal abstract class ArgumentOnlyType : BridgeType
{
    public override string? Refusal(Direction direction) =>
        direction == Direction.ToManaged ? $"A {Managed.Name} can only be passed to C++." : null;
}

internal sealed class StopTokenType : ArgumentOnlyType
{
    public override NetType Managed => Net.CancellationToken;

    public override string GlueCodec => "wire::stop_token";

    public override string GlueHeader => "stop_token.hpp";
}

/// <summary>A <c>std::istream</c>, <c>std::ostream</c> or <c>std::iostream</c>.</summary>
internal sealed class StreamType(CppType stream, bool isNullable = false) : ArgumentOnlyType
{
    public bool IsNullable => isNullable;

    public override NetType Managed => isNullable ? Net.Stream.OrNull : Net.Stream;

    // Not every .NET stream goes both ways.
    public override int Loss => stream is ClassType { Name: "std::basic_iostream" } ? 1 : 0;

    public override string GlueCodec => "wire::stream";

    public override string GlueHeader => "streams.hpp";
}
