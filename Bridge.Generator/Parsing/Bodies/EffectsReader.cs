using Bridge.Generator.Declarations;
using ClangSharp.Interop;
using static ClangSharp.Interop.CX_DeclKind;

namespace Bridge.Generator.Parsing.Bodies;

/// <summary>Finds the effects of what the headers declare, from their own bodies and those of the sources.</summary>
internal static class EffectsReader
{
    private const string Using = " using ";

    /// <summary>
    /// The functions that a source file defines, with their code. Those that others can call have symbols.
    /// </summary>
    public static List<Body> InSource(ClangUnit source)
    {
        var unit = new UnitBodies(source);
        List<Body> bodies = [];
        foreach (var function in DefinedIn(source.Root))
        {
            bodies.Add(unit.Of(function));
            bodies[^1].Symbol = function.Linkage == CXLinkageKind.CXLinkage_External ? function.Usr.Take() : null;
            bodies[^1].Overrides.AddRange(function.CXXMethod_IsVirtual ? Overridden(function) : []);
        }

        unit.ReadAll();
        return bodies;
    }

    public static Dictionary<string, Effects> Read(CppHeaders headers, ClangUnit parsed, Ids ids, List<Body> inSources)
    {
        var unit = new UnitBodies(parsed);
        Dictionary<string, Body> wanted = [];
        var functions = headers.Classes.Values.SelectMany(each => each.Members.Concat(each.FoundOperators))
            .Concat(headers.Declarations).OfType<CppFunction>().Select(function => function.Id);
        foreach (string id in functions.Concat(
            headers.Classes.Values.Where(each => each.IsComplete).Select(each => each.Type.Id)))
        {
            int at = id.LastIndexOf(Using, StringComparison.Ordinal);
            if (ids.Find(at < 0 ? id : id[(at + Using.Length)..]) is { } declaration)
            {
                wanted[id] = unit.Of(declaration.DefinitionOrSelf());
            }
        }

        unit.ReadAll();
        var solver = new Solver(inSources.Where(body => body.Symbol is not null).DistinctBy(body => body.Symbol)
            .ToDictionary(body => body.Symbol!));
        Dictionary<Body, Effects> known = [];
        Effects Conclude(Body body) => known.TryGetValue(body, out var effects) ? effects : known[body] =
            solver.SummaryOf(body) is { } summary
                ? new Conclusions(body, summary, solver.Locations).Draw()
                : Conclusions.Worst(body);

        Dictionary<string, Effects> all = [];
        foreach (string id in wanted.Keys)
        {
            if (solver.Definition(wanted[id]) is { } body)
            {
                all[id] = Conclude(body);
            }
        }

        foreach (var body in inSources.Where(each => each.Code is not null && !wanted.ContainsKey(each.Symbol ?? "")))
        {
            foreach (string id in body.Overrides.Where(wanted.ContainsKey))
            {
                all[$"{id}{CppHeaders.OverrideMark}{body.Name}"] = Conclude(body);
            }
        }

        // Code that the headers do not lead to, such as an override in a source, may copy a field as well.
        var replacing = all.Keys.Where(
            id => all[id].Parameters.Any(each => Replaces(each.Address) || Replaces(each.Contents))).ToList();
        if (replacing.Count > 0)
        {
            var spread = known.Keys.Concat(inSources.Where(body => body.Code is not null)).ToList()
                .SelectMany(body => Conclude(body).SpreadFields).ToHashSet();
            spread.UnionWith(solver.Solved.Where(body => solver.SummaryOf(body) is null)
                .SelectMany(body => Conclusions.Worst(body).SpreadFields));
            spread.UnionWith(solver.Solved.SelectMany(body => body.FieldsInLambdas));
            replacing.ForEach(id => all[id] = all[id] with
            {
                Parameters =
                [
                    .. all[id].Parameters.Select(each =>
                        each with { Address = Unless(spread, each.Address), Contents = Unless(spread, each.Contents) }),
                ],
            });
        }

        return all;
    }

    private static IEnumerable<string> Overridden(CXCursor method)
    {
        var span = method.OverriddenCursors;
        CXCursor[] direct = [.. span];
        CXCursor.DisposeOverriddenCursors(span);
        return direct.SelectMany(each => Overridden(each).Prepend(each.Usr.Take()));
    }

    private static bool Replaces(PointerUse use) => use.Stores.Any(store => store.Replaces is not null);

    /// <summary>
    /// A pointer that is overwritten may still be in use if some function copies it out of that field.
    /// </summary>
    private static PointerUse Unless(HashSet<string> spread, PointerUse use) => !Replaces(use) ? use : use with
    {
        Stores =
        [
            .. use.Stores.Select(store => spread.Contains(store.ReplacedField ?? "")
                ? store with { Replaces = null, ReplacedField = null }
                : store).Distinct(),
        ],
    };

    // Any other inline function is read if one of these calls it.
    private static IEnumerable<CXCursor> DefinedIn(CXCursor scope) => scope.Declarations()
        .Where(each => !each.Location.IsInSystemHeader)
        .SelectMany(each => each.DeclKind switch
        {
            CX_DeclKind_Namespace or CX_DeclKind_LinkageSpec => DefinedIn(each),
            _ when each.IsClass() => each.IsInjectedClassName || each.IsLambda() ? [] : DefinedIn(each),
            _ => each.IsFunction() && !each.IsTemplated && each.IsThisDeclarationADefinition
                && !each.IsCompilerDeclared()
                && (each.Location.IsFromMainFile || !each.IsFunctionInlined || each.CXXMethod_IsVirtual) ? [each] : [],
        });
}
