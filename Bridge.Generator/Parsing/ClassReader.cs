using Bridge.Generator.Declarations;
using ClangSharp.Interop;
using static ClangSharp.Interop.CX_DeclKind;

namespace Bridge.Generator.Parsing;

/// <summary>Reads classes, structs, unions and template instances, each once.</summary>
internal sealed class ClassReader(ReadContext context, DeclarationReader reader)
{
    private readonly FieldReader fields = new(context);
    private readonly CopyChecker copies = new(context.Names);
    private readonly Reachability<CXCursor> withoutVirtuals =
        new(record => record.VirtualMethods().Any() ? null : record.BaseClasses());

    public Dictionary<string, CppClass> ById { get; } = [];

    /// <summary>The functions that the classes read so far declare as friends, and nothing else declares.</summary>
    public Queue<(CXCursor Declaration, SugarHints? Hints)> Friends { get; } = [];

    /// <summary>Null for a class that has no name.</summary>
    public CppClass? Read(CXCursor record)
    {
        if (context.OwnerFor(record) is not { } owner)
        {
            return null;
        }

        if (!ById.TryGetValue(owner.Type.Id, out var read))
        {
            ById[owner.Type.Id] = read = Read(owner);
        }

        return read;
    }

    private CppClass Read(Owner owner)
    {
        var record = owner.Declaration;
        bool isInstantiated = record.IsInstance() || !record.InstantiatedFromMember.IsNull;
        var facts = record.IsCompleteDefinition || isInstantiated
            ? ClassFacts.Ask(context.Probes, record, owner.Type)
            : null;
        if (record.IsInstance() && owner.IsInNamedHeaders)
        {
            context.Instances.InstantiateMembers(owner);
        }

        var declared = owner.Heading.Class(owner.Type) with
        {
            IsInNamedHeaders = owner.IsInNamedHeaders,
            IsUnion = record.Kind == CXCursorKind.CXCursor_UnionDecl,
        };
        if (!record.IsCompleteDefinition || record.IsInvalidDeclaration)
        {
            return declared;
        }

        List<CppBase> bases = [.. ReadBases(owner)];
        if (owner.IsInNamedHeaders)
        {
            NoteOperatorsFromBases(record);
        }

        var destructor = record.Destructor;
        bool canDestroy = !destructor.IsDeleted && context.Links.CanDestroy(record);
        return declared with
        {
            IsComplete = true,
            IsAbstract = record.CXXRecord_IsAbstract,
            IsFinal = record.IsFinal(),
            IsPolymorphic = !withoutVirtuals.Holds(record),
            IsCopyable = facts is { IsCopyConstructible: true } && copies.Compiles(record)
                && context.Links.CanCopy(record),
            IsTriviallyCopyable = facts is { IsTriviallyCopyable: true },
            IsTriviallyDestructible = facts is { IsTriviallyDestructible: true },
            DestructorAccess = canDestroy ? destructor.Access() : Access.Private,
            DestructorDoesWork = destructor.IsNull || !destructor.IsUserProvided ? false
                : destructor.Definition is { IsNull: false } defined
                    ? !defined.Body.IsNull && defined.Body.NumChildren > 0
                : null,
            IsCoroutine = record.Declarations().Any(member => Names.Of(member) == "promise_type"),
            IsView = context.Marks?.IsView(record),
            HasVirtualDestructor = destructor.CXXMethod_IsVirtual,
            HasTypeInfo = context.Links.HasTypeInfo(record),
            Size = record.Type.SizeOf,
            Alignment = record.Type.AlignOf,
            Bases = bases,
            Members = [.. ReadMembers(owner)],
            ElementType = facts?.Element is { } element
                ? context.Types.Read(element, SugarHints.ForMembers(record, owner.Hints))
                : null,
            Traversal = facts?.Traversal ?? Traversal.Unstated,
            FoundOperators = owner.IsInNamedHeaders ? new OperatorFinder(context, reader.Functions).Find(owner) : [],
        };
    }

    private IEnumerable<CppBase> ReadBases(Owner owner)
    {
        foreach (var specifier in owner.Declaration.BaseSpecifiers())
        {
            if (context.Types.Read(specifier.Type, owner.Hints).Unqualified is ClassType type)
            {
                yield return new CppBase(type, specifier.Access(), specifier.IsVirtualBase);
            }
        }
    }

    private IEnumerable<CppDeclaration> ReadMembers(Owner owner)
    {
        HashSet<CXCursor> seen = [];
        return owner.Declaration.Declarations()
            .Where(member => seen.Add(member.CanonicalCursor))
            .SelectMany(member => ReadMember(member, owner))
            .Concat(context.Instances.ClassesIn(owner).Select(Read).OfType<CppClass>())
            .Concat(reader.Functions.ReadInstancesIn(owner));
    }

