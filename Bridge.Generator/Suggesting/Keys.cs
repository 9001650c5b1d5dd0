using Bridge.Generator.Declarations;
using Bridge.Generator.Reporting;
using Bridge.Generator.Rules;

namespace Bridge.Generator.Suggesting;

/// <summary>Gives out keys that TOML accepts together, and together with those of the rules of a run.</summary>
internal sealed class Keys(GenerationResult result)
{
    private readonly HashSet<string> _used = [.. result.Rules.Rules.Select(rule => rule.Key)];

    /// <summary>One key for overloads that get the same rules if their name will do, or else a key for each.</summary>
    public IEnumerable<(string Key, List<CppDeclaration> Overloads)> For(
        List<CppDeclaration> overloads, IEnumerable<Rule> patches)
    {
        string name = overloads[0].QualifiedName;
        return result.RuleText.NameSuffices(overloads, patches) && (overloads.Count > 1 || !_used.Contains(name))
            ? [(Take(name), overloads)]
            : overloads.ConvertAll(each => (Take(CppText.Of(each)), new List<CppDeclaration> { each }));
    }

    public string Take(string key)
    {
        key = RuleText.Unused(key, _used);
        _used.Add(key);
        return key;
    }
}
