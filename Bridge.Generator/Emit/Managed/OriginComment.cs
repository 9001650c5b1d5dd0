using System.Text.RegularExpressions;
using Bridge.Generator.Declarations;
using Bridge.Generator.Diagnostics;
using Bridge.Generator.Model;

namespace Bridge.Generator.Emit.Managed;

/// <summary>The comment that shows a reader the C++ behind a member: the <c>std::vector</c> behind an array.</summary>
internal static partial class OriginComment
{
    public static string Of(Member member) => member switch
    {
        Method { Role: MethodRole.Hash } => "// C++: std::hash, if the class has one",
        Method { Role: MethodRole.ImplicitConversion, Signature.Result.Declared: var parent } =>
            Comment($"static_cast<{CppText.Of(parent)}>"),
        _ => Of(member.Source),
    };

    public static string Of(CppDeclaration source) => Comment(source switch
    {
        CppFunction function => Of(function),
        CppField field => $"{CppText.Of(field.Type)} {field.QualifiedName}",
        CppVariable { IsMacro: true } => $"#define {source.Name}",
        CppVariable variable => $"{CppText.Of(variable.Type)} {variable.QualifiedName}",
        _ => $"{source.QualifiedName}{{}}",
    });

    private static string Of(CppFunction function)
    {
        string start = function.Kind switch
        {
            FunctionKind.Constructor or FunctionKind.Conversion => "",
            FunctionKind.Static => $"static {Result(function)} ",
            _ => $"{Result(function)} ",
        };
        var parameters = function.Parameters.Select(each => $"{CppText.Of(each.Type)} {each.Name}".TrimEnd());
        return $"{start}{function.QualifiedName}({string.Join(", ", parameters)}){(function.IsConst ? " const" : "")}";
    }

    // Each standard library spells its iterators in its own way, and the output is the same on every system.
    private static string Result(CppFunction function) =>
        CppText.Of(function.Result) is var type && LibrarySpecific().IsMatch(type) ? "auto" : type;

    // At the end of a C++ line, a backslash would join the next one to the comment.
    private static string Comment(string text) => $"// C++: {DiagnosticText.Printable(text).TrimEnd('\\', ' ')}";

    [GeneratedRegex(@"std::_|__gnu_|std::\w*iterator<")]
    private static partial Regex LibrarySpecific();
}
