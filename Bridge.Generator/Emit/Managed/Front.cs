using System.Text;
using Bridge.Generator.Input;
using Bridge.Generator.Model;
using Bridge.Generator.Model.Types;
using Bridge.Generator.Text;

namespace Bridge.Generator.Emit.Managed;

/// <summary>All the declarations of one front.</summary>
internal sealed class Front
{
    // Windows reserves some of these, and the others are files that the emitters write or include.
    private static readonly string[] TakenFileNames =
    [
        "Con",
        "Prn",
        "Aux",
        "Nul",
        "Glue",
        "Common",
        "Interop",
        "Macros",
        "Wrappers",
        .. Enumerable.Range(0, 10).SelectMany(number => new[] { $"Com{number}", $"Lpt{number}" }),
    ];

    private readonly CodecTable _codecs;
    private readonly ILookup<string?, TypeDefinition> _byOuter;

    public Front(GenerateOptions options, BridgeModel model, Dialect dialect)
    {
        _codecs = new(dialect, model.Usage, new Describer(options, model, dialect));
        _byOuter = model.Types.Where(type => type.Type.Origin == Origin.Own).ToLookup(type => type.Type.Outer?.Key);
        var fileNames = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        Files = [.. _byOuter[null].Select(type => (fileNames.Claim(Shortened(FileNameOf(type.Type))), Declare(type)))];
        Interop =
        [
            .. model.Classes.Where(each => each.Type.Origin == Origin.Interop).Select(Declare),
            .. model
                .Classes.Where(each => each.AbstractSlots.Any())
                .Select(each => new WrapperSyntax(_codecs, each).DeclareProxy()),
            .. model
                .Types.OfType<DelegateDefinition>()
                .Where(each => model.Usage.Uses(each, Direction.ToNative))
                .Select(each => DelegateSyntax.DeclareCallback(_codecs, each)),
            new ModuleSyntax(_codecs, model).Declare(),
            .. _codecs.Declare(),
        ];
    }

    /// <summary>Each outermost public type, with a file name that has no extension.</summary>
    public IReadOnlyList<(string Name, TypeSyntax Type)> Files { get; }

    public IReadOnlyList<TypeSyntax> Interop { get; }

    // File systems stop at 255 bytes. Both ends stay, since the start is the namespace and the end is the type.
    private static string Shortened(string name)
    {
        const int Kept = 32;
        return Encoding.UTF8.GetByteCount(name) <= Limits.FileName.Most ? name : $"{name[..Kept]}_{name[^Kept..]}";
    }

    private static string FileNameOf(NetType type) =>
        string.Join(
            '.',
            type.Path.Select(
                (part, index) =>
                    index == 0 && TakenFileNames.Contains(part, StringComparer.OrdinalIgnoreCase) ? $"{part}_" : part
            )
        );

    private TypeSyntax Declare(TypeDefinition definition)
    {
        var syntax = definition switch
        {
            WrappedClass wrapped => new WrapperSyntax(_codecs, wrapped).Declare(),
            PlainStruct plain => new StructSyntax(_codecs, plain).DeclarePlain(),
            DataClass data => new StructSyntax(_codecs, data).DeclareData(),
            ExceptionClass exception => ExceptionSyntax.Declare(_codecs, exception),
            UnionDefinition union => new UnionSyntax(_codecs, union).Declare(),
            DelegateDefinition callback => DelegateSyntax.Declare(callback),
            EnumDefinition enumeration => DeclareEnum(enumeration),
            _ => DeclareFunctions(definition),
        };
        return _codecs.Describer.Describe(syntax, definition.Source, (definition as DelegateDefinition)?.Signature) with
        {
            Nested = [.. _byOuter[definition.Type.Key].Select(Declare)],
        };
    }

    private TypeSyntax DeclareFunctions(TypeDefinition definition)
    {
        var members = definition.Members.SelectMany(new MemberSyntaxBuilder(_codecs, definition.Type).Declare);
        return new(definition.Type, TypeKind.StaticClass, [.. members])
        {
            Docs = DocComment.Summary("The free functions and constants."),
        };
    }

    private TypeSyntax DeclareEnum(EnumDefinition definition)
    {
        var dialect = _codecs.Dialect;
        var underlying = definition.Underlying;
        var values = definition.Values.Select(value =>
            _codecs.Describer.Describe(
                new FieldSyntax(value.Name, underlying.Managed, dialect.Literal(underlying, value.Source.Value)),
                value.Source
            )
        );
        return new(definition.Type, TypeKind.Enum, [.. values])
        {
            Base = underlying.Managed,
            Attributes = definition.IsFlags ? [dialect.Attribute(Net.Class("FlagsAttribute"))] : [],
        };
    }
}
