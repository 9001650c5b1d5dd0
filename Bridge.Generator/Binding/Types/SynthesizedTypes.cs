using Bridge.Generator.Binding.Signatures;
using Bridge.Generator.Declarations;
using Bridge.Generator.Model;
using Bridge.Generator.Model.Types;
using Bridge.Generator.Text;

namespace Bridge.Generator.Binding.Types;

/// <summary>The .NET types that no C++ class stands behind: unions and delegates.</summary>
internal sealed class SynthesizedTypes(BindContext context)
{
    private const int MaxFuncParameters = 16;
    private const int MaxNameLength = 100;

    private readonly Dictionary<string, TypeDefinition> _known = [];

    public VariantType VariantFor(ClassType variant, Use use)
    {
        List<BridgeType?> types =
        [
            .. variant.Arguments.Select(each =>
                each is ClassType { Name: "std::monostate" } ? null : context.Mapper.Map(each, use.Inner)
            ),
        ];
        string key = $"variant:{variant.Alias}:{string.Join(',', types.Select(type => type?.Managed.Key))}";
        if (!_known.TryGetValue(key, out var definition))
        {
            HashSet<string> taken = [];
            List<(string Name, BridgeType? Type)> alternatives =
            [
                .. types.Select(type => (taken.Claim(Shortened(type?.Managed.Label ?? "Empty")), type)),
            ];
            var type = variant.Alias is { } alias
                ? NameAfter(alias, use)
                : context.Catalog.NameType(
                    Shortened(string.Join("Or", alternatives.Select(each => each.Name))),
                    "",
                    null
                );
            _known[key] = definition = context.Catalog.Add(
                new UnionDefinition(type, SourceOf(variant.Alias), alternatives)
                {
                    GlueName = context.Catalog.GlueNameOf(type),
                }
            );
        }

        return new((UnionDefinition)definition, types);
    }

    public DelegateDefinition DelegateFor(
        string? alias,
        FunctionType function,
        ClassType? holder,
        int? contextPosition,
        Use use
    )
    {
        context.ThrowIfFailed(DelegateDefinition.KeyOf(function));
        var signature = FunctionBinder.BindDelegate(
            context,
            function,
            contextPosition,
            use with
            {
                Hint = $"{use.Hint}Argument",
            }
        );
        bool needsOwnType =
            signature.Parameters.Count > MaxFuncParameters
            || signature.Parameters.Any(each => each.IsWrittenBack || each.Type is SpanType);

        // One that has to be made up is nested where it is used, so C++/CLI can declare it after the types that it names.
        string? place = alias ?? (needsOwnType ? use.Home.Type.Key : null);
        string key = $"delegate:{place}:{function.Spelling}:{signature.Key}:{contextPosition}:{use.IsBinary}";
        if (!_known.TryGetValue(key, out var definition))
        {
            var type =
                alias is not null ? NameAfter(alias, use)
                : needsOwnType
                    ? context.Catalog.NameType(
                        $"{use.Hint}Callback",
                        use.Home.Type.Namespace,
                        use.Home is ClassDefinition ? use.Home.Type : null
                    )
                : FuncOrAction(signature);
            _known[key] = definition = context.Catalog.Add(
                new DelegateDefinition(type, SourceOf(alias), function, signature)
                {
                    GlueName =
                        type.Origin == Origin.Own
                            ? context.Catalog.GlueNameOf(type)
                            : context.Catalog.GlueNameOf(type.Label),
                    Holder = holder,
                    ContextPosition = contextPosition,
                }
            );
        }

        return (DelegateDefinition)definition;
    }

    private static string Shortened(string name) => name[..Math.Min(name.Length, MaxNameLength)];

    private static NetType FuncOrAction(Signature signature)
    {
        var parameters = signature.Parameters.Select(parameter => parameter.Managed);
        return signature.Result.Type is { } result
            ? Net.Func.Of(parameters.Append(result.Managed))
            : Net.Action.Of(parameters);
    }

    private CppOther? SourceOf(string? alias) => alias is null ? null : context.Headers.Aliases[alias];

    // In C++/CLI, a class's name would hide these members of its own.
    private NetType NameAfter(string alias, Use use)
    {
        string name = Naming.Pascal(alias[(alias.LastIndexOf(':') + 1)..]);
        return context.Catalog.NameType(
            name is "Index" or "Expect" or "Invoke" ? $"{name}Type" : name,
            use.Home.Type.Namespace,
            context.Catalog.ParentOf(alias)?.Type
        );
    }
}
