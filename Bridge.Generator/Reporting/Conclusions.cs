using Bridge.Generator.Contracts;
using Bridge.Generator.Declarations;
using Bridge.Generator.Diagnostics;
using Bridge.Generator.Model;
using Bridge.Generator.Rules;

namespace Bridge.Generator.Reporting;

/// <summary>A finding about a declaration.</summary>
internal sealed record Conclusion(CppDeclaration Subject, Finding Finding);

/// <summary>What became of one pointer.</summary>
/// <param name="Item">A parameter's label, <c>return</c>, or <c>*label</c> for what is stored through it.</param>
internal sealed record Verdict(string Function, string Item, string Outcome, Evidence Evidence);

/// <summary>Reads the contracts of a model's members for the user.</summary>
internal static class Conclusions
{
    /// <summary>Each once, though every overload for a default argument has it.</summary>
    public static List<Conclusion> In(
        BridgeModel model, IEnumerable<(CppDeclaration Subject, Finding Finding)> others) =>
    [
        .. ContractsIn(model)
            .SelectMany(each => each.Contract.Findings.Select(finding => (each.Subject, Finding: finding)))
            .Concat(others)
            .DistinctBy(each => (each.Subject.Location, each.Subject.QualifiedName, each.Finding.Text))
            .Select(each => new Conclusion(each.Subject, each.Finding)),
    ];

    public static Diagnostic Describe(Conclusion conclusion, RuleText rules)
    {
        var (subject, finding) = conclusion;
        return new(
            finding.IsOpen ? Severity.Warning : Severity.Note,
            finding.IsOpen ? Code.OpenQuestion : Code.Inferred,
            subject.Location,
            CppText.Of(subject),
            finding.Text,
            rules.Help(subject, finding.Choices));
    }

    /// <summary>For every raw pointer, and for whatever else is more than lent.</summary>
    public static List<Verdict> Verdicts(BridgeModel model) =>
    [
        .. ContractsIn(model).Where(each => each is { Subject: CppFunction, IsSetter: false })
            .OrderByDescending(each => each.Contract.Parameters.Count)
            .SelectMany(each => VerdictsOf((CppFunction)each.Subject, each.Contract))
            .DistinctBy(each => (each.Function, each.Item)).OrderBy(each => each.Function, StringComparer.Ordinal),
    ];

    private static IEnumerable<(CppDeclaration Subject, Contract Contract, bool IsSetter)> ContractsIn(
        BridgeModel model) =>
        model.Types.SelectMany(type => type.Members).SelectMany(member => member.Functions
            .Where(function => function.Signature.Contract is not null)
            .Select(function => (
                (member as Method)?.WritableOverloads.FirstOrDefault(each => each.Function == function)?.Source
                    ?? member.Source,
                function.Signature.Contract!,
                function == (member as Property)?.Setter)));

    private static IEnumerable<Verdict> VerdictsOf(CppFunction function, Contract contract)
    {
        // A member operator is bound with its receiver as a parameter.
        if (contract.Parameters.Any(each => each.Position >= function.Parameters.Count))
        {
            yield break;
        }

        string? name = null;
        foreach (var parameter in contract.Parameters)
        {
            var source = function.Parameters[parameter.Position];
            if (source.Type is PointerType || parameter.Lifetime.Value.Fate != Fate.Lent || parameter.Gives is not null)
            {
                string label = RuleBook.LabelOf(source, parameter.Position);
                yield return Of(label, Spell(parameter.Lifetime.Value.Fate), parameter.Lifetime.Evidence);

                // An end or a context shares the fate of its pointer.
                if (parameter.Reach.Value.Partner is { Kind: PartnerKind.End or PartnerKind.Context, Position: var at })
                {
                    string partner = RuleBook.LabelOf(function.Parameters[at], at);
                    yield return Of(partner, Spell(parameter.Lifetime.Value.Fate), parameter.Lifetime.Evidence);
                }

                if (parameter.Gives is { } gives)
                {
                    yield return Of($"*{label}", Spell(gives.Value), gives.Evidence);
                }
            }
        }

        if (contract.ReceiverLifetime.Value.Fate is var fate and not Fate.Lent)
        {
            yield return Of(RuleBook.This, Spell(fate), contract.ReceiverLifetime.Evidence);
        }

        if (contract.Result.Ownership is { } ownership)
        {
            yield return Of(RuleBook.Return, Spell(ownership.Value), ownership.Evidence);
        }

        Verdict Of(string item, string outcome, Evidence evidence) =>
            new(name ??= CppText.Of(function), item, outcome, evidence);
    }

    private static string Spell(Ownership ownership) => ownership.IsFresh ? "fresh" : "borrowed";

    private static string Spell(Fate fate) => fate switch
    {
        Fate.Lent => "only read",
        Fate.Kept => "kept",
        Fate.Held => "held",
        Fate.TakenOver => "taken over",
        _ => "freed",
    };
}
