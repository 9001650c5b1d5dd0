using System.Globalization;
using Bridge.Generator.Binding.Members;
using Bridge.Generator.Binding.Signatures;
using Bridge.Generator.Declarations;
using Bridge.Generator.Model;
using Bridge.Generator.Model.Types;
using Bridge.Generator.Text;

namespace Bridge.Generator.Binding.Types;

/// <summary>Binds the structs that are copied.</summary>
internal sealed class StructBinder(BindContext context, ClassDefinition definition)
{
    private readonly MemberTable _table = new(context, definition);

    /// <summary>Says whether every field can be copied both ways. If not, the struct has to be wrapped instead.</summary>
    public bool BindFields()
    {
        try
        {
            definition.Fields.AddRange(
                definition.Cpp.Members.OfType<CppField>().Where(field => !context.IsExcluded(field)).Select(BindField)
            );
            return definition.Fields.Count > 0;
        }
        catch (UnwrappableException)
        {
            return false;
        }
    }

    /// <summary>This needs the fields of every struct, which may contain each other.</summary>
    public bool HasOnlyOwnedFields() =>
        definition.Fields.TrueForAll(field =>
            !field.Type.HasViews
            && field.Type.Refusal(Direction.ToNative) is null
            && field.Type.Refusal(Direction.ToManaged) is null
        );

    public void BindMembers(IReadOnlyList<CppDeclaration> operators)
    {
        var members = new MemberBinder(context, definition);
        members.Add(
            [
                .. definition.Cpp.Members.Where(each =>
                    each
                        is { Access: Access.Public }
                            and (CppVariable or CppFunction { Name: "operator==" or "operator<=>" })
                ),
            ],
            definition.Cpp
        );
        members.Add(operators, null);
        members.AddFound(definition.Cpp.FoundOperators);
        members.Candidates.AddRange(
            Hash(members.Candidates.Find(each => each.Member is Method { Role: MethodRole.Equality }))
        );
        MemberBinder.Adopt(context, definition, _table.Settle(members.Candidates));
        if (definition is DataClass data)
        {
            var signature = new Signature([], new(new DataClassType(data), data.Cpp.Type));
            data.Defaults = new(DataClassType.KeyOf(data.Cpp), signature, (_, _) => $"{data.Cpp.Type.Spelling}{{}}")
            {
                IsRisky = true,
            };
        }
    }

    // Only a defaulted operator== is known to compare every field, so that the fields can be hashed.
    private List<Candidate> Hash(Candidate? equality)
    {
        if (
            equality?.Member.Source is not CppFunction { IsDefaulted: false } source
            || context.Failures.ContainsKey($"{definition.GlueName}:hash")
        )
        {
            return [];
        }

        var request = new FunctionRequest(
            definition,
            "NativeHash",
            new BuiltinType("int"),
            [new("value", definition.Cpp.Type)]
        )
        {
            IsRisky = true,
        };
        var glue = context.Bind("hash", request, (_, value) => $"hash_of({value[0]})");
        return
        [
            new(new Method("NativeHash", source, glue.Signature, glue) { Role = MethodRole.Hash, IsStatic = true }),
        ];
    }

    private static (CppType Element, long Length) Flatten(CppType type) =>
        type switch
        {
            ArrayType array => Repeat(array.Element, array.Length),
            ClassType { Name: "std::array", Arguments: [var element, ValueArgument length] } => Repeat(
                element,
                long.Parse(length.Text, CultureInfo.InvariantCulture)
            ),
            _ => (type, 0),
        };

    private static (CppType Element, long Length) Repeat(CppType element, long count)
    {
        var (inner, length) = Flatten(element);
        return (inner, count * Math.Max(length, 1));
    }

    private Field BindField(CppField field)
    {
        var rule = context.Rules.For(field);
        string name = _table.NameField(field, rule.Name ?? Naming.Pascal(field.Name));
        var (type, length) = definition is PlainStruct ? Flatten(field.Type) : (field.Type, 0);
        var use = new Use(definition, name)
        {
            IsBinary = rule.Bytes.Count > 0,
            IsNullable = rule.NotNull.Count == 0,
            IsField = true,
        };
        return new(name, field, context.Mapper.Map(type, use)) { Length = length };
    }
}
