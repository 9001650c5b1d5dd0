using Bridge.Generator.Declarations;
using Bridge.Generator.Diagnostics;
using Bridge.Generator.Reporting;
using Bridge.Generator.Rules;

namespace Bridge.Generator.Suggesting;

/// <summary>One entry of the suggested file, with the proposals that it merges.</summary>
internal sealed record Entry(Rule Rule, IReadOnlyList<Proposal> Proposals);

/// <summary>The proposals that a run has shown to be sound: no error, no idle setting and no new skip.</summary>
/// <param name="given">The run with the user's own rules.</param>
/// <param name="generate">Runs with other rules.</param>
internal sealed class Draft(GenerationResult given, Func<IReadOnlyList<Rule>, GenerationResult> generate)
{
    private List<Proposal> _taken = [];

    /// <summary>The run with the user's rules and <see cref="Entries"/>.</summary>
    public GenerationResult Result
    {
        get => field ?? given;
        private set;
    }

    public List<Entry> Entries => EntriesFor(_taken);

    /// <summary>Takes as many as it can.</summary>
    public void Offer(List<Proposal> proposals)
    {
        List<Proposal> trial = [.. _taken, .. proposals];
        while (proposals.Count > 0)
        {
            var entries = EntriesFor(trial);
            var (result, faults) = Try(entries);
            if (faults.Count == 0)
            {
                (_taken, Result) = (trial, result!);
                return;
            }

            var blamed = faults.SelectMany(fault => Blame(fault, entries)).ToLookup(each => each.Proposal);
            if (blamed.Count == 0)
            {
                // The fault shows somewhere else, so only trying fewer at a time can find its cause.
                foreach (var half in proposals.Count == 1 ? [] : proposals.Chunk((proposals.Count + 1) / 2))
                {
                    Offer([.. half]);
                }

                return;
            }

            trial = Without(trial, blamed);
            proposals = Without(proposals, blamed);
        }
    }

    private static List<Proposal> Without(
        List<Proposal> proposals, ILookup<Proposal, (Proposal Proposal, RuleSetting Setting)> blamed) =>
    [
        .. proposals
            .Select(each => each with
            {
                Patch = blamed[each].Aggregate(each.Patch, (patch, fault) => fault.Setting.RemovedFrom(patch)),
            })
            .Where(each => RuleSetting.In(each.Patch).Any()),
    ];

    // A warning about a rule names the one setting that is idle. A skip names the declaration.
    private static IEnumerable<(Proposal Proposal, RuleSetting Setting)> Blame(Diagnostic fault, List<Entry> entries) =>
        from entry in entries
        from proposal in entry.Proposals
        where fault.Location == entry.Rule.Location || (fault.IsSkip && fault.Subject == CppText.Of(proposal.Subject))
        from setting in RuleSetting.In(proposal.Patch)
        where fault.Code != Code.RuleHasNoEffect
            || fault.Reason.StartsWith(RuleText.Label(setting), StringComparison.Ordinal)
        select (proposal, setting);

    // A skip's reason may change, but an idle rule's says which setting is meant.
    private static (Code, string, string) IdentityOf(Diagnostic fault) =>
        (fault.Code, fault.Subject, fault.IsSkip ? "" : fault.Reason);

    private (GenerationResult? Result, List<Diagnostic> Faults) Try(List<Entry> entries)
    {
        try
        {
            BadInput.ThrowIfAny(entries.SelectMany(entry => RuleLines.Faults(entry.Rule)));
            var result = generate([.. given.Rules.Rules, .. entries.Select(entry => entry.Rule)]);
            var faults = result.Diagnostics
                .Where(each => each.IsSkip || each.Code == Code.RuleHasNoEffect || each.Severity == Severity.Error)
                .ExceptBy(given.Diagnostics.Select(IdentityOf), IdentityOf);
            return (result, [.. faults]);
        }
        catch (GenerationException failure)
        {
            return (null, [.. failure.Errors]);
        }
    }

    private List<Entry> EntriesFor(List<Proposal> proposals)
    {
        var keys = new Keys(given);
        var bySubject = proposals.ToLookup(each => CppText.Of(each.Subject));
        var entries =
            from merged in bySubject.Select(all => all.First() with
            {
                Patch = all.Select(each => each.Patch).Aggregate(RuleBook.Merge),
            })
            orderby merged.Subject.Location.File, merged.Subject.Location.Line
            group merged by RuleText.Line(merged.Subject.QualifiedName, merged.Patch) into alike
            let patch = alike.First().Patch
            from keyed in keys.For([.. alike.Select(each => each.Subject)], [patch])
            select (keyed.Key, patch, Proposals: keyed.Overloads.SelectMany(each => bySubject[CppText.Of(each)]));
        return entries
            .Select((each, index) => new Entry(RuleLines.At(index, each.Key, each.patch), [.. each.Proposals]))
            .ToList();
    }
}