    private IEnumerable<CppDeclaration> ReadMember(CXCursor member, Owner owner)
    {
        switch (member.DeclKind)
        {
            case CX_DeclKind_Field:
                return fields.Read(member, owner);
            case CX_DeclKind_UsingShadow or CX_DeclKind_ConstructorUsingShadow:
                return ReadUsing(member, owner);
            case CX_DeclKind_Friend when owner.IsInNamedHeaders:
                NoteFriend(member.FriendDecl, owner);
                return [];
        }

        bool isLeftOut = member.IsFunction()
            ? member.IsInheritingConstructor
                || (member.IsCompilerDeclared() && (!member.CXXConstructor_IsDefaultConstructor || member.IsDeleted))
            : member.IsInjectedClassName || member.IsInstance() || member.Scope() != owner.Declaration;
        var read = isLeftOut ? [] : reader.Read(member, owner, owner.Hints);
        return member.CXXConstructor_IsDefaultConstructor && member.IsCompilerDeclared()
            ? read.Select(constructor => constructor with { Access = DefaultConstructorAccess(owner.Declaration) })
            : read;
    }

    // Clang declares a public default constructor where the standard, and GCC, inherit the base's as it is.
    private static Access DefaultConstructorAccess(CXCursor record) => !record.HasUserDeclaredConstructor
        ? Access.Public
        : record.Declarations().Where(each => each.DeclKind == CX_DeclKind_ConstructorUsingShadow)
            .Select(shadow => shadow.UnderlyingDecl.Scope()).Distinct().SelectMany(Cursors.Constructors)
            .Where(each => each.CXXConstructor_IsDefaultConstructor)
            .Select(each => each.IsCompilerDeclared() ? DefaultConstructorAccess(each.Scope()) : each.Access())
            .FirstOrDefault(Access.Public);

    private IEnumerable<CppDeclaration> ReadUsing(CXCursor shadow, Owner owner)
    {
        var target = shadow.UnderlyingDecl;
        bool isConstructor = shadow.DeclKind == CX_DeclKind_ConstructorUsingShadow;
        bool isSpecial = target.IsCopyOrMoveConstructor || target.IsCompilerDeclared()
            || (isConstructor && target.NumArguments == 0);
        var hints = context.OwnerAround(target)?.Hints ?? SugarHints.ForMembers(owner.Declaration, owner.Hints);
        var members = target.DeclKind switch
        {
            CX_DeclKind_Field => fields.ReadInherited(target, owner, hints),
            CX_DeclKind_Var or CX_DeclKind_FunctionTemplate => reader.Read(target, owner, hints),
            _ when target.IsFunction() && !isSpecial => reader.Read(target, owner, hints),
            _ => [],
        };
        return members.Select(member => member is not CppFunction function ? member : function with
        {
            Id = $"{owner.Type.Id} using {function.Id}",
            Overrides = function.IsVirtual ? [function.Id, .. function.Overrides] : [],
            VirtualBases = isConstructor && VirtualBaseReader.Matters(owner.Declaration)
                ? VirtualBaseReader.ReadInherited(target, owner.Declaration, parent => context.Types.Read(parent.Type))
                : VirtualBaseStart.Default,
            IsDefined = function.IsDefined && (!isConstructor || context.Links.HasVirtualTable(owner.Declaration)),
        }).Select(member => isConstructor ? member : member with { Access = shadow.Access() });
    }

    // A base such as Comparable<T> exists to give T its operators, as friends.
    private void NoteOperatorsFromBases(CXCursor record)
    {
        foreach (var parent in record.BaseClasses().Where(Cursors.IsInstance))
        {
            var operators = parent.Declarations().Where(member => member.DeclKind == CX_DeclKind_Friend)
                .Select(member => member.FriendDecl).Where(Cursors.IsFunction)
                .Where(friend => Names.Of(friend).StartsWith("operator", StringComparison.Ordinal)).ToList();
            if (operators.Count > 0 && context.OwnerFor(parent) is { IsInNamedHeaders: false } owner)
            {
                operators.ForEach(friend => NoteFriend(friend, owner));
            }

            NoteOperatorsFromBases(parent);
        }
    }

    private void NoteFriend(CXCursor friend, Owner owner)
    {
        if (friend.DeclKind is CX_DeclKind_Function or CX_DeclKind_FunctionTemplate
            && !friend.Scope().IsClass() && !context.Names.IsStandard(friend)
            && friend.Redeclarations().All(each => each.LexicalParent.IsClass()))
        {
            Friends.Enqueue((friend, owner.Hints));
        }
    }
}
