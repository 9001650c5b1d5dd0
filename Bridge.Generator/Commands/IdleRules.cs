using Bridge.Generator.Binding;
using Bridge.Generator.Declarations;
using Bridge.Generator.Diagnostics;
using Bridge.Generator.Emit;
using Bridge.Generator.Input;
using Bridge.Generator.Model;
using Bridge.Generator.Reporting;
using Bridge.Generator.Rules;

namespace Bridge.Generator.Commands;

/// <summary>Finds the settings of rules that change nothing, by binding again without them.</summary>
internal sealed class IdleRules(
    GenerateOptions options, CppHeaders headers, RuleBook book, IReadOnlyDictionary<string, string> failures)
{
    private readonly RuleText _text = new(headers, book);

    /// <summary>Whether <c>exclude</c> may have had its effect before binding.</summary>
    public bool TrustsExclude { get; init; }

    /// <param name="model">The binding with all the rules.</param>
    public List<Diagnostic> Warnings(BridgeModel model, IEnumerable<Diagnostic> diagnostics)
    {
        if (book.Rules.Count == 0)
        {
            return [];
        }

        var baseline = Footprints.Of(options, model, diagnostics);
        var wrapped = new Lazy<Dictionary<string, string>>(() => Footprints.Of(options, model, []));
        var matches = headers.All.SelectMany(each => book.Matching(each).Select(rule => (rule.Key, each)))
            .ToLookup(match => match.Key, match => match.each);

        // A name is how an instance is asked for. A deleter implies "owned", but the two are documented as a pair.
        var trials = book.Rules.SelectMany(rule => RuleSetting.In(rule).Select(setting => new Trial(rule, setting)))
            .Where(trial => trial.Setting.Option != "name" || !book.InstanceRequests.Contains(trial.Rule))
            .Where(trial => !(TrustsExclude && trial.Setting.Option == "exclude"))
            .Where(trial => trial is not { Setting.Option: "owned", Rule: { Owned: true, Deleter: not null } });

        // What a setting changes is nearly always its own declaration, so one for each can be tried at a time.
        // A type's name shows in other declarations, so the rules for types take turns of their own.
        Dictionary<string, int> turnsTaken = [];
        var turns = trials.GroupBy(trial =>
        {
            var subjects = matches[trial.Rule.Key].Select(CppText.Of).ToList();
            int turn = subjects.Select(subject => turnsTaken.GetValueOrDefault(subject)).DefaultIfEmpty().Max();
            subjects.ForEach(subject => turnsTaken[subject] = turn + 1);
            return (turn, matches[trial.Rule.Key].Any(each => each is CppClass or CppEnum));
        });
        List<Trial> suspects = [];
        foreach (var turn in turns)
        {
            var changed = Without([.. turn]);
            suspects.AddRange(turn.Where(trial => matches[trial.Rule.Key].Select(CppText.Of)
                .All(subject => baseline.GetValueOrDefault(subject) == changed.GetValueOrDefault(subject))));
        }

        List<Trial> idle = [];
        Confirm([.. suspects]);
        var empty = book.Rules.Except(book.InstanceRequests).Where(rule => !RuleSetting.In(rule).Any());
        return
        [
            .. idle.Select(trial => Warning(trial.Rule, RuleText.Label(trial.Setting), IsSkipped(trial.Rule)))
                .Concat(empty.Select(rule => Warning(rule, "A rule with no option", isSkipped: false)))
                .OrderBy(warning => warning.Location!.Line),
        ];

        bool IsSkipped(Rule rule) => !matches[rule.Key].Select(CppText.Of).Any(wrapped.Value.ContainsKey);

        void Confirm(Trial[] group)
        {
            if (group.Length > 0 && Without([.. idle, .. group]) is var changed
                && changed.Count == baseline.Count && !changed.Except(baseline).Any())
            {
                idle.AddRange(group);
            }
            else if (group.Length > 1)
            {
                Confirm(group[..(group.Length / 2)]);
                Confirm(group[(group.Length / 2)..]);
            }
        }
    }

    private static Diagnostic Warning(Rule rule, string setting, bool isSkipped) => new(
        Severity.Warning,
        Code.RuleHasNoEffect,
        rule.Location,
        rule.Key,
        $"{setting} changes nothing: "
            + (isSkipped
                ? "what the rule matches has no member of its own either way."
                : "the bridge is the same without it."));

    private Dictionary<string, string> Without(List<Trial> trials)
    {
        var removed = trials.ToLookup(trial => trial.Rule.Key, trial => trial.Setting);
        var rules = book.Rules.Select(rule =>
            removed[rule.Key].Aggregate(rule, (rest, setting) => setting.RemovedFrom(rest)));
        var (model, context) = Binder.Bind(headers, new RuleBook([.. rules]), new(failures));
        var concluded = Conclusions.In(model, context.Findings).Select(each => Conclusions.Describe(each, _text));
        return Footprints.Of(options, model, context.Diagnostics.Concat(concluded));
    }

    private sealed record Trial(Rule Rule, RuleSetting Setting);
}
