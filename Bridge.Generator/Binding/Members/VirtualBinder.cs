using Bridge.Generator.Declarations;
using Bridge.Generator.Diagnostics;
using Bridge.Generator.Model;

namespace Bridge.Generator.Binding.Members;

/// <summary>Decides which methods C# can override, and whether a class can be derived from at all.</summary>
internal sealed class VirtualBinder(BindContext context)
{
    private readonly Dictionary<string, List<(CppFunction Function, CppClass Owner)>> _finalOverriders = [];
    private readonly Dictionary<(WrappedClass, int Slot), Dispatch> _dispatch = [];
    private int _slotCount;

    public static bool MayHaveSubclasses(WrappedClass wrapped) =>
        wrapped.Family.Any(each => MayBeDerivedFrom(each.Cpp));

    /// <summary>The candidate as overridable as it really is; null if it exists only to be overridden and cannot be.</summary>
    public Candidate? Check(WrappedClass wrapped, Candidate candidate)
    {
        if (!candidate.IsOverridable)
        {
            return candidate.Member is Method { IsProtected: true, Role: not MethodRole.Constructor }
                ? null
                : candidate;
        }

        var source = (CppFunction)candidate.Member.Source;
        string? refusal = candidate.Signature!.CallbackRefusal()
            ?? context.Failures.GetValueOrDefault(VirtualSlot.KeyOf(source));
        if (!MayHaveSubclasses(wrapped) || refusal is not null)
        {
            if (MayHaveSubclasses(wrapped))
            {
                context.Note(Code.NotOverridable, source, $"C# cannot override it. {refusal}");
            }

            return candidate.Member.IsProtected ? null : candidate with { IsOverridable = false };
        }

        return candidate;
    }

    /// <summary>Gives each settled method its dispatch, and declares again those whose dispatch this class changes.</summary>
    public List<Candidate> Bind(WrappedClass wrapped, List<Candidate> settled)
    {
        foreach (var method in settled.Where(each => each.IsOverridable).Select(each => (Method)each.Member))
        {
            method.Function?.Slot = _slotCount;
            wrapped.Slots.Add(new(_slotCount++, method, (CppFunction)method.Source));
        }

        settled.ForEach(candidate => ShareOverride(wrapped, candidate));
        var slots = wrapped.Lineage.SelectMany(each => each.Slots).ToList();
        var overriders = slots.Select(slot => OverriderOf(wrapped, slot)).OfType<Overrider>().ToList();
        var constructions = settled.SelectMany(each => each.Member.Functions).Select(each => each.Constructs)
            .OfType<Construction>().Where(each => !each.IsExact).ToList();
        bool mayBeSubclassed = overriders.Count > 0 && constructions.Count > 0 && MayBeDerivedFrom(wrapped.Cpp);
        string? obstacle = mayBeSubclassed ? ObstacleToSubclass(wrapped, overriders) : "C++ cannot derive from it.";
        wrapped.IsSubclassable = obstacle is null;
        wrapped.Overriders.AddRange(wrapped.IsSubclassable ? overriders : []);
        foreach (var construction in constructions.Where(_ => slots.Count > 0))
        {
            construction.SubclassRefusal = obstacle ?? PrepareSubclass(construction);
        }

        List<Candidate> members = [.. settled.Where(each => IsUsable(wrapped, each))];
        foreach (var slot in slots.Where(each => !each.IsShared))
        {
            var overrider = overriders.Find(each => each.Slot.Id == slot.Id);
            var dispatch =
                overrider is null ? Dispatch.Direct
                : overrider.Function.IsPure && wrapped.IsSubclassable ? Dispatch.Abstract
                : Dispatch.Virtual;
            _dispatch[(wrapped, slot.Id)] = dispatch;
            if (wrapped.Base is null || !_dispatch.TryGetValue((wrapped.Base, slot.Id), out var inherited))
            {
                int index = members.FindIndex(each => ReferenceEquals(each.Member, slot.Method));
                members[index] = members[index] with { Member = slot.Method with { Dispatch = dispatch } };
            }
            else if (dispatch != inherited && (inherited == Dispatch.Abstract || MayHaveSubclasses(wrapped)))
            {
                members.Add(
                    new(
                        slot.Method with
                        {
                            Dispatch = dispatch switch
                            {
                                Dispatch.Direct => Dispatch.SealedOverride,
                                Dispatch.Abstract => Dispatch.AbstractOverride,
                                _ => Dispatch.Override,
                            },
                        }
                    )
                );
            }
        }

        return members;
    }

    private static bool MayBeDerivedFrom(CppClass source) =>
        source is { IsPolymorphic: true, IsFinal: false, HasTypeInfo: true, DestructorAccess: not Access.Private }
        && source.Members.Any(each =>
            each is CppFunction { Kind: FunctionKind.Constructor, Access: not Access.Private, IsDeleted: false }
        );

