namespace Differential.Calls;

/// <summary>
/// A signature, which either language can implement and call. The callee prints what it gets and returns a value of
/// its own, so a fault on the way in cannot be undone by its twin on the way out.
/// </summary>
internal sealed record Call(Code Name, List<Parameter> Parameters, Result Result)
{
    public Code ParameterList => Commas(Parameters.Select(parameter => parameter.Declaration));

    public static Call Any(Seed seed, Callee callee, int mostParameters, int depth)
    {
        var name = seed.Name("call");
        bool hasRuns = seed.Dice.OneIn(2);
        var parameters = Enumerable.Range(0, seed.Dice.Between(1, mostParameters))
            .Select(index => new ParameterMaker(seed, callee, name.Cpp, $"a{index}").Any(depth, hasRuns));
        return new(name, [.. parameters], callee == Callee.Constructor ? Result.Void : Result.Any(seed, callee, depth));
    }

    /// <summary>The C++ head, as a member of <paramref name="owner"/> if that is given.</summary>
    public string Head(Code? owner = null) =>
        $"{Result.Type.Cpp} {(owner is null ? "" : $"{owner.Cpp}::")}{Name.Cpp}({ParameterList.Cpp})";

    /// <param name="extra">Statements for after the arguments are printed.</param>
    public Code Body(params IEnumerable<Code> extra) =>
        Block([.. Parameters.Select(parameter => parameter.Receive), .. extra, Result.Return]);

    /// <summary>Calls with new arguments, and prints all that comes back.</summary>
    /// <param name="omitted">How many arguments are left to their defaults.</param>
    /// <param name="context">A last argument that only C++ has.</param>
    public Code Invoke(Code target, int omitted = 0, string context = "")
    {
        var arguments = Parameters.SkipLast(omitted).Select(parameter => parameter.Pass()).ToList();
        var call = Both($"{target}({Commas(arguments.Select(each => each.Value).Append(OnlyCpp(context)))})");
        return Lines(
        [
            .. arguments.Select(each => each.Before),
            Result == Result.Void ? Both($"{call};") : NoteTyped($"{Name.Cpp} result", call, Result.Type.CSharp),
            .. arguments.Select(each => each.After),
        ]);
    }
}
