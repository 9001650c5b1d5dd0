using Bridge.Generator.Binding.Signatures;
using Bridge.Generator.Binding.Types;
using Bridge.Generator.Declarations;
using Bridge.Generator.Diagnostics;
using Bridge.Generator.Model;
using Bridge.Generator.Model.Types;
using Bridge.Generator.Rules;
using Bridge.Generator.Text;

namespace Bridge.Generator.Binding.Members;

/// <summary>Offers the properties and constants for fields, variables and macros.</summary>
internal sealed class VariableBinder(BindContext context, TypeDefinition owner, CppClass? declaring)
{
    /// <summary>Null if C++ cannot assign the value, which leaves the property read-only.</summary>
    public static GlueFunction? TrySetter(
        BindContext context,
        string key,
        FunctionRequest request,
        CppCall call,
        GlueFunction getter
    )
    {
        try
        {
            var rule = request.Rule;
            request = request with
            {
                Result = Result.Void.Declared,
                IsSetter = true,
                IsRisky = request.IsRisky || request.Parameters[^1].Type is not (BuiltinType or EnumType),
                Rule = ReferenceEquals(rule, RuleBook.None)
                    ? rule
                    : rule with
                    {
                        Bytes = ForValue(rule.Bytes),
                        NotNull = ForValue(rule.NotNull),
                    },
            };
            var setter = context.Bind(key, request, call);
            var value = setter.Signature.Parameters[^1];
            bool fits =
                value.Managed.Key == getter.Signature.Result.Managed.Key
                && setter
                    .Signature.Visible.SkipLast(1)
                    .Select(each => each.Managed.Key)
                    .SequenceEqual(getter.Signature.Visible.Select(each => each.Managed.Key));
            return fits ? setter : null;
        }
        catch (UnwrappableException)
        {
            return null;
        }

        static string[] ForValue(IReadOnlyList<string> list) =>
            [.. list.Select(entry => entry == RuleBook.Return ? "value" : entry)];
    }

    public List<Candidate> Bind(CppField field)
    {
        if (field.SharesStorage && !IsPlainData(field.Type))
        {
            throw new UnwrappableException(
                Code.UnsupportedType,
                "It shares its storage with other fields, and nothing says when it is valid."
            );
        }

        string name = NameOf(field);
        var type = field.Type.WithoutReference();
        var request = new FunctionRequest(owner, name, type, [])
        {
            Rule = RuleFor(field),
            IsReceiverConst = false,
            Source = field,
        };

        // Only an object is lent; for anything else the const getter serves every receiver.
        bool isObject = context.Catalog.Find(type) is WrappedClass;
        var reading = Getter(
            field,
            request with
            {
                IsReceiverConst = true,
            },
            self => Access(self, isConst: true),
            isConst: true
        );
        var getter =
            isObject && !type.IsConst
                ? Getter(field, request, self => Access(self, isConst: false), isConst: false)
                : reading;
        getter.ConstTwin = getter == reading ? null : reading;
        return
        [
            new(new Property(name, field, getter, Setter(field, request, self => Access(self, isConst: false), getter)))
            {
                IsFlattened = declaring?.Type.Id != ((ClassDefinition)owner).Cpp.Type.Id,
            },
        ];

        string Access(string self, bool isConst) =>
            $"{MethodBinder.Receiver(self, declaring, owner, isConst)}.{field.Name}";
    }

