using System.Text.RegularExpressions;
using Bridge.Generator.Declarations;
using ClangSharp.Interop;
using static ClangSharp.Interop.CX_DeclKind;

namespace Bridge.Generator.Parsing;

/// <summary>
/// Finds arguments that a template's declaration accepts, for the advice that says how to name an instance.
/// </summary>
internal sealed partial class TemplateExamples(ReadContext context)
{
    /// <summary>Null if C++ has no way to name an instance, or Bridge none to wrap it.</summary>
    public TemplateExample? For(CXCursor template, Owner? owner)
    {
        var pattern = template.TemplatedDecl;
        if (pattern.DeclKind is CX_DeclKind_CXXConstructor or CX_DeclKind_CXXConversion
            || (owner is null && template.LexicalParent.IsClass())
            || owner is { IsInNamedHeaders: false } || template.Access() != Access.Public)
        {
            return null;
        }

        var parameters = Cursors
            .Indexed(template.GetNumTemplateParameters(0), index => template.GetTemplateParameter(0, index))
            .TakeWhile(each => !each.HasDefaultArg).ToList();
        var names = parameters.Select(Names.Of).Select((own, at) => Identifier().IsMatch(own) ? own : $"T{at + 1}")
            .ToList();
        string name = owner is null
            ? $"::{context.Names.Qualified(template)}"
            : $"{owner.Type.Scope}::{Names.Of(template)}";
        var examples = TypesFor(pattern, names)
            .Select(type => Example([.. parameters.Select(each => ArgumentFor(each, type))], compiles: true))
            .DistinctBy(each => each.Arguments);

        // All are asked at once, since each further round would parse the headers again.
        return examples.Where(each => Compiles(name, pattern, each)).ToList().FirstOrDefault()
            ?? Example(names, compiles: false);

        TemplateExample Example(List<string> arguments, bool compiles) => new(
            names,
            $"<{string.Join(", ", arguments)}>",
            IsOverloaded(template) ? $"({string.Join(", ", ParameterTypes(pattern, names, arguments))})" : "",
            compiles);
    }

    // A declaration accepts a time point of anything, and only a use shows that it needs a duration.
    private static string[] TypesFor(CXCursor pattern, List<string> names) => pattern.IsFunction()
        && TimePoint().Matches(pattern.Type.Spelling.Take()).Any(match => names.Contains(match.Groups[1].Value))
            ? ["std::chrono::seconds"]
            : ["int", "double"];

    private static bool IsOverloaded(CXCursor template) => template.TemplatedDecl.IsFunction()
        && template.LexicalParent.Declarations().Any(other => other.DeclKind == CX_DeclKind_FunctionTemplate
            && other.CanonicalCursor != template.CanonicalCursor && Names.Of(other) == Names.Of(template));

    private static IEnumerable<string> ParameterTypes(CXCursor function, List<string> names, List<string> arguments) =>
        Cursors.Indexed(function.NumArguments, function.GetArgument).Select(parameter => parameter.Type)
            .Select(type => Word().Matches(type.Spelling.Take()).Any(word => names.Contains(word.Value))
                ? Word().Replace(type.Spelling.Take(),
                    word => names.IndexOf(word.Value) is >= 0 and var at ? arguments[at] : word.Value)
                : type.CanonicalType.Spelling.Take());

    private string ArgumentFor(CXCursor parameter, string type) => parameter.DeclKind switch
    {
        CX_DeclKind_TemplateTypeParm => type,
        _ => parameter.Type.CanonicalType switch
        {
            { kind: CXTypeKind.CXType_Bool } => "true",
            { kind: CXTypeKind.CXType_Enum, Declaration: var named }
                when named.Declarations().FirstOrDefault(CXCursor.Null) is { IsNull: false } first =>
                $"{context.Names.Qualified(named)}::{Names.Of(first)}",
            _ => "3",
        },
    };

    // Only the declaration is tried: compiling the body of every template could take longer than all else.
    private bool Compiles(string name, CXCursor pattern, TemplateExample example)
    {
        string instance = $"{name} {example.Arguments}";
        string chooser = pattern.CXXMethod_IsConst ? "bridge_const" : "bridge_of";
        string expression = !pattern.IsFunction() ? $"sizeof({instance})"
            : example.ParameterTypes.Length == 0 ? $"&{instance}"
            : $"bridge_overload<{example.ParameterTypes[1..^1]}>::{chooser}(&{instance})";
        return context.Probes.Ask($"example {expression}", alias => $"using {alias} = decltype({expression});")
            is { Succeeded: true };
    }

    [GeneratedRegex(@"time_point<(?:[^<>]*, )?(\w+)>")]
    private static partial Regex TimePoint();

    [GeneratedRegex(@"\A\w+\z")]
    private static partial Regex Identifier();

    [GeneratedRegex(@"(?<![\w:])\w+")]
    private static partial Regex Word();
}
