using System.Text.RegularExpressions;
using Bridge.Generator.Diagnostics;
using Bridge.Generator.Rules;

namespace Bridge.Generator.Parsing;

/// <summary>A rule's key that asks for an instance of a class or function template.</summary>
/// <param name="Name">The key without parameter types.</param>
/// <param name="Arguments">The end of <paramref name="Name"/>, with its angle brackets.</param>
/// <param name="Parameters">The parameter types, if the key has them to tell overloads apart.</param>
internal sealed partial record InstanceRequest(Rule Rule, string Name, string Arguments, string? Parameters)
{
    public const string Templates = """
        template <class... bridge_p> struct bridge_overload {
            template <class bridge_r> static int bridge_of(bridge_r (*)(bridge_p...));
            template <class bridge_r, class bridge_t> static int bridge_of(bridge_r (bridge_t::*)(bridge_p...));
            template <class bridge_r, class bridge_t> static int bridge_const(bridge_r (bridge_t::*)(bridge_p...) const);
        };
        struct bridge_any {
            template <class bridge_r, class... bridge_p> static int bridge_of(bridge_r (*)(bridge_p...));
            template <class bridge_r, class bridge_t, class... bridge_p>
            static int bridge_of(bridge_r (bridge_t::*)(bridge_p...));
            template <class bridge_r, class bridge_t, class... bridge_p>
            static int bridge_const(bridge_r (bridge_t::*)(bridge_p...) const);
        };
        """;

    /// <summary>
    /// Null if the key has template arguments only in the name of its class or in its parameter types.
    /// </summary>
    public static InstanceRequest? Of(Rule rule)
    {
        string name = rule.Key.Trim();
        string? parameters = null;
        if (ParameterListEnd().Match(name) is { Success: true } end
            && Opening(name, end.Index, '(') is > 0 and var open)
        {
            parameters = name[(open + 1)..end.Index];
            name = name[..open].TrimEnd();
        }

        if (!name.EndsWith('>') || OperatorEndingInBracket().IsMatch(name)
            || Opening(name, name.Length - 1, '<') is not (> 0 and var start))
        {
            return null;
        }

        var request = new InstanceRequest(rule, name, name[start..], parameters);
        return MoreThanAName().IsMatch(rule.Key) ? throw request.Failure("it is not a C++ name") : request;
    }

    public string AsType(string alias) => $"using {alias} = {Qualified};";

    public string AsCompleteType(string variable) => $"auto {variable} = sizeof({Qualified});";

    public string AsFunction(string variable) => $"auto {variable} = &{Qualified};";

    /// <summary>Picks one of a const and a non-const overload, among those with the key's parameters.</summary>
    public string AsOverload(string variable, bool isConst) =>
        $"auto {variable} = {(Parameters is null ? "bridge_any" : $"bridge_overload<{Parameters}>")}"
        + $"::{(isConst ? "bridge_const" : "bridge_of")}(&{Qualified});";

    public GenerationException Failure(string reason, string? help = null) => new(
    [
        new Diagnostic(
            Severity.Error, Code.RuleMatchesNothing, Rule.Location, Rule.Key,
            $"It cannot be instantiated: {reason}.", help),
    ]);

    private string Qualified => $"::{Name.TrimStart(':')}";

    /// <summary>Where the bracket that closes at <paramref name="closing"/> opens; -1 if it does not.</summary>
    private static int Opening(string text, int closing, char bracket)
    {
        int depth = 0;
        for (int index = closing; index >= 0; index--)
        {
            depth += text[index] == text[closing] ? 1 : text[index] == bracket ? -1 : 0;
            if (depth == 0)
            {
                return index;
            }
        }

        return -1;
    }

    [GeneratedRegex(@"\)\s*(const)?\s*&{0,2}$")]
    private static partial Regex ParameterListEnd();

    [GeneratedRegex(@"\boperator\b\s*([\w:]|(<=|-|>)?>$)")]
    private static partial Regex OperatorEndingInBracket();

    [GeneratedRegex("""[;{}#"\\\p{Cc}]|/[/*]|<%|%>|%:""")]
    private static partial Regex MoreThanAName();
}
