using Bridge.Generator.Declarations;
using Bridge.Generator.Model;
using Bridge.Generator.Model.Types;

namespace Bridge.Generator.Emit.Glue;

/// <summary>The members of a class's description in the glue, where they differ from the runtime's defaults.</summary>
internal sealed class GlueClassTraits(BridgeModel model)
{
    private const string Flag = "[[maybe_unused]] static constexpr bool";

    // The methods that rules on functions name as the deleters of their results.
    private readonly ILookup<WrappedClass, string> _deleters = model.Functions
        .SelectMany(function => function.WithTwin).SelectMany(each => each.Signature.Transfers(Direction.ToNative))
        .Select(each => each.Type).OfType<ObjectType>()
        .Where(type => type is { DeleterIsMethod: true, Deleter: not null })
        .ToLookup(type => type.Class, type => Callable.LastNameOf(type.Deleter!));

    public IEnumerable<string> Of(WrappedClass wrapped) => Basics(wrapped).Concat(Freeing(wrapped))
        .Where(trait => trait.Applies).Select(trait => trait.Line)
        .Concat(Deleter(wrapped))
        .Concat(_deleters[wrapped].Distinct().Select(name =>
            $"template <class T> static void call_{name}(T* object) {{ static_cast<void>(object->{name}()); }}"));

    private static (bool Applies, string Line)[] Basics(WrappedClass wrapped) =>
    [
        (!wrapped.Cpp.IsCopyable, $"{Flag} is_copyable = false;"),
        (wrapped.Cpp is { IsPolymorphic: true, HasTypeInfo: true }, $"{Flag} has_type_info = true;"),
        (wrapped.Cpp.IsPolymorphic, $"{Flag} has_subclasses = true;"),
        (
            wrapped.Cpp.IsPolymorphic && !IsKnownByRoot(wrapped),
            "static const void* identity(const type* object) noexcept { return dynamic_cast<const void*>(object); }"
        ),
        (
            wrapped.Pressure is not null,
            wrapped.Pressure is [>= '0' and <= '9', ..]
                ? $"static std::int64_t pressure(const type& /*object*/) {{ return {wrapped.Pressure}; }}"
                : "static std::int64_t pressure(const type& object) "
                    + $"{{ return static_cast<std::int64_t>(object.{wrapped.Pressure}()); }}"
        ),
    ];

    // A base with no virtual table cannot find its complete object, so the derived classes go by its address.
    private static bool IsKnownByRoot(WrappedClass wrapped) =>
        wrapped is { Base: not null } and ({ CanBeFreed: true } or { Retain: not null })
        && !wrapped.Lineage.First().Cpp.IsPolymorphic;

    private (bool Applies, string Line)[] Freeing(WrappedClass wrapped)
    {
        // Two polymorphic objects never have one address, so they need no families to tell them apart.
        var root = wrapped.Lineage.First();
        int family = root.Cpp.IsPolymorphic ? 1 : model.NumberOf(root) + 2;
        return
        [
            (wrapped.CanBeFreed, $"[[maybe_unused]] static constexpr std::int32_t family = {family};"),
            (
                IsKnownByRoot(wrapped),
                $"static const void* identity(const {root.Cpp.Type.Spelling}* object) noexcept {{ return object; }}"
            ),
        ];
    }

    private static IEnumerable<string> Deleter(WrappedClass wrapped)
    {
        if (wrapped.Deleter is null)
        {
            yield break;
        }

        yield return $"{Flag} has_deleter = true;";
        yield return Forwarder("release", wrapped, each => each.Deleter);
        if (!IsPlainStruct(wrapped))
        {
            yield return $"{Flag} releases_new = true;";
        }

        if (wrapped.Retain is not null)
        {
            yield return $"{Flag} is_counted = true;";
            yield return Forwarder("retain", wrapped, each => each.Retain);
        }

        // An object that C++ returns by value is taken to start as a copy does.
        var constructions = BridgeModel.FunctionsOf(wrapped).Select(each => each.Constructs).OfType<Construction>();
        if (wrapped.Retain is not null && constructions.MaxBy(each => each.IsCopy) is { StartsCounted: true })
        {
            yield return $"{Flag} starts_counted = true;";
        }
    }

    // The deleter of such a struct expects the library's own allocation.
    private static bool IsPlainStruct(WrappedClass wrapped) =>
        wrapped is { Cpp: { IsTriviallyDestructible: true, IsPolymorphic: false }, Retain: not { IsMethod: true } }
        && !wrapped.Cpp.Members.Any(each => each is CppFunction { Kind: FunctionKind.Constructor, IsImplicit: false });

    // By name, which allows overloads, and on the first class that has it, since a derived one may hide the name.
    private static string Forwarder(string name, WrappedClass wrapped, Func<WrappedClass, Callable?> select)
    {
        var callable = select(wrapped)!;
        string owner = wrapped.Lineage.First(each => select(each) == callable).Cpp.Type.Spelling;
        string call = callable.IsMethod
            ? $"object->{Callable.LastNameOf(callable.QualifiedName)}()"
            : $"::{callable.QualifiedName.TrimStart(':')}(object)";
        return $"[[maybe_unused]] static void {name}({owner}* object) {{ static_cast<void>({call}); }}";
    }
}
