using Bridge.Generator.Contracts;
using Bridge.Generator.Model.Types;

namespace Bridge.Generator.Model;

/// <summary>Everything that the emitters write, with all names settled.</summary>
internal sealed class BridgeModel
{
    private readonly Dictionary<TypeDefinition, int> _numbers;

    public BridgeModel(IReadOnlyList<TypeDefinition> types, TypeUsage usage)
    {
        Types = types;
        Usage = usage;
        Classes = [.. types.OfType<WrappedClass>()];
        Exceptions = [.. types.OfType<ExceptionClass>()];
        Slots = [.. Classes.SelectMany(wrapped => wrapped.Slots).OrderBy(slot => slot.Id)];
        _numbers = Classes.Index<TypeDefinition>().Concat(Exceptions.Index<TypeDefinition>())
            .ToDictionary(entry => entry.Item, entry => entry.Index);
    }

    public IReadOnlyList<TypeDefinition> Types { get; }

    public TypeUsage Usage { get; }

    public IReadOnlyList<WrappedClass> Classes { get; }

    public IReadOnlyList<ExceptionClass> Exceptions { get; }

    public IReadOnlyList<VirtualSlot> Slots { get; }

    /// <summary>What each C++ exception arrives as, by every name that a comment may call it.</summary>
    public required IReadOnlyDictionary<string, NetType> ExceptionsByName { get; init; }

    public required IReadOnlyList<ForeignError> ForeignErrors { get; init; }

    /// <summary>Those that belong to no one signature, by the qualified name of their class.</summary>
    public required ILookup<string, Finding> Findings { get; init; }

    /// <summary>The functions that the fronts call. Their const twins stay inside the glue.</summary>
    public IEnumerable<GlueFunction> Functions => Types.SelectMany(FunctionsOf).Distinct();

    public static IEnumerable<GlueFunction> FunctionsOf(TypeDefinition type) =>
        type.Members.SelectMany(member => member.Functions)
            .Concat(type is DataClass { Defaults: { } defaults } ? [defaults] : []);

    /// <summary>The number by which the glue and the fronts know a wrapped class or an exception.</summary>
    public int NumberOf(TypeDefinition type) => _numbers[type];
}
