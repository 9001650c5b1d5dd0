using Bridge.Generator.Binding;
using Bridge.Generator.Declarations;
using Bridge.Generator.Reporting;
using Bridge.Generator.Rules;

namespace Bridge.Generator.Suggesting;

/// <summary>A question as it is printed: for one key, and with the rules that a file can hold.</summary>
internal sealed record Alternatives(
    Question Question, IReadOnlyList<CppDeclaration> Overloads, IReadOnlyList<(Rule Rule, string Condition)> Rules)
{
    /// <summary>The most dangerous first. The answers to a question share a key, so only one can be taken.</summary>
    public static List<Alternatives> For(IEnumerable<Question> questions, GenerationResult result)
    {
        var keys = new Keys(result);
        int count = 0;
        var all = (
            from question in questions
            orderby question.Danger descending
            group question by (question.Instance ?? question.Subject.QualifiedName, TextOf(question)) into alike
            let first = alike.First()
            from keyed in KeysOf(first, [.. alike.Select(each => each.Subject).DistinctBy(CppText.Of)], keys)
            select new Alternatives(first, keyed.Overloads,
                [.. first.Choices.Select(choice => (RuleLines.At(count++, keyed.Key, choice.Patch!), choice.Text))]))
            .ToList();

        // An instance is not among the declarations until its rule has asked for it.
        var checkable = all.Where(each => each.Question.Instance is null).SelectMany(each => each.Rules);
        var faulty = RuleCheck.Errors(new([.. checkable.Select(each => each.Rule)]), result.Headers)
            .Concat(all.SelectMany(each => each.Rules).SelectMany(each => RuleLines.Faults(each.Rule)))
            .Select(fault => fault.Location).ToHashSet();
        return all.ConvertAll(each => each with
        {
            Rules = [.. each.Rules.Where(choice => !faulty.Contains(choice.Rule.Location))],
        });
    }

    private static string TextOf(Question question) => string.Join(
        '\n', question.Choices.Select(each => RuleText.Line(each.Text, each.Patch!)).Prepend(question.Text));

    private static IEnumerable<(string Key, List<CppDeclaration> Overloads)> KeysOf(
        Question question, List<CppDeclaration> overloads, Keys keys) => question.Instance is { } instance
        ? [(keys.Take(instance), overloads)]
        : keys.For(overloads, question.Choices.Select(each => each.Patch!));
}
