using Bridge.Generator.Declarations;
using Bridge.Generator.Input;
using Bridge.Generator.Model;

namespace Bridge.Generator.Emit.Managed;

/// <summary>Carries a declaration's comment and deprecation over.</summary>
internal sealed class Describer(GenerateOptions options, BridgeModel model, Dialect dialect)
{
    public T Describe<T>(T syntax, CppDeclaration? source, Signature? signature = null)
        where T : DeclarationSyntax
    {
        string[] obsolete = source?.Deprecation is { } message
            ? [dialect.Attribute(Net.Class("ObsoleteAttribute"), message.Length == 0 ? [] : [dialect.Text(message)])]
            : [];
        return syntax with
        {
            Docs = source?.Documentation is { } docs ? DocComment.Of(docs, signature, ExceptionNamed) : syntax.Docs,
            Attributes = [.. syntax.Attributes, .. obsolete],
        };
    }

    private string? ExceptionNamed(string name) => model.ExceptionsByName.TryGetValue(name.Trim(':'), out var type)
        ? string.Join('.', type.Nesting.Prepend(type.NamespaceIn(options)))
        : null;
}
