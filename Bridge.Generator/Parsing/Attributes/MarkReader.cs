using Bridge.Generator.Declarations;
using Bridge.Generator.Rules;
using ClangSharp.Interop;

namespace Bridge.Generator.Parsing.Attributes;

/// <summary>Gathers what the attributes of all declarations of a function or a class state.</summary>
internal sealed class MarkReader
{
    private readonly ReadContext context;
    private readonly WrittenDeclarations written;
    private readonly Lazy<Deallocators> deallocators;

    public MarkReader(ReadContext context, ClangUnit unit, IReadOnlyDictionary<string, MacroDefinition> macros)
    {
        this.context = context;
        written = new WrittenDeclarations(unit.Handle, macros);
        deallocators = new(() => new Deallocators(context, written));
    }

    public Mark<bool>? IsView(CXCursor record) => context.Names.IsStandard(record) ? null : Agreed(
        written.OfClass(record).Where(each => each.Name is "gsl::Pointer" or "gsl::Owner")
            .Select(each => new Mark<bool>(each.Name == "gsl::Pointer", each.Spelling)));

    public CppFunction WithMarks(CppFunction function, CXCursor cursor)
    {
        if (!CanPoint(function.Result) && !function.Parameters.Any(each => CanPoint(each.Type)))
        {
            return function;
        }

        List<(int Subject, Marks Marks)> all = [.. FromTypes(function, cursor)];
        foreach (var declaration in written.OfFunction(cursor))
        {
            all.AddRange(new Statements(cursor, function, declaration, deallocators).All());
        }

        if (all.Count == 0)
        {
            return function;
        }

        var stated = all.ToLookup(each => each.Subject, each => each.Marks);
        List<CppParameter> parameters =
            [.. function.Parameters.Select((each, index) => each with { Marks = Merge(stated[index], each.Type) })];
        return function with
        {
            Parameters = [.. parameters.Select(each => each with { Marks = WithKnownCount(each.Marks, parameters) })],
            ResultMarks = Merge(stated[Statements.Result], function.Result),
            ReceiverMarks = function.Kind is FunctionKind.Method or FunctionKind.Conversion
                ? Merge(stated[Statements.Receiver], null)
                : Marks.None,
        };
    }

    private static bool CanPoint(CppType? type) => type is not (BuiltinType or EnumType);

    /// <summary>What a typedef can carry as well, and what another function's attribute says of this one.</summary>
    private IEnumerable<(int, Marks)> FromTypes(CppFunction function, CXCursor cursor)
    {
        for (int index = Statements.Result; index < function.Parameters.Count; index = Math.Max(index + 1, 0))
        {
            if ((index < 0 ? function.Result : function.Parameters[index].Type) is not PointerType)
            {
                continue;
            }

            foreach (var each in cursor.Redeclarations())
            {
                if (OfType(index < 0 ? each.ResultType : each.GetArgument((uint)index).Type) is { } marks)
                {
                    yield return (index, marks);
                }
            }

            if (index >= 0 && function.Kind is FunctionKind.Free or FunctionKind.Static
                && deallocators.Value.Frees(cursor, index) is { } spelling)
            {
                yield return (index, new Marks { Frees = spelling });
            }
        }
    }

    private Marks? OfType(CXType type)
    {
        Mark<bool>? isNullable = type.Nullability switch
        {
            CXTypeNullabilityKind.CXTypeNullability_NonNull => new(false, "_Nonnull"),
            CXTypeNullabilityKind.CXTypeNullability_Nullable => new(true, "_Nullable"),
            _ => null,
        };
        Mark<string>? owner = IsOwner(type) ? new("", "gsl::owner") : null;
        return isNullable is null && owner is null ? null : new Marks { IsNullable = isNullable, Owner = owner };
    }

    private bool IsOwner(CXType type)
    {
        for (; type.IsSugared && type.Desugar != type; type = type.Desugar)
        {
            if (type.Declaration is { Kind: CXCursorKind.CXCursor_TypeAliasTemplateDecl } alias
                && Names.Of(alias) == "owner" && context.Names.NamespacesOf(alias) is [.., "gsl"])
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Leaves out what attributes disagree on, and what makes no sense for the type.</summary>
    private static Marks Merge(IEnumerable<Marks> all, CppType? type)
    {
        string? First(Func<Marks, string?> part) => all.Select(part).FirstOrDefault(each => each is not null);

        var marks = !CanPoint(type) ? Marks.None : new Marks
        {
            BindsResult = First(each => each.BindsResult),
            CapturedBy = Agreed(all.Select(each => each.CapturedBy)),
            DoesNotEscape = First(each => each.DoesNotEscape),
            Flow = type is PointerType or ReferenceType ? Agreed(all.Select(each => each.Flow)) : null,
        };
        return type is not PointerType ? marks : marks with
        {
            IsNullable = Agreed(all.Select(each => each.IsNullable)),
            Count = Agreed(all.Select(each => each.Count)),
            EndsWithZero = First(each => each.EndsWithZero),
            IsAllocated = First(each => each.IsAllocated),
            Owner = Agreed(all.Select(each => each.Owner)),
            Frees = First(each => each.Frees),
        };
    }

    private static Mark<T>? Agreed<T>(IEnumerable<Mark<T>?> marks) =>
        marks.OfType<Mark<T>>().DistinctBy(each => each.Value).ToList() is [var only] ? only : null;

    /// <summary>No count can be read before the call through a pointer that is only written, or may be null.</summary>
    private static Marks WithKnownCount(Marks marks, List<CppParameter> parameters) =>
        marks.Count is { } count && parameters.Index().Any(each =>
            each.Item.Marks is { Flow.Value: Flow.Out } or { IsNullable.Value: true }
            && Formula.Tokens(count.Value).Contains(Counts.NameOf(parameters, each.Index)))
            ? marks with { Count = null }
            : marks;
}
