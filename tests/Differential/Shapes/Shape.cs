namespace Differential.Shapes;

/// <summary>A C++ type, the .NET type that docs/types.md promises for it, and a source of its values.</summary>
/// <param name="Pick">Gives an expression of exactly that type in each language.</param>
internal sealed record Shape(string Cpp, string CSharp, Func<Code> Pick)
{
    public Code Type => new(Cpp, CSharp);

    /// <summary>The .NET type of a method's parameter.</summary>
    public string Parameter { get; init; } = CSharp;

    /// <summary>Whether it is a number, an enum or a plain struct.</summary>
    public bool IsPlain { get; init; }

    public bool IsValueType { get; init; }

    /// <summary>Whether it is optional or a pointer already, and so cannot be made optional.</summary>
    public bool IsNullable { get; init; }

    /// <summary>Whether a pointer to it means a buffer or text, and never one value.</summary>
    public bool IsUnit { get; init; }

    /// <summary>Whether it is a wrapped class, which a reference or pointer lends and does not copy.</summary>
    public bool IsObject { get; init; }

    public bool IsVariant { get; init; }

    public string OrNull => IsValueType ? $"{CSharp}?" : CSharp;
}
