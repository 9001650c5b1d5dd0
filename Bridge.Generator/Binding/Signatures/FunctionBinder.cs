using Bridge.Generator.Binding.Types;
using Bridge.Generator.Contracts;
using Bridge.Generator.Declarations;
using Bridge.Generator.Diagnostics;
using Bridge.Generator.Model;
using Bridge.Generator.Model.Types;
using Bridge.Generator.Rules;
using Bridge.Generator.Text;

namespace Bridge.Generator.Binding.Signatures;

/// <summary>Makes a glue function that carries out its contract.</summary>
internal static class FunctionBinder
{
    /// <param name="key">Tells the function from the others of its .NET type.</param>
    public static GlueFunction Bind(this BindContext context, string key, FunctionRequest request, CppCall call)
    {
        key = $"{request.Home.GlueName}:{key}";
        SizeFormula.ThrowIfBlamed(request.Rule, context.Failures.GetValueOrDefault(key));
        context.ThrowIfFailed(key);
        var signature = CallableSignature(context, request);
        var contract = signature.Contract!;
        return new(key, signature, call)
        {
            Keeper = KeeperOf(contract, signature),
            KeeperPosition = Math.Max(contract.Keeper, 0),
            Holds = [.. Holds(contract)],
            DefersErrors = request.Rule.NoThrow ?? request.IsNoexcept,
            Invalidates = contract.Invalidates.Value.EndsAll,
            EndsMembers = [.. contract.Invalidates.Value.Fields.Select(context.NumberOf)],
            Originals = [.. signature.Parameters.Where(each => each.Route == Route.Handle
                && contract.Parameters.Any(passed =>
                    passed.Position == each.Position && passed.Lifetime.Value.IsCopiedFrom))],
            IsRisky = request.IsRisky || request.Access is not null || !ReferenceEquals(request.Rule, RuleBook.None)
                || contract.Result.Ownership?.Value.IsFresh == true,
            Constructs = contract.StartsCounted
                ? request.Constructs! with { StartsCounted = true }
                : request.Constructs,
            Access = request.Access,
        };
    }

    public static Signature BindDelegate(BindContext context, FunctionType function, int? contextPosition, Use use)
    {
        var positions = Enumerable
            .Range(1, function.Parameters.Count)
            .Select(position => $"{position}")
            .Append(RuleBook.Return);
        return BindSignature(
            context,
            new(
                use.Home,
                use.Hint,
                function.Result,
                [.. function.Parameters
                    .Select((type, at) => new CppParameter(function.ParameterNames?[at] ?? "", type))]
            )
            {
                IsDelegate = true,
                ContextPosition = contextPosition,
                Rule = RuleBook.None with { Bytes = use.IsBinary ? [.. positions] : [] },
            }
        );
    }

    public static Parameter Receiver(WrappedClass wrapped, bool isConst, string? name = null)
    {
        var type = wrapped.Cpp.Type with { IsConst = isConst };
        return new(
            name ?? "self",
            Parameter.ReceiverPosition,
            new ObjectType(wrapped, Holding.Reference),
            Route.Handle,
            new ReferenceType(type, false),
            type
        )
        {
            IsThis = name is null,
        };
    }

    public static Signature BindSignature(BindContext context, FunctionRequest request)
    {
        var contract = context.Contracts.For(request.Call);
        var result = request.Attempt(new ResultBinder(context, request, contract.Result).Bind) ?? Result.Void;
        UnwrappableException.ThrowIf(contract.Refusal);
        var parameters = BindParameters(context, request, contract);
        if (request is { IsReceiverConst: { } isConst, Home: WrappedClass wrapped })
        {
            var fate = contract.ReceiverLifetime.Value.Fate;
            var receiver = Receiver(wrapped, isConst, request.ReceiverName);
            parameters.Insert(0, receiver with { IsFreed = fate == Fate.Freed, IsReleased = fate == Fate.Released });
        }

        var ties = contract.Result.Ties.Value;
        bool isInsideArgument =
            ties.MayLieInCollection && parameters.Exists(each => each is { IsLasting: true, Type: not ObjectType });
        result = result with
        {
            IsView = ties.IsView,
            KeepsReceiver = ties.KeepsReceiver,
            IsInsideArgument = isInsideArgument,
            InheritsKeeps = ties.InheritsKeeps,
            IsBeside = ties.IsBeside,
            IsEmbedded = ties.IsEmbedded,
            Members = [.. ties.Fields.Select(context.NumberOf)],
            Lenders = ties.IsView || ties.KeepsReceiver || Borrows(result, parameters) ? Lenders(ties, parameters) : [],
        };
        return new(parameters, result) { Contract = contract };
    }

    private static List<Parameter> BindParameters(BindContext context, FunctionRequest request, Contract contract)
    {
        HashSet<string> names = [];
        return [.. contract.Parameters.Select((parameter, index) =>
        {
            string own = request.Parameters[parameter.Position].Name;
            string name = own.Length > 0 ? Naming.Camel(own)
                : contract.Parameters.Count == 1 ? "value"
                : $"arg{index + 1}";
            return request.Attempt(new ParameterSite(context, request, parameter, names.Claim(name)).Bind);
        }).OfType<Parameter>()];
    }

    private static Signature CallableSignature(BindContext context, FunctionRequest request)
    {
        try
        {
            var signature = BindSignature(context, request);
            return signature.CallRefusal() is { } reason
                ? throw new UnwrappableException(Code.UnsupportedType, reason)
                : signature;
        }
        catch (UnwrappableException cause)
        {
            cause.Requests.Add(request);
            cause.IsInSignature = true;
            throw;
        }
    }

    // Objects that cannot be copied are lent when C++ returns a reference to what holds them.
    private static bool Borrows(Result result, List<Parameter> parameters) =>
        parameters.Exists(each => each.IsWrittenBack && each.Type.Objects.Any(inner => inner.IsBorrowed))
        || (
            result is not { Type: ObjectType { IsBorrowed: false }, Declared: not ReferenceType }
            && result.Type?.Objects.Any(each => each.IsBorrowed || each.IsMoved) == true
        );

    private static List<int> Lenders(Ties ties, List<Parameter> parameters) =>
    [
        .. parameters
            .Where(each => each is { Type: ObjectType { IsMoved: false }, IsWrittenBack: false, IsFreed: false })
            .Where(each => ties.Lenders?.Contains(each.Position)
                ?? each.Type is not ObjectType { Holding: Holding.Value, IsOwnedView: false })
            .Select(each => each.Position),
    ];

    private static Keeper KeeperOf(Contract contract, Signature signature) =>
        !signature.Parameters.Any(parameter => parameter.IsLasting) ? Keeper.None : contract.Keeper switch
        {
            Contract.NewObject => Keeper.NewObject,
            Contract.Receiver => Keeper.Receiver,
            Contract.Process => Keeper.Process,
            _ => Keeper.Argument,
        };

    private static IEnumerable<Hold> Holds(Contract contract) => contract.Parameters
        .Select(each => (each.Position, Lifetime: each.Lifetime.Value))
        .Append((Position: Parameter.ReceiverPosition, Lifetime: contract.ReceiverLifetime.Value))
        .Where(each => each.Lifetime.Fate == Fate.Held)
        .Select(each => new Hold(
            each.Lifetime.Keeper == Contract.Process ? Hold.Process : each.Lifetime.Keeper!.Value, each.Position));
}
