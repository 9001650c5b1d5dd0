using Bridge.Generator.Binding.Types;
using Bridge.Generator.Contracts;
using Bridge.Generator.Declarations;
using Bridge.Generator.Model;
using Bridge.Generator.Rules;

namespace Bridge.Generator.Binding.Signatures;

/// <summary>Asks for a glue function: for a C++ function, or for a field, an operator or a conversion in its shape.</summary>
/// <param name="Home">The .NET type that gets the member.</param>
/// <param name="Hint">The member's name.</param>
internal sealed record FunctionRequest(
    TypeDefinition Home,
    string Hint,
    CppType Result,
    IReadOnlyList<CppParameter> Parameters
)
{
    public Rule Rule { get; init; } = RuleBook.None;

    /// <summary>The function that is called as it is declared, or the field that is read; otherwise null.</summary>
    public CppDeclaration? Source { get; init; }

    /// <summary>Null for a function that has no receiver.</summary>
    public bool? IsReceiverConst { get; init; }

    /// <summary>The name under which a static .NET member takes the receiver.</summary>
    public string? ReceiverName { get; init; }

    public Construction? Constructs { get; init; }

    public ProtectedAccess? Access { get; init; }

    public bool IsNoexcept { get; init; }

    public bool IsRisky { get; init; }

    /// <summary>Whether the last parameter is stored, and has the type of a property.</summary>
    public bool IsSetter { get; init; }

    public bool IsDelegate { get; init; }

    /// <summary>The parameter of a function pointer that .NET does not see.</summary>
    public int? ContextPosition { get; init; }

    /// <summary>What its contract is for.</summary>
    public Call Call => new((Home as ClassDefinition)?.Cpp, Result, Parameters, Rule)
    {
        Source = Source,
        IsReceiverConst = IsReceiverConst,
        MemberName = Hint,
        ContextPosition = ContextPosition,
        Kind = IsDelegate ? CallKind.Delegate
            : IsSetter ? CallKind.Setter
            : Constructs is null ? CallKind.Ordinary
            : Constructs.IsCopy ? CallKind.CopyConstructor
            : CallKind.Constructor,
    };

    /// <summary>Whether there is an object to take over what a moved argument kept alive.</summary>
    public bool HasHeir => Constructs is not null || IsReceiverConst is not null;

    /// <summary>If set, it gets the refusal of each parameter and of the result, and binding goes on.</summary>
    public List<UnwrappableException>? Refusals { get; init; }

    /// <summary>Null if there is a refusal and it is collected.</summary>
    public T? Attempt<T>(Func<T> bind)
        where T : class
    {
        try
        {
            return bind();
        }
        catch (UnwrappableException cause) when (Refusals is not null)
        {
            Refusals.Add(cause);
            return null;
        }
    }

    public SizeExpression Size(string expression) =>
        SizeFormula.Of(expression, Parameters, name =>
            IsReceiverConst is not null && ((ClassDefinition)Home).Cpp.Members.Any(member => member.Name == name)
        );
}
