using Bridge.Generator.Declarations;
using Bridge.Generator.Diagnostics;
using Bridge.Generator.Model;
using Bridge.Generator.Model.Types;
using Bridge.Generator.Rules;

namespace Bridge.Generator.Binding;

/// <summary>Reports what was guessed, and where safety depends on something that only a rule can say.</summary>
internal static class SafetyNotes
{
    private static readonly string[] Makers = ["Create", "Make", "New", "Clone", "Open", "Alloc", "Release", "Detach"];
    private static readonly string[] Growers = ["Add", "Append", "Emplace", "Insert", "Push", "Reserve"];
    private static readonly string[] Removers =
    [
        "Assign",
        "Clear",
        "Remove",
        "Erase",
        "Delete",
        "Destroy",
        "Free",
        "Reset",
        "Resize",
        "Pop",
        "Swap",
    ];

    public static void Add(BindContext context, TypeDefinition owner, Member member)
    {
        if (
            member is Property { Setter: { Invalidates: false } setter }
            && setter.Signature.Parameters[^1].Type is ObjectType { Holding: Holding.Value } assigned
            && context.Rules.For(member.Source).Invalidates is null
            && LendsObjects(assigned.Class.Cpp, context)
        )
        {
            context.Note(
                Code.SafetyNeedsRule,
                member.Source,
                "If assigning it frees objects that were borrowed from the old value, their wrappers dangle.",
                "The rule invalidates = true or false says whether it does."
            );
        }

        if (member is not Method { Function: { } function, Source: CppFunction source } method)
        {
            return;
        }

        var rule = context.Rules.For(source);
        bool changesOwner = function.Signature.Receiver is { Value.IsConst: false };
        foreach (var parameter in function.Signature.Visible.Where(each => each.Position >= 0))
        {
            new ParameterNotes(context, owner, source, function, parameter).Add();
        }

        if (
            function.Signature.Result is { Size: null, Declared: PointerType { Pointee: BuiltinType } }
            && function.Signature.Result.Type is OptionalType
            && !rule.Lengths.ContainsKey(RuleBook.Return)
        )
        {
            context.Note(
                Code.Inferred,
                source,
                "The result is taken to point to one value.",
                "The rule lengths = { return = \"\" } says that it does; "
                    + "needs = { return = \"16\" }, with your number, says how many."
            );
        }

        if (
            function.Signature.Result.Type is ObjectType { Holding: Holding.Pointer }
            && rule.Owned is null
            && (function.Signature.Receiver is null || StartsWithAny(method.Name, Makers))
        )
        {
            context.Note(
                Code.SafetyNeedsRule,
                source,
                "The result is taken as borrowed, so it leaks if the caller should free it.",
                "The rule owned = true or false says which."
            );
        }

        if (
            function.Signature is { Receiver: not null, Result: { KeepsReceiver: false, IsView: false } }
            && function.Signature.Result.Type is ObjectType { IsBorrowed: false } made
            && made.Class != owner
            && rule.View is null
            && context.Facts.HidesFields(made.Class.Cpp)
        )
        {
            context.Note(
                Code.SafetyNeedsRule,
                source,
                "The header does not show whether the result points into the object that made it.",
                "If it does, the rule kept = [\"this\"] keeps that alive; view = false says that it does not."
            );
        }

        if (
            rule.Owned is null
            && function.Signature.WrittenBack.Any(each => each.Type is ObjectType { Holding: Holding.Pointer })
        )
        {
            context.Note(
                Code.SafetyNeedsRule,
                source,
                "The object that it stores through a parameter is taken as borrowed, so it leaks if the caller should free it.",
                "The rule owned = true or false says which."
            );
        }

        if (
            changesOwner
            && rule.Invalidates is null
            && owner is WrappedClass wrapped
            && (
                StartsWithAny(method.Name, Removers)
                || (StartsWithAny(method.Name, Growers) && context.Facts.HoldsMovingObjects(wrapped.Cpp))
            )
            && LendsObjects(wrapped.Cpp, context)
        )
        {
            context.Note(
                Code.SafetyNeedsRule,
                source,
                "If it frees or moves objects that were borrowed, their wrappers dangle.",
                "The rule invalidates = true or false says whether it does."
            );
        }
    }

    private static bool StartsWithAny(string name, string[] prefixes) =>
        Array.Exists(prefixes, prefix => name.StartsWith(prefix, StringComparison.Ordinal));

    private static bool LendsObjects(CppClass source, BindContext context) =>
        ClassFacts
            .PublicFunctions(source)
            .Any(each =>
                each.Name != "operator="
                && each.Result switch
                {
                    PointerType pointer => context.Catalog.Find(pointer.Pointee) is WrappedClass,
                    ReferenceType reference => context.Catalog.Find(reference.Referent) is WrappedClass,
                    _ => false,
                }
            );
}
