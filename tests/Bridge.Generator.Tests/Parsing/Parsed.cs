using Bridge.Generator.Declarations;
using Bridge.Generator.Diagnostics;
using Bridge.Generator.Input;
using Bridge.Generator.Parsing;
using Bridge.Generator.Rules;
using Bridge.Generator.Tests.Support;

namespace Bridge.Generator.Tests.Parsing;

/// <summary>Parses headers, and finds declarations in the result by qualified name.</summary>
internal static class Parsed
{
    public static GenerateOptions Options(params string[] headers) =>
        new() { Headers = headers, Name = "Test", OutputDirectory = Path.GetDirectoryName(headers[0]) };

    public static CppHeaders Header(string text, params string[] ruleKeys)
    {
        using var box = new Sandbox();
        return HeaderParser.Parse(
            Options(box.Write("lib.hpp", text)),
            [.. ruleKeys.Select(key => new Rule(key, new SourceLocation("bridge.toml", 7)))]);
    }

    public static Diagnostic Error(Func<CppHeaders> parse) =>
        parse.Should().Throw<GenerationException>().Which.Errors[0];

    public static IEnumerable<T> All<T>(this CppHeaders headers, string name)
        where T : CppDeclaration =>
        headers.Declarations.SelectMany(WithMembers).OfType<T>().Where(each => each.QualifiedName == name);

    public static T One<T>(this CppHeaders headers, string name)
        where T : CppDeclaration => headers.All<T>(name).Should().ContainSingle($"{name} is declared once").Subject;

    public static CppClass Class(this CppHeaders headers, string name) => headers.One<CppClass>(name);

    public static CppFunction Function(this CppHeaders headers, string name) => headers.One<CppFunction>(name);

    public static CppField Field(this CppHeaders headers, string name) => headers.One<CppField>(name);

    public static CppVariable Variable(this CppHeaders headers, string name) => headers.One<CppVariable>(name);

    public static IEnumerable<string> Names(this IEnumerable<CppDeclaration> all) => all.Select(each => each.QualifiedName);

    public static string Signature(this CppFunction function) =>
        $"{function.Result.Spelling}({string.Join(", ", function.Parameters.Select(each => each.Type.Spelling))})";

    private static IEnumerable<CppDeclaration> WithMembers(CppDeclaration declaration) => declaration switch
    {
        CppClass owner => owner.Members.SelectMany(WithMembers).Prepend(owner),
        CppEnum owner => [owner, .. owner.Members],
        _ => [declaration],
    };
}
