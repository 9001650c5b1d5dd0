using Bridge.Generator.Declarations;
using Bridge.Generator.Input;

namespace Bridge.Generator.Configurations;

/// <summary>Makes, of what Debug and Release builds declare, the declarations that hold in both.</summary>
/// <param name="isExcluded">Says what the user does not want to hear of.</param>
internal sealed class CommonDeclarations(CppHeaders debug, CppHeaders release, Func<CppDeclaration, bool> isExcluded)
{
    private readonly Dictionary<string, CppDeclaration> types = [];
    private readonly Dictionary<string, CppDeclaration> releaseTypes =
        TypesOf(release).DistinctBy(KeyOf).ToDictionary(KeyOf);

    public List<Difference> Differences { get; } = [];

    public CppHeaders Find()
    {
        var declarations = Merge(debug.Declarations, release.Declarations, isShown: true);

        // A type from another header may be missing only because nothing mentions it there.
        var all = TypesOf(debug).Select(type =>
            releaseTypes.TryGetValue(KeyOf(type), out var twin) ? Merge(type, twin, isShown: false)
            : type is CppClass { IsInNamedHeaders: false } ? type : null).ToList();
        return debug with
        {
            Declarations = declarations,
            Effects = CommonEffects.Of(debug.Effects, release.Effects),
            Classes = all.OfType<CppClass>().ToDictionary(each => each.Type.Id),
            Enums = all.OfType<CppEnum>().ToDictionary(each => each.Type.Id),
        };
    }

    private static IEnumerable<CppDeclaration> TypesOf(CppHeaders headers) =>
        headers.Classes.Values.Concat<CppDeclaration>(headers.Enums.Values);

    // By spelling, as the glue refers to it: an id would also tell apart the inline namespaces of the two builds.
    private static string KeyOf(CppDeclaration declaration) => declaration switch
    {
        CppClass type => type.Type.Spelling,
        CppEnum type => $"{type.Type.Spelling} : {type.Underlying.Name} {type.HasFixedUnderlyingType}",
        CppEnumerator member => $"{member.Name} = {member.Value}",
        CppField field => $"{field.Type.Spelling} {field.Name} {field.IsBitField} {field.SharesStorage}",
        CppVariable variable =>
            $"{WithoutTextLength(variable.Type).Spelling} {variable.QualifiedName} {variable.IsMacro}",
        CppFunction function => $"{function.Kind} {function.Result.Spelling} {function.QualifiedName}"
            + $"({string.Join(", ", function.Parameters.Select(each => each.Type.Spelling))}) "
            + $"{function.IsConst} {function.RefQualifier} {function.IsVariadic}",
        _ => declaration.QualifiedName,
    };

    private static CppType WithoutTextLength(CppType type) =>
        type is ArrayType { Element: BuiltinType { Name: "char", IsConst: true } } text
            ? text with { Length = 0 }
            : type;

    private static Access Stricter(Access first, Access second) => first > second ? first : second;

    private static Configuration Having(bool isInDebug) => isInDebug ? Configuration.Debug : Configuration.Release;

    private List<CppDeclaration> Merge(
        IReadOnlyList<CppDeclaration> inDebug, IReadOnlyList<CppDeclaration> inRelease, bool isShown)
    {
        var twins = inRelease.ToLookup(KeyOf);
        var keys = inDebug.Select(KeyOf).ToHashSet();
        var releaseOnly = inRelease.Where(each => !keys.Contains(KeyOf(each))).ToList();
        var releaseNames = releaseOnly.Select(each => each.QualifiedName).ToHashSet();
        HashSet<string> changed = [];
        List<CppDeclaration?> merged = [];
        foreach (var declaration in inDebug)
        {
            if (twins[KeyOf(declaration)].FirstOrDefault() is { } twin)
            {
                merged.Add(Merge(declaration, twin, isShown));
            }
            else if (declaration is not CppOther && releaseNames.Contains(declaration.QualifiedName))
            {
                changed.Add(declaration.QualifiedName);
                string part = declaration switch { CppFunction => "signature", CppEnumerator => "value", _ => "type" };
                Add(isShown, new(declaration, Effect.Skipped, $"Its {part} differs between Debug and Release builds."));
                merged.Add(Remnant(declaration));
            }
            else
            {
                merged.Add(Alone(declaration, Configuration.Debug, isShown));
            }
        }

        merged.AddRange(releaseOnly.Where(each => each is not CppOther)
            .Select(each => Alone(each, Configuration.Release, isShown && !changed.Contains(each.QualifiedName))));
        return [.. merged.OfType<CppDeclaration>()];
    }

