using Bridge.Generator.Binding.Operators;
using Bridge.Generator.Declarations;
using Bridge.Generator.Model;
using Bridge.Generator.Model.Types;
using Bridge.Generator.Text;

namespace Bridge.Generator.Binding.Members;

/// <summary>Settles the members of one .NET type, so that no clash reaches a compiler.</summary>
internal sealed class MemberTable(BindContext context, TypeDefinition owner)
{
    public const string Indexer = "Item";

    // The members of every generated class or of its bases.
    private static readonly HashSet<string> ReservedNames =
    [
        "Dispose",
        "Finalize",
        "IsDisposed",
        "InvokeOverride",
        "ReleaseNative",
        "ValueEquals",
        "NativeEquals",
        "NativeHash",
        "NativeElements",
        "ReadFields",
        DataClassType.WriteMethod,
        "GetUntypedEnumerator",
        "DescribeWrapper",
    ];

    // These may be overloaded, but not given to anything else.
    private static readonly HashSet<string> ReservedMethods =
    [
        "Equals",
        "GetHashCode",
        "GetType",
        "ToString",
        "MemberwiseClone",
        "ReferenceEquals",
        "GetEnumerator",
    ];

    private readonly HashSet<string> _names = context.Catalog.Namespaces.NamesIn(owner.Type);
    private readonly HashSet<string> _methodNames = [];
    private readonly HashSet<(string Name, string Types, bool IsOverridable)> _overloads = [];
    private readonly HashSet<string> _signatures = [.. ReservedMethods.Select(name => $"{name}()")];

    private readonly List<Method> _inherited =
    [
        .. (owner as WrappedClass)?.Base?.Lineage.SelectMany(each => each.Members).OfType<Method>() ?? [],
    ];

    public static bool IsReserved(string name) => ReservedNames.Contains(name) || ReservedMethods.Contains(name);

    public List<Candidate> Settle(IEnumerable<Candidate> candidates)
    {
        var survivors = OperatorBinder.WithoutUnpaired(
            [.. candidates.GroupBy(OverloadKey).Select(new Overloads(context).Collapse).OrderBy(each => each.IsLate)]);
        foreach (var unnamed in survivors.Where(each => !TakesName(each.Member)))
        {
            if (unnamed.Member is Method method)
            {
                _signatures.Add(KeyOf(method.Name, method));
                _methodNames.Add(method.Name);
            }
            else
            {
                _names.Add(Indexer);
            }
        }

        return [.. survivors.Select(each => TakesName(each.Member) ? Rename(each) : each)];
    }

    /// <summary>Takes a name for a property that needs no glue function.</summary>
    public string NameField(CppDeclaration source, string wanted, IReadOnlySet<string>? alsoTaken = null)
    {
        string name = Naming
            .Choices(wanted, $"{wanted}Value")
            .First(choice => alsoTaken?.Contains(choice) != true && ClaimForValue(choice));
        context.NoteRename(source, wanted, name);
        return name;
    }

    private static bool TakesName(Member member) =>
        member is Method { Role: MethodRole.Ordinary or MethodRole.Factory }
            or Property { IsIndexer: false } or Constant;

    private static string KeyOf(string name, Method method) => $"{name}({method.Signature.Key})";

    private static string OverloadKey(Candidate candidate) =>
        candidate.Member switch
        {
            Method { Role: MethodRole.ImplicitConversion } method => $"to {method.Signature.Result.Managed.Key}",
            Method { Role: MethodRole.Ordinary, Source: var source } method when !OperatorBinder.IsOperator(source) =>
                $"{source.QualifiedName} {KeyOf(method.Name, method)}",
            Method method => $"{method.Role} {method.IsStatic} {KeyOf(method.Name, method)}",
            Property { IsIndexer: true } indexer => $"[{indexer.Getter.Signature.Key}]",
            var other => $"{other.Source.QualifiedName} {other.Name}",
        };

    private Candidate Rename(Candidate candidate)
    {
        string wanted = candidate.Member.Name;
        string name = candidate.Member is Method method
            ? NameMethod(candidate, method)
            : Naming
                .Choices(wanted, $"{wanted}Value")
                .First(choice => !(candidate.IsFlattened && IsInherited(choice)) && ClaimForValue(choice));
        context.NoteRename(candidate.Member.Source, wanted, name);
        return candidate with { Member = candidate.Member with { Name = name } };
    }

    // In C++, the member of a further base does not hide that of the first.
    private bool IsInherited(string name) =>
        (owner as WrappedClass)?.Base?.Lineage.Any(ancestor => ancestor.Members.Exists(each => each.Name == name))
        == true;

    private bool ClaimForValue(string name) =>
        !IsReserved(name)
        && !_methodNames.Contains(name)
        && !_inherited.Exists(method => method.Dispatch != Dispatch.Direct && method.Name == name)
        && _names.Add(name);

    private string NameMethod(Candidate candidate, Method method)
    {
        string wanted = method.Name;
        bool isGetter =
            method.Signature is { Result.Type: not null }
            && !method.Signature.Visible.Any()
            && !wanted.StartsWith("Get", StringComparison.Ordinal);
        bool clashesWithMethod = _methodNames.Contains(wanted) && !IsReserved(wanted);
        string name = Naming
            .Choices(
                wanted,
                clashesWithMethod ? []
                    : isGetter ? [$"Get{wanted}", $"{wanted}Method"]
                    : [$"{wanted}Method"]
            )
            .First(IsFree);
        _methodNames.Add(name);
        _overloads.Add((name, method.Signature.TypesKey, candidate.IsOverridable));
        return name;

        bool IsFree(string choice) =>
            !ReservedNames.Contains(choice)
            && !_names.Contains(choice)
            && !(candidate.IsOverridable && IsTakenInDerivedClass(choice))
            && !_inherited.Exists(other =>
                other.Name == choice
                && other.Signature.Key == method.Signature.Key
                && (candidate.IsFlattened || other.Dispatch != Dispatch.Direct)
            )
            && !IsAmbiguous(choice)
            && _signatures.Add(KeyOf(choice, method));

        // The ref class calls an overridable method, and a call in C++/CLI cannot choose between T and ref T.
        bool IsAmbiguous(string choice) =>
            _overloads.Contains((choice, method.Signature.TypesKey, true))
            || (candidate.IsOverridable && _overloads.Contains((choice, method.Signature.TypesKey, false)));
    }

    // A derived class may have to declare the method again.
    private bool IsTakenInDerivedClass(string name) =>
        ((WrappedClass)owner)
            .Family.Skip(1)
            .Any(derived => context.Catalog.Namespaces.NamesIn(derived.Type).Contains(name));
}
