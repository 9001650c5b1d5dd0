using System.Globalization;
using Bridge.Generator.Declarations;
using Bridge.Generator.Model;
using Bridge.Generator.Model.Types;
using Bridge.Generator.Text;

namespace Bridge.Generator.Emit.Glue;

/// <summary>Writes what the glue declares about types: assertions, class descriptions and the exception translator.</summary>
internal sealed class GlueTypeWriter(CodeWriter glue, BridgeModel model, IReadOnlyDictionary<string, string> failures)
{
    /// <summary>Stops the build if a header has changed, or means something else on this target, since it was read.</summary>
    public void WriteAssertions()
    {
        const string Advice = "\"Generate the bridge again.\"";
        foreach (var plain in model.Types.OfType<PlainStruct>())
        {
            using var owner = glue.Gap().Blame(DataClassType.KeyOf(plain.Cpp));
            string alias = $"{plain.GlueName}_layout";
            glue.Line($"using {alias} = {plain.Cpp.Type.Spelling};")
                .Line($"static_assert(sizeof({alias}) == {plain.Cpp.Size}, {Advice});");
            foreach (var field in plain.Fields)
            {
                string name = field.Source.Name;
                string width = $"{Math.Max(field.Length, 1)} * sizeof({((PlainType)field.Type).Wire})";
                glue.Line(
                    $"static_assert(offsetof({alias}, {name}) == {((CppField)field.Source).Offset} && sizeof({alias}::{name}) == {width}, {Advice});"
                );
            }
        }

        foreach (
            var enumeration in model.Types.OfType<EnumDefinition>().Where(each => !failures.ContainsKey(each.CheckKey))
        )
        {
            using var owner = glue.Gap().Blame(enumeration.CheckKey);
            glue.Lines(
                enumeration.Values.Select(value =>
                    $"static_assert(static_cast<std::uint64_t>({enumeration.Cpp.Type.Spelling}::{value.Source.Name}) == {Bits(value.Source.Value)}, {Advice});"
                )
            );
        }
    }

    public void WriteClasses()
    {
        var traits = new GlueClassTraits(model);
        glue.Gap().Lines(model.Classes.Select(wrapped => $"struct {wrapped.Descriptor};"));
        foreach (var wrapped in model.Classes)
        {
            string derived = string.Concat(wrapped.Derived.Select(each => $", {each.Descriptor}"));
            using var owner = glue.Blame(ClassDefinition.KeyOf(wrapped.Cpp));
            using var description = glue.Gap()
                .Block(
                    $"struct {wrapped.Descriptor} : wrapped_class<{wrapped.Cpp.Type.Spelling}, {model.NumberOf(wrapped)}{derived}>",
                    "};"
                );
            glue.Lines(traits.Of(wrapped));
        }
    }

    public void WriteTranslator()
    {
        using var translator = glue.Gap().Block("[[maybe_unused]] error* translate() noexcept");
        if (model.Exceptions.Count == 0 && model.ForeignErrors.Count == 0)
        {
            glue.Line("return translate_standard();");
            return;
        }

        glue.Line("try {").Line("    throw;");
        foreach (var exception in model.Exceptions.OrderByDescending(each => each.Depth))
        {
            using var owner = glue.Blame(ClassDefinition.KeyOf(exception.Cpp));
            glue.Line($"}} catch (const {exception.Cpp.Type.Spelling}& thrown) {{")
                .Line(
                    $"    return translate_library({model.NumberOf(exception)}, thrown, [&]([[maybe_unused]] writer& out) {{"
                );
            WriteValues(exception, exception);
            glue.Line("    });");
        }

        foreach (var error in model.ForeignErrors)
        {
            using var owner = glue.Blame(error.Key);
            string message = $"thrown.{error.Message.Name}{(error.Message is CppFunction ? "()" : "")}";
            glue.Line($"}} catch (const {error.Class.Type.Spelling}& thrown) {{")
                .Line($"    return translate_foreign(thrown, [&]() -> decltype(auto) {{ return {message}; }});");
        }

        glue.Line("} catch (...) {").Line("    return translate_standard();").Line("}");
    }

    private static string Bits(Int128 value) =>
        value < 0
            ? $"~{(-value - 1).ToString(CultureInfo.InvariantCulture)}ULL"
            : $"{value.ToString(CultureInfo.InvariantCulture)}U";

    private void WriteValues(ExceptionClass declaring, ExceptionClass thrown)
    {
        if (declaring.Parent is { } parent)
        {
            WriteValues(parent, thrown);
        }

        string receiver = declaring == thrown ? "thrown" : $"static_cast<const {declaring.Cpp.Type.Spelling}&>(thrown)";
        foreach (var field in declaring.Fields)
        {
            using var owner = glue.Blame(field.Key);
            string value = $"{receiver}.{field.Source.Name}{(field.Source is CppFunction ? "()" : "")}";
            glue.Line(
                field.Type is ScalarType
                    ? $"        {field.Type.GlueCodec}::write(out, {value});"
                    : $"        encode<{field.Type.GlueCodec}>(out, {value});"
            );
        }
    }
}
