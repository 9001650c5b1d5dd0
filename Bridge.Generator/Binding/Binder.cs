using Bridge.Generator.Binding.Members;
using Bridge.Generator.Binding.Operators;
using Bridge.Generator.Binding.Signatures;
using Bridge.Generator.Binding.Types;
using Bridge.Generator.Declarations;
using Bridge.Generator.Model;
using Bridge.Generator.Model.Types;
using Bridge.Generator.Rules;

namespace Bridge.Generator.Binding;

/// <summary>The bind stage: from C++ declarations and rules to a model in which nothing is left to decide.</summary>
internal sealed class Binder(BindContext context)
{
    private readonly TypeCatalog _catalog = context.Catalog;

    /// <param name="failures">The pieces of glue to leave out. The structs that cannot be copied are added.</param>
    public static (BridgeModel Model, BindContext Context) Bind(
        CppHeaders headers,
        RuleBook rules,
        Dictionary<string, string> failures
    )
    {
        while (true)
        {
            var context = new BindContext(headers, rules, failures);
            context.Catalog.DeclareAll();
            var nestedBases = context.Catalog.NestedBases().Select(TypeCatalog.NestingKeyOf)
                .Except(failures.Keys).ToList();
            if (nestedBases.Count > 0)
            {
                nestedBases.ForEach(key => failures.Add(key, "Its enclosing class derives from it."));
                continue;
            }

            var structs = context
                .Catalog.Definitions.OfType<ClassDefinition>()
                .Where(each => each is PlainStruct or DataClass)
                .ToDictionary(each => each, each => new StructBinder(context, each));
            var unfit = structs.Where(each => !each.Value.BindFields()).ToList();
            unfit.AddRange(structs.Where(each => !each.Value.HasOnlyOwnedFields()));
            if (unfit.Count == 0)
            {
                return (new Binder(context).BindMembers(structs), context);
            }

            unfit.ForEach(each => failures[DataClassType.KeyOf(each.Key.Cpp)] = "");
        }
    }

    private BridgeModel BindMembers(Dictionary<ClassDefinition, StructBinder> structs)
    {
        var loose = context
            .Headers.Declarations.Where(each => each is not (CppClass or CppEnum) && each.Namespaces is not ["std", ..])
            .ToList();
        var operators = loose.ToLookup(OperandOwner);
        var classes = new ClassBinder(context);
        foreach (
            var wrapped in _catalog.Definitions.OfType<WrappedClass>().OrderBy(each => each.Lineage.Count()).ToList()
        )
        {
            classes.Bind(wrapped, [.. operators[wrapped]]);
        }

        foreach (var (definition, binder) in structs)
        {
            binder.BindMembers([.. operators[definition]]);
        }

        BindExceptions();
        foreach (var group in operators[null].ToList().GroupBy(_catalog.FunctionsFor).ToList())
        {
            var members = new MemberBinder(context, group.Key);
            members.Add([.. group], null);
            MemberBinder.Adopt(context, group.Key, new MemberTable(context, group.Key).Settle(members.Candidates));
        }

        var usage = FindUsage();
        foreach (
            var callback in _catalog
                .Definitions.OfType<DelegateDefinition>()
                .Where(each => usage.Uses(each, Direction.ToManaged))
                .ToList()
        )
        {
            callback.Wrapper = FunctionWrapper(callback);
        }

        List<TypeDefinition> types =
        [
            .. _catalog.Definitions.Where(each =>
                each switch
                {
                    StaticClass => each.Members.Count > 0,
                    UnionDefinition or DelegateDefinition or EnumDefinition { Cpp.IsInNamedHeaders: false } =>
                        usage.Uses(each),
                    _ => true,
                }
            ),
        ];
        types.ForEach(NameSymbols);
        MarkFreedClasses(types);
        return new(types, usage)
        {
            ExceptionsByName = ExceptionBinder.ByName(types.OfType<ExceptionClass>()),
            ForeignErrors = ForeignErrors.In(context),
            Findings = context.Findings.ToLookup(each => each.Subject.QualifiedName, each => each.Finding),
        };
    }

