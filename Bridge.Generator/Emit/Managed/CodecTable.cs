using Bridge.Generator.Model;
using Bridge.Generator.Model.Types;
using Bridge.Generator.Text;

namespace Bridge.Generator.Emit.Managed;

/// <summary>The methods of a generated codec. They see <c>reader</c>, or <c>writer</c> and <c>value</c>.</summary>
internal sealed record CodecBodies(NetType Value, Action<Body>? Read, Action<Body>? Write);

/// <summary>How to make the .NET codec of a type: from a class of the runtime, or from bodies.</summary>
internal sealed record ManagedCodec
{
    public ManagedCodec(string name, NetType type, params string[] arguments) =>
        (Name, Class, Arguments) = (name, type, arguments);

    public ManagedCodec(string name, CodecBodies bodies) => (Name, Bodies) = (name, bodies);

    public string Name { get; }

    public NetType? Class { get; }

    public string[] Arguments { get; } = [];

    public CodecBodies? Bodies { get; }

    /// <summary>Tells apart generated codecs of one .NET type.</summary>
    public string Variety { get; init; } = "";

    public string Key => $"{(Class ?? Bodies!.Value).Key}({string.Join(',', Arguments)}){Variety}";
}

/// <summary>The codecs that a front's methods have asked for, each made once.</summary>
internal sealed class CodecTable(Dialect dialect, TypeUsage usage, Describer describer)
{
    private const int MaxNameLength = 100;

    private readonly OrderedDictionary<string, (string Name, ManagedCodec Codec)> _codecs = [];

    private readonly HashSet<string> _names =
        [Net.Module.Name, Net.Codecs.Name, "Equals", "GetType", "GetHashCode", "ToString"];

    public Dialect Dialect => dialect;

    public TypeUsage Usage => usage;

    public Describer Describer => describer;

    public string KeyOf(BridgeType type) => type.Codec(this).Key;

    public string Field(BridgeType type)
    {
        var codec = type.Codec(this);
        string key = codec.Key;
        if (!_codecs.TryGetValue(key, out var known))
        {
            _codecs[key] = known = (_names.Claim(codec.Name[..Math.Min(codec.Name.Length, MaxNameLength)]), codec);
        }

        return dialect.Static(Net.Codecs, known.Name);
    }

    /// <summary>The codec, ready for the name of a method.</summary>
    public string Use(BridgeType type) => Field(type) + dialect.Arrow;

    public IReadOnlyList<string> Lines(IEnumerable<ParameterSyntax> parameters, Action<Body> write)
    {
        var body = dialect.NewBody(this, parameters.Select(parameter => parameter.Name));
        write(body);
        return body.Finish();
    }

    public MethodSyntax Method(
        string name, NetType result, IReadOnlyList<ParameterSyntax> parameters, Action<Body> write) =>
        new(name, result, Lines(parameters, write)) { Parameters = parameters };

    public MethodSyntax Constructor(
        IReadOnlyList<ParameterSyntax> parameters, string? baseArguments, Action<Body>? write = null) =>
        Method("", Net.Void, parameters, write ?? (_ => { })) with
        {
            Kind = MethodKind.Constructor,
            BaseArguments = baseArguments,
        };

    /// <summary>Declares the codecs, so it comes after everything that uses one.</summary>
    public List<TypeSyntax> Declare()
    {
        List<TypeSyntax> classes = [];
        List<MemberSyntax> fields = [];

        // The bodies of one codec can ask for more.
        for (int index = 0; index < _codecs.Count; index++)
        {
            var (name, codec) = _codecs.GetAt(index).Value;
            var type = codec.Class ?? Net.Interop($"{name}Converter");
            fields.Add(new FieldSyntax(name, type, dialect.New(type, codec.Arguments)) { IsStatic = true });
            if (codec.Bodies is { } bodies)
            {
                classes.Add(DeclareClass(type, bodies));
            }
        }

        return [.. classes, new(Net.Codecs, TypeKind.StaticClass, fields) { Visibility = Visibility.Internal }];
    }

    private TypeSyntax DeclareClass(NetType type, CodecBodies bodies)
    {
        ParameterSyntax[] writerAndValue = [new(Net.Writer, "writer"), new(bodies.Value, "value")];
        MethodSyntax?[] methods =
        [
            bodies.Read is null ? null : Method("Read", bodies.Value, [new(Net.Reader, "reader")], bodies.Read),
            bodies.Write is null ? null : Method("Write", Net.Void, writerAndValue, bodies.Write),
        ];
        var overrides = methods.OfType<MethodSyntax>().Select(method => method with { Dispatch = Dispatch.Override });
        return new(type, TypeKind.SealedClass, [.. overrides])
        {
            Visibility = Visibility.Internal,
            Base = Net.Runtime("Codec").Of(bodies.Value),
        };
    }
}
