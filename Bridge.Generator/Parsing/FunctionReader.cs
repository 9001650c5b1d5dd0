using Bridge.Generator.Declarations;
using ClangSharp.Interop;
using static ClangSharp.Interop.CX_DeclKind;
using static ClangSharp.Interop.CXCursor_ExceptionSpecificationKind;

namespace Bridge.Generator.Parsing;

/// <summary>Reads functions of every kind.</summary>
internal sealed class FunctionReader(ReadContext context)
{
    private readonly Dictionary<CXCursor, IReadOnlyList<string>> overridden = [];

    public static bool IsNoexcept(CXType function) => function.CanonicalType.ExceptionSpecificationType
        is CXCursor_ExceptionSpecificationKind_BasicNoexcept or CXCursor_ExceptionSpecificationKind_DynamicNone
        or CXCursor_ExceptionSpecificationKind_NoThrow;

    /// <summary>The requested instances of a class's function templates, or of those at namespace scope.</summary>
    public IEnumerable<CppFunction> ReadInstancesIn(Owner? owner) => context.Instances.FunctionsIn(owner)
        .Select(instance =>
        {
            var function = Read(instance.Declaration, owner, instance.Hints);
            return function with
            {
                Name = function.Name + (instance.Request?.Arguments ?? "<>"),
                QualifiedName = instance.Request?.Name ?? function.QualifiedName,
                Template = context.Describe(instance.Declaration.PrimaryTemplate.CanonicalCursor, owner)
                    .Other(OtherKind.FunctionTemplate),
            };
        });

    public CppFunction Read(CXCursor function, Owner? owner, SugarHints? hints)
    {
        var kind = function.DeclKind switch
        {
            CX_DeclKind_CXXConstructor => FunctionKind.Constructor,
            CX_DeclKind_CXXConversion => FunctionKind.Conversion,
            CX_DeclKind_CXXMethod => function.CXXMethod_IsStatic ? FunctionKind.Static : FunctionKind.Method,
            _ => FunctionKind.Free,
        };
        bool isDeduced = function.DeclaredReturnType.CanonicalType != function.ResultType.CanonicalType;
        var resultHints = isDeduced && owner is not null ? SugarHints.ForMembers(owner.Declaration, hints) : hints;
        var result = context.Types.Read(function.ResultType, resultHints).WithNamesFrom(function);

        // For "auto name() { return array; }" Clang reports the array, and not the pointer that was deduced.
        result = result is ArrayType or FunctionType ? TypeReader.Decay(result) : result;
        string? name = kind switch
        {
            FunctionKind.Constructor => owner?.Heading.Name,
            FunctionKind.Conversion => $"operator {result.Spelling.TrimStart(':')}",
            _ => null,
        };

        var type = function.Type.CanonicalType;
        bool isVirtual = function.CXXMethod_IsVirtual;
        bool isPure = function.CXXMethod_IsPureVirtual;
        var heading = context.Describe(function, owner, name);
        var read = heading.Function(context.Ids.Of(function), kind, result, ReadParameters(function, hints)) with
        {
            IsConst = function.CXXMethod_IsConst,
            RefQualifier = type.CXXRefQualifier switch
            {
                CXRefQualifierKind.CXRefQualifier_LValue => RefQualifier.Lvalue,
                CXRefQualifierKind.CXRefQualifier_RValue => RefQualifier.Rvalue,
                _ => RefQualifier.None,
            },
            IsNoexcept = IsNoexcept(type),
            IsExternC = function.IsExternC,
            IsVariadic = type.IsFunctionTypeVariadic,
            IsDeleted = function.IsDeleted,
            IsDefaulted = function.CXXMethod_IsDefaulted || function.IsExplicitlyDefaulted,
            IsImplicit = function.IsCompilerDeclared(),
            IsVirtual = isVirtual,
            IsPure = isPure,
            IsFinal = function.IsFinal(),
            Overrides = isVirtual ? Overridden(function) : [],
            VirtualBases = kind == FunctionKind.Constructor && VirtualBaseReader.Matters(function.Scope())
                ? VirtualBaseReader.Read(function, TypeOf) ?? context.SourceConstructors?.Find(function, TypeOf)
                : VirtualBaseStart.Default,
            IsDefined = isPure || context.Links.IsDefined(function),
        };
        return context.Marks?.WithMarks(read, function) ?? read;
    }

    private CppType TypeOf(CXCursor record) => context.Types.Read(record.Type);

    private List<CppParameter> ReadParameters(CXCursor function, SugarHints? hints)
    {
        List<CppParameter> parameters = [];
        var declarations = function.Redeclarations();
        bool laterHaveDefaults = true;
        for (int index = function.NumArguments - 1; index >= 0; index--)
        {
            List<CXCursor> all = [.. declarations.Select(each => each.GetArgument((uint)index))];
            var written = function.GetArgument((uint)index).Type;
            var type = context.Types.Read(written, hints).WithNamesFrom(function.GetArgument((uint)index));
            var giver = all.LastOrDefault(each => each.HasDefaultArg, CXCursor.Null);
            var value = giver.HasUninstantiatedDefaultArg ? giver.UninstantiatedDefaultArg : giver.DefaultArg;
            laterHaveDefaults &= !giver.IsNull && context.Links.IsDefined(value);
            string name = all.Select(Names.Of).FirstOrDefault(each => each.Length > 0, "");
            parameters.Add(new CppParameter(name, TypeReader.Decay(type))
            {
                HasDefault = laterHaveDefaults,
                DefaultsToNull = !value.IsNull && Constants.IsNull(value, written),
                ArrayLength = (type as ArrayType)?.Length,
            });
        }

        parameters.Reverse();
        return parameters;
    }

    private IReadOnlyList<string> Overridden(CXCursor method)
    {
        if (!overridden.TryGetValue(method, out var ids))
        {
            var span = method.OverriddenCursors;
            CXCursor[] direct = [.. span];
            CXCursor.DisposeOverriddenCursors(span);
            ids = [.. direct.SelectMany(each => Overridden(each).Prepend(context.Ids.Of(each))).Distinct()];
            overridden[method] = ids;
        }

        return ids;
    }
}