    // Only the wrappers of these pay for being ended one by one.
    private static void MarkFreedClasses(List<TypeDefinition> types)
    {
        var freed = types.SelectMany(BridgeModel.FunctionsOf).SelectMany(function => function.WithTwin)
            .SelectMany(function => function.Signature.Parameters).Where(parameter => parameter.IsFreed)
            .Select(parameter => ((ObjectType)parameter.Type).Class).Distinct();
        foreach (var wrapped in freed.SelectMany(each => each.Lineage.Concat(each.Family)))
        {
            wrapped.CanBeFreed = true;
        }
    }

    // A free operator belongs to the class of an operand, where C# looks for it.
    private ClassDefinition? OperandOwner(CppDeclaration declaration) =>
        declaration is CppFunction function && OperatorBinder.IsOperator(function)
            ? function
                .Parameters.Select(each => _catalog.Find(each.Type.WithoutReference()))
                .FirstOrDefault(each => each is not (null or ExceptionClass))
            : null;

    private void BindExceptions()
    {
        var exceptions = _catalog.Definitions.OfType<ExceptionClass>().ToList();
        exceptions.ForEach(each => each.Parent = ParentOf(each.Cpp));
        foreach (var exception in exceptions.OrderBy(each => each.Depth))
        {
            new ExceptionBinder(context, exception).Bind();
        }

        ExceptionClass? ParentOf(CppClass source) =>
            context
                .Graph.PublicBases(source)
                .Select(each => _catalog.Find(each.Type) as ExceptionClass ?? ParentOf(each))
                .FirstOrDefault(each => each is not null);
    }

    private TypeUsage FindUsage()
    {
        var usage = new TypeUsage();
        foreach (var type in _catalog.Definitions)
        {
            usage.Add(
                BridgeModel
                    .FunctionsOf(type)
                    .SelectMany(function => function.WithTwin)
                    .SelectMany(function => function.Signature.Transfers(Direction.ToNative))
            );
            usage.Add(
                type.Members.OfType<Constant>().Select(constant => ((BridgeType)constant.Type, Direction.ToManaged))
            );
            usage.Add(type.Fields.Select(field => (field.Type, Direction.ToManaged)));
            usage.Add(type is DataClass data ? [(new DataClassType(data), Direction.ToNative)] : []);
            usage.Add(
                (type as WrappedClass)?.Slots.SelectMany(slot => slot.Method.Signature.Transfers(Direction.ToManaged))
                    ?? []
            );
        }

        return usage;
    }

    private WrappedClass FunctionWrapper(DelegateDefinition callback)
    {
        var wrapper = _catalog.AddHelper($"{callback.GlueName}_Function", callback.Holder!, isCopyable: true);
        var signature = callback.Signature with
        {
            Parameters = [FunctionBinder.Receiver(wrapper, isConst: true), .. callback.Signature.Parameters],
        };
        signature =
            signature.Result.Type?.HasViews == true
                ? signature with
                {
                    Result = signature.Result with
                    {
                        Lenders = [Parameter.ReceiverPosition, .. signature.Result.Lenders],
                    },
                }
                : signature;
        var invoke = new GlueFunction(DelegateDefinition.KeyOf(callback.Function), signature, (self, arguments) =>
            $"{self}({string.Join(", ", arguments)})"
        )
        {
            IsRisky = true,
        };
        wrapper.Members.Add(new Method("Invoke", wrapper.Cpp, signature, invoke));
        return wrapper;
    }

    private void NameSymbols(TypeDefinition type)
    {
        (type as DataClass)?.Defaults!.Symbol = _catalog.GlueNameOf($"{type.GlueName}_new");
        foreach (var member in type.Members)
        {
            foreach (var (index, function) in member.Functions.Index().Where(each => each.Item.Symbol.Length == 0))
            {
                string name = member switch
                {
                    Method { Role: MethodRole.Constructor or MethodRole.Factory } => "new",
                    Method { Role: MethodRole.Operator or MethodRole.ImplicitConversion } => "operator",
                    Property => $"{(index == 0 ? "get" : "set")}_{member.Name}",
                    _ => member.Name,
                };
                function.Symbol = _catalog.GlueNameOf($"{type.GlueName}_{name}");
                function.ConstTwin?.Symbol = _catalog.GlueNameOf($"{function.Symbol}_const");
            }
        }
    }
}
