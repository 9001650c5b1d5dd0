using Bridge.Generator.Declarations;
using Bridge.Generator.Model;
using Bridge.Generator.Model.Types;
using Bridge.Generator.Text;

namespace Bridge.Generator.Emit.Glue;

/// <summary>
/// Writes the C++ codecs that the runtime's headers cannot have: those of callbacks and copied structs.
/// </summary>
internal sealed class GlueCodecWriter(CodeWriter glue, TypeUsage usage)
{
    public void Write(BridgeType type)
    {
        if (type is CallbackType callback)
        {
            Define(callback.Definition, type.GlueCodec);
        }
        else if (type is DataClassType data)
        {
            Define(data.Definition, type.GlueCodec);
        }
    }

    private static string ReadField(Field field)
    {
        string target = $"value.{field.Source.Name}";
        string value = $"decode<{field.Type.GlueCodec}, decltype({target})>(in)";
        return field.Source switch
        {
            CppField { Type: ArrayType } => $"decode_into<{field.Type.GlueCodec}>(in, {target});",
            CppField { IsBitField: true } => $"store_bits({value}, [&](auto bits) {{ return {target} = bits; }});",
            _ => $"{target} = {value};",
        };
    }

    private void Define(DataClass definition, string name)
    {
        using var owner = glue.Blame(DataClassType.KeyOf(definition.Cpp));
        using var codec = glue.Block($"struct {name}", "};");
        glue.Line("template <class T>");
        using (glue.Block("static T read(reader& in)"))
        {
            glue.Line("T value{};");
            glue.Lines(definition.Fields.Select(ReadField));
            glue.Line("return value;");
        }

        glue.Gap().Line("template <class T>");
        using (glue.Block("static void write(writer& out, T&& value)"))
        {
            glue.Lines(definition.Fields.Select(each => each.Type is ScalarType
                ? $"{each.Type.GlueCodec}::write(out, value.{each.Source.Name});"
                : $"encode<{each.Type.GlueCodec}>(out, part_of<T>(value.{each.Source.Name}));"));
        }
    }

    private void Define(DelegateDefinition definition, string name)
    {
        using var owner = glue.Blame(DelegateDefinition.KeyOf(definition.Function));
        using var codec = glue.Block($"struct {name}", "};");
        if (usage.Uses(definition, Direction.ToNative))
        {
            DefineRead(definition);
        }

        if (definition.Wrapper is { } wrapper)
        {
            glue.Gap().Line("template <class T>");
            using var write = glue.Block("static void write(writer& out, T&& function)");
            glue.Line(
                $"function ? wire::value<{wrapper.Descriptor}>::write(out, std::forward<T>(function)) "
                    + ": out.put_handle(nullptr);"
            );
        }
    }

    private void DefineRead(DelegateDefinition definition)
    {
        var function = definition.Function;
        string parameters = Invoker.Parameters(function.Parameters);
        string invoke =
            $"{Invoker.NameOf(definition)}({{0}}, {CodeWriter.Truth(!function.IsNoexcept)}"
            + $"{Invoker.Forwarded(function.Parameters)})";
        string target = $"read_callback(in, {CodeWriter.Truth(definition.Signature.RepliesWithViews)})";
        if (definition.ContextPosition is { } context)
        {
            glue.Line("template <class T>");
            using (glue.Block("static T read(reader& in)"))
            {
                glue.Line($"auto target = {target};").Line("in.store().add(target);").Line("return target.get();");
            }

            using var call = glue.Gap()
                .Block(
                    $"static auto call({parameters}){(function.IsNoexcept ? " noexcept" : "")} "
                        + $"-> {function.Result.Spelling}"
                );
            glue.Line(
                $"return {invoke.Replace("{0}", $"*static_cast<const callback*>({Invoker.Argument(context)})")};"
            );
            return;
        }

        glue.Line("template <class T>");
        using var read = glue.Block("static T read(reader& in)");
        glue.Line($"auto target = {target};");
        using (glue.Block("if (target == nullptr)"))
        {
            glue.Line("return T();");
        }

        using var lambda = glue.Block(
            $"return [target = std::move(target)]({parameters}) -> {function.Result.Spelling}",
            "};"
        );
        glue.Line($"return {invoke.Replace("{0}", "*target")};");
    }
}