    private CppDeclaration? Alone(CppDeclaration declaration, Configuration only, bool isShown)
    {
        // The base's member reaches an override, and the binder says what else is wrong with the others.
        if (declaration is CppOther or CppFunction { IsDefined: false, IsVirtual: false })
        {
            return declaration;
        }

        isShown &= declaration is not CppFunction { Overrides.Count: > 0 };
        Add(isShown, new(declaration, Effect.Skipped, $"It exists only in {only} builds.", only));
        return Remnant(declaration);
    }

    /// <summary>A field keeps its struct from being copied, and a virtual method bears on subclasses.</summary>
    private static CppDeclaration? Remnant(CppDeclaration declaration) => declaration switch
    {
        CppField => declaration with { Access = Access.Private },
        CppFunction { IsVirtual: true } method => method with { IsDeleted = true },
        _ => null,
    };

    private CppDeclaration? Merge(CppDeclaration first, CppDeclaration second, bool isShown)
    {
        if (first is CppClass or CppEnum && types.TryGetValue(KeyOf(first), out var known))
        {
            return known;
        }

        var access = Stricter(first.Access, second.Access);
        if (first.Access != second.Access)
        {
            var (open, only) = first.Access < access ? (first, Configuration.Debug) : (second, Configuration.Release);
            string reason = $"It is {open.Access.ToString().ToLowerInvariant()} only in {only} builds.";
            Add(isShown, new(open, Effect.Skipped, reason, only));
        }

        isShown &= access != Access.Private && !isExcluded(first);
        var merged = (first, second) switch
        {
            (CppClass a, CppClass b) => MergeClass(a, b, isShown),
            (CppEnum a, CppEnum b) =>
                a with { Members = [.. Merge(a.Members, b.Members, isShown).Cast<CppEnumerator>()] },
            (CppFunction a, CppFunction b) => MergeFunction(a, b, isShown),
            (CppVariable a, CppVariable b) => MergeVariable(a, b, isShown),
            (CppField a, CppField b) => a with { HasNonZeroDefault = a.HasNonZeroDefault || b.HasNonZeroDefault },
            _ => first,
        };
        merged = merged is null ? null : merged with { Access = access };
        return merged is CppClass or CppEnum ? types[KeyOf(first)] = merged : merged;
    }

    private CppClass MergeClass(CppClass first, CppClass second, bool isShown)
    {
        if (!Agree(first, first.IsComplete, second.IsComplete, "It is defined", Effect.Reduced, isShown))
        {
            return first.IsComplete ? second with { Type = first.Type } : first;
        }

        static IEnumerable<string> Layout(CppClass type) => type.Members.Select(each => each switch
        {
            CppField field => $"{field.Name} at {field.Offset}",
            CppFunction { IsVirtual: true, Overrides: [] } => KeyOf(each),
            _ => null,
        }).OfType<string>().Append($"{type.Size} {type.Alignment}");

        if (!Layout(first).SequenceEqual(Layout(second)))
        {
            Differences.Add(new(first, Effect.Layout, "Its layout differs between Debug and Release builds."));
        }

        Agree(first, first.IsCopyable, second.IsCopyable, "It can be copied", Effect.Reduced, isShown);
        Agree(first, !first.IsAbstract, !second.IsAbstract, "It can be constructed", Effect.Reduced, isShown);
        return first with
        {
            Bases = MergeBases(first, second, isShown),
            Members = Merge(first.Members, second.Members, isShown),
            IsAbstract = first.IsAbstract || second.IsAbstract,
            IsFinal = first.IsFinal || second.IsFinal,
            IsPolymorphic = first.IsPolymorphic && second.IsPolymorphic,
            IsCopyable = first.IsCopyable && second.IsCopyable,
            IsTriviallyCopyable = first.IsTriviallyCopyable && second.IsTriviallyCopyable,
            // Where either build's is trivial, the class may be a view, whose lenders have to be kept alive.
            IsTriviallyDestructible = first.IsTriviallyDestructible || second.IsTriviallyDestructible,
            DestructorAccess = Stricter(first.DestructorAccess, second.DestructorAccess),
            HasVirtualDestructor = first.HasVirtualDestructor && second.HasVirtualDestructor,
            ElementType = first.ElementType?.Spelling == second.ElementType?.Spelling ? first.ElementType : null,
        };
    }

