namespace Bridge.Generator.Parsing.Bodies;

/// <summary>Finds each function's summary once, callees first, and goes round functions that call each other.</summary>
/// <param name="exported">The functions that the sources define, by their symbols.</param>
internal sealed class Solver(IReadOnlyDictionary<string, Body> exported)
{
    private const int MaxRounds = 12;

    private readonly Dictionary<Body, Node> nodes = [];
    private readonly Specializations specializations = new();

    public Locations Locations { get; } = new();

    /// <summary>The function with its code, in whichever file that is; null if none shows it.</summary>
    public Body? Definition(Body function) => function.Code is not null ? function
        : function.Symbol is { } symbol && exported.GetValueOrDefault(symbol) is { Code: not null } found ? found
        : null;

    /// <summary>Every body that has been asked about or called so far.</summary>
    public IEnumerable<Body> Solved => nodes.Keys;

    /// <summary>Null if the function is unseen or too hard.</summary>
    public Summary? SummaryOf(Body function)
    {
        if (Definition(function) is not { } body)
        {
            return null;
        }

        if (!nodes.ContainsKey(body))
        {
            Explore(body);
        }

        return nodes[body].Summary;
    }

    private Body? CalleeOf(Call call) =>
        Definition(call.Callee) is { } body ? specializations.Of(body, call.Flags) : null;

    // Tarjan's search for circles, with a stack of its own, since a chain of calls may be of any length.
    private void Explore(Body start)
    {
        List<Node> open = [];
        Stack<Node> way = [];
        void Enter(Body body)
        {
            var callees = body.Code!.Where(step => step.Call is not null).Select(step => CalleeOf(step.Call!));
            var node = nodes[body] = new Node(body, open.Count, body.IsCutShort ? [] : [.. callees.OfType<Body>()]);
            open.Add(node);
            way.Push(node);
        }

        Enter(start);
        while (way.TryPeek(out var node))
        {
            if (node.Next == node.Callees.Count)
            {
                if (way.Pop().Lowest == node.Position)
                {
                    Solve(open[node.Position..]);
                    open.RemoveRange(node.Position, open.Count - node.Position);
                }
            }
            else if (nodes.TryGetValue(node.Callees[node.Next], out var callee))
            {
                node.Lowest = callee.IsSolved ? node.Lowest : Math.Min(node.Lowest, callee.Lowest);
                node.Next++;
            }
            else
            {
                Enter(node.Callees[node.Next]);
            }
        }
    }

    private void Solve(List<Node> circle)
    {
        circle.ForEach(node => node.IsSolved = true);
        if (circle is [var only] && !only.Callees.Contains(only.Body))
        {
            only.Summary = Run(only.Body);
            return;
        }

        circle = [.. circle.OrderBy(node => node.Body.Name, StringComparer.Ordinal)
            .ThenBy(node => node.Body.Code!.Count)];
        circle.ForEach(node => node.Summary = new());
        HashSet<Node> stale = [.. circle];
        for (int round = 0; stale.Count > 0; round++)
        {
            foreach (var node in circle.Where(node => stale.Remove(node) && node.Summary is not null))
            {
                var before = node.Summary!;
                node.Summary = round < MaxRounds ? Run(node.Body) : null;
                if (node.Summary?.IsSameAs(before) != true)
                {
                    stale.UnionWith(circle.Where(caller => caller.Callees.Contains(node.Body)));
                }
            }
        }
    }

    private Summary? Run(Body body)
    {
        try
        {
            return body.IsCutShort
                ? null
                : new Interpreter(body.Code!, Locations, call => SummaryOf(CalleeOf(call) ?? call.Callee)).Run();
        }
        catch (TooHardException)
        {
            return null;
        }
    }

    private sealed class Node(Body body, int position, List<Body> callees)
    {
        public Body Body => body;

        public int Position { get; } = position;

        public List<Body> Callees => callees;

        public int Lowest { get; set; } = position;

        public int Next { get; set; }

        public bool IsSolved { get; set; }

        public Summary? Summary { get; set; }
    }
}
