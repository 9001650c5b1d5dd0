using Bridge.Generator.Model;
using Bridge.Generator.Model.Types;

namespace Bridge.Generator.Emit.Managed;

/// <summary>Declares the members of the model, and those that .NET's conventions add to them.</summary>
/// <param name="enumerableBases">How many of the owner's base classes declare an enumerator.</param>
internal sealed class MemberSyntaxBuilder(CodecTable codecs, NetType owner, int enumerableBases = 0)
{
    private readonly Dialect _dialect = codecs.Dialect;

    public static List<ParameterSyntax> ParametersOf(Signature signature) =>
        [.. signature.Visible.Select(each => new ParameterSyntax(each.Managed, each.Name, each.Route))];

    public static List<NetType> InterfacesOf(TypeDefinition type) =>
        [
            .. type
                .Members.OfType<Method>()
                .Select(method =>
                    method.Role switch
                    {
                        MethodRole.Comparison => Net.Comparable.Of(type.Type),
                        MethodRole.Enumeration => Net.Enumerable.Of(ElementOf(method)),
                        _ => null,
                    }
                )
                .OfType<NetType>(),
        ];

    public IEnumerable<MemberSyntax> Declare(Member member) => DeclareItself(member)
        .Select(syntax => syntax with { Origin = OriginComment.Of(member) })
        .Concat(member is Method method ? DeclareOverloads(method) : []);

    private IEnumerable<MemberSyntax> DeclareItself(Member member) =>
        member switch
        {
            Constant constant => [codecs.Describer.Describe(DeclareConstant(constant), member.Source)],
            Property property => [codecs.Describer.Describe(DeclareProperty(property), member)],
            _ => DeclareMethod((Method)member),
        };

    /// <summary>The class that steps through a single-pass range; null if all elements come at once.</summary>
    private static WrappedClass? CursorOf(Method elements) => (elements.Signature.Result.Type as ObjectType)?.Class;

    private static NetType ElementOf(Method elements) =>
        ((Method?)CursorOf(elements)?.Members[0] ?? elements).Signature.Result.Managed.Element!;

    private static string NameOf(WritableOverload overload) => $"Call_{overload.Function.Symbol}";

    private static Dispatch Overriding(Dispatch dispatch) =>
        dispatch switch
        {
            Dispatch.Direct or Dispatch.Virtual => Dispatch.Override,
            Dispatch.Abstract => Dispatch.AbstractOverride,
            _ => dispatch,
        };

    private FieldSyntax DeclareConstant(Constant constant) =>
        new(constant.Name, constant.Type.Managed, _dialect.Literal(constant.Type, constant.Value))
        {
            IsConstant = true,
        };

    private PropertySyntax DeclareProperty(Property property)
    {
        var type = property.Getter.Signature.Result.Managed;
        var indices = ParametersOf(property.Getter.Signature)
            .ConvertAll(each => each.Name == "value" ? each with { Name = "index" } : each);
        var getter = Accessor(property.Getter, indices);
        var setter = property.Setter is null ? null : Accessor(property.Setter, [.. indices, new(type, "value")]);
        return new(property.Name, type, getter, setter) { IsStatic = property.IsStatic, Parameters = indices };

        IReadOnlyList<string> Accessor(GlueFunction function, List<ParameterSyntax> parameters) =>
            codecs.Lines(parameters, body =>
                new OutgoingCall(body, function, parameters.ConvertAll(each => each.Name)).Write()
            );
    }

    private NetType ResultOf(Method method) =>
        method.Role == MethodRole.Factory ? owner : method.Signature.Result.Managed;

    private IEnumerable<MemberSyntax> DeclareOverloads(Method method) => method.WritableOverloads.Select(overload =>
    {
        var parameters = ParametersOf(overload.Function.Signature);
        var helper = codecs.Method(
            NameOf(overload), ResultOf(method), parameters, body => WriteCall(body, method, overload.Function));
        return helper with
        {
            IsStatic = method.IsStatic,
            Visibility = Visibility.Private,
            Origin = OriginComment.Of(overload.Source),
        };
    });

