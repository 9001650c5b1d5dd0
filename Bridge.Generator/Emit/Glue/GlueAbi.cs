using Bridge.Generator.Input;
using Bridge.Generator.Model;
using Bridge.Generator.Model.Types;
using Bridge.Generator.Text;

namespace Bridge.Generator.Emit.Glue;

internal enum AbiKind
{
    Handle,
    Scalar,
    Data,
    Size,
    Variable,
    Packed,
    ScalarResult,
    Results,
    Created,
}

internal sealed record AbiParameter(string Name, AbiKind Kind, ScalarType? Scalar = null);

/// <summary>The C signature of a glue function, which the glue and both fronts have to agree on.</summary>
internal static class GlueAbi
{
    /// <summary>What a wrapper holds on the native heap, and passes by its address.</summary>
    public const string SharedPointer = "std::shared_ptr<void>";

    public static string Export(GenerateOptions options, GlueFunction function) =>
        $"{Naming.Ascii(options.Name)}_{function.Symbol}";

    public static string Fingerprint(GenerateOptions options) => $"{options.GlueLibrary}_fingerprint";

    // A suffix keeps every name clear of keywords and macros.
    public static IEnumerable<AbiParameter> Parameters(GlueFunction function)
    {
        foreach (var parameter in function.Signature.Parameters)
        {
            string name = NameOf(parameter);
            if (parameter.Route is Route.Text or Route.Span)
            {
                yield return new($"{name}_data", AbiKind.Data);
                yield return new($"{name}_size", AbiKind.Size);
            }
            else if (parameter.Route is Route.Scalar or Route.Handle)
            {
                yield return parameter.Type is ScalarType scalar
                    ? new($"{name}_value", AbiKind.Scalar, scalar)
                    : new($"{name}_object", AbiKind.Handle);
            }
            else if (parameter.IsPinnedVariable)
            {
                yield return new($"{name}_address", AbiKind.Variable);
            }

            if (parameter is { PassesNull: true, IsRun: true })
            {
                yield return new($"{name}_is_null", AbiKind.Scalar, ScalarType.Of("bool"));
            }
        }

        if (function.HasArgumentPacket)
        {
            yield return new("packed", AbiKind.Packed);
        }

        if (function.Signature.Result.Type is ScalarType result)
        {
            yield return new("result", AbiKind.ScalarResult, result);
        }

        if (function.Signature.HasResultPacket)
        {
            yield return new("results", AbiKind.Results);
        }

        if (function.Constructs is not null)
        {
            yield return new("created", AbiKind.Created);
        }
    }

    /// <summary>The glue's expression for the handle of an object parameter.</summary>
    public static string HandleOf(Parameter parameter) => $"handle_of({NameOf(parameter)}_object)";

    public static string NameOf(Parameter parameter) =>
        parameter.Position == Parameter.ReceiverPosition
            ? "self"
            : Naming.Ascii(parameter.Name == "self" ? "self_1" : parameter.Name);

    /// <param name="scope">How the runtime's namespace is reached from where the declaration stands.</param>
    public static string Declaration(string name, GlueFunction function, string scope) =>
        $"{scope}error* {name}({string.Join(", ", Parameters(function).Select(each => $"{TypeOf(each, scope)} {each.Name}"))}) noexcept";

    private static string TypeOf(AbiParameter parameter, string scope) =>
        parameter.Kind switch
        {
            AbiKind.Handle => $"{SharedPointer}*",
            AbiKind.Scalar => parameter.Scalar!.Wire,
            AbiKind.Data => "const void*",
            AbiKind.Size => "std::int64_t",
            AbiKind.Packed or AbiKind.Variable => "void*",
            AbiKind.ScalarResult => $"{parameter.Scalar!.Wire}*",
            AbiKind.Results => $"{scope}packet*",
            _ => $"{SharedPointer}**",
        };
}
