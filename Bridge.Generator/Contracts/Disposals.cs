using Bridge.Generator.Declarations;
using Bridge.Generator.Rules;

namespace Bridge.Generator.Contracts;

/// <summary>Which functions of a library end the objects of which class, or might.</summary>
internal sealed class Disposals(CppHeaders headers, ContractBook book)
{
    private readonly Dictionary<string, string?> _mayFree = [];

    private List<(CppFunction Function, CppClass? Owner)> Functions => field ??=
    [
        .. headers.Declarations.OfType<CppFunction>().Select(each => (each, (CppClass?)null))
            .Concat(headers.Classes.Values.SelectMany(owner =>
                ClassGraph.PublicFunctions(owner).Select(each => (each, (CppClass?)owner)))),
    ];

    private ILookup<string, CppFunction> ByName =>
        field ??= Functions.ToLookup(each => each.Function.QualifiedName, each => each.Function);

    private HashSet<string> DeleterIds => field ??=
    [
        .. book.Rules.Rules.SelectMany(rule => new[] { rule.Deleter, rule.Release })
            .Concat(Functions.Select(each => each.Function.ResultMarks.Owner?.Value))
            .Where(name => name?.Length > 0).SelectMany(name => Named(name!))
            .SelectMany(each => each.Overrides.Append(each.Id)),
    ];

    private HashSet<string> GivenOut => field ??=
    [
        .. Functions.SelectMany(each => each.Function.Parameters.Select(parameter => parameter.Type.Target)
                .Where(target => target is PointerType or ClassType { IsConst: false, IsTemplateInstance: true })
                .Append(each.Function.Result))
            .OfType<CppType>().SelectMany(type => book.Crossings.In(type.WithoutReference()).Objects)
            .SelectMany(each => book.Graph.WithBases(each.Class)).Select(each => each.Type.Id),
    ];

    /// <summary>Each raw pointer to a class in a parameter, and each receiver.</summary>
    private List<Use> Uses => field ??=
    [
        .. Functions.SelectMany(each => each.Function.Parameters.Index()
            .Where(parameter => parameter.Item.Type is not (BuiltinType or EnumType))
            .SelectMany(parameter => ClassesIn(parameter.Item.Type)
                .Select(target => new Use(each.Function, each.Owner, parameter.Index, target)))
            .Concat(each is { Function.Kind: FunctionKind.Method, Owner: { } owner }
                ? [new Use(each.Function, owner, Contract.Receiver, owner)]
                : [])),
    ];

    private List<Use> Frees => field ??= Uses.FindAll(use => UseOf(use) is { Freed: not Frequency.Never }
        || (use.Position >= 0 && use.Function.Parameters[use.Position].Marks.Frees is not null)
        || (book.Rules.For(use.Function) is { Frees.Count: > 0 } rule
            && use.Call(rule).Lists(rule.Frees, use.Position)));

    /// <summary>The functions of that name. A method may be named by a class that inherits it.</summary>
    public IEnumerable<CppFunction> Named(string name)
    {
        name = name.TrimStart(':');
        int end = name.LastIndexOf("::", StringComparison.Ordinal);
        return ByName.Contains(name) || end < 0
            ? ByName[name]
            : headers.Classes.Values.Where(each => each.QualifiedName == name[..end]).SelectMany(book.Graph.WithBases)
                .SelectMany(each => ByName[each.QualifiedName + name[end..]]);
    }

    /// <summary>A key that also matches functions which give pointers is meant for those.</summary>
    public string? DeleterOf(CppClass source) => book.Rules.Matching(source)
        .LastOrDefault(rule => rule.Deleter is not null
            && !Functions.Exists(each =>
                each.Function.GivesPointer && book.Rules.Matching(each.Function).Contains(rule)))
        ?.Deleter;

    public Routine? Find(string? name) =>
        name is null ? null : new(name, Named(name).Any(each => each.Kind == FunctionKind.Method));

    /// <summary>
    /// Whether it is what a rule or an attribute names as a deleter or a release, with nothing but the object.
    /// </summary>
    public bool IsDeleter(Call call) => call.Function is { } function
        && call.Parameters.Count == (call.HasReceiver ? 0 : 1) && DeleterIds.Contains(function.Id);

    /// <summary>Whether it is a pure method of an interface that only the library's users implement.</summary>
    public bool IsOnlyForOverrides(Call call) => call is { Function.IsPure: true, Owner: { } owner }
        && !book.Bodies.IsOverridden(call.Function) && !GivenOut.Contains(owner.Type.Id);

    /// <summary>
    /// Whether a class has a method that is named as if it destroyed such objects, which it then owns.
    /// </summary>
    public bool Destroys(CppClass owner, CppClass made) => ClassGraph.PublicFunctions(owner).Any(each =>
        each.Kind == FunctionKind.Method && NameHints.Destroys(each.Name)
        && each.Parameters is [{ Type: PointerType pointer }]
        && book.Graph.Find(pointer.Pointee) is { } taken && book.Graph.IsOrExtends(made, taken));

