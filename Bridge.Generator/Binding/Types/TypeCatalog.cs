using Bridge.Generator.Binding.Members;
using Bridge.Generator.Binding.Names;
using Bridge.Generator.Contracts;
using Bridge.Generator.Declarations;
using Bridge.Generator.Diagnostics;
using Bridge.Generator.Model;
using Bridge.Generator.Model.Types;
using Bridge.Generator.Rules;
using Bridge.Generator.Text;

namespace Bridge.Generator.Binding.Types;

/// <summary>Decides what each class and enum becomes, and gives every .NET type its name.</summary>
internal sealed class TypeCatalog(BindContext context)
{
    private readonly Dictionary<string, TypeDefinition> _byId = [];
    private readonly Dictionary<string, ClassDefinition> _byName = [];
    private readonly Dictionary<string, StaticClass> _functions = [];
    private readonly HashSet<string> _glueNames = [];
    private readonly ClassShapes _shapes = new(context.Headers, context.Graph);

    public Namespaces Namespaces { get; } = new(context.Headers.Declarations);

    public List<TypeDefinition> Definitions { get; } = [];

    public void DeclareAll()
    {
        var declarations = context.Headers.Declarations.Where(each => each.Namespaces is not ["std", ..]).ToList();
        foreach (var declaration in declarations.Where(each => each is not CppOther))
        {
            Namespaces.Of(declaration);
        }

        declarations.ForEach(declaration => Declare(declaration, null));
        foreach (var wrapped in Definitions.OfType<WrappedClass>())
        {
            wrapped.Base = NearestWrappedBase(wrapped.Cpp);
            wrapped.Base?.Derived.Add(wrapped);
        }
    }

    public ClassDefinition? Find(CppType type) =>
        type is ClassType named ? _byId.GetValueOrDefault(named.Id) as ClassDefinition : null;

    public Crossing CrossingOf(CppType type) => Find(type) switch
    {
        WrappedClass => Crossing.Wrapped,
        PlainStruct => Crossing.Plain,
        DataClass => Crossing.Copied,
        ExceptionClass => Crossing.Thrown,
        _ => context.Graph.Find(type) is { } source && CrossesAsText(source) ? Crossing.Text : Crossing.None,
    };

    /// <summary>The class that a qualified name, such as a typedef's, is declared in.</summary>
    public ClassDefinition? ParentOf(string name) =>
        name.LastIndexOf("::", StringComparison.Ordinal) is > 0 and var end
            ? _byName.GetValueOrDefault(name[..end])
            : null;

    /// <summary>An enum from another header is declared as soon as something uses it.</summary>
    public EnumDefinition? Find(EnumType type)
    {
        if (
            !_byId.ContainsKey(type.Id)
            && context.Headers.Enums.GetValueOrDefault(type.Id)
                is { IsInNamedHeaders: false, Access: Access.Public } foreign
        )
        {
            Declare(foreign with { Namespaces = [] }, null);
        }

        return _byId.GetValueOrDefault(type.Id) as EnumDefinition;
    }

    public bool CrossesAsText(CppClass source) =>
        ClassGraph.IsStringView(source) && context.Rules.For(source).Wrapper != true;

    public StaticClass FunctionsFor(CppDeclaration declaration)
    {
        string space = Namespaces.Of(declaration);
        var type = new NetType(Origin.Own, space, Namespaces.FunctionsClass);
        return _functions.TryGetValue(space, out var known)
            ? known
            : _functions[space] = Add(new StaticClass(type) { GlueName = GlueNameOf(type) });
    }

    /// <summary>Takes a name for a new type, inside <paramref name="outer"/> if that is not null.</summary>
    public NetType NameType(string wanted, string space, NetType? outer, bool isValueType = false)
    {
        var scope = outer is null ? Namespaces.NamesIn(space) : Namespaces.NamesIn(outer);
        string name = Naming
            .Choices(wanted, $"{wanted}Type")
            .First(choice => (outer is null || !MemberTable.IsReserved(choice)) && scope.Add(choice));
        NetType type = new(Origin.Own, outer?.Namespace ?? space, name, isValueType) { Outer = outer };
        return outer is not null && context.Failures.ContainsKey(NestingKeyOf(type))
            ? NameMovedOut(wanted, outer, isValueType)
            : type;
    }

