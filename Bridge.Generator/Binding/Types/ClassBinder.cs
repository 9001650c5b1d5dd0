using Bridge.Generator.Binding.Members;
using Bridge.Generator.Contracts;
using Bridge.Generator.Declarations;
using Bridge.Generator.Diagnostics;
using Bridge.Generator.Model;

namespace Bridge.Generator.Binding.Types;

/// <summary>Binds the members of wrapped classes. A base must be bound before the classes that derive from it.</summary>
internal sealed class ClassBinder(BindContext context)
{
    private readonly VirtualBinder _virtuals = new(context);
    private readonly ConventionBinder _conventions = new(context);
    private readonly RangeBinder _ranges = new(context);

    // For each class: the C++ functions that it has members for, and whether those are public.
    private readonly Dictionary<WrappedClass, Dictionary<string, (CppFunction Function, bool IsPublic)>> _provided = [];

    public void Bind(WrappedClass wrapped, IReadOnlyList<CppDeclaration> operators)
    {
        var members = new MemberBinder(context, wrapped);
        var flattened = Flattened(wrapped.Cpp, wrapped, []).DistinctBy(each => each.Class.Type.Id).ToList();
        foreach (var (source, hidden) in flattened)
        {
            members.Add(
                [
                    .. source
                        .Members.Concat(FieldsOfPairBase(source))
                        .Where(member => !hidden.Contains(member.Name) && IsWanted(member, source, wrapped)),
                ],
                source
            );
        }

        members.Add(operators, null);
        members.AddFound(wrapped.Cpp.FoundOperators.Where(each => InheritedFor(each, wrapped) is null));
        members.Add([.. AggregateConstructor(wrapped.Cpp)], wrapped.Cpp);
        if (wrapped.Lineage.SelectMany(each => each.Slots).Any(slot => slot.Method.Role == MethodRole.Text))
        {
            members.Candidates.RemoveAll(each => each.Member is Method { Role: MethodRole.Text });
        }

        members.Candidates.AddRange(flattened.Skip(1).SelectMany(each => _conventions.Conversion(wrapped, each.Class)));
        members.Candidates.AddRange(
            flattened
                .Select(each => each.Class)
                .Where(each => each.ElementType is not null)
                .Take(1)
                .SelectMany(each => _ranges.Bind(wrapped, each))
        );
        if (members.Candidates.Find(each => each.Member is Method { Role: MethodRole.Equality }) is { } equality)
        {
            members.Candidates.AddRange(_conventions.Hash(wrapped, equality.Member.Source));
        }

        var settled = _virtuals.Bind(
            wrapped,
            new MemberTable(context, wrapped).Settle(
                members.Candidates.Select(each => _virtuals.Check(wrapped, each)).OfType<Candidate>()
            )
        );
        MemberBinder.Adopt(context, wrapped, settled);
        _provided[wrapped] = [];
        foreach (var candidate in settled)
        {
            foreach (var function in candidate.Absorbed.Append(candidate.Member.Source).OfType<CppFunction>())
            {
                _provided[wrapped][function.Id] = (function, !candidate.Member.IsProtected);
            }
        }

        CheckPressure(wrapped);
        ReportStandardBases(wrapped.Cpp);
    }

    // Without this, C# could not make an aggregate whose fields have no defaults.
    private static IEnumerable<CppFunction> AggregateConstructor(CppClass source)
    {
        var fields = source.Members.OfType<CppField>().ToList();
        bool applies =
            source is { IsPolymorphic: false, Bases.Count: 0 }
            && fields.Count > 0
            && fields.TrueForAll(field =>
                field is { Access: Access.Public, SharesStorage: false, IsBitField: false, Type: not ArrayType }
            )
            && !source.Members.Any(each => each is CppFunction { Kind: FunctionKind.Constructor } or CppOther);
        var parameters = fields.ConvertAll(field => new CppParameter(field.Name, field.Type.Unqualified));
        return !applies
            ? []
            :
            [
                new(FunctionKind.Constructor, Result.Void.Declared, parameters)
                {
                    Id = $"{source.Type.Id}/fields",
                    Name = source.Name,
                    QualifiedName = $"{source.QualifiedName}::{source.Name}",
                    Namespaces = source.Namespaces,
                    Location = source.Location,
                    IsImplicit = true,
                },
            ];
    }

    private void ReportStandardBases(CppClass source)
    {
        foreach (var parent in source.Bases.Where(each => each.Access == Access.Public).Select(each => each.Type))
        {
            if (
                context.Graph.Find(parent) is null
                && parent.Name is not ("std::enable_shared_from_this" or "std::iterator")
            )
            {
                context.Warn(
                    Code.TypeNotWrapped,
                    source,
                    $"What it inherits from {CppText.Of(parent)} is not wrapped."
                );
            }
        }
    }

