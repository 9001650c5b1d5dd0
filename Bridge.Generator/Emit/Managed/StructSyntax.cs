using Bridge.Generator.Declarations;
using Bridge.Generator.Model;
using Bridge.Generator.Model.Types;
using Bridge.Generator.Text;

namespace Bridge.Generator.Emit.Managed;

/// <summary>Declares the .NET form of a struct that is copied.</summary>
internal sealed class StructSyntax(CodecTable codecs, ClassDefinition definition)
{
    private const string Interop = "System.Runtime.InteropServices";
    private const string ReadMethod = "ReadFields";
    private const int HashedFields = 4;

    private readonly Dialect _dialect = codecs.Dialect;
    private readonly NetType _type = definition.Type;
    private readonly List<Field> _fields = definition.Fields;

    private IEnumerable<MemberSyntax> Members =>
        definition.Members.SelectMany(new MemberSyntaxBuilder(codecs, _type).Declare);

    private string? NativeEquals =>
        definition.Members.OfType<Method>().FirstOrDefault(method => method.Role == MethodRole.Equality)?.Name;

    public TypeSyntax DeclarePlain()
    {
        string layout = _dialect.Attribute(
            Net.Class("StructLayoutAttribute", Interop),
            _dialect.Static(Net.Value("LayoutKind", Interop), "Explicit"),
            $"Size = {definition.Cpp.Size}",
            $"Pack = {definition.Cpp.Alignment}"
        );
        var storage = _fields.Select(field => new FieldSyntax(StorageOf(field), field.Type.Managed)
        {
            Visibility = Visibility.Private,
            Attributes =
            [
                _dialect.Attribute(Net.Class("FieldOffsetAttribute", Interop), $"{((CppField)field.Source).Offset}"),
            ],
        });
        MemberSyntax[] members =
        [
            .. PlainConstructor(),
            .. _fields.Select(PlainProperty),
            .. Members,
            .. PlainEquality(),
            .. storage,
        ];
        return new(_type, TypeKind.Struct, members) { Attributes = [layout], Interfaces = [Net.Equatable.Of(_type)] };
    }

    public TypeSyntax DeclareData()
    {
        ParameterSyntax reader = new(Net.Reader, "reader");
        var defaults = codecs.Constructor([], null, body =>
            new OutgoingCall(body, ((DataClass)definition).Defaults!).Write(results =>
                body.Add($"{ReadMethod}({results})")
            )
        );
        var write = codecs.Method(DataClassType.WriteMethod, Net.Void, [new(Net.Writer, "writer")], body =>
            _fields.ForEach(field => body.Add(field.Type.Write(body, "writer", PropertyOf(field))))
        );
        var read = codecs.Method(ReadMethod, Net.Void, [reader], body =>
            _fields.ForEach(field => body.Add($"{PropertyOf(field)} = {field.Type.Read(body, "reader")}"))
        );
        MemberSyntax[] members =
        [
            defaults with
            {
                Docs = DocComment.Summary("Starts with the values that C++ gives the fields."),
                Origin = OriginComment.Of(definition.Cpp),
            },
            .. _fields.Select(field => Described(new(field.Name, field.Type.Managed, null), field)),
            .. Members,
            .. NativeEquals is null ? [] : DataEquality(),
            codecs.Constructor([reader], null, body => body.Add($"{ReadMethod}(reader)")) with
            {
                Visibility = Visibility.Internal,
            },
            write with
            {
                Visibility = Visibility.Internal,
            },
            read with
            {
                Visibility = Visibility.Private,
            },
        ];
        return new(_type, TypeKind.SealedClass, members);

        string PropertyOf(Field field) => $"this{_dialect.Arrow}{field.Name}";
    }

    private static string StorageOf(Field field) => $"m_{field.Name}";

    private PropertySyntax Described(PropertySyntax property, Field field) =>
        codecs.Describer.Describe(property, field.Source) with { Origin = OriginComment.Of(field.Source) };

    private string Compare(string method, NetType type) =>
        $"{_dialect.Static(Net.Runtime("PlainData"), method)}<{_dialect.Type(type)}>";

