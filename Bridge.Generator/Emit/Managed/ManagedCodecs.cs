using System.Diagnostics;
using Bridge.Generator.Model;
using Bridge.Generator.Model.Types;
using Bridge.Generator.Text;

namespace Bridge.Generator.Emit.Managed;

/// <summary>The .NET codec of each kind of value: a class of the runtime, or bodies to generate.</summary>
internal static class ManagedCodecs
{
    public static ManagedCodec Codec(this BridgeType type, CodecTable codecs) => type switch
    {
        PlainType => new(type.Managed.Label, Net.Runtime("PlainCodec").Of(type.Managed)),
        BlockType block => new(type.Managed.Label, Net.Runtime("BlockCodec").Of(block.Element.Managed)),
        CollectionType collection => new(
            type.Managed.Label,
            Net.Runtime(collection.CodecClass).Of(collection.ManagedParts),
            [.. type.Parts.Select(codecs.Field)]),
        OptionalType { Element: var element } => new(
            $"Optional{element.Managed.Label}",
            Net.Runtime(element.Managed.IsValueType ? "NullableCodec" : "OptionalCodec").Of(element.Managed),
            codecs.Field(element)),
        TextType text => new(
            $"{(text.IsWide ? "Wide" : "")}Text{(text.IsNullable ? "OrNull" : "")}",
            Net.Runtime("TextCodec"),
            CodeWriter.Truth(text.IsWide),
            CodeWriter.Truth(text.IsNullable)),
        TimeType { IsDuration: true } => new("Duration", Net.Runtime("DurationCodec")),
        TimeType => new("TimePoint", Net.Runtime("TimePointCodec")),
        ObjectType wrapped => Of(wrapped, codecs),
        DataClassType => new(
            type.Managed.Label,
            new CodecBodies(type.Managed, body => body.Return(body.Dialect.New(type.Managed, "reader")), WriteFields)),
        TupleType tuple => Generated(type, codecs, body => Read(tuple, body), body => Write(tuple, body)),
        VariantType variant => Generated(
            type,
            codecs,
            type.Refusal(Direction.ToManaged) is null ? body => Read(variant, body) : null,
            type.Refusal(Direction.ToNative) is null ? body => Write(variant, body) : null),
        CallbackType callback => Of(callback, codecs),
        _ => throw new UnreachableException(),
    };

    private static ManagedCodec Generated(
        BridgeType type, CodecTable codecs, Action<Body>? read, Action<Body>? write) =>
        new(type.Managed.Label, new CodecBodies(type.Managed, read, write))
        {
            Variety = string.Join(',', type.Parts.Select(codecs.KeyOf)),
        };

    private static ManagedCodec Of(ObjectType type, CodecTable codecs)
    {
        bool takesNull = type.IsNullable || type.ToleratesNull;
        string name = $"{type.Class.Type.Label}{(takesNull ? "OrNull" : "")}";
        string[] arguments = [codecs.Dialect.Module, CodeWriter.Truth(takesNull)];

        // C++ gets a reference of its own to a counted object, so the wrapper stays as it is.
        bool moves = type is { IsMoved: true } and not { Holding: Holding.Owning, Class.Retain: not null };
        return moves && type is { Holding: Holding.Owning, IsInferred: true }
            ? new($"Offered{name}", Net.Runtime("OfferedCodec").Of(type.Class.Type), arguments)
            : new(
                $"{(moves ? "Moved" : "")}{name}",
                Net.Runtime("ObjectCodec").Of(type.Class.Type),
                [.. arguments, CodeWriter.Truth(moves)]);
    }

    private static ManagedCodec Of(CallbackType type, CodecTable codecs)
    {
        var definition = type.Definition;
        var bodies = new CodecBodies(
            definition.Type,
            definition.Wrapper is null ? null : body => Read(definition, body),
            codecs.Usage.Uses(definition, Direction.ToNative) ? body => Write(type, body) : null);
        return new(definition.Type.Label + (type.IsNullable ? "OrNull" : ""), bodies)
        {
            Variety = $"{definition.GlueName},{type.IsNullable}",
        };
    }

    private static void WriteFields(Body body)
    {
        body.Add("RefuseNull(value)");
        body.Add($"writer{body.Dialect.Arrow}Descend()");
        body.Add($"value{body.Dialect.Arrow}{DataClassType.WriteMethod}(writer)");
        body.Add($"writer{body.Dialect.Arrow}Ascend()");
    }

    // One statement for each, since C++ may evaluate arguments in any order.
    private static void Read(TupleType tuple, Body body)
    {
        string[] items =
        [
            .. tuple.Parts.Select(
                (element, index) => body.Declare(element.Managed, $"item{index + 1}", element.Read(body, "reader"))),
        ];
        body.Return(TupleFrom(0));

        string TupleFrom(int start) =>
            body.Dialect.New(tuple.ManagedFrom(start), tuple.Level(start, index => items[index], TupleFrom));
    }

    private static void Write(TupleType tuple, Body body)
    {
        foreach (var (index, element) in tuple.Parts.Index())
        {
            string rests = string.Concat(Enumerable.Repeat(".Rest", index / TupleType.MaxLength));
            body.Add(element.Write(body, "writer", $"value{rests}.Item{(index % TupleType.MaxLength) + 1}"));
        }
    }

    private static void Read(VariantType variant, Body body)
    {
        string index = body.Declare(Net.Int32, "index", ScalarType.Int32.Read(body, "reader"));
        body.Switch(
            index,
            Cases(
                variant,
                (type, _) => $"return {body.Dialect.New(variant.Managed, index, type.Read(body, "reader"))}"),
            $"return {body.Dialect.New(variant.Managed, index, body.Dialect.Null)}");
    }

    private static void Write(VariantType variant, Body body)
    {
        string arrow = body.Dialect.Arrow;
        body.Add("RefuseNull(value)");
        body.Add(ScalarType.Int32.Write(body, "writer", $"value{arrow}Index"));
        body.Switch(
            $"value{arrow}Index",
            Cases(variant, (type, name) => type.Write(body, "writer", $"value{arrow}As{name}")),
            "return");
    }

    private static IEnumerable<(int, string)> Cases(VariantType variant, Func<BridgeType, string, string> statement) =>
        variant.Alternatives.Index().Where(each => each.Item is not null)
            .Select(each => (each.Index, statement(each.Item!, variant.Definition.Alternatives[each.Index].Name)));

    private static void Read(DelegateDefinition definition, Body body)
    {
        var wrapper = new ObjectType(definition.Wrapper!, Holding.Value);
        string function = body.Declare(wrapper.Managed, "function", wrapper.Read(body, "reader"));
        body.If(body.Dialect.IsNull(function), $"return {body.Dialect.Null}");
        body.Return(body.Dialect.Delegate(definition.Type, function, wrapper.Managed, "Invoke"));
    }

    private static void Write(CallbackType type, Body body)
    {
        var dialect = body.Dialect;
        if (type.IsNullable)
        {
            body.If(dialect.IsNull("value"), $"writer{dialect.Arrow}WriteCallback({dialect.Null})", "return");
        }
        else
        {
            body.Add("RefuseNull(value)");
        }

        body.Add($"writer{dialect.Arrow}WriteCallback("
            + $"{dialect.New(DelegateSyntax.CallbackOf(type.Definition), "value")})");
    }
}
