using Bridge.Generator.Declarations;
using Bridge.Generator.Diagnostics;
using Bridge.Generator.Model;
using Bridge.Generator.Model.Types;
using Bridge.Generator.Rules;

namespace Bridge.Generator.Binding.Members;

/// <summary>Makes one member of the overloads that look the same in .NET.</summary>
internal sealed class Overloads(BindContext context)
{
    public Candidate Collapse(IEnumerable<Candidate> overloads)
    {
        var ranked = Ranked(overloads);
        var winner = ranked[0];
        var losers = ranked.Skip(1).ToLookup(loser => string.Join(',', WritableArguments(winner, loser)));
        foreach (var loser in losers[""])
        {
            Absorb(winner, loser);
        }

        // As in C++, whether an object is const chooses among the rest, but here that shows only at run time.
        var chosen = losers.Where(group => group.Key.Length > 0).Select(Collapse).ToList();
        List<WritableOverload> writable =
        [
            .. chosen.Select(best => new WritableOverload(
                    best.Member.Source, ((Method)best.Member).Function!, Demands(winner, best)))
                .OrderByDescending(overload => overload.Writable.Count),
        ];
        return winner with
        {
            Member = writable.Count == 0 ? winner.Member : (Method)winner.Member with { WritableOverloads = writable },
            Writable = chosen,
            Absorbed = [.. ranked.Skip(1).Select(each => each.Member.Source)],
        };
    }

    // A pure overload that gave way could not be overridden, and so C# could not derive from the class at all.
    private static List<Candidate> Ranked(IEnumerable<Candidate> overloads)
    {
        var ranked = overloads.OrderBy(each => each.Loss).ToList();
        var pure = ranked.Find(each =>
            each is { IsOverridable: true, Member.Source: CppFunction { IsPure: true } function }
            && function.IsConst == (ranked[0].Member.Source as CppFunction)?.IsConst);
        return pure is null ? ranked : [pure, .. ranked.Where(each => !ReferenceEquals(each, pure))];
    }

    /// <summary>The parameters that only <paramref name="loser"/> may change, if nothing else differs.</summary>
    private static List<int> WritableArguments(Candidate winner, Candidate loser)
    {
        if (winner.Member is not Method { Function: not null } first
            || loser.Member is not Method { Function: not null } second
            || (first.IsProtected, first.IsStatic) != (second.IsProtected, second.IsStatic)
            || first.Signature.Parameters.Count != second.Signature.Parameters.Count
            || first.Signature.Result.Managed.Key != second.Signature.Result.Managed.Key)
        {
            return [];
        }

        var differing = first.Signature.Parameters.Zip(second.Signature.Parameters).Index()
            .Where(each => !each.Item.First.IsThis)
            .Where(each => each.Item.First.Declared.Spelling != each.Item.Second.Declared.Spelling
                || each.Item.First.Route != each.Item.Second.Route)
            .Where(each => each.Item.First.Type is ObjectType).ToList();
        return differing.TrueForAll(each => IsWritableForm(each.Item.First, each.Item.Second))
            ? differing.ConvertAll(each => each.Index)
            : [];
    }

    private static bool IsWritableForm(Parameter constant, Parameter other) =>
        constant.Type is ObjectType { IsMoved: false } first && other.Type is ObjectType second
        && first.Holding == second.Holding && first.Holding != Holding.Value
        && IsConst(constant.Declared) && !IsConst(other.Declared);

    private static bool IsConst(CppType holder) => holder.WithoutReference() switch
    {
        PointerType pointer => pointer.Pointee.IsConst,
        ClassType { Name: "std::shared_ptr" or "std::weak_ptr" or "std::reference_wrapper" } wrapper =>
            wrapper.Arguments[0].IsConst,
        var value => value.IsConst,
    };

    private static List<int> Demands(Candidate winner, Candidate writable)
    {
        var function = ((Method)writable.Member).Function!;
        bool changesReceiver =
            function is { ConstTwin: null, Signature.Receiver: { IsThis: true, Value.IsConst: false } };
        return [.. changesReceiver ? [0] : Array.Empty<int>(), .. WritableArguments(winner, writable)];
    }

    private static bool IsTwin(GlueFunction changing, GlueFunction constant) =>
        changing.Signature.Receiver is { Value.IsConst: false }
        && constant.Signature.Receiver is { Value.IsConst: true }
        && (changing.SendsReceiver, changing.Signature.Result.IsPacked)
            == (constant.SendsReceiver, constant.Signature.Result.IsPacked)
        && Shape(changing.Signature.Result.Type) == Shape(constant.Signature.Result.Type)
        && changing.Signature.Result.Lenders.Count >= constant.Signature.Result.Lenders.Count
        && changing.Signature.Visible.Select(Shape).SequenceEqual(constant.Signature.Visible.Select(Shape));

    // Objects come back in one form however C++ holds them.
    private static string? Shape(BridgeType? result) =>
        result is null ? null : result.Managed.Key + (result.Objects.Any() ? "" : result.GlueCodec);

    private static string Shape(Parameter parameter) =>
        $"{parameter.Route} {parameter.Type.GlueCodec} {parameter.Name} {parameter.IsPacked} {parameter.PassesNull}";

    private void Absorb(Candidate winner, Candidate loser)
    {
        var source = loser.Member.Source;
        if (winner.Member.Functions.FirstOrDefault() is { ConstTwin: null } function
            && loser.Member.Functions.FirstOrDefault() is { } other
            && IsTwin(function, other))
        {
            function.ConstTwin = other;
            if (loser.IsOverridable)
            {
                context.Note(
                    Code.NotOverridable,
                    source,
                    "C# cannot override it, since it shares its member with the overload that is not const.",
                    KeepBoth(winner, loser));
            }
        }
        else if (!loser.IsDerived && !ReferenceEquals(source, winner.Member.Source))
        {
            context.Note(
                Code.OverloadCollapsed,
                source,
                $"It has the same .NET signature as {CppText.Of(winner.Member.Source)}, which is called instead.",
                KeepBoth(winner, loser));
        }
    }

    public static string? KeepBoth(Candidate winner, Candidate loser)
    {
        string key = CppText.Of(loser.Member.Source);
        bool isAmbiguous = new RuleBook([RuleBook.None with { Key = key }]).Matching(winner.Member.Source).Any();
        return loser.Member switch
        {
            // Only a subclass can use a protected constructor, and a static method cannot make one.
            Method { Role: MethodRole.Constructor, IsProtected: true } => null,
            _ when isAmbiguous => null,
            Method { Role: MethodRole.Constructor } =>
                $"The rule {RuleText.Naming(key, "Create")} makes it a static method.",
            Method { Role: MethodRole.Ordinary, Name: var name } =>
                $"The rule {RuleText.Naming(key, $"{name}2")} keeps both.",
            _ => $"The rule {RuleText.Naming(key, "Apply")} makes it a method.",
        };
    }
}
