using System.Text;
using Bridge.Generator.Declarations;
using Bridge.Generator.Diagnostics;
using Bridge.Generator.Input;
using Bridge.Generator.Model;

namespace Bridge.Generator.Binding.Names;

/// <summary>Finds the names that are too long for a .NET assembly.</summary>
internal static class NameLengths
{
    private const int Shown = 60;

    public static IEnumerable<Diagnostic> Errors(GenerateOptions options, BridgeModel model) => model.Types
        .SelectMany(type => NamesIn(type, options))
        .Where(each => Encoding.UTF8.GetByteCount(each.Name) > Limits.NetName.Most)
        .Select(each => new Diagnostic(
            Severity.Error,
            Code.BadInput,
            each.Source?.Location,
            $"{each.Name[..Shown]}...",
            $"This .NET name is longer than C#'s limit of {Limits.NetName}.",
            "Shorten it in the header or with the rule name = \"...\", or leave it out with exclude = true."))
        .Distinct();

    private static IEnumerable<(string Name, CppDeclaration? Source)> NamesIn(
        TypeDefinition type, GenerateOptions options) =>
    [
        (type.Type.Outer is null ? $"{type.Type.NamespaceIn(options)}.{type.Type.Name}" : type.Type.Name,
            type.Source ?? type.Members.FirstOrDefault()?.Source),
        .. type.Members.Select(member => (member is Property ? $"get_{member.Name}" : member.Name, member.Source)),
        .. type.Members.OfType<Method>()
            .SelectMany(method => method.Signature.Visible.Select(each => (each.Name, method.Source))),
        .. type.Fields.Select(field => ($"<{field.Name}>k__BackingField", field.Source)),
        .. (type as EnumDefinition)?.Values ?? [],
    ];
}