    public List<Candidate> Bind(CppVariable variable)
    {
        string name = NameOf(variable);
        var request = new FunctionRequest(owner, name, variable.Type.WithoutReference(), [])
        {
            Rule = RuleFor(variable),
            IsRisky = true,
        };

        // The value of a type whose width varies may vary too, and generated code is the same on every host.
        if (
            variable is { Value: { } value, Type: BuiltinType or EnumType }
            && (value is not double number || double.IsFinite(number))
            && context.Mapper.Map(variable.Type, new(owner, name)) is ScalarType { HasFixedLayout: true } scalar
        )
        {
            return [new(new Constant(name, variable, scalar, value) { IsStatic = true })];
        }

        if (!variable.IsDefined && variable.Value is null)
        {
            throw new UnwrappableException(
                Code.NotDefined,
                "It is declared, but no header, source or library defines it.",
                Cure.Link
            );
        }

        string access =
            variable.IsMacro ? $"({variable.Name})"
            : declaring is null ? $"::{variable.QualifiedName}"
            : $"{declaring.Type.Spelling}::{variable.Name}";
        request = IsConstantText(variable)
            ? request with
            {
                Rule = request.Rule with { NotNull = [RuleBook.Return] },
            }
            : request;
        var getter = Getter(variable, request, _ => access, isConst: false);
        bool isConstant = variable.IsMacro || variable.Value is not null;
        return
        [
            new(
                new Property(name, variable, getter, isConstant ? null : Setter(variable, request, _ => access, getter))
                {
                    IsStatic = true,
                }
            ),
        ];
    }

    private static bool IsConst(CppType type) => type.IsConst || (type is ArrayType array && IsConst(array.Element));

    private static bool IsConstantText(CppVariable variable) =>
        (variable.IsMacro || IsConst(variable.Type))
        && ((variable.Type as PointerType)?.Pointee ?? (variable.Type as ArrayType)?.Element) is { } unit
        && unit.IsCharacter;

    private bool IsPlainData(CppType type) =>
        context.Mapper.Map(type, new(owner, "")) is PlainType or BlockType or TextType { Kind: TextKind.CharArray }
        && type is not ClassType { Name: "std::vector" or "std::span" };

    private string NameOf(CppDeclaration source) => context.Rules.For(source).Name ?? Naming.Pascal(source.Name);

    // In the rule of a variable, "this" and "return" both mean its value.
    private Rule RuleFor(CppDeclaration source) =>
        context.Rules.For(source) switch
        {
            { Bytes.Count: 0, NotNull.Count: 0 } plain => plain,
            var rule => rule with
            {
                Bytes = [.. rule.Bytes.Select(_ => RuleBook.Return)],
                NotNull = [.. rule.NotNull.Select(_ => RuleBook.Return)],
            },
        };

    private GlueFunction Getter(
        CppDeclaration source,
        FunctionRequest request,
        Func<string, string> access,
        bool isConst
    )
    {
        var result = request.Result switch
        {
            BuiltinType or EnumType or PointerType => request.Result,
            ArrayType { Length: 0, Element: var unit } when unit.IsNarrowCharacter => new PointerType(unit),
            ArrayType { Element: var unit }
                when source is CppVariable && unit.IsConst && unit.IsWideCharacter => new PointerType(unit),
            var value when source is CppVariable { IsMacro: true } => value,
            var value => new ReferenceType(
                value with
                {
                    IsConst = value.IsConst || (isConst && value is not ArrayType),
                },
                false
            ),
        };
        return context.Bind(
            $"{source.QualifiedName}/get{isConst}",
            request with
            {
                Result = result,
                Rule = request.Rule.Invalidates is null ? request.Rule : request.Rule with { Invalidates = null },
            },
            (self, _) => access(self)
        );
    }

    private GlueFunction? Setter(
        CppDeclaration source,
        FunctionRequest request,
        Func<string, string> access,
        GlueFunction getter
    ) =>
        IsConst(request.Result) || source is CppField { Type: ReferenceType }
            ? null
            : TrySetter(
                context,
                $"{source.QualifiedName}/set",
                request with
                {
                    Parameters = [new("value", request.Result)],
                },
                (self, value) =>
                    (source, request.Result) switch
                    {
                        (_, ArrayType) => $"{value[0]}(in, {access(self)})",
                        (CppField { IsBitField: true }, _) =>
                            $"store_bits({value[0]}, [&](auto bits) {{ return {access(self)} = bits; }})",
                        _ => $"{access(self)} = {value[0]}",
                    },
                getter
            );
}
