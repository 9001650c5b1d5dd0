namespace Bridge.Generator.Model.Types;

/// <summary>Which types a bridge really passes, and which way, so that nothing is emitted for the others.</summary>
internal sealed class TypeUsage
{
    private readonly HashSet<(TypeDefinition, Direction)> _uses = [];
    private readonly OrderedDictionary<TypeDefinition, BridgeType> _declared = [];
    private readonly SortedSet<string> _headers = new(StringComparer.Ordinal);

    /// <summary>One type for each definition that is in use.</summary>
    public IEnumerable<BridgeType> Declared => _declared.Values;

    public IEnumerable<string> GlueHeaders => _headers;

    public bool Uses(TypeDefinition definition) => _declared.ContainsKey(definition);

    public bool Uses(TypeDefinition definition, Direction direction) => _uses.Contains((definition, direction));

    public void Add(IEnumerable<(BridgeType Type, Direction Direction)> transfers)
    {
        var pending = new Queue<(BridgeType Type, Direction Direction)>(transfers);
        while (pending.TryDequeue(out var next))
        {
            if (next.Type.GlueHeader is { } header)
            {
                _headers.Add(header);
            }

            if (next.Type.Definition is { } definition)
            {
                _declared.TryAdd(definition, next.Type);
                if (!_uses.Add((definition, next.Direction)))
                {
                    continue;
                }
            }

            foreach (var transfer in next.Type.Transfers(next.Direction))
            {
                pending.Enqueue(transfer);
            }
        }
    }
}
