using Bridge.Generator.Declarations;
using Bridge.Generator.Rules;

namespace Bridge.Generator.Contracts;

/// <summary>Decides who frees the raw pointers that a call gives out.</summary>
internal sealed class Ownerships(Call call, ContractBook book)
{
    private readonly Effects? _effects = book.Bodies.Of(call);

    private Answer<Ownership>? Stated => call.Rule is { Owned: null, Deleter: null } ? null : new(
        call.Rule.Owned == false ? Ownership.Borrowed : new(true, book.Disposals.Find(call.Rule.Deleter)),
        Evidence.Rule);

    public Answer<Ownership>? OfResult(Reach reach)
    {
        if (call.Result is not PointerType { Pointee: var pointee })
        {
            return null;
        }

        var marks = call.Function?.ResultMarks ?? Marks.None;
        return Stated
            ?? (!reach.IsRun && book.Crossings.Wrapped(pointee) is { } made
                ? OfObject(made, marks, _effects?.Result, "The result")
                : OfData(pointee, marks, reach.IsRun || pointee.IsBufferElement));
    }

    /// <summary>Null unless the parameter is a <c>T**</c> or a <c>T*&amp;</c> of a wrapped class or of text.</summary>
    public Answer<Ownership>? GivenThrough(int position) =>
        call.Parameters[position].Type.Target is PointerType { IsConst: false } pointer
        && book.Crossings.Wrapped(pointer.Pointee) is { } made
            ? call.Rule.Owned is null
                ? Unchanged(OfObject(
                    made,
                    Marks.None,
                    _effects?.Parameters[position].Given,
                    $"What it stores in '{call.LabelOf(position)}'"))
                : call.Result is PointerType ? new(Ownership.Borrowed, Evidence.Rule) : Stated
            : call.Parameters[position].Type.Target
                is PointerType { IsConst: false, Pointee: { IsConst: true, IsCharacter: true } }
                ? new(Ownership.Borrowed, Evidence.Type)
            : null;

    private static bool IsAccountedFor(Provenance source) => source is not
        ({ Kind: ProvenanceKind.Fresh or ProvenanceKind.Unknown }
            or { Kind: ProvenanceKind.FreshAndKept, Field: "", Position: null });

    // An owned one is an out parameter, and only a rule may change a signature.
    private static Answer<Ownership> Unchanged(Answer<Ownership> answer) =>
        answer is { Value.IsFresh: true, Finding: { } shown }
        ? new(Ownership.Borrowed, Finding.Question(
            Danger.Leak,
            $"{shown.Text} It leaks until a rule makes the parameter an out.",
            Choices.Owned(true),
            Choices.Owned(false)) with
        {
            Supported = shown.Supported,
        })
        : answer.Evidence == Evidence.Default ? Unknown("The object that it stores through a parameter", null)
        : answer;

    private static Answer<Ownership> Unknown(string subject, string? obstacle, Cure? supported = null) =>
        new(Ownership.Borrowed, Finding.Question(
            Danger.Leak,
            $"{subject} is taken as borrowed, so it leaks if the caller should free it."
                + (obstacle is null ? "" : $" {obstacle}"),
            supported is null ? Choices.Owned(true) : supported with { Text = "if the caller has to free it" },
            Choices.Owned(false)) with
        {
            Supported = supported,
        });

    private static Answer<Ownership> Fresh(Evidence evidence, string text, Routine? deleter) =>
        new(new Ownership(true, deleter), new Finding(evidence, text, Choices.Owned(false))
        {
            Supported = new(text, RuleBook.None with { Owned = true, Deleter = deleter?.QualifiedName }),
        });

