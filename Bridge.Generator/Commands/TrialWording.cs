using System.Text.RegularExpressions;
using Bridge.Generator.Declarations;
using Bridge.Generator.Model;
using Bridge.Generator.Parsing;

namespace Bridge.Generator.Commands;

/// <summary>Says why Clang refused a piece of glue in the terms of the user's own headers.</summary>
internal sealed partial class TrialWording(BridgeModel model)
{
    /// <param name="function">What the piece calls, if it is a function.</param>
    public string Of(string message, GlueFunction? function)
    {
        bool isInRuntime = message.StartsWith(GlueChecker.InRuntime, StringComparison.Ordinal);
        message = isInRuntime ? message[GlueChecker.InRuntime.Length..] : message;
        message = Director().Replace(Aside().Replace(message, ""), match =>
            model.Classes.FirstOrDefault(each => each.GlueName == match.Groups[1].Value) is { } wrapped
                ? $"a subclass of '{wrapped.Cpp.QualifiedName}'"
                : match.Value);
        message = Elaborated().Replace(message, "$1");
        if (!GlueName().IsMatch(message) && (!isInRuntime || AboutAClass().IsMatch(message)))
        {
            return message;
        }

        var types = function is null
            ? []
            : function.Signature.Visible.Select(each => each.Declared).Append(function.Signature.Result.Declared)
                .Where(type => type is not BuiltinType).Select(CppText.Of).Distinct().ToList();
        return types.Count == 0
            ? "Bridge cannot copy, move or convert a type that it uses."
            : $"Bridge cannot copy, move or convert {string.Join(" or ", types)} as this needs.";
    }

    [GeneratedRegex(@"'(?:bridge_runtime::)?(?:\(anonymous namespace\)::)?(?:\w+_scope::)?(\w+)_director'")]
    private static partial Regex Director();

    // Clang shows a type by its name in the template, and then as it is.
    [GeneratedRegex(@"'[^']*' \(aka (?='[^']*'\))|(?<=\(aka '[^']*')\)")]
    private static partial Regex Aside();

    [GeneratedRegex(@"(?:std::)?type_identity_t<(?:struct|class|union|enum) (?:::)?([\w:]+)>")]
    private static partial Regex Elaborated();

    [GeneratedRegex(@"bridge_|\bwire::|\(lambda at|\w_(arg|class|codec|access|place|layout)\b|\bargument_\d"
        + "|'(en|de)code(_into)?'|'(narrow|own|hash_of|translate\\w*|store_bits|store_at|within|text_at|elements_at)'")]
    private static partial Regex GlueName();

    [GeneratedRegex(
        @"\b(deleted|private|protected|abstract class|incomplete type|no matching constructor|invalid operands)\b")]
    private static partial Regex AboutAClass();
}
