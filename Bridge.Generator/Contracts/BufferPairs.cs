using System.Text.RegularExpressions;
using Bridge.Generator.Contracts;
using Bridge.Generator.Declarations;
using Bridge.Generator.Diagnostics;
using Bridge.Generator.Rules;

namespace Bridge.Generator.Contracts;

/// <summary>Finds the parameters that belong to a pointer: its length, its end, or a function pointer's context.</summary>
internal static partial class BufferPairs
{
    /// <summary>From the position of each pointer to its partner.</summary>
    public static Dictionary<int, Partner> Find(
        IReadOnlyList<CppParameter> parameters,
        Rule rule,
        Crossings crossings
    )
    {
        Dictionary<int, Partner> partners = [];
        HashSet<int> used = [];
        foreach (var (position, parameter) in parameters.Index().Where(each => each.Item.Type is PointerType))
        {
            if (RuleBook.Lookup(rule.Lengths, parameter, position) is { Length: > 0 } named)
            {
                Pair(
                    position,
                    parameters
                        .Index()
                        .Where(each => RuleBook.Names(named, each.Item, each.Index))
                        .Select(each => each.Index)
                );
            }
        }

        foreach (var (position, parameter) in parameters.Index())
        {
            if (
                parameter.Type is not PointerType { Pointee: var pointee }
                || used.Contains(position)
                || IsSettled(position)
            )
            {
                continue;
            }

            if (pointee is FunctionType function)
            {
                Pair(
                    position,
                    function.Parameters.Any(each => each.IsVoidPointer)
                        ? Enumerable
                            .Range(0, parameters.Count)
                            .Where(at => parameters[at].Type.IsVoidPointer)
                            .OrderBy(at => at < position)
                        : []
                );
            }
            else
            {
                int[] neighbours = [position + 1, position - 1];
                Pair(
                    position,
                    neighbours.Where(at =>
                        at >= 0
                        && at < parameters.Count
                        && crossings.Of(pointee) switch
                        {
                            Crossing.Wrapped => crossings.Wrapped(pointee) is { IsCopyable: true, IsPolymorphic: false }
                                && CountsObjects(parameter, parameters[at]),
                            Crossing.None
                                when pointee is ClassType { IsConst: false } standard
                                    && standard.Name.StartsWith("std::", StringComparison.Ordinal) => CountsObjects(
                                parameter,
                                parameters[at]
                            ),
                            var crossing => Fits(parameter, parameters[at], at > position)
                                && (parameters[at].Type.IsInteger || IsSureRange(parameter, parameters[at], crossing)),
                        }
                    )
                );
            }
        }

        return partners;

        bool IsSettled(int at) =>
            RuleBook.Lookup(rule.Lengths, parameters[at], at) is not null
            || RuleBook.Lookup(rule.Needs, parameters[at], at) is not null
            || RuleBook.Names(rule.Out, parameters[at], at);

        void Pair(int pointer, IEnumerable<int> candidates)
        {
            foreach (int at in candidates.Where(at => at != pointer && !used.Contains(at)).Take(1))
            {
                var type = parameters[at].Type is ReferenceType { Referent: BuiltinType { IsConst: true } length }
                    ? length.Unqualified
                    : parameters[at].Type;
                var kind =
                    parameters[pointer].Type is PointerType { Pointee: FunctionType } ? PartnerKind.Context
                    : type.IsInteger ? PartnerKind.Length
                    : type.Spelling == parameters[pointer].Type.Spelling ? PartnerKind.End
                    : type.IsIntegerVariable ? PartnerKind.Room
                    : throw new RefusalException(
                        Code.UnboundedBuffer,
                        $"Parameter {at + 1} is neither a length nor an end."
                    );
                partners[pointer] = new(kind, at, type);
                used.UnionWith([pointer, at]);
            }
        }
    }

    /// <summary>Whether a name means a length and nothing else, as <c>len</c> does and <c>font_size</c> does not.</summary>
    public static bool IsPlainLength(string name) => PlainLength().IsMatch(Simplified(name));

    // A pointer to an object or a container nearly always means one, so the names have to say otherwise.
    private static bool CountsObjects(CppParameter pointer, CppParameter other) =>
        other.Type.IsInteger
        && (
            NameHints.IsPlural(pointer.Name) || NameHints.IsArray(pointer.Name)
                ? NameHints.IsCount(other.Name) || IsPlainLength(other.Name)
                : ((PointerType)pointer.Type).Pointee.IsConst && Simplified(other.Name) is "n" or "count"
        );

    // Two keys, or two places for a function to write a range to, are named just like the ends of one array.
    private static bool IsSureRange(CppParameter first, CppParameter last, Crossing crossing) =>
        ((PointerType)first.Type).Pointee switch
        {
            PointerType { IsConst: false } => throw Ambiguous(first, last),
            ClassType when crossing is Crossing.None or Crossing.Text => throw Ambiguous(first, last),
            { IsConst: false } element
                when !element.IsBufferElement && Simplified(first.Name).Contains("start") =>
                throw Ambiguous(first, last),
            _ => true,
        };

    private static RefusalException Ambiguous(CppParameter first, CppParameter last) =>
        new(
            Code.UnboundedBuffer,
            $"Nothing says whether '{first.Name}' and the next parameter are the ends of one array.",
            Cure.Length(first.Name, last.Name, $"if '{last.Name}' is the end of '{first.Name}'"),
            Cure.Length(first.Name, "", $"if '{first.Name}' points to one value")
        );

    // Text has an end of its own, so a number beside it more often means something else.
    private static bool Fits(CppParameter pointer, CppParameter other, bool follows)
    {
        var pointee = ((PointerType)pointer.Type).Pointee;
        string name = Simplified(other.Name);
        string own = Simplified(pointer.Name);
        if (other.Type.Spelling == pointer.Type.Spelling)
        {
            return follows && Beginning().IsMatch(own) && End().IsMatch(name);
        }

        bool isText = pointee.IsConst && pointee.IsCharacter;
        bool isSize = other.Type is BuiltinType { Name: "std::size_t" };
        bool isNamedAfterPointer = own.Length > 0 && name.Contains(own) && PlainLength().IsMatch(name.Replace(own, ""));
        return other.Type.IsInteger
            && (follows, isText) switch
            {
                (true, true) => isNamedAfterPointer
                    || TextLength().IsMatch(name)
                    || (isSize && (name.Length == 0 || IsPlainLength(name))),
                (true, false) => isNamedAfterPointer || AnyLength().IsMatch(name) || (isSize && name.Length == 0),
                (false, true) => isNamedAfterPointer,
                (false, false) => isNamedAfterPointer
                    || (
                        IsPlainLength(name)
                        && (pointee.IsConst || own.EndsWith('s') || (isSize && pointee.IsBufferElement))
                    ),
            };
    }

    private static string Simplified(string name) => name.Replace("_", "").ToLowerInvariant();

    [GeneratedRegex("^(n|num|len|length|size|sz|count|cnt|n?bytes|numbytes)$")]
    private static partial Regex PlainLength();

    [GeneratedRegex("^(len|length|nbytes)$")]
    private static partial Regex TextLength();

    [GeneratedRegex("^(n|num.*|argc|cb|cap|capacity|nelem.*|nmemb|.*(len|length|size|sz|count|cnt|bytes))$")]
    private static partial Regex AnyLength();

    [GeneratedRegex("begin|first|start")]
    private static partial Regex Beginning();

    [GeneratedRegex("^(end|last)|(end|last)$")]
    private static partial Regex End();
}
