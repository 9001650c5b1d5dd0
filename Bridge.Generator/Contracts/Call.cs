using Bridge.Generator.Declarations;
using Bridge.Generator.Rules;

namespace Bridge.Generator.Contracts;

/// <summary>What a contract is for: a function with some of its arguments, or something in the shape of one.</summary>
/// <param name="Owner">The class that gets the member.</param>
internal sealed record Call(CppClass? Owner, CppType Result, IReadOnlyList<CppParameter> Parameters, Rule Rule)
{
    /// <summary>The function that is called as it is declared, or the field that is read; otherwise null.</summary>
    public CppDeclaration? Source { get; init; }

    /// <summary>Null for a function that has no receiver.</summary>
    public bool? IsReceiverConst { get; init; }

    public CallKind Kind { get; init; }

    /// <summary>The .NET name of the member.</summary>
    public string MemberName { get; init; } = "";

    /// <summary>The parameter of a function pointer that .NET does not see.</summary>
    public int? ContextPosition { get; init; }

    public CppFunction? Function => Kind == CallKind.Setter ? null : Source as CppFunction;

    /// <summary>The C++ name; empty for a constructor, and for anything that is no function.</summary>
    public string Name => Source is CppFunction { Kind: not FunctionKind.Constructor } function ? function.Name : "";

    public bool Constructs => Kind is CallKind.Constructor or CallKind.CopyConstructor;

    public bool HasReceiver => IsReceiverConst is not null;

    public bool ChangesReceiver => IsReceiverConst == false;

    public bool IsAssignment => MemberName == "Assign" && ChangesReceiver;

    public static Call Of(CppFunction function, CppClass? owner, Rule rule) =>
        new(owner, function.Result, function.Parameters, rule)
        {
            Source = function,
            IsReceiverConst = function.Kind is FunctionKind.Method or FunctionKind.Conversion ? function.IsConst : null,
            Kind = function.Kind == FunctionKind.Constructor ? CallKind.Constructor : CallKind.Ordinary,
        };

    public bool Lists(IEnumerable<string> list, int position) => position == Contract.Receiver
        ? list.Contains(RuleBook.This)
        : RuleBook.Names(list, Parameters[position], position);

    public string LabelOf(int position) =>
        position == Contract.Receiver ? RuleBook.This : RuleBook.LabelOf(Parameters[position], position);
}

internal enum CallKind
{
    Ordinary,
    Constructor,
    CopyConstructor,

    /// <summary>Its last parameter is stored, and has the type of a property.</summary>
    Setter,

    /// <summary>The signature of a callback.</summary>
    Delegate,
}