    private IEnumerable<MemberSyntax> DeclareMethod(Method method)
    {
        var parameters = ParametersOf(method.Signature);
        bool isAbstract = method.Dispatch is Dispatch.Abstract or Dispatch.AbstractOverride;
        var lines = isAbstract ? null : codecs.Lines(parameters, body => WriteBody(body, method));
        var plain = new MethodSyntax(method.Name, ResultOf(method), lines)
        {
            Parameters = parameters,
            IsStatic = method.IsStatic,
            Dispatch = method.Dispatch,
            Visibility = method.IsProtected ? Visibility.Protected : Visibility.Public,
        };
        var described = codecs.Describer.Describe(plain, method);
        return method.Role switch
        {
            MethodRole.Constructor =>
            [
                described with
                {
                    Kind = MethodKind.Constructor,
                    BaseArguments = _dialect.Static(Net.Construction, "Unattached"),
                },
            ],
            MethodRole.Operator => [described with { Kind = MethodKind.Operator }],
            MethodRole.ImplicitConversion =>
            [
                plain with
                {
                    Kind = MethodKind.Conversion,
                    Docs = DocComment.Summary("Borrows the object as another of its C++ bases."),
                },
            ],
            MethodRole.Text =>
            [
                plain with
                {
                    Type = Net.String,
                    Dispatch = Overriding(method.Dispatch),
                    Docs = described.Docs,
                },
            ],
            MethodRole.Hash when method.IsStatic => [plain with { Visibility = Visibility.Private }],
            MethodRole.Hash => [plain with { Dispatch = Dispatch.Override }],
            MethodRole.Equality => [plain with { Visibility = Visibility.Private }],
            MethodRole.Comparison =>
            [
                plain with
                {
                    Dispatch = Dispatch.Interface,
                    Parameters = [parameters[0] with { Type = owner.OrNull }],
                },
            ],
            MethodRole.Enumeration => [.. Enumerators(method), plain with { Visibility = Visibility.Private }],
            _ => [described],
        };
    }

    private void WriteBody(Body body, Method method)
    {
        if (method.Function is null)
        {
            body.Add(
                $"throw {_dialect.New(Net.Class("NotSupportedException"), _dialect.Text("The C++ method is private."))}"
            );
            return;
        }

        (string Condition, string Value)? shortcut = method.Role switch
        {
            MethodRole.Text => ("IsDisposed", $"{_dialect.Base(Net.NativeObject, "DescribeWrapper")}()"),
            MethodRole.Hash when !method.IsStatic => ("IsDisposed", "0"),
            MethodRole.Comparison => (_dialect.IsNull("other"), "1"),
            MethodRole.ImplicitConversion => (_dialect.IsNull("value"), _dialect.Null),
            _ => null,
        };
        if (shortcut is { } early)
        {
            body.If(early.Condition, $"return {early.Value}");
        }

        foreach (var overload in method.WritableOverloads)
        {
            Prefer(body, method, overload);
        }

        WriteCall(body, method, method.Function);
    }

    private void Prefer(Body body, Method method, WritableOverload overload)
    {
        string Value(Parameter parameter) => parameter.IsThis ? "this" : _dialect.Identifier(parameter.Name);

        string isWritable = _dialect.Static(Net.Runtime("Arguments"), "IsWritable");
        var conditions = overload.Writable.Select(at => $"{isWritable}({Value(method.Signature.Parameters[at])})");
        var arguments = method.Signature.Visible.Select(each => _dialect.Argument(each.Route, Value(each)));
        string call = $"{NameOf(overload)}({string.Join(", ", arguments)})";
        body.If(string.Join(" && ", conditions), ResultOf(method) == Net.Void ? [call, "return"] : [$"return {call}"]);
    }

    private void WriteCall(Body body, Method method, GlueFunction function)
    {
        if (method.Role != MethodRole.Factory)
        {
            new OutgoingCall(body, function).Write();
            return;
        }

        string made = body.Declare(owner, "made", _dialect.New(owner, _dialect.Static(Net.Construction, "Unattached")));
        new OutgoingCall(body, function) { Constructed = made }.Write();
        body.Return(made);
    }

    private void StartEnumeration(Body body, Method elements)
    {
        var element = ElementOf(elements);
        if (CursorOf(elements) is not { Type: var type } steps)
        {
            string all = _dialect.Cast(Net.Enumerable.Of(element), $"{elements.Name}()");
            body.Return($"{all}{_dialect.Arrow}GetEnumerator()");
            return;
        }

        string cursor = body.Declare(type, "cursor", $"{elements.Name}()");
        string next = _dialect.Delegate(Net.Func.Of(element.Array), cursor, type, steps.Members[0].Name);
        string enumerate = _dialect.Static(Net.Runtime("SinglePass"), "Enumerate");
        body.Return($"{enumerate}<{_dialect.Type(element)}>({cursor}, {next})");
    }

    private MemberSyntax[] Enumerators(Method elements)
    {
        var element = ElementOf(elements);
        var start = codecs.Method(
            "GetEnumerator", Net.Enumerator.Of(element), [], body => StartEnumeration(body, elements));
        var untyped = Net.Class("IEnumerator", "System.Collections");
        string untypedName = $"GetUntypedEnumerator{(enumerableBases == 0 ? "" : $"_{enumerableBases}")}";
        return
        [
            start with
            {
                Dispatch = Dispatch.Interface,
                Hides = enumerableBases > 0,
                Docs = DocComment.Summary(CursorOf(elements) is null
                    ? "Enumerates what begin() and end() yield at the time of this call."
                    : "Reads the range as it is enumerated. Do not change it meanwhile."),
            },
            codecs.Method(untypedName, untyped, [], body => body.Return("GetEnumerator()")) with
            {
                Kind = MethodKind.UntypedEnumerator,
                Visibility = Visibility.Private,
            },
        ];
    }
}
