using Bridge.Generator.Binding.Operators;
using Bridge.Generator.Declarations;
using Bridge.Generator.Diagnostics;
using Bridge.Generator.Model;
using Bridge.Generator.Rules;
using Bridge.Generator.Text;

namespace Bridge.Generator.Binding.Members;

/// <summary>Collects the candidates of one .NET type, and reports what cannot be one.</summary>
internal sealed class MemberBinder(BindContext context, TypeDefinition owner)
{
    public List<Candidate> Candidates { get; } = [];

    /// <summary>Gives the type its members, and counts the C++ functions that they stand for.</summary>
    public static void Adopt(BindContext context, TypeDefinition owner, IEnumerable<Candidate> settled)
    {
        foreach (var candidate in settled)
        {
            owner.Members.Add(candidate.Member);
            foreach (var source in candidate.Absorbed.Append(candidate.Member.Source).OfType<CppFunction>())
            {
                context.CountAsWrapped(source);
            }
        }
    }

    /// <summary>Whether a function belongs to the API, as deleted ones and those that only move or allocate an object do not.</summary>
    public static bool IsOffered(CppFunction function, CppClass? declaring) =>
        !function.IsDeleted
        && function.Name.Replace("[]", "") is not ("operator new" or "operator delete")
        && !(
            function is { Name: "operator=" } or { Kind: FunctionKind.Constructor }
            && function.Parameters is [{ Type: ReferenceType { IsRvalue: true, Referent: ClassType moved } }]
            && moved.Id == declaring?.Type.Id
        );

    /// <param name="declaring">The class that declares the members; null at namespace scope.</param>
    public void Add(IReadOnlyList<CppDeclaration> members, CppClass? declaring)
    {
        var overloaded = members
            .CountBy(member => member.QualifiedName)
            .Where(each => each.Value > 1)
            .Select(each => each.Key)
            .ToHashSet();
        foreach (var member in members.Where(each => each is not (CppClass or CppEnum)))
        {
            if ((member is CppFunction function && !IsOffered(function, declaring)) || context.IsExcluded(member))
            {
                continue;
            }

            if (
                member
                is { Access: Access.Public }
                    and (CppFunction { IsImplicit: false } or CppOther { Kind: OtherKind.FunctionTemplate })
            )
            {
                context.CountAsPublic(member);
            }

            try
            {
                Candidates.AddRange(Bind(member, declaring, overloaded.Contains(member.QualifiedName)));
            }
            catch (UnwrappableException cause)
                when (member is { Access: Access.Public } and not CppFunction { IsImplicit: true })
            {
                context.Skip(Severity.Warning, member, cause);
            }
            catch (UnwrappableException cause)
            {
                context.Skip(Severity.Note, member, cause);
            }
        }
    }

    /// <summary>Adds the operators that C++ finds for the class, but for those that are candidates already.</summary>
    public void AddFound(IEnumerable<CppFunction> operators)
    {
        var declared = Candidates.Select(each => (each.Member.Source as CppFunction)?.Id).ToHashSet();
        foreach (var found in operators.Where(each =>
            each.IsDefined && !declared.Contains(each.Id) && context.Rules.For(each).Exclude != true))
        {
            try
            {
                var bound = new OperatorBinder(context, owner, null, found).Bind();
                Candidates.AddRange(bound.Select(each =>
                    each with { IsDerived = true, IsLate = true, Handicap = each.Handicap + 2000 }));
            }
            catch (UnwrappableException cause)
            {
                context.Note(cause.Code, found, cause.Message);
            }
        }
    }

    // The members of a template that is a base appear on the class that derives from it.
    private bool IsOrExtendsInstanceOf(CppDeclaration template, CppClass source) =>
        source.Type.Name == template.QualifiedName
        || context.Graph.PublicBases(source).Any(parent => IsOrExtendsInstanceOf(template, parent));

    private List<Candidate> Bind(CppDeclaration member, CppClass? declaring, bool isOverloaded)
    {
        switch (member)
        {
            case CppFunction function when OperatorBinder.IsOperator(function) && function.Access == Access.Public:
                return new OperatorBinder(context, owner, declaring, function).Bind();
            case CppFunction function:
                string name = function.Name == "operator()" ? "Invoke" : Naming.Pascal(function.Name.Split('<')[0]);
                return new MethodBinder(context, owner, declaring, function) { IsOverloaded = isOverloaded }.Bind(name);
            case CppField field:
                return new VariableBinder(context, owner, declaring).Bind(field);
            case CppVariable variable:
                return new VariableBinder(context, owner, declaring).Bind(variable);
            case CppOther { Kind: OtherKind.MacroThatIsNotConstant }:
                context.Note(Code.NotConstant, member, "The macro is not a constant.");
                return [];
            default:
                bool hasInstances = member is CppOther { Kind: OtherKind.ClassTemplate }
                    ? context
                        .Catalog.Definitions.OfType<ClassDefinition>()
                        .Any(each => IsOrExtendsInstanceOf(member, each.Cpp))
                    : (declaring?.Members ?? context.Headers.Declarations).Concat(context.FoundOperators).Any(each =>
                        each is CppFunction { Template: { } template }
                        && (template.Name, template.Location) == (member.Name, member.Location)
                    );
                return hasInstances ? [] : throw NotInstantiated((CppOther)member);
        }
    }

    private static UnwrappableException NotInstantiated(CppOther template)
    {
        const string Reason = "Only the instances of a template can be wrapped";
        if (template.Example is not { } example)
        {
            return new(Code.TemplateNotInstantiated, $"{Reason}, and no rule can name an instance of this one.");
        }

        string instance = template.QualifiedName + example.Arguments;
        string rule = RuleText.Naming(instance + example.ParameterTypes, RuleText.NameOfInstance(instance));
        string own = string.Join(", ", example.Names);
        return new(Code.TemplateNotInstantiated, $"{Reason}.", new Cure(
            own.Length == 0 ? $"The rule {rule} names one."
            : example.Compiles ? $"The rule {rule} names one; give the arguments that you need for {own}."
            : $"The rule {rule} names one, once you have put arguments that it accepts in place of {own}.")
        {
            Instance = example.Compiles ? (instance + example.ParameterTypes, RuleText.NameOfInstance(instance)) : null,
        });
    }
}