    /// <summary>The failure that keeps a type from being nested.</summary>
    public static string NestingKeyOf(NetType type) => $"nested:{type.Key}";

    public string GlueNameOf(NetType type) => GlueNameOf(string.Join('_', type.Path));

    public string GlueNameOf(string wanted) =>
        _glueNames.Claim(Naming.Ascii(wanted[..Math.Min(wanted.Length, 100)]).Trim('_'));

    public T Add<T>(T definition)
        where T : TypeDefinition
    {
        Definitions.Add(definition);
        return definition;
    }

    /// <summary>Wraps, for generated code alone, a class that no header declares.</summary>
    public WrappedClass AddHelper(string wanted, ClassType type, bool isCopyable)
    {
        var source = new CppClass
        {
            Name = type.Name,
            QualifiedName = CppText.Of(type),
            Namespaces = [],
            Location = new("", 0),
            Type = type,
            IsComplete = true,
            IsCopyable = isCopyable,
        };
        string name = GlueNameOf(wanted);
        return Add(new WrappedClass(Net.Interop(name), source) { GlueName = name });
    }

    /// <summary>The nested classes that their enclosing class derives from, which .NET does not allow.</summary>
    public IEnumerable<NetType> NestedBases() => Definitions.OfType<WrappedClass>().SelectMany(wrapped =>
        wrapped.Lineage.Select(each => each.Type).Where(parent => parent.IsInside(wrapped.Type)));

    private void Declare(CppDeclaration declaration, ClassDefinition? outer)
    {
        if (
            declaration is not (CppClass or CppEnum)
            || declaration is not { Access: Access.Public, Name.Length: > 0 }
            || context.IsExcluded(declaration)
        )
        {
            return;
        }

        if (declaration is CppEnum enumeration)
        {
            DeclareEnum(enumeration, outer);
        }
        else if (declaration is CppClass source && !_byId.ContainsKey(source.Type.Id))
        {
            DeclareClass(source, outer);
        }
    }

    private NetType NameType(CppDeclaration source, ClassDefinition? outer, bool isValueType)
    {
        string wanted = context.Rules.For(source).Name ?? Naming.Pascal(source.Name);

        // C++/CLI defines a nested class inside its enclosing one, which is then too incomplete to be a base.
        bool isMovedOut =
            outer is not null && source is CppClass nested && DerivesFromEnclosing(nested, outer.Type.Outermost);
        var type = isMovedOut
            ? NameMovedOut(wanted, outer!.Type, isValueType)
            : NameType(wanted, Namespaces.Of(source), outer?.Type, isValueType);
        if (outer is not null && type.Outer is null)
        {
            string reason = $"It cannot be declared inside {outer.Type.Name}, so it is named {type.Name}.";
            context.Note(Code.Renamed, source, reason);
        }
        else
        {
            context.NoteRename(source, wanted, type.Name);
        }

        return type;
    }

    private NetType NameMovedOut(string wanted, NetType outer, bool isValueType) =>
        NameType(outer.Name + wanted, outer.Namespace, null, isValueType);

    private bool DerivesFromEnclosing(CppClass source, NetType outermost) =>
        context
            .Graph.PublicBases(source)
            .Any(parent =>
                source.QualifiedName.StartsWith($"{parent.QualifiedName}::", StringComparison.Ordinal)
                || Find(parent.Type)?.Type.Key == outermost.Key
                || DerivesFromEnclosing(parent, outermost)
            );

