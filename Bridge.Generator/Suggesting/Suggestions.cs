using Bridge.Generator.Contracts;
using Bridge.Generator.Declarations;

namespace Bridge.Generator.Suggesting;

/// <summary>What <c>bridge suggest</c> prints.</summary>
internal sealed record Suggestions(IReadOnlyList<Entry> Entries, IReadOnlyList<Alternatives> Questions)
{
    /// <param name="followsTable">Whether it may be appended to a file that has a <c>[table]</c> line.</param>
    public string ToToml(bool followsTable)
    {
        var text = new TomlText(followsTable);
        text.Comment(Entries.Count + Questions.Count == 0
            ? "bridge suggest has no rule to add."
            : "Drafted by bridge suggest. Check each rule against the library's documentation.");
        if (Questions.Count > 0)
        {
            string lines = followsTable ? "all lines of " : "";
            text.Comment($"To answer a question, take the # from {lines}one of its rules.");
        }

        var rules = Questions.SelectMany(each => each.Rules.Select(choice => choice.Rule));
        if (rules.Concat(Entries.Select(each => each.Rule)).Any(rule => rule.Key.EndsWith(' ')))
        {
            text.Comment("TOML allows a key only once, so some keys end in spaces, which Bridge ignores.");
        }

        foreach (var entry in Entries)
        {
            text.Blank();
            entry.Proposals.Select(each => each.Reason).Distinct().ToList().ForEach(text.Comment);
            text.Rule(entry.Rule);
        }

        foreach (var section in Questions.GroupBy(each => each.Question.Danger))
        {
            text.Blank();
            text.Comment($"---- {TitleOf(section.Key)} ----");
            section.ToList().ForEach(question => Write(question, text));
        }

        return text.ToString();
    }

    private static void Write(Alternatives question, TomlText text)
    {
        var (subject, others) = (question.Overloads[0], question.Overloads.Count - 1);
        text.Blank();
        text.Comment($"{Path.GetFileName(subject.Location.File)}:{subject.Location.Line}: {CppText.Of(subject)}"
            + $"{(others == 0 ? "" : $" and {others} more of that name")}: {question.Question.Text}");
        foreach (var (rule, condition) in question.Rules)
        {
            text.Alternative(rule, condition);
        }
    }

    private static string TitleOf(Danger? danger) => danger switch
    {
        Danger.LikelyCrash => "Open questions: a crash is likely",
        Danger.Crash => "Open questions: a crash is possible",
        Danger.WrongValue => "Open questions: a value may be wrong",
        Danger.Leak => "Open questions: memory may leak",
        _ => "Skipped until a rule says more",
    };
}
