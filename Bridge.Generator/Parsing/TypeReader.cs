using System.Globalization;
using Bridge.Generator.Declarations;
using ClangSharp.Interop;
using static ClangSharp.Interop.CX_TypeClass;
using static ClangSharp.Interop.CXTypeKind;

namespace Bridge.Generator.Parsing;

/// <summary>A class or enum outside the standard library, as it was first written.</summary>
/// <param name="Hints">The template arguments of the class, or of the class around it.</param>
internal sealed record Mention(CXCursor Declaration, CppType Type, SugarHints? Hints);

/// <summary>Turns Clang's types into <see cref="CppType"/>, and notes which classes and enums they mention.</summary>
internal sealed class TypeReader(HeaderFiles files, Names names, Ids ids)
{
    private readonly Dictionary<CXCursor, (string Name, string? Integer, bool IsNamed)> typedefs = [];
    private readonly Dictionary<CXCursor, (string Id, string? Name)> tags = [];
    private readonly Dictionary<(CXType, int Depth), CppType> plainTypes = [];
    private readonly Dictionary<CXCursor, Mention> mentions = [];
    private readonly Dictionary<string, Mention> mentionsById = [];
    private readonly HiddenTags hiddenTags = new();
    private int substitutions;
    private bool isTooDeep;

    /// <summary>The typedefs of the named headers that the types read so far went through.</summary>
    public IEnumerable<(string Name, CXCursor Declaration)> Aliases =>
        typedefs.Where(each => each.Value.IsNamed).Select(each => (each.Value.Name, each.Key));

    public CppType Read(CXType type, SugarHints? hints = null)
    {
        isTooDeep = false;
        var result = Read(type, hints, 0);
        return isTooDeep ? new OpaqueType(type.Spelling.Take(), IsTooDeep: true) : result;
    }

    /// <summary>
    /// Reads a type as a parameter has it: no top-level const, and pointers for arrays and functions.
    /// </summary>
    public static CppType Decay(CppType type) => type switch
    {
        ArrayType array => new PointerType(array.Element) { Alias = array.Alias },
        FunctionType function => new PointerType(function) { Alias = function.Alias },
        _ => type.Unqualified,
    };

    /// <summary>Null for a class or enum that has no name, or belongs to the standard library.</summary>
    public Mention? MentionOf(CXCursor declaration)
    {
        if (!mentions.TryGetValue(declaration.CanonicalCursor, out var mention)
            && (declaration.IsClass() || declaration.DeclKind == CX_DeclKind.CX_DeclKind_Enum))
        {
            Read(declaration.Type);
            mention = mentions.GetValueOrDefault(declaration.CanonicalCursor);
        }

        return mention;
    }

    /// <summary>Null for a type of the standard library.</summary>
    public Mention? MentionOf(string id) => mentionsById.GetValueOrDefault(id);

    private CppType Read(CXType type, SugarHints? hints, int depth)
    {
        if (depth > HeaderParser.MaxTypeDepth || isTooDeep)
        {
            isTooDeep = true;
            return new OpaqueType("", IsTooDeep: true);
        }

        if (plainTypes.TryGetValue((type, depth), out var result))
        {
            return result;
        }

        int before = substitutions;
        var canonical = type.CanonicalType;
        result = canonical.IsVolatileQualified && depth > 0 ? Opaque(canonical) : Unwrap(type, hints, depth);
        result = canonical.IsConstQualified ? AddConst(result) : result.Unqualified;
        if (substitutions == before && !isTooDeep)
        {
            plainTypes[(type, depth)] = result;
        }

        return result;
    }

