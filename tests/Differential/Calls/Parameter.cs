namespace Differential.Calls;

/// <summary>One parameter, with all that its caller and its callee do about it.</summary>
/// <param name="Receive">The callee's statements: they print the argument, and change it if they can.</param>
/// <param name="Pass">Makes up an argument.</param>
internal sealed record Parameter(Code Declaration, Code Receive, Func<Argument> Pass)
{
    /// <summary>Makes up a C++ default argument, if the parameter can have one.</summary>
    public Func<string>? Default { get; init; }
}

/// <param name="Before">Declares the variable that is passed, if there is one.</param>
/// <param name="After">Prints it, if the callee can change it.</param>
internal sealed record Argument(Code Before, Code Value, Code After);

internal enum Callee
{
    Function,

    /// <summary>It is assumed to keep its arguments, so it gets no memory to write to.</summary>
    Constructor,

    /// <summary>A virtual method, which C# may implement.</summary>
    Override,

    /// <summary>The same, and it takes containers as the types that results have.</summary>
    Delegate,
}
