using Bridge.Generator.Declarations;
using Bridge.Generator.Emit.Managed;
using Bridge.Generator.Input;
using Bridge.Generator.Model;

namespace Bridge.Generator.Emit.CSharp;

internal sealed record WrappedMember(string CppSignature, string ManagedSignature);

/// <summary>Lists, for the report, what each C++ declaration became.</summary>
internal static class MemberList
{
    public static IEnumerable<WrappedMember> Of(GenerateOptions options, BridgeModel model)
    {
        var dialect = new CSharpDialect(new(options, model));
        foreach (var type in model.Types.Where(type => type.Type.Origin == Origin.Own))
        {
            string owner = string.Join('.', type.Type.Path);
            var members = type
                .Members.Where(member => member is not Method { Role: MethodRole.Hash })
                .Select(member => (member.Source, Text: Describe(member, owner, dialect)))
                .Concat(type.Fields.Select(field => (field.Source, Text: $"{owner}.{field.Name}")));
            foreach (var (source, text) in type.Source is null ? members : members.Prepend((type.Source, owner)))
            {
                yield return new(
                    CppText.Of(source),
                    text.Replace($"global::{options.Name}.", "").Replace("global::", "")
                );
            }
        }
    }

    private static string Describe(Member member, string owner, CSharpDialect dialect)
    {
        return member switch
        {
            Method { Role: MethodRole.Constructor } method => $"new {owner}({Parameters(method.Signature)})",
            Method { Role: MethodRole.Factory } method =>
                $"{owner} {owner}.{method.Name}({Parameters(method.Signature)})",
            Method { Role: MethodRole.Equality } => $"{owner}.Equals, == and !=",
            Method { Role: MethodRole.Enumeration } => $"{owner}.GetEnumerator()",
            Method { Role: MethodRole.ImplicitConversion } method => $"{owner} converts to {Result(method.Signature)}",
            Method { Role: MethodRole.Operator } method =>
                $"{Result(method.Signature)} {owner}.operator {method.Name}({Parameters(method.Signature)})",
            Method method => $"{Result(method.Signature)} {owner}.{method.Name}({Parameters(method.Signature)})",
            Property { IsIndexer: true, Getter.Signature: var getter } =>
                $"{Result(getter)} {owner}[{Parameters(getter)}]",
            Property property => $"{Result(property.Getter.Signature)} {owner}.{property.Name}",
            _ => $"const {owner}.{member.Name}",
        };

        string Parameters(Signature signature) =>
            CSharpPrinter.Parameters(dialect, MemberSyntaxBuilder.ParametersOf(signature));

        string Result(Signature signature) => dialect.Type(signature.Result.Managed);
    }
}
