using System.Globalization;
using Bridge.Generator.Binding;
using Bridge.Generator.Binding.Signatures;
using Bridge.Generator.Declarations;
using Bridge.Generator.Rules;
using Bridge.Generator.Tests.Support;

namespace Bridge.Generator.Tests.Fuzzing;

public class FormulaFuzzTests
{
    private const string Declarations = """
        #include <bridge_runtime/checked_size.hpp>
        #include <cstdio>
        #include <string>
        using bridge_runtime::checked_size;
        const unsigned arg0 = 4000000000;
        const int arg1 = -7;
        const struct { unsigned rows() const { return 3; } } self;
        namespace lib { const int big = 2000000000; unsigned twice(int value) { return 2 * value; } }
        void show(long long (*size)()) {
            try { std::printf("%lld\n", size()); } catch (const std::length_error&) { std::puts("refused"); }
        }
        """;

    private static readonly CppParameter[] Parameters =
        [new("n", new BuiltinType("int")), new("", new BuiltinType("int"))];

    private static readonly (string Text, Int128? Value)[] Operands =
    [
        ("n", 4_000_000_000), ("$1", 4_000_000_000), ("$2", -7), ("rows()", 3), ("lib::big", 2_000_000_000), ("0", 0),
        ("5u", 5), ("0x10", 16), ("100000", 100_000), ("lib::twice(2 - $2)", 18), ("sizeof(char)", 1), ("(long)$2", -7),
    ];

    [Fact]
    public void Any_text_is_refused_or_becomes_one_balanced_expression() => Fuzz.Check(
        5000,
        random => random.Text(9, "n", "$2", "$3", "rows", "1", "::", "(", ")", "()", "+", "-", "*", "/", ",", " "),
        (formula, _) =>
        {
            try
            {
                string cpp = Formula.IsHarmless(formula) ? Cpp(formula) : "";
                int depth = 0;
                Assert.True(cpp.All(c => (depth += c == '(' ? 1 : c == ')' ? -1 : 0) >= 0) && depth == 0, cpp);
                Assert.DoesNotMatch(@"[^\w (),.:+\-*/%]|//|/\*|\+\+|--", cpp);
            }
            catch (UnwrappableException skip)
            {
                Assert.Contains(formula, skip.Message, StringComparison.Ordinal);
            }
        });

    [Fact]
    public void A_formula_has_its_value_in_exact_arithmetic_or_throws()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "This calls the compiler as c++.");
        using var box = new Sandbox();
        var formulas = Fuzz.Seeds(150).Select(seed => Sum(new Random(seed), 2)).ToList();
        var calls = formulas.Select(each => $"show([]() -> long long {{ return {Cpp(each.Text)}; }});\n");
        box.Write("a.cpp", $"{Declarations}\nint main() {{\n{string.Concat(calls)}}}\n");

        Tools.Run("c++", ["-std=c++20", $"-I{Checkout.Full("Bridge.Runtime/include")}", "a.cpp"], box.Root).Succeeded();
        string[] values = Tools.Run(box["a.out"], [], box.Root).Output.Split('\n');

        Assert.Equal(
            formulas.Select(each => $"{each.Text} = {each.Value?.ToString(CultureInfo.InvariantCulture) ?? "refused"}"),
            formulas.Zip(values, (each, got) => $"{each.Text} = {got}"));
    }

    private static string Cpp(string formula) =>
        SizeFormula.Of(formula, Parameters, name => name == "rows")(at => at < 0 ? "self" : $"arg{at}");

    private static (string Text, Int128? Value) Sum(Random random, int depth) =>
        Chain(random, "+-", () => Chain(random, "**/%", () => Factor(random, depth)));

    private static (string Text, Int128? Value) Factor(Random random, int depth)
    {
        bool isGroup = depth > 0 && random.Next(4) == 0;
        var (text, value) = isGroup ? Sum(random, depth - 1) : random.Pick(Operands);
        string sign = random.Pick("", "", "", "", "-", "+", "- -");
        return (isGroup ? $"{sign}({text})" : sign + text, sign == "-" ? -value : value);
    }

    private static (string Text, Int128? Value) Chain(Random random, string operators, Func<(string, Int128?)> operand)
    {
        var (text, value) = operand();
        while (random.Next(5) < 2)
        {
            char operation = operators[random.Next(operators.Length)];
            var (rightText, right) = operand();
            text += $" {operation} {rightText}";
            value = operation switch
            {
                '+' => value + right,
                '-' => value - right,
                '*' => value * right,
                _ when right == 0 => null,
                '/' => value / right,
                _ => value % right,
            };
            value = value > long.MaxValue / 2 || value < -(long.MaxValue / 2) ? null : value;
        }

        return (text, value);
    }
}