    // One C# method stands for f(const T&) and f(T&), so its override must get the calls of both.
    private void ShareOverride(WrappedClass wrapped, Candidate candidate)
    {
        foreach (var writable in candidate.Writable.Where(each => each.IsOverridable))
        {
            var method = (Method)writable.Member with { Name = candidate.Member.Name };
            if (candidate is { IsOverridable: true, Member.Source: CppFunction { IsPure: false } })
            {
                method.Function!.Slot = _slotCount;
                wrapped.Slots.Add(new(_slotCount++, method, (CppFunction)method.Source) { IsShared = true });
            }
            else
            {
                context.Note(
                    Code.NotOverridable,
                    method.Source,
                    "C# cannot override it, since it shares its member with the overload that takes const.",
                    Overloads.KeepBoth(candidate, writable));
            }
        }
    }

    private bool IsUsable(WrappedClass wrapped, Candidate candidate)
    {
        if (
            wrapped.IsSubclassable
            || candidate.Member is not Method { Role: MethodRole.Constructor, IsProtected: true } constructor
        )
        {
            return true;
        }

        if (constructor.Source is CppFunction { Access: Access.Public, IsImplicit: false })
        {
            context.Warn(
                Code.NotConstructible,
                constructor.Source,
                wrapped.Cpp.IsAbstract
                    ? "The class is abstract, and C# cannot derive from it."
                    : "The class has no destructor that can be called from outside."
            );
        }

        return false;
    }

    // Null where the native half could not fall back on what C++ does.
    private Overrider? OverriderOf(WrappedClass wrapped, VirtualSlot slot)
    {
        var (function, owner) = FinalOverriders(wrapped.Cpp)
            .Find(each => each.Function.Id == slot.Origin.Id || each.Function.Overrides.Contains(slot.Origin.Id));
        string key = $"{wrapped.DirectorKey}:{slot.Origin.Id}";
        bool isSealed =
            function is null or { IsFinal: true } or { Access: Access.Private, IsPure: false }
            || (slot.IsShared && function.IsPure)
            || function.Result.Spelling != slot.Origin.Result.Spelling
            || context.Failures.ContainsKey(key)
            || (
                wrapped.Base is not null
                && _dispatch.GetValueOrDefault((wrapped.Base, slot.Id), Dispatch.Virtual) == Dispatch.Direct
            );
        return isSealed ? null : new(slot, function!, owner.Type, key);
    }

    /// <summary>Says why no subclass can be made with this constructor, if none can.</summary>
    private string? PrepareSubclass(Construction construction)
    {
        var source = construction.Source;
        if (context.Failures.TryGetValue(construction.SubclassKey, out string? message))
        {
            context.Warn(
                Code.NotOverridable, source, $"A C# subclass that overrides a method cannot use it: {message}");
            return message;
        }

        construction.StartsVirtualBases =
            source.VirtualBases?.Initializers.Count > 0 && !context.Failures.ContainsKey(construction.VirtualBasesKey);
        if (source.VirtualBases is not { Initializers.Count: 0 } && !construction.StartsVirtualBases)
        {
            context.Warn(
                Code.OpenQuestion,
                source,
                "In a C# subclass, as in a C++ one, the virtual bases get their default constructors: "
                    + "what this constructor passes to them is not to be seen, or cannot be said outside it.");
        }

        return null;
    }

    private string? ObstacleToSubclass(WrappedClass wrapped, List<Overrider> overriders)
    {
        var obstacle = FinalOverriders(wrapped.Cpp)
            .Select(each => each.Function)
            .FirstOrDefault(each =>
                each.IsPure ? !overriders.Exists(overrider => overrider.Function.Id == each.Id) : !each.IsDefined
            );
        string? reason = obstacle is null
            ? context.Failures.GetValueOrDefault(wrapped.DirectorKey)
            : $"{CppText.Of(obstacle)} {(obstacle.IsPure ? "is pure and cannot be overridden" : "has no definition that links")}.";
        if (reason is not null)
        {
            context.Warn(
                Code.NotOverridable,
                wrapped.Cpp,
                $"Making a C# subclass that overrides a method throws, since C++ would not call it: {reason}"
            );
        }

        return reason;
    }

    private List<(CppFunction Function, CppClass Owner)> FinalOverriders(CppClass source)
    {
        if (!_finalOverriders.TryGetValue(source.Type.Id, out var found))
        {
            var all = source
                .Bases.Select(each => context.Graph.Find(each.Type))
                .OfType<CppClass>()
                .SelectMany(FinalOverriders)
                .Concat(
                    source
                        .Members.OfType<CppFunction>()
                        .Where(each => each.IsVirtual)
                        .Select(each => (Function: each, Owner: source))
                )
                .DistinctBy(each => each.Function.Id)
                .ToList();
            var overridden = all.SelectMany(each => each.Function.Overrides).ToHashSet();
            _finalOverriders[source.Type.Id] = found = [.. all.Where(each => !overridden.Contains(each.Function.Id))];
        }

        return found;
    }
}
