using System.Text.RegularExpressions;
using Bridge.Generator.Declarations;
using Bridge.Generator.Diagnostics;
using Bridge.Generator.Parsing;
using Bridge.Generator.Rules;

namespace Bridge.Generator.Tests.Fuzzing;

public class RuleFuzzTests
{
    private static readonly SourceLocation Place = new("rules.toml", 1);

    private static readonly string[] KeyPieces =
        ["lib", "::", "f", "*", "<", ">", "<int>", "(", ")", "()", "operator", " const", "&", ",", " ", "unsigned"];

    [Fact]
    public void Any_file_gives_rules_or_errors_on_its_own_lines() => Fuzz.Check(
        1500,
        random => random.Text(
            10, "f", "\"lib::f\"", " = ", ".", "[f]\n", "[[f]]\n", "{ ", " }", "[", "]", ", ", "\n", "1",
            "true", "\"a\"", "format", "needs", "kept", "name", "f = { needs = { a = ", " } }\n",
            "f.kept = [", "f.name = "),
        (text, _) =>
        {
            try
            {
                Assert.All(RulesReader.Parse(text, Place.File), rule => Assert.NotEmpty(rule.Key.Trim()));
            }
            catch (GenerationException refusal)
            {
                Assert.All(refusal.Errors, error => Assert.Equal(Code.BadRulesFile, error.Code));
                int lines = text.Split('\n', '\r').Length;
                Assert.All(refusal.Errors, error => Assert.InRange(error.Location.Line, 1, lines));
            }
        });

    [Fact]
    public void A_key_that_reaches_Clang_is_one_statement() => Fuzz.Check(
        3000,
        random => random.Text(8, KeyPieces) + random.Pick("", "<int>", "<int>(int)"),
        (key, _) =>
        {
            var rule = new Rule(key, Place);
            var book = new RuleBook([rule]);
            Assert.All(book.Matching(Named("lib::f")), found => Assert.Contains(found.Key, each => each is 'f' or '*'));
            try
            {
                if (book.InstanceRequests.Count > 0 && InstanceRequest.Of(rule) is { } request)
                {
                    Assert.DoesNotMatch("[;{}#\"\r\n]|/[/*]", request.AsOverload("probe", true).TrimEnd(';'));
                }
            }
            catch (GenerationException refusal)
            {
                Assert.Equal(Code.RuleMatchesNothing, refusal.Errors.Single().Code);
            }
        });

    [Fact]
    public void A_star_stands_for_any_text() => Fuzz.Check(
        2000,
        random => string.Concat(random.GetItems<string>(["a", "b", "a::", "*"], random.Next(1, 6))),
        (key, random) =>
        {
            string name = string.Concat(random.GetItems<string>(["a", "b", "a::"], random.Next(1, 6)));

            bool matches = new RuleBook([new Rule(key, Place)]).Matching(Named(name)).Any();

            Assert.Equal(Regex.IsMatch(name, $"^{key.Replace("*", ".*")}$"), matches);
        });

    private static CppOther Named(string name) =>
        new(OtherKind.Alias) { Name = name, QualifiedName = name, Namespaces = [], Location = Place };
}
