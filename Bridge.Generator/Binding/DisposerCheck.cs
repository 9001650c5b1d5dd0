using Bridge.Generator.Declarations;
using Bridge.Generator.Diagnostics;
using Bridge.Generator.Rules;

namespace Bridge.Generator.Binding;

/// <summary>Checks the functions that a class's <c>deleter</c>, <c>retain</c> and <c>release</c> name.</summary>
internal static class DisposerCheck
{
    public static IEnumerable<Diagnostic> Errors(
        Rule rule, IEnumerable<CppDeclaration> matched, List<CppDeclaration> declarations, ClassGraph graph)
    {
        string? deleter = matched.Any(each => each is CppFunction { GivesPointer: true }) ? null : rule.Deleter;
        (string Option, string? Name)[] named =
            [("deleter", deleter), ("retain", rule.Retain), ("release", rule.Release)];
        foreach (var source in matched.OfType<CppClass>().Distinct())
        {
            foreach (var (option, name) in named.Where(each => each.Name is not null))
            {
                if (Fault(name!.TrimStart(':'), source, declarations, graph) is { } fault)
                {
                    string reason = $"'{option}' names '{name}', which {fault.Reason}.";
                    yield return new(
                        Severity.Error, Code.RuleDoesNotApply, rule.Location, rule.Key, reason, fault.Help);
                }
            }
        }
    }

    // A function may come from a header that was not named, and then only the compiler can tell.
    private static (string Reason, string? Help)? Fault(
        string name, CppClass source, List<CppDeclaration> declarations, ClassGraph graph)
    {
        var lineage = graph.WithBases(source).ToList();
        var own = lineage.SelectMany(ClassGraph.PublicFunctions).ToList();
        int end = name.LastIndexOf("::", StringComparison.Ordinal);
        bool isMember = end > 0 && lineage.Exists(each => each.QualifiedName == name[..end]);
        var functions = isMember
            ? own.FindAll(each => each.Name == name[(end + 2)..])
            : [.. declarations.OfType<CppFunction>().Where(each => each.QualifiedName == name)];
        if (functions.Count > 0)
        {
            return functions.Exists(Fits)
                ? null
                : ($"is neither a public method of {source.QualifiedName} that needs no argument, "
                    + "nor a function that needs only a pointer to one", null);
        }

        var known = declarations.OfType<CppFunction>().Where(Fits)
            .Select(each => each.QualifiedName).Distinct().ToList();
        string? nearest = known.Find(each => each.EndsWith($"::{name}", StringComparison.Ordinal))
            ?? Spelling.Nearest(name, known);
        return isMember || (nearest is not null && name is not ("free" or "std::free"))
            ? ("is not a public function", nearest is null ? null : $"Did you mean '{nearest}'?")
            : null;

        bool Fits(CppFunction function) => function.Kind == FunctionKind.Method
            ? own.Contains(function) && function.Parameters.All(each => each.HasDefault)
            : function.Parameters is [{ Type: PointerType { Pointee: var target } }, ..]
                && function.Parameters.Skip(1).All(each => each.HasDefault)
                && (target is BuiltinType { Name: "void" }
                    || (graph.Find(target) is { } taken && graph.IsOrExtends(source, taken)));
    }
}
