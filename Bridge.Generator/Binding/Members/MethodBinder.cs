using Bridge.Generator.Binding.Operators;
using Bridge.Generator.Binding.Signatures;
using Bridge.Generator.Declarations;
using Bridge.Generator.Diagnostics;
using Bridge.Generator.Model;
using Bridge.Generator.Model.Types;
using Bridge.Generator.Rules;

namespace Bridge.Generator.Binding.Members;

/// <summary>Offers the .NET members for one C++ function: one for each number of arguments that it can be called with.</summary>
/// <param name="declaring">The class that declares the function, which may be a base of the owner's.</param>
internal sealed class MethodBinder(BindContext context, TypeDefinition owner, CppClass? declaring, CppFunction function)
{
    private readonly Rules.Rule _rule = context.Rules.For(function);

    /// <summary>Whether other functions have its name, so that a call might be ambiguous.</summary>
    public bool IsOverloaded { get; init; }

    private bool HasReceiver => function.Kind is FunctionKind.Method or FunctionKind.Conversion;

    private bool IsFlattened => declaring is not null && declaring.Type.Id != ((ClassDefinition)owner).Cpp.Type.Id;

    public static void RequireCallable(CppFunction function)
    {
        if (function.IsVariadic)
        {
            throw new UnwrappableException(Code.Variadic, "It takes a variable number of arguments.");
        }

        if (!function.IsDefined && !function.IsVirtual)
        {
            throw new UnwrappableException(
                Code.NotDefined,
                "It is declared, but no header, source or library defines it.",
                Cure.Link
            );
        }
    }

    /// <summary>The receiver as the class that declares a member, since a name may be hidden or ambiguous in its own.</summary>
    public static string Receiver(string self, CppClass? declaring, TypeDefinition owner, bool isConst) =>
        declaring is null || declaring.Type.Id == ((ClassDefinition)owner).Cpp.Type.Id
            ? self
            : $"static_cast<{(declaring.Type with { IsConst = isConst }).Spelling}&>({self})";

    /// <param name="name">The .NET name, unless a rule gives another.</param>
    /// <param name="dropsResult">Whether the result is only the receiver again, as that of an assignment is.</param>
    public List<Candidate> Bind(string name, bool dropsResult = false)
    {
        name = _rule.Name ?? name;
        int count = function.Parameters.Count;
        int fewest =
            function.Access == Access.Public || function.Kind == FunctionKind.Constructor
                ? count - function.Parameters.Reverse().TakeWhile(parameter => parameter.HasDefault).Count()
                : count;
        try
        {
            RequireCallable(function);
        }
        catch (UnwrappableException cause)
        {
            var arities = Enumerable.Range(fewest, count - fewest + 1).Reverse();
            cause.Requests.AddRange(arities.Select(arity => Request(name, arity)));
            throw;
        }

        List<Candidate> candidates = [];
        UnwrappableException? refusal = null;
        for (int arity = fewest; arity <= count; arity++)
        {
            try
            {
                var bound = function.Kind == FunctionKind.Constructor
                    ? new ConstructorBinder(context, (WrappedClass)owner, function)
                        .Bind(Request(name, arity), Call(null))
                    : [BindArity(name, arity, dropsResult)];
                candidates.AddRange(bound.Select(each => each with
                {
                    IsDerived = each.IsDerived || arity < count,
                    Handicap = count - arity + (IsLate(each) ? 2000 : 0),
                    IsLate = each.IsLate || IsLate(each),
                    IsFlattened = IsFlattened,
                }));
                refusal = null;
            }
            catch (UnwrappableException cause)
            {
                refusal?.Requests.InsertRange(0, cause.Requests);
                refusal ??= cause;
            }
        }

        if (refusal is not null)
        {
            _ = candidates.Count > 0 ? 0 : throw refusal;
            context.Skip(Severity.Note, function, refusal, "Only the overloads with fewer arguments are wrapped. ");
        }

        return candidates;
    }

