using Bridge.Generator.Contracts;
using Bridge.Generator.Declarations;
using Bridge.Generator.Input;
using Bridge.Generator.Model;

namespace Bridge.Generator.Emit.Managed;

/// <summary>Carries a declaration's comment and deprecation over, and adds its open questions.</summary>
internal sealed class Describer(GenerateOptions options, BridgeModel model, Dialect dialect)
{
    private static readonly Documentation Undocumented = new("", "", "", new Dictionary<string, string>(), []);

    public T Describe<T>(T syntax, Member member)
        where T : DeclarationSyntax
    {
        var signature = (member as Method)?.Signature;
        var findings = member.Functions.Select(function => function.Signature).Prepend(signature)
            .SelectMany(each => each?.Contract?.Findings ?? []);
        return Describe(syntax, member.Source, signature, findings);
    }

    public T Describe<T>(T syntax, CppDeclaration? source, Signature? signature = null)
        where T : DeclarationSyntax =>
        Describe(syntax, source, signature, source is CppClass ? model.Findings[source.QualifiedName] : []);

    private T Describe<T>(T syntax, CppDeclaration? source, Signature? signature, IEnumerable<Finding> findings)
        where T : DeclarationSyntax
    {
        string[] questions = [.. findings.Where(each => each.IsOpen).Select(each => each.Text).Distinct()];
        string[] obsolete = source?.Deprecation is { } message
            ? [dialect.Attribute(Net.Class("ObsoleteAttribute"), message.Length == 0 ? [] : [dialect.Text(message)])]
            : [];
        return syntax with
        {
            Docs = source?.Documentation is { } docs
                ? DocComment.Of(docs, signature, ExceptionNamed, questions)
                : [.. syntax.Docs, .. DocComment.Of(Undocumented, signature, ExceptionNamed, questions)],
            Attributes = [.. syntax.Attributes, .. obsolete],
        };
    }

    private string? ExceptionNamed(string name) => model.ExceptionsByName.TryGetValue(name.Trim(':'), out var type)
        ? string.Join('.', type.Nesting.Prepend(type.NamespaceIn(options)))
        : null;
}