    private List<CppBase> MergeBases(CppClass first, CppClass second, bool isShown)
    {
        static bool Has(CppClass type, CppBase parent) =>
            type.Bases.Any(each => each.Type.Spelling == parent.Type.Spelling && each.Access == Access.Public);

        List<CppBase> bases = [];
        foreach (var parent in first.Bases.Concat(second.Bases).DistinctBy(each => each.Type.Spelling))
        {
            string claim = $"It has the public base {parent.Type.Spelling.TrimStart(':')}";
            bool agree = Agree(first, Has(first, parent), Has(second, parent), claim, Effect.Reduced, isShown);
            bases.Add(agree ? parent : parent with { Access = Access.Private });

            // The members of a base from another header appear on the class that derives from it.
            if (agree && parent.Access == Access.Public
                && debug.Classes.GetValueOrDefault(parent.Type.Id) is { IsInNamedHeaders: false } foreign
                && releaseTypes.TryGetValue(KeyOf(foreign), out var twin))
            {
                Merge(foreign, twin, isShown);
            }
        }

        return bases;
    }

    private CppFunction? MergeFunction(CppFunction first, CppFunction second, bool isShown)
    {
        var open = first.IsDeleted ? second : first;
        bool isUsable = Agree(open, !first.IsDeleted, !second.IsDeleted, "It can be called", Effect.Skipped, isShown);
        bool isVirtual = first.IsVirtual && second.IsVirtual;
        if (isUsable && !isVirtual
            && !Agree(first, first.IsDefined, second.IsDefined, "It is defined", Effect.Skipped, isShown))
        {
            return null;
        }

        Agree(first, first.IsVirtual, second.IsVirtual, "C# could override it", Effect.Reduced, isShown);
        return first with
        {
            Parameters =
            [
                .. first.Parameters.Zip(
                    second.Parameters, (a, b) => a with { HasDefault = a.HasDefault && b.HasDefault }),
            ],
            IsDeleted = first.IsDeleted || second.IsDeleted,
            IsDefined = first.IsDefined && second.IsDefined,
            IsDefaulted = first.IsDefaulted && second.IsDefaulted,
            IsImplicit = first.IsImplicit && second.IsImplicit,
            IsNoexcept = first.IsNoexcept || second.IsNoexcept,
            IsVirtual = isVirtual,
            IsPure = isVirtual && (first.IsPure || second.IsPure),
            IsFinal = first.IsFinal || second.IsFinal,
            Overrides = isVirtual ? first.Overrides : [],
        };
    }

    private CppVariable? MergeVariable(CppVariable first, CppVariable second, bool isShown)
    {
        if (!Agree(first, first.IsDefined, second.IsDefined, "It is defined", Effect.Skipped, isShown))
        {
            return null;
        }

        if (!Equals(first.Value, second.Value))
        {
            const string Reason = "Its value differs between Debug and Release builds, so it is a property.";
            Add(isShown, new(first, Effect.ReadAtRunTime, Reason));
            return first with { Value = null };
        }

        return first.Type.Spelling == second.Type.Spelling
            ? first
            : first with { Type = WithoutTextLength(first.Type) };
    }

    private bool Agree(CppDeclaration subject, bool inDebug, bool inRelease, string claim, Effect effect, bool isShown)
    {
        var only = Having(inDebug);
        Add(isShown && inDebug != inRelease, new(subject, effect, $"{claim} only in {only} builds.", only));
        return inDebug == inRelease;
    }

    private void Add(bool isShown, Difference difference)
    {
        var subject = difference.Subject;
        bool isOffered = subject is not (CppFunction { IsImplicit: true } or CppFunction { IsDeleted: true });
        if (isShown && isOffered && subject.Access != Access.Private && !isExcluded(subject))
        {
            Differences.Add(difference);
        }
    }
}
