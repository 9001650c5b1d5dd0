using Bridge.Generator.Declarations;
using Bridge.Generator.Input;
using Bridge.Generator.Parsing.Attributes;
using Bridge.Generator.Parsing.Comments;
using Bridge.Generator.Parsing.Linking;
using ClangSharp.Interop;

namespace Bridge.Generator.Parsing;

/// <summary>A class, as its members need to know it.</summary>
/// <param name="Declaration">The definition, if there is one.</param>
internal sealed record Owner(
    CXCursor Declaration, Heading Heading, ClassType Type, SugarHints? Hints, bool IsInNamedHeaders);

/// <summary>What the readers of one translation unit share.</summary>
internal sealed class ReadContext
{
    private readonly Dictionary<CXCursor, Owner?> owners = [];
    private readonly bool isSurvey;

    /// <param name="symbols">Null in the survey, which has no use for comments or for what links.</param>
    /// <param name="macros">Null in the survey too, which finds them.</param>
    public ReadContext(
        ClangUnit unit,
        GenerateOptions options,
        Probes probes,
        ExternalSymbols? symbols,
        IReadOnlyDictionary<string, MacroDefinition>? macros = null)
    {
        isSurvey = symbols is null;
        Root = unit.Root;
        Probes = probes;
        Files = new HeaderFiles(unit, options.Headers);
        Types = new TypeReader(Files, Names, Ids);
        Links = new LinkChecker(Files, Names, symbols ?? ExternalSymbols.Trusted);
        SourceConstructors = symbols?.Constructors;
        Instances = new TemplateInstances(this);
        Marks = macros is null ? null : new MarkReader(this, unit, macros);
    }

    public CXCursor Root { get; }

    public Probes Probes { get; }

    public Names Names { get; } = new();

    public Ids Ids { get; } = new();

    public HeaderFiles Files { get; }

    public TypeReader Types { get; }

    public LinkChecker Links { get; }

    public SourceConstructors? SourceConstructors { get; }

    public TemplateInstances Instances { get; }

    public MarkReader? Marks { get; }

    public Heading Describe(CXCursor declaration, Owner? owner, string? name = null)
    {
        name ??= Names.Of(declaration);
        var namespaces = owner?.Heading.Namespaces ?? Names.NamespacesOf(declaration);
        return new Heading(
            name,
            owner is null ? string.Join("::", [.. namespaces, name]) : $"{owner.Heading.QualifiedName}::{name}",
            namespaces,
            Files.LocationOf(declaration))
        {
            Access = owner is null ? Access.Public : declaration.Access(),
            Documentation = isSurvey ? null : DocComment.Parse(CommentOf(declaration)),
            Deprecation = DeprecationOf(declaration),
        };
    }

    /// <summary>Null for a class that has no name, or belongs to the standard library.</summary>
    public Owner? OwnerFor(CXCursor record)
    {
        if (!owners.TryGetValue(record.CanonicalCursor, out var owner))
        {
            owners[record.CanonicalCursor] = owner = CreateOwner(record.DefinitionOrSelf());
        }

        return owner;
    }

    /// <summary>The class that holds a declaration; null at namespace scope.</summary>
    public Owner? OwnerAround(CXCursor member) => member.Scope() is var scope
        && scope.IsClass() ? OwnerFor(scope) : null;

    private Owner? CreateOwner(CXCursor record)
    {
        if (Types.MentionOf(record) is not { Type: ClassType type } mention)
        {
            return null;
        }

        var outer = OwnerAround(record);
        var heading = Describe(record, outer);
        if (!record.IsInstance())
        {
            return new Owner(record, heading, type, mention.Hints, outer?.IsInNamedHeaders ?? Files.IsNamed(record));
        }

        var chosen = Instances.HeadingOf(record, heading);
        heading = chosen ?? heading with { QualifiedName = type.Scope.TrimStart(':') };
        return new Owner(record, heading, type, mention.Hints, IsInNamedHeaders: chosen is not null);
    }

    /// <summary>What was instantiated has the comment of what it was instantiated from.</summary>
    private static string CommentOf(CXCursor declaration) =>
        declaration.RawCommentText.Take() is { Length: > 0 } comment ? comment
        : declaration.SpecializedCursorTemplate is { IsNull: false } template ? template.RawCommentText.Take()
        : "";

    private static string? DeprecationOf(CXCursor declaration)
    {
        foreach (var each in (ReadOnlySpan<CXCursor>)[declaration.MostRecentDecl, declaration])
        {
            if (each.HasAttrs)
            {
                each.GetPlatformAvailability(out bool isDeprecated, out var message, out _, out var unavailable, []);
                unavailable.Dispose();
                string text = message.Take();
                if (isDeprecated)
                {
                    return text;
                }
            }
        }

        return null;
    }
}