    private void DeclareEnum(CppEnum source, ClassDefinition? outer)
    {
        if (EnumerationType.UnderlyingOf(source) is not { } underlying)
        {
            context.Warn(Code.UnsupportedType, source, $"A .NET enum cannot be based on {source.Underlying.Name}.");
            return;
        }

        var type = NameType(source, outer, isValueType: true);
        HashSet<string> names = [type.Name];
        _byId[source.Type.Id] = Add(
            new EnumDefinition(type, source, underlying)
            {
                GlueName = GlueNameOf(type),
                IsFlags = context.Rules.For(source).Flags == true,
                Values =
                [
                    .. source
                        .Members.Where(member => !context.IsExcluded(member))
                        .Select(member => (NameOf(member), member)),
                ],
            }
        );

        string NameOf(CppEnumerator member)
        {
            string wanted = context.Rules.For(member).Name ?? Naming.Pascal(member.Name);
            string name = names.Claim(wanted, $"{wanted}Value");
            context.NoteRename(member, wanted, name);
            return name;
        }
    }

    private void DeclareClass(CppClass source, ClassDefinition? outer)
    {
        if (context.Failures.TryGetValue(ClassDefinition.KeyOf(source), out string? message))
        {
            context.Warn(Code.DoesNotCompile, source, $"C++ cannot use it as it is declared: {message}");
            return;
        }

        if (CrossesAsText(source))
        {
            context.Note(
                Code.Inferred,
                source,
                "It is built like std::string_view, so it crosses as a string.",
                "The rule wrapper = true wraps it instead."
            );
            return;
        }

        var type = NameType(source, outer, IsPlainStruct(source));
        string glueName = GlueNameOf(type);
        var rule = context.Rules.For(source);
        var contract = context.Contracts.For(source);
        ClassDefinition definition = source switch
        {
            _ when ExceptionBinder.StandardBaseOf(source, context.Graph) is not null => new ExceptionClass(type, source)
            {
                GlueName = glueName,
            },
            _ when type.IsValueType => new PlainStruct(type, source) { GlueName = glueName },
            _ when IsCopied(source) && !source.Members.Any(each => each is CppField { SharesStorage: true }) =>
                new DataClass(type, source) { GlueName = glueName },
            _ => new WrappedClass(type, source)
            {
                GlueName = glueName,
                IsView = contract.IsView,
                IsAlwaysView = contract.IsAlwaysView,
                Deleter = contract.Deleter is { } deleter ? new(deleter.QualifiedName, deleter.IsMethod) : null,
                Retain = contract.Retain is { } retain ? new(retain.QualifiedName, retain.IsMethod) : null,
                Pressure = rule.Pressure,
            },
        };
        if (definition is DataClass && source.DestructorDoesWork is null && rule.Wrapper is null)
        {
            context.Findings.Add((source, Finding.Question(
                Danger.LikelyCrash,
                "It is copied, so its destructor runs for each copy, at the end of every call.",
                new("if that frees anything", RuleBook.None with { Wrapper = true }),
                new("if it does not", RuleBook.None with { Wrapper = false }))));
        }

        _byName[source.QualifiedName] = definition;
        _byId[source.Type.Id] = Add(definition);
        foreach (var member in source.Members)
        {
            Declare(member, definition);
        }
    }

    private bool IsCopied(CppClass source) =>
        source.IsInNamedHeaders
        && _shapes.HasOnlyPublicFields(source)
        && context.Rules.For(source)
            is { Wrapper: not true, View: not true, Exclude: not true, Deleter: null, Retain: null } rule
        && (source.DestructorDoesWork != true || rule.Wrapper == false)
        && !context.Failures.ContainsKey(DataClassType.KeyOf(source));

    private bool IsPlainStruct(CppClass source) => IsCopied(source) && _shapes.IsPlain(source, IsPlainStruct);

    // A base that is not wrapped, such as a template, may itself have one that is.
    private WrappedClass? NearestWrappedBase(CppClass source) =>
        context
            .Graph.PublicBases(source)
            .Select(parent => Find(parent.Type) as WrappedClass ?? NearestWrappedBase(parent))
            .FirstOrDefault(found => found is not null);
}
