using System.Text.RegularExpressions;
using Bridge.Generator.Input;
using Bridge.Generator.Model;
using Bridge.Generator.Model.Types;

namespace Bridge.Generator.Emit.CSharp;

/// <summary>Spells types as briefly as is safe: in full only where one of the bridge's names could be meant.</summary>
internal sealed partial class CSharpNames
{
    private static readonly Dictionary<string, string> Keywords = new()
    {
        ["Void"] = "void",
        ["void*"] = "void*",
        ["Boolean"] = "bool",
        ["Char"] = "char",
        ["Byte"] = "byte",
        ["SByte"] = "sbyte",
        ["Int16"] = "short",
        ["UInt16"] = "ushort",
        ["Int32"] = "int",
        ["UInt32"] = "uint",
        ["Int64"] = "long",
        ["UInt64"] = "ulong",
        ["Single"] = "float",
        ["Double"] = "double",
        ["String"] = "string",
        ["Object"] = "object",
    };

    private static readonly string[] ImplicitUsings =
    [
        "System",
        "System.Collections.Generic",
        "System.IO",
        "System.Threading",
    ];

    private readonly GenerateOptions _options;
    private readonly HashSet<string> _types;
    private readonly HashSet<string> _innerTypes;
    private readonly HashSet<string> _members;
    private readonly Dictionary<string, string> _imports = [];

    public CSharpNames(GenerateOptions options, BridgeModel model)
    {
        _options = options;
        var paths = model
            .Types.Where(type => type.Type.Origin == Origin.Own)
            .Select(type => type.Type.Path.ToList())
            .ToList();
        _types =
        [
            .. paths.SelectMany(path => path),
            .. options.Name.Split('.'),
            .. options.RuntimeNamespace.Split('.'),
        ];
        _innerTypes = [.. paths.SelectMany(path => path.Skip(1))];
        _members =
        [
            .. model.Types.SelectMany(type =>
                type.Members.Select(each => each.Name).Concat(type.Fields.Select(each => each.Name))
            ),
        ];
    }

    public string NamespaceOf(NetType type) => type.NamespaceIn(_options);

    /// <summary>The namespaces that some code needs, of those that any code so far has needed.</summary>
    public IEnumerable<string> UsingsFor(string code)
    {
        HashSet<string> needed = [];
        var imports = _imports.GetAlternateLookup<ReadOnlySpan<char>>();
        foreach (var word in Word().EnumerateMatches(code))
        {
            if (imports.TryGetValue(code.AsSpan(word.Index, word.Length), out string? space))
            {
                needed.Add(space);
            }
        }

        return needed
            .Except(ImplicitUsings)
            .OrderBy(space => !space.StartsWith("System.", StringComparison.Ordinal))
            .ThenBy(space => space, StringComparer.Ordinal);
    }

    public string Type(NetType type) =>
        type switch
        {
            { Element: { } element } => $"{Type(element)}[]",
            { Origin: Origin.Framework, Name: "Nullable" } => $"{Type(type.Arguments[0])}?",
            { Origin: Origin.Framework, Name: "ValueTuple", Arguments.Count: > 1 and <= TupleType.MaxLength } =>
                $"({Arguments(type)})",
            _ => Name(type, isShadowed: false) + (type.Arguments.Count == 0 ? "" : $"<{Arguments(type)}>"),
        } + (type.IsAnnotated ? "?" : "");

    /// <summary>Before a dot, a member's name can hide a type's too.</summary>
    public string InExpression(NetType type) => Name(type, _members.Contains(type.Name));

    public string Attribute(NetType type)
    {
        var brief = type with { Name = type.Name[..^"Attribute".Length] };
        return Name(brief, _types.Contains(type.Name));
    }

    private string Arguments(NetType type) => string.Join(", ", type.Arguments.Select(Type));

    private string Name(NetType type, bool isShadowed)
    {
        if (type.Origin == Origin.Framework && Keywords.TryGetValue(type.Name, out string? keyword))
        {
            return keyword;
        }

        bool isOwn = type.Origin == Origin.Own;
        isShadowed |= isOwn
            ? _innerTypes.Contains(type.Path.First()) || InteropName().IsMatch(type.Path.First())
            : _types.Contains(type.Name) || type.Namespace == "System.Collections";
        if (isShadowed)
        {
            return $"global::{NamespaceOf(type)}.{string.Join('.', type.Nesting)}";
        }

        if (!isOwn && !_imports.ContainsKey(type.Name))
        {
            _imports[type.Name] = NamespaceOf(type);
        }

        return isOwn ? string.Join('.', type.Path) : type.Name;
    }

    [GeneratedRegex("^(Module|Codecs|Glue)$|.(Converter|Target|Proxy|_Function)$")]
    private static partial Regex InteropName();

    [GeneratedRegex(@"\b\p{Lu}\w*")]
    private static partial Regex Word();
}
