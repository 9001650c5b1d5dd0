using Bridge.Generator.Declarations;

namespace Bridge.Generator.Model;

/// <summary>A class whose objects stay in C++, behind a wrapper.</summary>
internal sealed class WrappedClass(NetType type, CppClass source) : ClassDefinition(type, source)
{
    public WrappedClass? Base { get; set; }

    /// <summary>Whether its values point into other objects, as iterators do.</summary>
    public bool IsView { get; init; }

    /// <summary>Whether a rule says so, which covers objects on the heap too.</summary>
    public bool IsAlwaysView { get; init; }

    /// <summary>A number of bytes, or the name of a method that tells.</summary>
    public string? Pressure { get; init; }

    /// <summary>Whether some function frees objects of this class, of a base or of a derived class.</summary>
    public bool CanBeFreed { get; set; }

    /// <summary>What destroys an owned object in place of <c>delete</c>, or drops a reference to it.</summary>
    public Callable? Deleter { get; set; }

    /// <summary>What adds a reference to an object that counts them. <see cref="Deleter"/> then drops one.</summary>
    public Callable? Retain { get; set; }

    public List<WrappedClass> Derived { get; } = [];

    public bool IsSubclassable { get; set; }

    /// <summary>The virtual methods that this class introduces.</summary>
    public List<VirtualSlot> Slots { get; } = [];

    /// <summary>What the native half of a C# subclass overrides.</summary>
    public List<Overrider> Overriders { get; } = [];

    public IEnumerable<WrappedClass> Lineage => Base?.Lineage.Append(this) ?? [this];

    public IEnumerable<WrappedClass> Family => Derived.SelectMany(derived => derived.Family).Prepend(this);

    public IEnumerable<VirtualSlot> AbstractSlots =>
        Overriders.Where(overrider => overrider.Function.IsPure).Select(overrider => overrider.Slot);

    public bool CanBeOwned => Deleter is not null || Cpp is { IsComplete: true, DestructorAccess: Access.Public };

    public string Descriptor => $"{GlueName}_class";

    public string DirectorKey => $"director:{Cpp.Type.Id}";
}

/// <summary>A function that takes only a pointer to an object, or a method that takes nothing.</summary>
internal sealed record Callable(string QualifiedName, bool IsMethod)
{
    public static string LastNameOf(string qualifiedName) => qualifiedName[(qualifiedName.LastIndexOf(':') + 1)..];
}

internal sealed record VirtualSlot(int Id, Method Method, CppFunction Origin)
{
    /// <summary>Whether it leads to the .NET method of another slot, as <c>f(T&amp;)</c> does.</summary>
    public bool IsShared { get; init; }

    public string Key => KeyOf(Origin);

    public static string KeyOf(CppFunction origin) => $"slot:{origin.Id}";
}

/// <param name="Function">The method that C++ would run if C# did not override it.</param>
/// <param name="Owner">The class that declares that method.</param>
internal sealed record Overrider(VirtualSlot Slot, CppFunction Function, ClassType Owner, string Key);
