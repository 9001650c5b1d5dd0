using Bridge.Generator.Declarations;
using Bridge.Generator.Diagnostics;
using Bridge.Generator.Emit.CSharp;
using Bridge.Generator.Emit.Glue;
using Bridge.Generator.Emit.Managed;
using Bridge.Generator.Input;
using Bridge.Generator.Model;
using Bridge.Generator.Text;

namespace Bridge.Generator.Emit;

/// <summary>All that each C++ declaration leaves in the glue, a front and the report, as text to compare.</summary>
internal static class Footprints
{
    /// <summary>Keyed as the subject of a diagnostic is.</summary>
    public static Dictionary<string, string> Of(
        GenerateOptions options, BridgeModel model, IEnumerable<Diagnostic> diagnostics)
    {
        var dialect = new CSharpDialect(new(options, model));
        var codecs = new CodecTable(dialect, model.Usage, new Describer(options, model, dialect));
        var code = model.Types.SelectMany(type => type.Members
            .Select(member => (Source: (CppDeclaration?)member.Source, Text: TextOf(member, type, codecs)))
            .Concat(type.Fields.Select(field =>
                ((CppDeclaration?)field.Source,
                    $"{field.Name} {dialect.Type(field.Type.Managed)} {field.Type.GlueCodec}")))
            .Concat(((type as EnumDefinition)?.Values ?? [])
                .Select(value => ((CppDeclaration?)value.Source, value.Name)))
            .Append((type.Source, TextOf(type))));
        return code.Select(each => (Subject: each.Item1 is null ? "" : CppText.Of(each.Item1), Text: each.Item2))
            .Concat(diagnostics.Select(each => (each.Subject, Text: $"{each.Code} {each.Reason}")))
            .GroupBy(each => each.Subject, each => each.Text)
            .ToDictionary(group => group.Key, group => string.Join('\n', group));
    }

    private static string TextOf(TypeDefinition type) => $"{type.GetType().Name} {type.Type.Key} " + type switch
    {
        WrappedClass wrapped => $"{wrapped.IsView} {wrapped.IsAlwaysView} {wrapped.Pressure} "
            + $"{wrapped.CanBeFreed} {wrapped.Deleter} {wrapped.Retain}",
        EnumDefinition enumeration => $"{enumeration.IsFlags}",
        ExceptionClass exception => exception.Base.Key,
        _ => "",
    };

    private static string TextOf(Member member, TypeDefinition owner, CodecTable codecs)
    {
        var text = new CodeWriter();
        foreach (var function in member.Functions.SelectMany(function => function.WithTwin))
        {
            new GlueFunctionWriter(text, function).Write("");
        }

        foreach (var syntax in new MemberSyntaxBuilder(codecs, owner.Type).Declare(member))
        {
            text.Line($"{codecs.Dialect.Type(syntax.Type)} {syntax.Name}")
                .Lines(syntax.Parameters.Select(each => $"{each.Route} {codecs.Dialect.Type(each.Type)}"))
                .Lines(syntax is PropertySyntax property
                    ? [.. property.Getter ?? [], .. property.Setter ?? []]
                    : (syntax as MethodSyntax)?.Body ?? []);
        }

        return text.ToString();
    }
}
