using Bridge.Generator.Binding.Signatures;
using Bridge.Generator.Declarations;
using Bridge.Generator.Diagnostics;
using Bridge.Generator.Rules;

namespace Bridge.Generator.Binding;

/// <summary>
/// Works out all that a skipped declaration needs, by binding it again with each cure applied, so that advice takes
/// one step and is never given in vain. Binding takes names, so this comes once the model is complete.
/// </summary>
internal sealed class Adviser(BindContext context)
{
    private const int MostAttempts = 200;

    private readonly RuleText _text = new(context.Headers, context.Rules);
    private int _attempts;

    /// <summary>The binder's diagnostics, with advice for each skip; and that advice as data.</summary>
    public (List<Diagnostic> Diagnostics, List<Advice> Advice) Advise()
    {
        List<Diagnostic> all = [.. context.Diagnostics];
        List<Advice> advice = [];
        foreach (var (index, subject, cause) in context.Skips.ToList())
        {
            advice.Add(Advise(all[index], subject, cause));
            all[index] = advice[^1].Skip;
        }

        return (all, advice);
    }

    private Advice Advise(Diagnostic skip, CppDeclaration subject, UnwrappableException cause)
    {
        if (cause.Cures.Count == 0)
        {
            return new(skip, subject);
        }

        UnwrappableException? obstacle = null;
        foreach (var request in cause.Requests.DefaultIfEmpty<FunctionRequest?>())
        {
            _attempts = 0;
            var plans = Plans(cause, request, RuleBook.None, [], ref obstacle, findsAll: true);
            if (plans.Count > 0)
            {
                return Describe(skip, subject, plans);
            }
        }

        return obstacle is null || obstacle.Message == cause.Message
            ? new(skip, subject)
            : new(skip with { Help = $"Curing that would not be enough: {obstacle.Message}" }, subject);
    }

    private List<Plan> Plans(
        UnwrappableException first,
        FunctionRequest? request,
        Rule patch,
        List<Cure> applied,
        ref UnwrappableException? obstacle,
        bool findsAll = false)
    {
        List<UnwrappableException> causes = request is null ? [] : CausesOf(request, patch);
        if ((request is null || !first.IsInSignature) && !applied.Exists(first.Cures.Contains))
        {
            causes.Insert(0, first);
        }

        if (causes.Find(cause => cause.Cures.Count == 0) is { } incurable)
        {
            obstacle ??= incurable;
            return [];
        }

        if (causes.Find(cause => cause.Cures[0].Patch is not null) is not { } next)
        {
            return [new(patch, applied, [.. causes.Select(cause => cause.Cures[0]).DistinctBy(cure => cure.Text)])];
        }

        List<Plan> plans = [];
        foreach (var cure in next.Cures.Where(cure => !applied.Exists(each => each.Text == cure.Text)))
        {
            if ((findsAll || plans.Count == 0) && ++_attempts <= MostAttempts)
            {
                var patched = RuleBook.Merge(patch, cure.Patch!);
                plans.AddRange(Plans(first, request, patched, [.. applied, cure], ref obstacle));
            }
        }

        return plans;
    }

    private List<UnwrappableException> CausesOf(FunctionRequest request, Rule patch)
    {
        List<UnwrappableException> causes = [];
        var rule = ReferenceEquals(patch, RuleBook.None) ? request.Rule : RuleBook.Merge(request.Rule, patch);
        request = request with { Rule = rule, Refusals = causes };
        if (request.Attempt(() => FunctionBinder.BindSignature(context, request))?.CallRefusal() is { } reason)
        {
            causes.Add(new(Code.UnsupportedType, reason));
        }

        // A value of several such types stops at the first.
        bool lacksTypes = causes.Exists(cause => cause.Code == Code.TypeNotWrapped);
        var types = request.Parameters.Select(parameter => parameter.Type).Append(request.Result);
        return [.. causes, .. lacksTypes ? types.SelectMany(context.Mapper.Missing) : []];
    }

    private Advice Describe(Diagnostic skip, CppDeclaration subject, List<Plan> plans)
    {
        var choices = plans.Where(plan => plan.Cures.Count > 0)
            .Select(plan => new Cure(string.Join(", and ", plan.Cures.Select(cure => cure.Text)), plan.Patch)).ToList();
        var steps = plans[0].Others.Select(step => step.Text).Append(_text.Help(subject, choices)).OfType<string>();
        skip = skip with { Help = string.Join(' ', steps) };
        return new(skip, subject) { Steps = plans[0].Others, Choices = choices };
    }

    /// <param name="Others">The steps that are no rule for the declaration itself.</param>
    private sealed record Plan(Rule Patch, IReadOnlyList<Cure> Cures, IReadOnlyList<Cure> Others);
}