    /// <summary>The class, and the bases whose members it does not inherit in .NET, each with the names that hide its own.</summary>
    private IEnumerable<(CppClass Class, HashSet<string> Hidden)> Flattened(
        CppClass source,
        WrappedClass wrapped,
        HashSet<string> hidden
    ) =>
        context
            .Graph.PublicBases(source)
            .Where(parent => wrapped.Base is null || !IsOrDerivesFrom(wrapped.Base.Cpp, parent))
            .Where(parent => context.Rules.For(parent).Exclude != true)
            .SelectMany(parent =>
                Flattened(parent, wrapped, [.. hidden, .. source.Members.Select(member => member.Name)])
            )
            .Prepend((source, hidden));

    // The standard library's classes are not read, and the entries of many containers derive from this one.
    private static IEnumerable<CppField> FieldsOfPairBase(CppClass source) =>
        source
            .Bases.Where(each => each is { Access: Access.Public, Type.Name: "std::pair" })
            .SelectMany(each => each.Type.Arguments.Zip(["first", "second"], (type, name) => new CppField(type)
            {
                Name = name,
                QualifiedName = $"{source.QualifiedName}::{name}",
                Namespaces = source.Namespaces,
                Location = source.Location,
            }))
            .Where(field => source.Members.All(member => member.Name != field.Name));

    private bool IsOrDerivesFrom(CppClass source, CppClass ancestor) =>
        source.Type.Id == ancestor.Type.Id
        || context.Graph.PublicBases(source).Any(parent => IsOrDerivesFrom(parent, ancestor));

    private bool IsWanted(CppDeclaration member, CppClass declaring, WrappedClass wrapped)
    {
        bool isOwn = ReferenceEquals(declaring, wrapped.Cpp);
        if (member is not CppFunction function)
        {
            return member.Access == Access.Public;
        }

        if (function.Kind == FunctionKind.Constructor || function.Name == "operator=")
        {
            return isOwn
                && (
                    function.Access == Access.Public
                    || (
                        function is { Kind: FunctionKind.Constructor, Access: Access.Protected }
                        && wrapped.Cpp.IsPolymorphic
                    )
                );
        }

        var inherited = InheritedFor(function, wrapped);
        if (inherited is not null || _ranges.Covers(function, declaring))
        {
            context.Diagnostics.AddRange(
                inherited is null ? [] : RuleCheck.OfOverride(context.Rules, function, inherited));
            context.CountAsWrapped(function);
            if (function.Access == Access.Public)
            {
                context.CountAsPublic(function);
            }

            return false;
        }

        if (
            function is { IsVirtual: true, IsPure: false, Access: Access.Private, Overrides.Count: 0 }
            && VirtualBinder.MayHaveSubclasses(wrapped)
        )
        {
            context.Note(Code.NotOverridable, function, "C# cannot override it, since it is private and has a body.");
        }

        return function.Access == Access.Public
            || (
                function.IsVirtual
                && (function.Access == Access.Protected || function.IsPure)
                && VirtualBinder.MayHaveSubclasses(wrapped)
            );
    }

    // The base's member makes a virtual call, so an override needs no member of its own.
    private CppFunction? InheritedFor(CppFunction function, WrappedClass wrapped) => (wrapped.Base?.Lineage ?? [])
        .SelectMany(ancestor => function.Overrides.Append(function.Id).Select(_provided[ancestor].GetValueOrDefault))
        .FirstOrDefault(each => each.Function is not null && (each.IsPublic || function.Access != Access.Public))
        .Function;

    private void CheckPressure(WrappedClass wrapped)
    {
        if (wrapped.Pressure is { } name && !char.IsDigit(name[0]) && !HasGetter(wrapped.Cpp))
        {
            context.Diagnostics.Add(
                new(
                    Severity.Error,
                    Code.RuleDoesNotApply,
                    context.Rules.For(wrapped.Cpp).Location,
                    wrapped.Cpp.QualifiedName,
                    $"'pressure' names '{name}', which is not a public const method that returns a number."
                )
            );
        }

        bool HasGetter(CppClass source) =>
            context.Graph.PublicBases(source).Any(HasGetter)
            || ClassGraph
                .PublicFunctions(source)
                .Any(each =>
                    each.Name == wrapped.Pressure
                    && each is { IsConst: true, Parameters.Count: 0 }
                    && each.Result.IsInteger
                );
    }
}