    /// <summary>Takes off typedefs and other sugar, layer by layer, keeping what they tell.</summary>
    private CppType Unwrap(CXType type, SugarHints? hints, int depth)
    {
        string? alias = null;
        string? chronoName = null;
        var innermostTypedef = CXCursor.Null;
        List<CX_TemplateArgument> written = [];
        while (type.IsSugared)
        {
            var next = type.Desugar;
            switch (type.TypeClass)
            {
                case CX_TypeClass_Typedef:
                    var (name, integer, isNamed) = Typedef(type.Declaration);
                    if (integer is not null)
                    {
                        return new BuiltinType(integer) { Alias = alias };
                    }

                    if (name is "__builtin_va_list" or "va_list" or "FILE")
                    {
                        return new OpaqueType(name == "FILE" ? name : "va_list");
                    }

                    alias ??= isNamed ? name : null;
                    innermostTypedef = type.Declaration;
                    chronoName ??= StandardTypes.IsChronoName(name) ? name : null;
                    break;
                case CX_TypeClass_SubstTemplateTypeParm:
                    substitutions++;
                    (next, hints) = hints?.Find(type) ?? (next, null);
                    break;
                case CX_TypeClass_TemplateSpecialization when type.IsTypeAlias:
                    hints = SugarHints.ForArguments(type.WrittenArguments(), hints);
                    break;
                case CX_TypeClass_TemplateSpecialization:
                    written = type.WrittenArguments();
                    break;
            }

            type = next;
        }

        var result = ReadBare(type, written, hints, depth);
        result = innermostTypedef.IsNull ? result : result.WithNamesFrom(innermostTypedef);
        if (chronoName is not null && result is ClassType chrono)
        {
            result = chrono with { StandardName = chronoName };
        }

        return alias is null ? result : result with { Alias = alias };
    }

    private CppType ReadBare(CXType type, List<CX_TemplateArgument> written, SugarHints? hints, int depth)
    {
        CppType Inner(CXType inner) => Read(inner, hints, depth + 1);

        switch (type.kind)
        {
            case CXType_Pointer:
                return new PointerType(Inner(type.PointeeType));
            case CXType_LValueReference or CXType_RValueReference:
                return new ReferenceType(Inner(type.PointeeType), type.CanonicalType.kind == CXType_RValueReference);
            case CXType_ConstantArray or CXType_IncompleteArray:
                return new ArrayType(Inner(type.ArrayElementType), Math.Max(type.ArraySize, 0));
            case CXType_FunctionProto when !type.IsFunctionTypeVariadic:
                return new FunctionType(
                    Inner(type.ResultType),
                    [.. Cursors.Indexed(type.NumArgTypes, type.GetArgType).Select(Inner).Select(Decay)],
                    FunctionReader.IsNoexcept(type));
            case CXType_Record or CXType_Enum:
                return ReadTag(type, written, hints, depth);
            default:
                string? name = StandardTypes.FundamentalName(type.kind)
                    ?? (type.UnqualifiedType.Spelling.Take() == "char8_t" ? "char8_t" : null);
                return name is null ? Opaque(type) : new BuiltinType(name);
        }
    }

    private CppType ReadTag(CXType type, List<CX_TemplateArgument> written, SugarHints? hints, int depth)
    {
        var declaration = type.Declaration.CanonicalCursor;
        var (id, name) = Tag(declaration);
        if (name is null)
        {
            return new OpaqueType(type.kind == CXType_Enum ? "unnamed enum" : "unnamed class");
        }

        if (name == "std::byte")
        {
            return new BuiltinType(name);
        }

        if (type.kind == CXType_Enum && type.SizeOf > sizeof(long))
        {
            return Opaque(type);
        }

        mentions.TryGetValue(declaration, out var known);
        string? keyword = names.IsStandard(declaration) ? null : hiddenTags.KeywordFor(declaration);
        CppType result = type.kind == CXType_Enum ? new EnumType(id, name) { Keyword = keyword }
            : !declaration.IsInstance() ? new ClassType(id, name, []) { Keyword = keyword }
            : written.Count == 0 && known is not null ? known.Type
            : new ClassType(id, name, ReadArguments(declaration, name, written, hints, depth))
            {
                IsTemplateInstance = true,
            };
        if (known is null && !isTooDeep && !names.IsStandard(declaration))
        {
            var around = declaration.Scope() is var scope && scope.IsClass()
                ? mentions.GetValueOrDefault(scope.CanonicalCursor)?.Hints
                : null;
            var own = written.Count > 0 ? SugarHints.ForArguments(written, hints ?? around) : around;
            mentions.TryAdd(declaration, new Mention(declaration, result, own));
            mentionsById.TryAdd(id, mentions[declaration]);
        }

        return result;
    }

