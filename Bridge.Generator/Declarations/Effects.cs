namespace Bridge.Generator.Declarations;

/// <summary>On how many of a body's paths something happens. A test of the pointer for null does not count.</summary>
internal enum Frequency
{
    Never,
    Sometimes,
    Always,
}

/// <summary>
/// What a function's body shows about pointers, with the bodies that it calls. A field is named as
/// <c>ns::Class::field</c>, by the class that declares it, and is the first on the way from the object.
/// </summary>
internal sealed record Effects(IReadOnlyList<ParameterEffects> Parameters)
{
    /// <summary>What becomes of <c>this</c>. For <c>delete this</c>, it is freed.</summary>
    public PointerUse Receiver { get; init; } = PointerUse.OnlyRead;

    /// <summary>All that the result may point into or to. Empty if it holds no pointer, or only null.</summary>
    public IReadOnlyList<Provenance> Result { get; init; } = [];

    /// <summary>The fields of <c>this</c> whose objects it frees or moves, and how.</summary>
    public IReadOnlyList<FieldChange> Changes { get; init; } = [];

    /// <summary>The fields, of any object, whose pointer it copies to another place that outlasts the call.</summary>
    public IReadOnlyList<string> SpreadFields { get; init; } = [];

    /// <summary>
    /// Whether it lets code that cannot be seen, or a virtual method, change <c>this</c> or a part of it.
    /// </summary>
    public bool HasUnseenChanges { get; init; }

    /// <summary>
    /// Whether it may reach a virtual method, a function object, or unseen code outside the standard library.
    /// </summary>
    public bool CanCallBack { get; init; }
}

/// <param name="Address">Of what a pointer or a reference points to, and of its parts and what it owns.</param>
/// <param name="Contents">The pointers inside the value: those of a view, a struct or a container.</param>
internal sealed record ParameterEffects(PointerUse Address, PointerUse Contents)
{
    /// <summary>What it stores for the caller through a <c>T**</c> or a <c>T*&amp;</c>.</summary>
    public IReadOnlyList<Provenance> Given { get; init; } = [];
}

/// <summary>What a body does with one pointer.</summary>
internal sealed record PointerUse
{
    public static PointerUse OnlyRead { get; } = new();

    public IReadOnlyList<Store> Stores { get; init; } = [];

    /// <summary>Whether the very object is ended before the call returns.</summary>
    public Frequency Freed { get; init; }

    /// <summary>
    /// Null for <c>delete</c>; otherwise what ends it, such as <c>free</c> or <c>a destructor call</c>.
    /// </summary>
    public string? FreedBy { get; init; }

    /// <summary>Whether it is put in a smart pointer that outlasts the call, and that will <c>delete</c> it.</summary>
    public Frequency TakenOver { get; init; }

    /// <summary>
    /// The first code that gets it and cannot be seen, as in <c>lib::log</c>. Then any fate is possible.
    /// </summary>
    public string? EscapesTo { get; init; }

    /// <summary>Whether something is, or may be, written through it before the call returns.</summary>
    public bool IsWritten { get; init; }

    /// <summary>Whether it is indexed or stepped, and so points to more than one element.</summary>
    public bool IsIndexed { get; init; }
}

internal enum Place
{
    Receiver,
    Parameter,

    /// <summary>The object that the function returns, by value or newly made.</summary>
    Result,

    /// <summary>A global or static variable, or an object that nothing above leads to.</summary>
    Global,
}

/// <summary>One place that outlasts the call, and that gets a pointer.</summary>
/// <param name="Field">The field or the variable; empty if there is no name for it.</param>
internal sealed record Store(Place Place, string Field)
{
    /// <summary>Which parameter, if the place is one.</summary>
    public int Position { get; init; }

    /// <summary>
    /// The whole way to the field, such as <c>lib::World::contacts_.listener</c>, if the store happens on every path
    /// that returns and overwrites that one pointer, inside the object itself or behind its <c>unique_ptr</c>.
    /// </summary>
    /// <remarks>Null as well if any function that is seen copies the pointer out of that field.</remarks>
    public string? Replaces { get; init; }

    /// <summary>The last field of <see cref="Replaces"/>, such as <c>lib::Contacts::listener</c>.</summary>
    public string? ReplacedField { get; init; }

    /// <summary>
    /// The way to what the place then points to: its fields, with a star for each raw pointer that is followed, as in
    /// <c>lib::World::impl_*.listener*</c>.
    /// </summary>
    public string Way { get; init; } = "";

    /// <summary>Whether the very object is stored, and not a part of it or a pointer from it.</summary>
    public bool IsWhole { get; init; }
}

internal enum ProvenanceKind
{
    /// <summary>
    /// Made by this call, with <c>new</c> or an allocator, or released by a <c>unique_ptr</c>; stored nowhere.
    /// </summary>
    Fresh,

    /// <summary>Made by this call, and stored too: <see cref="Provenance.Field"/> says where.</summary>
    FreshAndKept,

    /// <summary><c>this</c> itself, or the very object of a parameter.</summary>
    Itself,

    /// <summary>Inside a field, or in what the field owns through a container or a <c>unique_ptr</c>.</summary>
    Inside,

    /// <summary>What a raw pointer in a field, or anything reached from there, points to.</summary>
    Behind,

    /// <summary>A literal, a global or a static variable.</summary>
    Static,
    Unknown,
}

/// <summary>Where a pointer that a function gives out comes from.</summary>
internal sealed record Provenance(ProvenanceKind Kind)
{
    /// <summary>The parameter that it comes from; null for <c>this</c>, or if it comes from neither.</summary>
    public int? Position { get; init; }

    public string Field { get; init; } = "";

    /// <summary>As <see cref="Store.Way"/>.</summary>
    public string Way { get; init; } = "";

    /// <summary>For what is fresh: null if <c>delete</c> frees it, or else what does, such as <c>free</c>.</summary>
    public string? FreedBy { get; init; }

    /// <summary>For what is fresh: the first code that gets it and cannot be seen, its constructor included.</summary>
    public string? EscapesTo { get; init; }

    /// <summary>For what is made with <c>new</c>: the qualified name of its class.</summary>
    public string? MadeAs { get; init; }
}

internal enum ChangeKind
{
    /// <summary>It deletes, resets, clears or assigns the field, so that all that was in it ends.</summary>
    EndsAll,

    /// <summary>It erases or deletes some of what the field holds.</summary>
    EndsSome,

    /// <summary>It makes a container grow whose elements may then move.</summary>
    MayMove,
}

internal sealed record FieldChange(string Field, ChangeKind Kind, Frequency Frequency)
{
    /// <summary>As <see cref="Store.Way"/>: it tells which member of the field changes.</summary>
    public string Way { get; init; } = "";
}