    /// <summary>The only function that takes just such an object, and is named as if it destroyed it.</summary>
    public string? PartnerOf(CppClass made) => Uses
        .Where(use => book.Graph.IsOrExtends(made, use.Target) && use.Function.Result is BuiltinType
            && (use.Position < 0
                ? use.Function.Parameters.Count == 0 && NameHints.EndsItself(use.Function.Name)
                : use.Function
                    is { Kind: FunctionKind.Free or FunctionKind.Static, Parameters: [{ Type: PointerType }] }
                    && (NameHints.Destroys(use.Function.Name) || NameHints.Removes(use.Function.Name))))
        .Select(use => use.Function.QualifiedName).Distinct().ToList() is [var only] ? only : null;

    /// <summary>
    /// A function that nothing stops from freeing or keeping such an object behind its wrapper's back.
    /// </summary>
    public string? WhatMayFree(CppClass made)
    {
        if (!_mayFree.TryGetValue(made.Type.Id, out string? name))
        {
            _mayFree[made.Type.Id] = name =
                Uses.Find(use => IsOpen(use) && book.Graph.AreRelated(made, use.Target))?.Function.QualifiedName;
        }

        return name;
    }

    /// <summary>
    /// Whether a method's result is no part of a receiver that can be freed, but its sibling or its maker.
    /// </summary>
    public bool LiesBeside(Call call, CppClass result) => call is { HasReceiver: true, Owner: { } owner }
        && Frees.FindAll(use => book.Graph.AreRelated(use.Target, owner)) is { Count: > 0 } frees
        && book.Bodies.Of(call)?.Result.Any(each => each.Kind is ProvenanceKind.Inside or ProvenanceKind.Itself) != true
        && call.Result is PointerType or ReferenceType && call.Source is not CppField { Type: ClassType }
        && (NameHints.LeadsAside(call.Source?.Name ?? "") || (!book.Graph.AreRelated(result, owner)
            && frees.Exists(use => use.Owner is { } freer && book.Graph.AreRelated(freer, result)
                && !book.Graph.AreRelated(freer, owner))));

    private IEnumerable<CppClass> ClassesIn(CppType type) => book.Crossings.Wrapped(type.Target) is { } wrapped
        ? [wrapped]
        : book.Crossings.In(type.WithoutReference()).Objects.Where(each => each.IsBorrowed).Select(each => each.Class);

    private PointerUse? UseOf(Use use) => book.Bodies.Of(use.Function) is not { } effects ? null
        : use.Position < 0 ? effects.Receiver
        : book.Crossings.Wrapped(use.Function.Parameters[use.Position].Type.Target) is null
            ? effects.Parameters.ElementAtOrDefault(use.Position)?.Contents
            : effects.Parameters.ElementAtOrDefault(use.Position)?.Address;

    private bool IsOpen(Use use)
    {
        var rule = book.Rules.For(use.Function);
        var call = use.Call(rule);
        if (rule.Exclude == true || IsDeleter(call) || IsOnlyForOverrides(call)
            || call.Lists([.. rule.Kept, .. rule.Copied, .. rule.Adopts, .. rule.Frees], use.Position))
        {
            return false;
        }

        var seen = UseOf(use);
        if (use.Position < 0)
        {
            return seen is null ? NameHints.EndsItself(use.Function.Name) : seen.Freed == Frequency.Sometimes;
        }

        var parameter = use.Function.Parameters[use.Position];
        bool isDirect = book.Crossings.Wrapped(parameter.Type.Target) is not null;
        return parameter.Marks is { Frees: null, Owner: null, CapturedBy: null, DoesNotEscape: null }
            && !(isDirect && (parameter.Type is ReferenceType || seen?.TakenOver == Frequency.Always))
            && !use.Function.IsDefaulted
            && (seen is null or { EscapesTo: not null }
                ? !use.Function.IsConst && use.Function.IsDefined
                : seen is { Freed: Frequency.Sometimes } or { TakenOver: Frequency.Sometimes }
                    || (!isDirect && seen is not { Freed: Frequency.Never, TakenOver: Frequency.Never })
                    || seen.Stores.Any(store => book.Bodies.MayBeDeleted(store, use.Target)
                        || book.Bodies.DeletionOf(store) is var deleted
                            && (deleted == Frequency.Sometimes || (deleted == Frequency.Always && !isDirect))));
    }

    private sealed record Use(CppFunction Function, CppClass? Owner, int Position, CppClass Target)
    {
        public Call Call(Rule rule) => Contracts.Call.Of(Function, Owner, rule);
    }
}
