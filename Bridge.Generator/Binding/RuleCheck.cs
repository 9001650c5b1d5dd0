using Bridge.Generator.Binding.Types;
using Bridge.Generator.Declarations;
using Bridge.Generator.Diagnostics;
using Bridge.Generator.Rules;

namespace Bridge.Generator.Binding;

/// <summary>Finds the rules that would do nothing, since a misspelled rule may be the one that prevents a crash.</summary>
internal static class RuleCheck
{
    public static List<Diagnostic> Errors(RuleBook book, CppHeaders headers)
    {
        List<CppDeclaration> declarations = book.Rules.Count == 0 ? [] : [.. headers.All];
        var matches = declarations
            .SelectMany(declaration => book.Matching(declaration).Select(rule => (rule, declaration)))
            .ToLookup(match => (object)match.rule, match => match.declaration, ReferenceEqualityComparer.Instance);
        var graph = new ClassGraph(headers);
        return
        [
            .. book.Rules.SelectMany(rule =>
                matches.Contains(rule)
                    ? Check(rule, [.. matches[rule]], graph)
                        .Concat(DisposerCheck.Errors(rule, matches[rule], declarations, graph))
                    : [Unmatched(rule, declarations)]
            ),
        ];
    }

    /// <summary>An override is called through its base's member, so only the base's rules take effect.</summary>
    public static IEnumerable<Diagnostic> OfOverride(RuleBook book, CppFunction function, CppFunction inherited)
    {
        var effective = book.Matching(inherited).SelectMany(RuleOptions.SetIn).ToList();
        return book.Matching(function).SelectMany(rule => RuleOptions.SetIn(rule).Except(effective)
            .Where(option => option != "exclude" || !rule.Key.EndsWith('*'))
            .Select(option => new Diagnostic(
                Severity.Error,
                Code.RuleDoesNotApply,
                rule.Location,
                rule.Key,
                $"'{option}' cannot apply to {function.QualifiedName}, which is called through its base.",
                $"Key the rule by {inherited.QualifiedName}.")));
    }

    private static Diagnostic Unmatched(Rule rule, List<CppDeclaration> declarations)
    {
        string name = rule.Key.Split('(')[0].Trim();
        var overloads = declarations.Where(each => each.QualifiedName == name).Select(CppText.Of).Distinct().ToList();
        var names = declarations.Select(each => each.QualifiedName).Distinct().ToList();
        string? nearest =
            overloads.Count > 0
                ? string.Join("' or '", overloads)
                : names.Find(each => each.EndsWith($"::{name}", StringComparison.Ordinal))
                    ?? Spelling.Nearest(name, names)
                    ?? names.Find(each => each.EndsWith($"::{name.Split("::")[^1]}", StringComparison.Ordinal));
        return new(
            Severity.Error,
            Code.RuleMatchesNothing,
            rule.Location,
            rule.Key,
            "The rule matches no declaration.",
            nearest is null ? "A key is a qualified C++ name, such as lib::Widget::size." : $"Did you mean '{nearest}'?"
        );
    }

