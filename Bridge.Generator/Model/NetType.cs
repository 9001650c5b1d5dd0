using Bridge.Generator.Input;

namespace Bridge.Generator.Model;

internal enum Origin
{
    Framework,
    Runtime,

    /// <summary>The bridge's internal helpers.</summary>
    Interop,

    /// <summary>The bridge's public types, whose namespace is relative to the bridge's name.</summary>
    Own,
}

/// <summary>A .NET type, apart from how either language spells it.</summary>
internal sealed record NetType(Origin Origin, string Namespace, string Name, bool IsValueType = false)
{
    public NetType? Outer { get; init; }

    public IReadOnlyList<NetType> Arguments { get; init; } = [];

    /// <summary>The element type, if this is an array.</summary>
    public NetType? Element { get; init; }

    /// <summary>Whether a reference type carries C#'s <c>?</c>.</summary>
    public bool IsAnnotated { get; init; }

    public NetType Outermost => Outer?.Outermost ?? this;

    /// <summary>The names of the enclosing types and then its own.</summary>
    public IEnumerable<string> Nesting => Outer is null ? [Name] : Outer.Nesting.Append(Name);

    /// <summary>Like <see cref="Nesting"/>, after the parts of the namespace.</summary>
    public IEnumerable<string> Path => Namespace.Split('.', StringSplitOptions.RemoveEmptyEntries).Concat(Nesting);

    /// <summary>Equal for types that the .NET runtime cannot tell apart.</summary>
    public string Key => Element is not null
        ? $"{Element.Key}[]"
        : $"{(int)Origin}{string.Join('.', Path)}"
            + (Arguments.Count == 0 ? "" : $"<{string.Join(',', Arguments.Select(argument => argument.Key))}>");

    /// <summary>A word for the type, to build other names from.</summary>
    public string Label => this switch
    {
        { Element: { } element } => $"{element.Label}Array",
        { Arguments.Count: 0 } => Name,
        _ => $"{Name.Replace("ValueTuple", "Tuple")}Of{string.Join("And", Arguments.Select(part => part.Label))}",
    };

    public NetType Array => new(Origin.Framework, "", "") { Element = this };

    public NetType OrNull => IsValueType ? Net.Nullable.Of(this) : this with { IsAnnotated = true };

    public string NamespaceIn(GenerateOptions options) => Origin switch
    {
        Origin.Framework => Namespace,
        Origin.Runtime => options.RuntimeNamespace,
        Origin.Interop => $"{options.Name}.Interop",
        _ => $"{options.Name}.{Namespace}".TrimEnd('.'),
    };

    public bool IsInside(NetType other) => Outer is not null && (Outer.Key == other.Key || Outer.IsInside(other));

    public NetType Of(params IEnumerable<NetType> arguments) => this with { Arguments = [.. arguments] };

    /// <summary>This type and every type that it is built from.</summary>
    public IEnumerable<NetType> Mentioned() =>
        Element?.Mentioned() ?? Arguments.SelectMany(argument => argument.Mentioned()).Prepend(this);
}