    private Answer<Ownership> OfObject(CppClass made, Marks marks, IReadOnlyList<Provenance>? sources, string subject)
    {
        if (call.Function is null)
        {
            return new(Ownership.Borrowed, Evidence.Type);
        }

        var known = book.For(made);
        bool canBeDeleted = known.Deleter is not null || made is { IsComplete: true, DestructorAccess: Access.Public };
        if (marks.Owner is { } mark && (mark.Value.Length > 0 || canBeDeleted))
        {
            var deleter = mark.Value.Length == 0 ? null : book.Disposals.Find(mark.Value);
            return Fresh(Evidence.Attribute, $"{mark.Spelling} says that the caller frees the result.", deleter);
        }

        if (marks.BindsResult is not null || call.Function.ReceiverMarks.BindsResult is not null
            || call.Parameters.Any(each => each.Marks.BindsResult is not null))
        {
            return new(Ownership.Borrowed, Evidence.Attribute);
        }

        if (sources is not null && sources.All(IsAccountedFor))
        {
            return new(Ownership.Borrowed, Evidence.Body);
        }

        if (sources is not null && sources.Any(each => !IsAccountedFor(each) && each.Kind != ProvenanceKind.Unknown))
        {
            return Obstacle(made, sources, canBeDeleted) is { } obstacle
                ? Unknown(subject, obstacle)
                : Fresh(Evidence.Body, $"{subject} is made by its body, and kept nowhere.", null);
        }

        if (call is { HasReceiver: true, Owner: { } owner } && NameHints.Makes(call.Name)
            && book.Disposals.Destroys(owner, made))
        {
            return new(Ownership.Borrowed, new Finding(
                Evidence.Name,
                $"{subject} is taken as borrowed, since its maker has a method to destroy it.",
                Choices.Owned(true)));
        }

        // Only its maker can destroy an object whose destructor is private.
        var partner = NameHints.Makes(call.Name) ? book.Disposals.PartnerOf(made) : null;
        return partner is null && made is { IsComplete: true, DestructorAccess: not Access.Public }
            && known.Deleter is null
            ? new(Ownership.Borrowed, book.Disposals.WhatMayFree(made) is null ? Evidence.Type : Evidence.Default)
            : !call.HasReceiver || NameHints.Makes(call.Name) || marks.IsAllocated is not null
                ? Unknown(subject, null, partner is null || call.HasReceiver ? null : new(
                    $"It is named like a maker, and {partner} like what frees its result.",
                    RuleBook.None with { Owned = true, Deleter = partner }))
            : new(Ownership.Borrowed, Evidence.Default);
    }

    private string? Obstacle(CppClass made, IReadOnlyList<Provenance> sources, bool canBeDeleted) =>
        sources.Any(each => each.Kind == ProvenanceKind.FreshAndKept) ? "Its body makes it, and may store it too."
        : sources.Any(each => each.Kind != ProvenanceKind.Fresh) ? "Its body makes it on some paths only."
        : sources.Select(each => each.EscapesTo).FirstOrDefault(code => code is not null) is { } code
            ? $"Its body makes it, but {code} gets it too."
        : book.For(made).Retain is not null ? "Its body makes it, but does not show its count."
        : !canBeDeleted || (book.For(made).Deleter is null && sources.Any(each => each.FreedBy is not null
            || (!made.HasVirtualDestructor
                && each.MadeAs is { } name && name != made.Type.Name && name != made.QualifiedName)))
            ? "Its body makes it, but delete cannot free it."
        : book.Disposals.WhatMayFree(made) is { } other ? $"Its body makes it, but {other} may free or keep it."
        : null;

    // .NET gets a copy, so what was allocated for it can go at once.
    private Answer<Ownership> OfData(CppType pointee, Marks marks, bool isBuffer)
    {
        var sources = _effects?.Result;
        bool canBeFreed = call.Function is { IsVirtual: false };
        if (canBeFreed && marks.Owner is { } mark && (mark.Value.Length > 0 || !isBuffer))
        {
            var deleter = mark.Value.Length == 0 ? null : book.Disposals.Find(mark.Value);
            return Fresh(Evidence.Attribute, $"{mark.Spelling} says that the caller frees the result.", deleter);
        }

        if (sources is not null && sources.All(IsAccountedFor))
        {
            return new(Ownership.Borrowed, Evidence.Body);
        }

        if (canBeFreed && sources?.All(each => each is { Kind: ProvenanceKind.Fresh, EscapesTo: null }) == true
            && sources.Select(each => each.FreedBy).Distinct().ToList()
                is [var freedBy and (null or "free" or "delete[]")]
            && (freedBy is not null || !isBuffer))
        {
            string? deleter = freedBy switch
            {
                "free" => "std::free",
                null => null,
                _ => "bridge_runtime::delete_array",
            };
            return Fresh(
                Evidence.Body, "The result is made by its body, and kept nowhere.", book.Disposals.Find(deleter));
        }

        bool looksFresh = marks is { IsAllocated: not null } or { Owner: not null }
            || sources?.Any(each => each.Kind == ProvenanceKind.Fresh) == true
            || (!pointee.IsConst && NameHints.Makes(call.Name));
        return looksFresh
            ? new(Ownership.Borrowed, Finding.Question(
                Danger.Leak,
                "The result is copied and not freed, so it leaks if the caller should free it.",
                new(
                    "if the caller has to free it, with that function in place of std::free",
                    RuleBook.None with { Deleter = "std::free" }),
                Choices.Owned(false)))
            : new(Ownership.Borrowed, pointee.IsConst ? Evidence.Type : Evidence.Default);
    }
}