    private static IEnumerable<Diagnostic> Check(Rule rule, List<CppDeclaration> matched, ClassGraph graph)
    {
        bool isClass = matched.Exists(each => each is CppClass);
        bool isException = matched.OfType<CppClass>()
            .Any(each => ExceptionBinder.StandardBaseOf(each, graph) is not null);
        bool isFunction = matched.Exists(each => each is CppFunction);
        bool isValue = matched.Exists(each => each is CppField or CppVariable);
        (string Option, bool IsSet, bool Applies, string Target)[] options =
        [
            ("flags", rule.Flags is not null, matched.Exists(each => each is CppEnum), "an enum"),
            ("wrapper", rule.Wrapper is not null, isClass, "a class"),
            ("base", rule.Base is not null, isException, "an exception class"),
            ("pressure", rule.Pressure is not null, isClass, "a class"),
            ("view", rule.View is not null, isClass || isFunction, "a class or a function"),
            (
                "property",
                rule.Property is not null,
                matched.Exists(IsGetter),
                "a function with a result and no parameters"
            ),
            (
                "owned",
                rule.Owned is not null,
                matched.Exists(each => GivesPointer(each) || each is CppFunction { Kind: FunctionKind.Constructor }),
                "a function that gives a raw pointer"
            ),
            (
                "deleter",
                rule.Deleter is not null,
                isClass || matched.Exists(GivesPointer),
                "a class, or a function that gives a raw pointer"
            ),
            (
                "retain",
                rule.Retain is not null,
                isClass && rule.Release is not null,
                "a class, together with 'release'"
            ),
            (
                "release",
                rule.Release is not null,
                isClass && rule.Retain is not null,
                "a class, together with 'retain'"
            ),
            ("invalidates", rule.Invalidates is not null, isFunction || isValue, "a function or a field"),
            ("no_throw", rule.NoThrow is not null, isFunction, "a function"),
        ];
        foreach (var option in options.Where(option => option.IsSet && !option.Applies))
        {
            yield return new(
                Severity.Error,
                Code.RuleDoesNotApply,
                rule.Location,
                rule.Key,
                $"'{option.Option}' applies to {option.Target}."
            );
        }

        IEnumerable<string>[] lists =
        [
            rule.Kept,
            rule.Copied,
            rule.Adopts,
            rule.Frees,
            rule.Borrows ?? [],
            rule.Bytes,
            rule.Out,
            rule.Nullable,
            rule.NotNull,
            rule.Lengths.Keys,
            rule.Lengths.Values.Where(value => value.Length > 0),
            rule.Needs.Keys,
            rule.Needs.Values.SelectMany(Formula.Positions),
        ];
        var parameters = matched.OfType<CppFunction>().SelectMany(function => function.Parameters.Index()).ToList();
        foreach (string entry in lists.SelectMany(list => list).Distinct())
        {
            bool isKnown = entry is RuleBook.Return or RuleBook.This
                ? isFunction || isValue
                : parameters.Exists(each => RuleBook.Names(entry, each.Item, each.Index));
            if (!isKnown)
            {
                string known = string.Join(
                    ", ",
                    parameters.Select(each => each.Item.Name).Where(name => name.Length > 0).Distinct()
                );
                yield return new(
                    Severity.Error,
                    Code.RuleMatchesNothing,
                    rule.Location,
                    rule.Key,
                    $"There is no parameter '{entry}'.",
                    known.Length > 0
                        ? $"The parameters are {known}."
                        : "Give a position counted from one, or \"return\"."
                );
            }
        }

        (string Option, IEnumerable<string> Entries, Func<CppType, bool> Fits, string Target)[] demands =
        [
            ("out", rule.Out, CanBeChanged, "a reference or pointer that is not const"),
            ("adopts", rule.Adopts, type => type.WithoutReference() is PointerType, "a raw pointer"),
            ("frees", rule.Frees, type => type.Target is not null, "a raw pointer or a reference"),
            ("bytes", rule.Bytes, type => HoldsBytes(type, graph), "a narrow string"),
            ("lengths", rule.Lengths.Keys, type => type.WithoutReference() is PointerType, "a raw pointer"),
            ("needs", rule.Needs.Keys, type => type.WithoutReference() is PointerType, "a raw pointer"),
        ];
        foreach (var (option, entries, fits, target) in demands)
        {
            foreach (string entry in entries)
            {
                var named = parameters.FindAll(each => RuleBook.Names(entry, each.Item, each.Index));
                bool isMisplaced = entry == RuleBook.This
                    ? option != "frees" || !matched.Exists(each => each is CppFunction { Kind: FunctionKind.Method })
                    : entry == RuleBook.Return && option is "out" or "adopts" or "frees";
                if (isMisplaced || (named.Count > 0 && !named.Exists(each => fits(each.Item.Type))))
                {
                    yield return new(
                        Severity.Error,
                        Code.RuleDoesNotApply,
                        rule.Location,
                        rule.Key,
                        $"'{option}' applies to {target}, and '{entry}' is not one."
                    );
                }
            }
        }
    }

    private static bool CanBeChanged(CppType type) =>
        type is PointerType { Pointee.IsConst: false } or ReferenceType { Referent.IsConst: false };

    private static bool HoldsBytes(CppType type, ClassGraph graph) =>
        type.WithoutReference() switch
        {
            PointerType pointer => HoldsBytes(pointer.Pointee, graph),
            FunctionType function => function.Parameters.Append(function.Result).Any(part => HoldsBytes(part, graph)),
            ClassType named when graph.Find(named) is { } source => ClassGraph.IsStringView(source),
            ClassType named => named.Arguments.Any(argument => HoldsBytes(argument, graph)),
            var other => other.IsBufferElement,
        };

    private static bool IsGetter(CppDeclaration declaration) =>
        declaration
            is CppFunction
        {
            Parameters.Count: 0,
            Result: not BuiltinType { Name: "void" },
            Kind: not FunctionKind.Constructor
        };

    private static bool GivesPointer(CppDeclaration declaration) => declaration is CppFunction { GivesPointer: true };
}
