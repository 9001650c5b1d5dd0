using Bridge.Generator.Emit.Managed;
using Bridge.Generator.Input;
using Bridge.Generator.Model;
using Bridge.Generator.Text;

namespace Bridge.Generator.Emit.Cli;

/// <summary>Writes the Mixed front.</summary>
internal sealed class CliEmitter
{
    private const string Common = "Common.h";
    private const string Macros = "Macros.h";
    private const string Wrappers = "Wrappers.h";

    private readonly GenerateOptions options;
    private readonly NestingBases bases;
    private readonly CliDialect dialect;
    private readonly Front front;

    public CliEmitter(GenerateOptions options, BridgeModel model)
    {
        this.options = options;
        bases = new(model);
        dialect = new(options, bases, hidesSystem: false);
        front = new(options, model, dialect);
        if (Names().Contains("System"))
        {
            dialect = new(options, bases, hidesSystem: true);
            front = new(options, model, dialect);
        }
    }

    /// <summary>The nested types that have to leave their classes before this front can be written.</summary>
    public IEnumerable<NetType> Tangled => CliOrder.Tangled([.. front.Files.Select(file => file.Type)]);

    public IEnumerable<GeneratedFile> Emit(long fingerprint)
    {
        var types = front.Files.ToDictionary(file => file.Type.Type.Key, file => file.Type);
        var headers = front.Files.ToDictionary(file => file.Type.Type.Key, file => $"{file.Name}.h");
        return
        [
            File(Common, CommonHeader(fingerprint)),
            File(Macros, Start(isHeader: true, [])
                .Line("// marshal.h brings in windows.h, which has macros named like ordinary members, "
                    + "such as GetMessage.")
                .Lines(Names().Where(name => name != "defined").Select(name => $"#undef {name}"))),
            File(Wrappers, Start(isHeader: true, headers.Values.Order(StringComparer.Ordinal).Prepend(Common))),
            .. front.Files.SelectMany(file => Pair(
                file.Name,
                [file.Type],
                [Common, .. CliOrder.Prerequisites(file.Type, types).Select(each => headers[each.Type.Key])
                    .Distinct().Order(StringComparer.Ordinal)])),
            .. Pair("Interop", front.Interop, [Wrappers]),
        ];
    }

    private static CodeWriter Start(bool isHeader, IEnumerable<string> includes) => new CodeWriter()
        .Line(CodeWriter.Notice).Lines(isHeader ? ["#pragma once"] : [])
        .Gap().Lines(includes.Select(file => $"#include \"{file}\"")).Gap();

    private static IEnumerable<string> NamesIn(TypeSyntax type) => type.Type.Path
        .Concat(type.Members.Where(member => member is not MethodSyntax { Kind: not MethodKind.Method })
        .Select(member => member.Name))
        .Concat(type.Members.SelectMany(member => member.Parameters).Select(parameter => parameter.Name));

    private static void InNamespace(CodeWriter code, string[] parts, IEnumerable<string> lines) => code
        .Gap().Lines(parts.Select(part => $"namespace {part} {{")).Line("").Lines(lines)
        .Gap().Lines(Enumerable.Reverse(parts).Select(part => $"}} // namespace {part}"));

    private string[] NamespaceOf(NetType type) =>
        $"{options.Name}.{(type.Origin == Origin.Interop ? "Interop" : type.Namespace)}"
            .Split('.', StringSplitOptions.RemoveEmptyEntries);

    private IEnumerable<TypeSyntax> Outermost() => front.Files.Select(file => file.Type).Concat(front.Interop);

    private IEnumerable<string> Names() =>
        Outermost().SelectMany(type => type.WithNested).SelectMany(NamesIn)
            .Concat(options.Name.Split('.')).Distinct().Order(StringComparer.Ordinal);

    private CodeWriter CommonHeader(long fingerprint)
    {
        var code = Start(isHeader: true, ["glue.h"]).Line("#include <bridge_runtime/cli.hpp>")
            .Gap().Line("// After every header from outside.").Line($"#include \"{Macros}\"")
            .Gap().Line($"static_assert({options.GlueLibrary}_version == {fingerprint}, "
                + "\"The glue is from another run of the generator.\");");
        if (options.RuntimeNamespace != $"{options.Name}.Runtime")
        {
            InNamespace(code, options.Name.Split('.'),
                [$"namespace Runtime = ::{options.RuntimeNamespace.Replace(".", "::")};"]);
        }

        var declarable = Outermost().Where(type => CliPrinter.ForwardDeclaration(type) is not null);
        foreach (var group in declarable.GroupBy(type => (type.Type.Origin, type.Type.Namespace)))
        {
            InNamespace(code, NamespaceOf(group.First().Type),
                group.Select(type => CliPrinter.ForwardDeclaration(type)!));
        }

        return code;
    }

    private IEnumerable<GeneratedFile> Pair(string name, IReadOnlyList<TypeSyntax> types, string[] includes)
    {
        CodeWriter declarations = new();
        CodeWriter definitions = new();
        var printer = new CliPrinter(dialect, bases, declarations, definitions);
        foreach (var type in types)
        {
            printer.Print(type);
        }

        yield return Wrapped($"{name}.h", Start(isHeader: true, includes), declarations);
        if (definitions.Content.Count > 0)
        {
            yield return Wrapped($"{name}.cpp", Start(isHeader: false, ["Interop.h"]), definitions);
        }

        GeneratedFile Wrapped(string file, CodeWriter start, CodeWriter content)
        {
            InNamespace(start, NamespaceOf(types[0].Type), content.Content);
            return File(file, start);
        }
    }

    private GeneratedFile File(string name, CodeWriter code) =>
        new($"{options.Name}.Mixed/{name}", string.Join('\n', code.Content.SelectMany(LongLines.Break)) + "\n");
}
