using System.Security.Cryptography;
using System.Text;
using Bridge.Generator.Input;
using Bridge.Generator.Model;
using Bridge.Generator.Model.Types;
using Bridge.Generator.Text;

namespace Bridge.Generator.Emit.Glue;

/// <summary>Writes the ISO C++ that both fronts call.</summary>
/// <param name="failures">The pieces of glue to leave out.</param>
internal sealed class GlueEmitter(
    GenerateOptions options,
    BridgeModel model,
    IReadOnlyDictionary<string, string> failures
)
{
    /// <summary>The files, and a number that differs between any two versions of them.</summary>
    public (IReadOnlyList<GeneratedFile> Files, long Fingerprint) Emit()
    {
        string source = Source(
                [.. model.Functions],
                model.Classes.Where(each => each.IsSubclassable),
                includesHeader: true
            )
            .ToString();
        long fingerprint = BitConverter.ToInt64(SHA256.HashData(Encoding.UTF8.GetBytes(source))) & long.MaxValue;
        return (
            [new($"{options.Name}.Glue/glue.h", Header(fingerprint)), new($"{options.Name}.Glue/glue.cpp", source)],
            fingerprint
        );
    }

    /// <summary>The glue for some of the functions, for a compiler to try.</summary>
    public CodeWriter Trial(IReadOnlyList<GlueFunction> functions) =>
        Source(
            functions,
            functions.Where(each => each.TakesSubclass).Select(each => each.Constructs!.Class).Distinct(),
            includesHeader: false
        );

    private string Header(long fingerprint)
    {
        var header = new CodeWriter()
            .Line(CodeWriter.Notice)
            .Line("// Each function returns null or an error, and lets no exception out.")
            .Line("#pragma once")
            .Gap()
            .Line("#include <bridge_runtime/abi.hpp>")
            .Gap()
            .Line($"inline constexpr std::int64_t {options.GlueLibrary}_version = {fingerprint};")
            .Gap()
            .Line("extern \"C\" {")
            .Line($"BRIDGE_EXPORT std::int64_t {GlueAbi.Fingerprint(options)}() noexcept;")
            .Lines(
                model.Functions.Select(function =>
                    $"BRIDGE_EXPORT {GlueAbi.Declaration(GlueAbi.Export(options, function), function, "bridge_runtime::")};"
                )
            )
            .Line("}");
        return header.ToString();
    }

    private CodeWriter Source(
        IReadOnlyList<GlueFunction> functions,
        IEnumerable<WrappedClass> subclassable,
        bool includesHeader
    )
    {
        var glue = new CodeWriter()
            .Line(CodeWriter.Notice)
            .Lines(includesHeader ? ["#include \"glue.h\""] : [])
            .Gap()
            .Lines(model.Usage.GlueHeaders.Prepend("glue.hpp").Select(header => $"#include <bridge_runtime/{header}>"))
            .Gap()
            .Line("#if defined(__GNUC__)")
            .Line("#pragma GCC diagnostic ignored \"-Wdeprecated-declarations\"")
            .Line("#elif defined(_MSC_VER)")
            .Line("#pragma warning(disable : 4996)")
            .Line("#endif")
            .Gap()
            .Line("#include \"headers.hpp\"")
            .Gap()
            .Line("namespace bridge_runtime {")
            .Line("namespace {");
        WriteTypes(glue, [.. subclassable]);
        glue.Gap().Line("} // namespace");
        foreach (var function in functions)
        {
            if (function.ConstTwin is { } twin)
            {
                new GlueFunctionWriter(glue, twin).Write($"static {GlueAbi.Declaration(twin.Symbol, twin, "")}");
            }

            new GlueFunctionWriter(glue, function).Write(
                $"extern \"C\" BRIDGE_EXPORT {GlueAbi.Declaration(GlueAbi.Export(options, function), function, "")}"
            );
        }

        if (includesHeader)
        {
            using var version = glue.Gap()
                .Block($"extern \"C\" BRIDGE_EXPORT std::int64_t {GlueAbi.Fingerprint(options)}() noexcept");
            glue.Line($"return {options.GlueLibrary}_version;");
        }

        return glue.Gap().Line("} // namespace bridge_runtime");
    }

    private void WriteTypes(CodeWriter glue, List<WrappedClass> subclassable)
    {
        var types = new GlueTypeWriter(glue, model, failures);
        types.WriteAssertions();
        types.WriteClasses();

        var coded = model.Usage.Declared.Where(type => type is DataClassType or CallbackType).ToList();
        List<Invoker> invokers =
        [
            .. model
                .Types.OfType<DelegateDefinition>()
                .Where(each => model.Usage.Uses(each, Direction.ToNative))
                .Select(Invoker.Of),
            .. subclassable
                .SelectMany(each => each.Overriders)
                .Select(each => each.Slot)
                .DistinctBy(slot => slot.Id)
                .Select(Invoker.Of),
        ];
        glue.Gap().Lines(coded.Select(type => $"struct {type.GlueCodec};")).Gap();
        invokers.ForEach(invoker => invoker.Declare(glue));
        coded.ForEach(type => new GlueCodecWriter(glue.Gap(), model.Usage).Write(type));
        invokers.ForEach(invoker => invoker.Define(glue));
        subclassable.ForEach(wrapped => DirectorWriter.Write(glue, wrapped));
        types.WriteTranslator();
    }
}