    private IEnumerable<MemberSyntax> PlainConstructor()
    {
        if (_fields.Exists(field => field.Length > 0 || ((CppField)field.Source).SharesStorage))
        {
            return [];
        }

        HashSet<string> names = [];
        var parameters = _fields.ConvertAll(field => new ParameterSyntax(
            field.Type.Managed,
            names.Claim(Naming.Camel(field.Name))
        ));
        var assignments = _fields
            .Zip(parameters, (field, given) => $"{StorageOf(field)} = {_dialect.Identifier(given.Name)}")
            .ToList();
        var constructor = codecs.Constructor(parameters, null, body => assignments.ForEach(body.Add));
        return [constructor with { Docs = DocComment.Summary("Sets every field.") }];
    }

    private PropertySyntax PlainProperty(Field field)
    {
        var type = field.Type.Managed;
        if (field.Length == 0)
        {
            return Described(
                new(field.Name, type, [$"return {StorageOf(field)};"], [$"{StorageOf(field)} = value;"]),
                field
            );
        }

        string create = $"{_dialect.Static(Net.MemoryMarshal, "CreateSpan")}<{_dialect.Type(type)}>";
        string getter = $"return {create}({_dialect.Argument(Route.Ref, StorageOf(field))}, {field.Length});";

        // With this, C# lets the span live no longer than the struct, though only on the portable front.
        string unscoped = _dialect.Attribute(Net.Class("UnscopedRefAttribute", "System.Diagnostics.CodeAnalysis"));
        return Described(new(field.Name, Net.Span.Of(type), [getter]) { Attributes = [unscoped] }, field);
    }

    private MemberSyntax[] PlainEquality()
    {
        string self = _dialect.This(_type);
        var comparisons = _fields.Select(field =>
            field.Length == 0
                ? $"{Compare("AreEqual", field.Type.Managed)}({StorageOf(field)}, other.{StorageOf(field)})"
                : $"{Compare("HaveEqualElements", field.Type.Managed)}({field.Name}, other.{field.Name})"
        );
        string isEqual = NativeEquals is { } native ? $"{native}({self}, other)" : string.Join(" && ", comparisons);
        string hash = Hash(self, StorageOf);
        return
        [
            codecs.Method("Equals", Net.Boolean, [new(_type, "other")], body => body.Return(isEqual)) with
            {
                Dispatch = Dispatch.Interface,
            },
            .. Equality(
                body => body.Return($"{Compare("EqualsObject", _type)}({self}, obj)"),
                hash,
                "left.Equals(right)"
            ),
        ];
    }

    private string Hash(string self, Func<Field, string> valueOf) =>
        definition.Members.OfType<Method>().ToList() switch
        {
            var methods when methods.Find(each => each.Role == MethodRole.Hash) is { } native =>
                $"{native.Name}({self})",
            var methods
                when methods.Exists(each =>
                    each is { Role: MethodRole.Equality, Source: CppFunction { IsDefaulted: false } }
                ) => "0",
            _ => _fields
                .Where(field => field.Type is PlainType or TextType { Kind: not TextKind.Path })
                .Take(HashedFields)
                .Aggregate("0", (seed, field) => $"{Compare("Hash", field.Type.Managed)}({seed}, {valueOf(field)})"),
        };

    private MemberSyntax[] DataEquality() =>
        Equality(
            body =>
            {
                string other = body.Declare(_type, "other", _dialect.TryCast(_type, "obj"));
                body.If(_dialect.IsNull(other), "return false");
                body.Return($"{NativeEquals}(this, {other})");
            },
            Hash("this", field => $"this{_dialect.Arrow}{field.Name}"),
            $"{_dialect.Static(Net.Object, "Equals")}(left, right)"
        );

    private MemberSyntax[] Equality(Action<Body> equals, string hash, string areEqual)
    {
        var operand = _type.IsValueType ? _type : _type.OrNull;
        return
        [
            codecs.Method("Equals", Net.Boolean, [new(Net.Object.OrNull, "obj")], equals) with
            {
                Dispatch = Dispatch.Override,
            },
            codecs.Method("GetHashCode", Net.Int32, [], body => body.Return(hash)) with
            {
                Dispatch = Dispatch.Override,
            },
            Operator("==", areEqual),
            Operator("!=", $"!{areEqual}"),
        ];

        MethodSyntax Operator(string symbol, string value) =>
            codecs.Method(symbol, Net.Boolean, [new(operand, "left"), new(operand, "right")], body =>
                body.Return(value)
            ) with
            {
                Kind = MethodKind.Operator,
                IsStatic = true,
            };
    }
}