    public FunctionRequest Request(string name, int arity) =>
        new(owner, name, function.Result, [.. function.Parameters.Take(arity)])
        {
            Rule = _rule,
            Source = function,
            IsReceiverConst = HasReceiver ? function.IsConst : null,
            // Whether a defaulted function is noexcept depends on the standard library, and the glue must not.
            IsNoexcept = function.IsNoexcept || function.IsExternC || function.IsDefaulted,
            IsRisky =
                IsOverloaded
                || IsFlattened
                || function.Template is not null
                || declaring?.IsInTemplate == true
                || function.IsHiddenFriend
                || OperatorBinder.IsOperator(function),
            Access =
                HasReceiver && function.Access == Access.Protected
                    ? new(context.Catalog.GlueNameOf($"{owner.GlueName}_{name}_access"), declaring!.Type, function.Name)
                    : null,
        };

    public CppCall Call(ProtectedAccess? access) =>
        (self, arguments) =>
        {
            string list = string.Join(", ", arguments);
            string receiver = HasReceiver ? Receiver(self, declaring, owner, function.IsConst) : "";
            receiver = function.RefQualifier == RefQualifier.Rvalue ? $"std::move({receiver})" : receiver;
            return function.Kind switch
            {
                FunctionKind.Constructor when function is { IsImplicit: true, Parameters.Count: > 0 } =>
                    $"{declaring!.Type.Spelling}{{{list}}}",
                FunctionKind.Constructor => list,
                FunctionKind.Static => $"{declaring!.Type.Spelling}::{function.Name}({list})",

                FunctionKind.Free when function.IsFound =>
                    $"({arguments[0]} {function.Name["operator".Length..]} {arguments[1]})",

                // Argument-dependent lookup finds a friend, and an operator wherever it is declared.
                FunctionKind.Free when function.IsHiddenFriend => $"{function.Name}({list})",
                FunctionKind.Free => $"::{function.QualifiedName}({list})",
                _ when access is not null =>
                    $"({receiver}.*static_cast<{MemberPointer()}>(&{access.GlueName}::{function.Name}))({list})",
                FunctionKind.Conversion => $"{receiver}.operator {function.Result.Spelling}()",
                _ => $"{receiver}.{function.Name}({list})",
            };
        };

    private static bool IsLate(Candidate candidate) => candidate.Signature?.Contract?.IsLate == true;

    private string MemberPointer() =>
        $"auto ({declaring!.Type.Spelling}::*)({string.Join(", ", function.Parameters.Select(each => each.Type.Spelling))})"
        + $"{(function.IsConst ? " const" : "")}{(function.RefQualifier == RefQualifier.Lvalue ? "&" : "")} -> {function.Result.Spelling}";

    private Candidate BindArity(string name, int arity, bool dropsResult)
    {
        var request = Request(name, arity);
        string key = $"{function.Id}/{arity}";
        if (function.Access == Access.Private)
        {
            var signature = FunctionBinder.BindSignature(context, request);
            return new(new Method(name, function, signature, null) { IsProtected = true }) { IsOverridable = true };
        }

        var glue = context.Bind(
            key,
            dropsResult ? request with { Result = Result.Void.Declared } : request,
            Call(request.Access)
        );
        bool isGetter =
            function.Access == Access.Public && !glue.Signature.Visible.Any() && glue.Signature.Result.Type is not null;
        if (isGetter && _rule.Property == true)
        {
            if (function is { IsVirtual: true, IsFinal: false })
            {
                context.Note(Code.NotOverridable, function, "C# cannot override it, since a rule makes it a property.");
            }

            return new(new Property(name, function, glue, null) { IsStatic = !HasReceiver });
        }

        bool isText = isGetter && HasReceiver && name == "ToString" && glue.Signature.Result.Type is TextType;
        return new(
            new Method(name, function, glue.Signature, glue)
            {
                IsStatic = !HasReceiver,
                IsProtected = function.Access == Access.Protected,
                Role = isText ? MethodRole.Text : MethodRole.Ordinary,
            }
        )
        {
            IsOverridable =
                function is { IsVirtual: true, IsFinal: false } && arity == function.Parameters.Count && !dropsResult,
        };
    }
}