    private List<CppType> ReadArguments(
        CXCursor instance, string template, List<CX_TemplateArgument> written, SugarHints? hints, int depth)
    {
        var actual = instance.TemplateArguments();
        while (names.IsStandard(instance) && StandardTypes.EndsWithDefault(template, actual, names))
        {
            actual.RemoveAt(actual.Count - 1);
        }

        List<CppType> arguments = [];
        foreach (var (index, argument) in actual.Index())
        {
            bool isWritten = index < written.Count && written[index].IsType();
            arguments.Add(argument.IsType()
                ? Read((isWritten ? written[index] : argument).AsType, hints, depth + 1)
                : ReadValue(argument, depth));
        }

        // Each standard library picks its own 64-bit type for durations, and its own tick for each clock.
        if (template == "std::chrono::duration" && written.Count == 0
            && arguments[0] is BuiltinType { Name: "long" or "long long" })
        {
            arguments[0] = new BuiltinType("std::int64_t");
        }
        else if (template == "std::chrono::time_point" && written.Count == 1 && arguments[1] is ClassType tick)
        {
            arguments[1] = tick with { StandardName = $"{arguments[0].Spelling}::duration" };
        }

        return arguments;
    }

    private CppType ReadValue(CX_TemplateArgument argument, int depth)
    {
        switch (argument.kind)
        {
            case CXTemplateArgumentKind.CXTemplateArgumentKind_Integral:
                var type = argument.IntegralType.CanonicalType;
                var value = Constants.Widen(argument.AsIntegral, type);
                string number = value.ToString(CultureInfo.InvariantCulture) + (value > long.MaxValue ? "ULL" : "");
                return new ValueArgument(type.kind switch
                {
                    CXType_Bool => value == 0 ? "false" : "true",
                    CXType_Enum => $"static_cast<{Read(type, null, depth + 1).Spelling}>({number})",
                    _ => number,
                });
            case CXTemplateArgumentKind.CXTemplateArgumentKind_Template:
                return new ValueArgument($"::{names.Qualified(argument.AsTemplate.AsTemplateDecl)}");
            case CXTemplateArgumentKind.CXTemplateArgumentKind_Declaration:
                string address = argument.ParamTypeForDecl.CanonicalType.kind == CXType_LValueReference ? "" : "&";
                return new ValueArgument($"{address}::{names.Qualified(argument.AsDecl)}");
            case CXTemplateArgumentKind.CXTemplateArgumentKind_NullPtr:
                return new ValueArgument("nullptr");
            default:
                return new OpaqueType("unsupported template argument");
        }
    }

    private (string Name, string? Integer, bool IsNamed) Typedef(CXCursor declaration)
    {
        if (!typedefs.TryGetValue(declaration, out var typedef))
        {
            string name = names.Qualified(declaration);
            typedefs.Add(declaration, typedef = (name, StandardTypes.IntegerName(name), files.IsNamed(declaration)));
        }

        return typedef;
    }

    private (string Id, string? Name) Tag(CXCursor declaration)
    {
        if (!tags.TryGetValue(declaration, out var tag))
        {
            tags[declaration] = tag = (ids.Of(declaration), NameInCode(declaration));
        }

        return tag;
    }

    /// <summary>Null if code at global scope cannot name it.</summary>
    private string? NameInCode(CXCursor declaration)
    {
        var scope = declaration.Scope();
        string name = Names.Of(declaration);
        if (name.Length == 0 || scope.IsFunction())
        {
            return null;
        }

        if (!scope.IsClass())
        {
            return names.Qualified(declaration);
        }

        var outer = mentions.GetValueOrDefault(scope.CanonicalCursor)?.Type ?? Read(scope.Type, null, 0);
        return outer is ClassType named ? $"{named.Scope.TrimStart(':')}::{name}" : null;
    }

    private static OpaqueType Opaque(CXType type) =>
        new((type.IsVolatileQualified ? "volatile " : "") + type.CanonicalType.UnqualifiedType.Spelling.Take());

    private static CppType AddConst(CppType type) =>
        type is ArrayType array ? array with { Element = AddConst(array.Element) } : type with { IsConst = true };
}
