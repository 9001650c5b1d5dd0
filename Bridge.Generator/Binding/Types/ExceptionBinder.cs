using System.Diagnostics.CodeAnalysis;
using Bridge.Generator.Binding.Members;
using Bridge.Generator.Binding.Operators;
using Bridge.Generator.Declarations;
using Bridge.Generator.Diagnostics;
using Bridge.Generator.Model;
using Bridge.Generator.Model.Types;
using Bridge.Generator.Text;

namespace Bridge.Generator.Binding.Types;

/// <summary>Gives a library's exception class its .NET base, and a property for each of its accessors.</summary>
internal sealed class ExceptionBinder(BindContext context, ExceptionClass exception)
{
    private static readonly Dictionary<string, Type?> Standard = new()
    {
        ["std::exception"] = null,
        ["std::runtime_error"] = null,
        ["std::range_error"] = null,
        ["std::underflow_error"] = null,
        ["std::bad_cast"] = null,
        ["std::bad_optional_access"] = null,
        ["std::bad_variant_access"] = null,
        ["std::invalid_argument"] = typeof(ArgumentException),
        ["std::domain_error"] = typeof(ArgumentException),
        ["std::length_error"] = typeof(ArgumentException),
        ["std::out_of_range"] = typeof(ArgumentOutOfRangeException),
        ["std::logic_error"] = typeof(InvalidOperationException),
        ["std::overflow_error"] = typeof(OverflowException),
        ["std::bad_alloc"] = typeof(OutOfMemoryException),
        ["std::system_error"] = typeof(IOException),
        ["std::ios_base::failure"] = typeof(IOException),
        ["std::filesystem::filesystem_error"] = typeof(IOException),
    };

    private static readonly HashSet<string> InheritedNames =
    [
        "NativeType",
        "GetBaseException",
        "GetObjectData",
        .. typeof(ArgumentOutOfRangeException).GetProperties().Select(property => property.Name),
    ];

    /// <summary>The standard exception that the class derives from, if it does.</summary>
    public static string? StandardBaseOf(CppClass source, ClassGraph graph) => source.Bases
        .Where(each => each.Access == Access.Public)
        .Select(each => graph.Find(each.Type) is { } parent ? StandardBaseOf(parent, graph)
            : Standard.ContainsKey(each.Type.Name) ? each.Type.Name
            : null)
        .FirstOrDefault(name => name is not null);

    /// <summary>Keyed with and without each scope. A short name that two exceptions share is left out.</summary>
    public static Dictionary<string, NetType> ByName(IEnumerable<ExceptionClass> own) =>
        Standard
            .Select(each => (Name: each.Key, Type: NetTypeOf(each.Value) ?? Net.NativeException))
            .Concat(own.Select(each => (Name: each.Cpp.QualifiedName, each.Type)))
            .SelectMany(each => Shortenings(each.Name.Split("::")).Select(name => (Name: name, each.Type)))
            .GroupBy(each => each.Name, each => each.Type)
            .Where(group => group.Count() == 1)
            .ToDictionary(group => group.Key, group => group.Single());

    /// <summary>The parent must have been bound.</summary>
    public void Bind()
    {
        exception.Base = exception.Parent?.Type ?? FrameworkBase() ?? Net.NativeException;
        var table = new MemberTable(context, exception);
        HashSet<string> taken = [.. InheritedNames, .. exception.AllFields.Select(field => field.Name)];
        foreach (
            var member in exception
                .Cpp.Members.Where(IsAccessor)
                .Where(each => !context.IsExcluded(each))
                .DistinctBy(each => each.Name)
        )
        {
            bool isInherited =
                member.Name == "what"
                || (
                    member is CppFunction { Overrides.Count: > 0 }
                    && exception.AllFields.Any(field => field.Source.Name == member.Name)
                );
            var type = isInherited ? null : context.Attempt(member, () => Map(member));
            if (member is CppFunction)
            {
                context.CountAsPublic(member);
            }

            if (type is not null)
            {
                exception.Fields.Add(
                    new(
                        table.NameField(member, context.Rules.For(member).Name ?? Naming.Pascal(member.Name), taken),
                        member,
                        type
                    )
                );
            }

            if (isInherited || type is not null)
            {
                context.CountAsWrapped(member);
            }
        }
    }

    private static IEnumerable<string> Shortenings(string[] path) =>
        path.Select((_, start) => string.Join("::", path[start..]));

    private static NetType? NetTypeOf(Type? type) => type is null ? null : Net.Class(type.Name, type.Namespace!);

    private static bool IsAccessor(CppDeclaration member) =>
        member
            is { Access: Access.Public }
                and (
                    CppField
                    or CppFunction
                    {
                        Kind: FunctionKind.Method,
                        IsConst: true,
                        IsDeleted: false,
                        Parameters.Count: 0,
                        Result: not BuiltinType { Name: "void" }
                    }
                )
        && !OperatorBinder.IsOperator(member);

    [SuppressMessage("Trimming", "IL2057", Justification = "The tool is never trimmed.")]
    private static Type? FindException(string name) =>
        new[] { name, $"System.{name}", $"System.IO.{name}" }
            .Select(typeof(Exception).Assembly.GetType)
            .FirstOrDefault(type =>
                type is { IsPublic: true, IsSealed: false }
                && type.IsAssignableTo(typeof(Exception))
                && type.GetConstructor([typeof(string), typeof(Exception)]) is not null
            );

    private BridgeType Map(CppDeclaration member)
    {
        var rule = context.Rules.For(member);
        if (member is CppFunction function)
        {
            MethodBinder.RequireCallable(function);
        }

        var declared = (member as CppField)?.Type ?? ((CppFunction)member).Result;
        var type = context.Mapper.Map(
            declared.WithoutReference(),
            new(exception, "Value") { IsBinary = rule.Bytes.Count > 0, IsNullable = rule.NotNull.Count == 0 }
        );
        context.ThrowIfFailed(new Field("", member, type).Key);
        string? refusal = type.Objects.Any(each => each.HasViews || each.IsMoved)
            ? "It lends an object that ends with the C++ exception."
            : type.Refusal(Direction.ToManaged);
        return refusal is null ? type : throw new UnwrappableException(Code.UnsupportedType, refusal);
    }

    private NetType? FrameworkBase()
    {
        var rule = context.Rules.For(exception.Cpp);
        var type = rule.Base is null
            ? Standard[StandardBaseOf(exception.Cpp, context.Graph)!]
            : FindException(rule.Base);
        if (rule.Base is not null && type is null)
        {
            context.Diagnostics.Add(
                new(
                    Severity.Error,
                    Code.RuleDoesNotApply,
                    rule.Location,
                    rule.Key,
                    $"'{rule.Base}' is not an exception of .NET's core library that can be derived from.",
                    "IOException and FormatException are examples."
                )
            );
        }

        return NetTypeOf(type);
    }
}
