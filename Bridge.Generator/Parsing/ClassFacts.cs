using Bridge.Generator.Declarations;
using ClangSharp.Interop;

namespace Bridge.Generator.Parsing;

/// <summary>What only the compiler can say about a class.</summary>
/// <param name="Element">The type of <c>*begin()</c>.</param>
internal sealed record ClassFacts(
    bool IsCopyConstructible,
    bool IsTriviallyCopyable,
    bool IsTriviallyDestructible,
    CXType? Element,
    Traversal Traversal)
{
    /// <summary>
    /// Probes instantiate these explicitly, because that may name private classes too. Asking also makes Clang declare
    /// the implicit members, which for an abstract class takes an heir.
    /// </summary>
    public const string Templates = """
        template <class bridge_t> bridge_t& bridge_object();
        template <class bridge_t> bridge_t bridge_value(const bridge_t&);
        template <class bridge_t> typename bridge_t::iterator_concept bridge_tag(int, int);
        template <class bridge_t> typename bridge_t::iterator_category bridge_tag(int, long);
        template <class bridge_t> void bridge_tag(long, long);
        template <class bridge_t> struct bridge_range {};
        template <class bridge_t>
            requires requires { *bridge_object<bridge_t>().begin(); bridge_object<bridge_t>().end(); }
        struct bridge_range<bridge_t> {
            using bridge_element = decltype(*bridge_object<bridge_t>().begin());
            using bridge_first = decltype(bridge_value(bridge_object<bridge_t>().begin()));
            using bridge_last = decltype(bridge_value(bridge_object<bridge_t>().end()));
            using bridge_category = decltype(bridge_tag<bridge_first>(0, 0));
            using bridge_copies = char[1 + __is_constructible(bridge_first, const bridge_first&)];
        };
        template <class bridge_t> struct bridge_facts : bridge_range<bridge_t> {
            enum {
                bridge_copy = __is_constructible(bridge_t, const bridge_t&),
                bridge_trivial_copy = __is_trivially_copyable(bridge_t),
                bridge_trivial_end = __is_trivially_destructible(bridge_t),
                bridge_default = __is_constructible(bridge_t),
            };
        };
        template <class bridge_t> struct bridge_heir : bridge_t { bridge_heir() = default; };
        """;

    /// <summary>Asks about a class, which also instantiates it. Null until the compiler has answered.</summary>
    public static ClassFacts? Ask(Probes probes, CXCursor record, ClassType type)
    {
        string Instantiate(string template) => $"template struct {template}<{type.Spelling}>;";

        if (record.CXXRecord_IsAbstract)
        {
            probes.Ask($"heir {type.Id}", _ => Instantiate("bridge_heir"));
        }

        var answer = probes.Ask($"facts {type.Id}", _ => Instantiate("bridge_facts"));
        if (answer is not { Declaration.IsNull: false })
        {
            return null;
        }

        List<bool> values =
        [
            .. answer.Declaration.Declarations().Where(member => member.Kind == CXCursorKind.CXCursor_EnumDecl)
                .SelectMany(Cursors.Declarations).Select(fact => fact.EnumConstantDeclValue != 0),
        ];
        var range = answer.Declaration.BaseClasses().SelectMany(Cursors.Declarations).Where(Cursors.IsTypedef)
            .Select(alias => alias.TypedefDeclUnderlyingType).ToList();
        return values is [var copy, var trivialCopy, var trivialEnd, _]
            ? new ClassFacts(copy, trivialCopy, trivialEnd, range.Count > 0 ? range[0] : null, TraversalOf(range))
            : null;
    }

    private static Traversal TraversalOf(List<CXType> range)
    {
        if (range.ConvertAll(type => type.CanonicalType) is not [_, var first, var last, var category, var copies])
        {
            return Traversal.Unstated;
        }

        bool isStated = category.kind == CXTypeKind.CXType_Record;
        bool isInput = isStated && Names.Of(category.Declaration) == "input_iterator_tag";
        return first.kind == CXTypeKind.CXType_Pointer || (isStated && !isInput) ? Traversal.Forward
            : copies.ArraySize == 1 || first != last || IteratorSteps.ChangeOthers(first.StoredClass()) ? Traversal.Once
            : isInput ? Traversal.Input
            : Traversal.Unstated;
    }
}
