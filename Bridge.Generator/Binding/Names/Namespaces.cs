using Bridge.Generator.Binding.Operators;
using Bridge.Generator.Declarations;
using Bridge.Generator.Model;
using Bridge.Generator.Text;

namespace Bridge.Generator.Binding.Names;

/// <summary>The .NET namespaces, relative to the bridge's own, and the names that are taken in each scope.</summary>
internal sealed class Namespaces
{
    public const string FunctionsClass = "Functions";

    // Generated code names these without a qualifier.
    private static readonly string[] Reserved = ["Interop", "Runtime"];

    private readonly int _dropped;
    private readonly Dictionary<string, string> _spaces = [];
    private readonly Dictionary<string, HashSet<string>> _scopes = [];

    public Namespaces(IReadOnlyList<CppDeclaration> declarations)
    {
        // A global operator, C function, constant or forward declaration does not make the library's namespace an inner one.
        var paths = declarations
            .Where(each =>
                each is CppClass { IsComplete: true } or CppEnum
                || (each is not CppClass && each.Namespaces.Count > 0)
                || (each is CppFunction { IsExternC: false } && !OperatorBinder.IsOperator(each))
            )
            .Select(each => each.Namespaces)
            .Where(path => path is not ["std", ..])
            .ToList();
        _dropped =
            paths.Count == 0
                ? int.MaxValue
                : paths.Min(path => path.Zip(paths[0]).TakeWhile(pair => pair.First == pair.Second).Count());
    }

    public string Of(CppDeclaration declaration)
    {
        string space = "";
        foreach (string part in declaration.Namespaces.Skip(_dropped))
        {
            string key = $"{space}:{part}";
            if (!_spaces.TryGetValue(key, out string? inner))
            {
                string name = Naming.Pascal(part);
                _spaces[key] = inner = $"{space}.{NamesIn(space).Claim(name, $"{name}Namespace")}".TrimStart('.');
            }

            space = inner;
        }

        return space;
    }

    public HashSet<string> NamesIn(string space) => Scope(space, FunctionsClass);

    /// <summary>The names of a type's nested types and of its members, apart from methods.</summary>
    public HashSet<string> NamesIn(NetType type) => Scope(type.Key, type.Name);

    private HashSet<string> Scope(string key, string alsoReserved) =>
        _scopes.TryGetValue(key, out var names) ? names : _scopes[key] = [alsoReserved, .. Reserved];
}
