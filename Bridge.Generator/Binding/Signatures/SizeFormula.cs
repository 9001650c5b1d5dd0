using System.Text;
using System.Text.RegularExpressions;
using Bridge.Generator.Declarations;
using Bridge.Generator.Diagnostics;
using Bridge.Generator.Model;
using Bridge.Generator.Rules;

namespace Bridge.Generator.Binding.Signatures;

/// <summary>Turns the size that a rule states into C++ whose arithmetic cannot wrap around.</summary>
internal sealed partial class SizeFormula
{
    private readonly string _formula;
    private readonly Func<string, string> _valueOf;

    private SizeFormula(string formula, Func<string, string> valueOf) => (_formula, _valueOf) = (formula, valueOf);

    /// <param name="formula">One that <see cref="Formula.IsHarmless"/> accepts.</param>
    /// <exception cref="UnwrappableException">It is no expression, or mentions a missing position.</exception>
    public static SizeExpression Of(string formula, IReadOnlyList<CppParameter> parameters, Func<string, bool> isMethod)
    {
        string ValueOf(string word, Func<int, string> argumentAt)
        {
            string entry = word.TrimStart('$');
            int position = char.IsDigit(word[0]) ? -1 : parameters.Index()
                .Where(each => RuleBook.Names(entry, each.Item, each.Index)).Select(each => each.Index)
                .FirstOrDefault(-1);
            return position >= 0 ? argumentAt(position)
                : entry != word ? throw Refusal(formula, $"mentions {word}, and this overload has no such parameter.")
                : isMethod(word) ? $"{argumentAt(Parameter.ReceiverPosition)}.{word}"
                : word;
        }

        string Write(Func<int, string> argumentAt) =>
            new SizeFormula(formula, word => ValueOf(word, argumentAt)).ReadAll();

        // A fault has to show while the function can still be skipped.
        Write(_ => "");
        return Write;
    }

    /// <summary>Only Clang knows all that is declared, so an unknown name shows as its complaint.</summary>
    public static void ThrowIfBlamed(Rule rule, string? complaint)
    {
        if (complaint is null || UnknownName().Match(complaint) is not { Success: true } unknown)
        {
            return;
        }

        foreach (string formula in rule.Needs.Values)
        {
            if (Formula.Tokens(formula).Find(word => word.Split("::").Contains(unknown.Groups[1].Value)) is { } name)
            {
                throw Refusal(
                    formula,
                    $"mentions '{name}', which is not a parameter, a method of the class or anything declared.",
                    "Give a function or a constant with its namespace, and an unnamed parameter as $1, $2 and so on.");
            }
        }
    }

    private static UnwrappableException Refusal(string formula, string fault, string? help = null) =>
        new(
            Code.UnboundedBuffer,
            $"The size \"{formula}\" in its needs rule {fault}",
            help is null ? [] : [new Cure(help)]);

    private static bool IsWord(string token) => token is not ("(" or ")" or ",") && !Formula.IsOperator(token);

    [GeneratedRegex("(?:undeclared identifier|no (?:member|template|type) named|unknown type name) '([^']+)'")]
    private static partial Regex UnknownName();

    private string ReadAll()
    {
        string text = ReadArithmetic(new(Formula.Tokens(_formula)), out bool computes);
        return computes ? $"({text}).value()" : text;
    }

    // C++ has the same precedence for checked sizes as for numbers, so only the operands change.
    private string ReadArithmetic(Queue<string> tokens, out bool computes)
    {
        var text = new StringBuilder();
        while (true)
        {
            bool isSigned = false;
            bool isNegative = false;
            while (tokens.TryPeek(out string? sign) && sign is "+" or "-")
            {
                isSigned = true;
                isNegative ^= tokens.Dequeue() == "-";
            }

            string operand = ReadOperand(tokens, out computes);
            if (text.Length == 0 && tokens.Count == 0 && !isSigned)
            {
                return operand;
            }

            text.Append(isNegative ? "-" : "").Append(computes ? operand : $"checked_size({operand})");
            if (!tokens.TryDequeue(out string? operation))
            {
                computes = true;
                return text.ToString();
            }

            text.Append(Formula.IsOperator(operation) ? $" {operation} " : throw Misplaced(operation));
        }
    }

    // A call, a cast or a sizeof stays as it is written, so a function gets its arguments in their own types.
    private string ReadOperand(Queue<string> tokens, out bool computes)
    {
        List<string> parts = [];
        int units = 0;
        for (int depth = 0; tokens.TryPeek(out string? next) && (depth > 0 || next == "(" || IsWord(next));)
        {
            units += depth == 0 ? 1 : 0;
            depth += next == "(" ? 1 : next == ")" ? -1 : 0;
            parts.Add(tokens.Dequeue());
        }

        if (units == 1 && parts[0] == "(")
        {
            return $"({ReadArithmetic(new(parts[1..^1]), out computes)})";
        }

        computes = false;
        return units switch
        {
            0 => throw Misplaced(tokens.FirstOrDefault()),
            > 1 when char.IsDigit(parts[0][0]) => throw Misplaced(parts[1]),
            _ => string.Concat(parts.Prepend("(").Zip(parts, Spell)),
        };
    }

    private string Spell(string previous, string token)
    {
        bool isJoined = previous == "(" || token is ")" or "," || (token == "(" && IsWord(previous));
        bool isQualified = previous.EndsWith(':') && token[0] != '$';
        return (isJoined ? "" : " ") + (IsWord(token) && !isQualified ? _valueOf(token) : token);
    }

    private UnwrappableException Misplaced(string? token) => Refusal(
        _formula, token is null ? "lacks a number or a name." : $"is not an expression: '{token}' is out of place.");
}
