using Bridge.Generator.Binding.Types;
using Bridge.Generator.Declarations;
using Bridge.Generator.Diagnostics;
using Bridge.Generator.Model;
using Bridge.Generator.Model.Types;
using Bridge.Generator.Rules;

namespace Bridge.Generator.Binding.Signatures;

/// <summary>Makes a glue function, and decides who keeps what alive around its call.</summary>
internal static class FunctionBinder
{
    /// <param name="key">Tells the function from the others of its .NET type.</param>
    public static GlueFunction Bind(this BindContext context, string key, FunctionRequest request, CppCall call)
    {
        key = $"{request.Home.GlueName}:{key}";
        SizeFormula.ThrowIfBlamed(request.Rule, context.Failures.GetValueOrDefault(key));
        context.ThrowIfFailed(key);
        var signature = CallableSignature(context, request);
        return new(key, signature, call)
        {
            Keeper = KeeperOf(request, signature),
            DefersErrors = request.Rule.NoThrow ?? request.IsNoexcept,
            Invalidates = request.Rule.Invalidates
                ?? (request.IsSetter && ReplacesObjects(signature.Parameters[^1].Type)),
            Originals = Originals(request, signature),
            IsRisky = request.IsRisky || request.Access is not null || !ReferenceEquals(request.Rule, RuleBook.None),
            Constructs = request.Constructs,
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
                [.. function.Parameters.Select((type, at) => new CppParameter(function.ParameterNames?[at] ?? "", type))]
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
        var result = request.Attempt(new ResultBinder(context, request).Bind) ?? Result.Void;
        var ties = new ResultTies(context, request, result);
        var keeping = request switch
        {
            { IsDelegate: true } or { Constructs: { IsCopy: true, Class.IsView: false } } => Keeping.Nothing,
            { Constructs.Class: var made } => made.MayHoldPointers ? Keeping.Objects | Keeping.Data : Keeping.Objects,
            { IsAssignment: true, Home: WrappedClass { IsView: true } } => Keeping.Objects | Keeping.Data,
            _ => ties.Keeping,
        };
        var parameters = new ParameterBinder(context, request, keeping).Bind();
        if (request is { IsReceiverConst: { } isConst, Home: WrappedClass wrapped })
        {
            parameters.Insert(0, Receiver(wrapped, isConst, request.ReceiverName));
        }

        bool isInsideArgument =
            ties.MayLieInCollection && parameters.Exists(each => each is { IsLasting: true, Type: not ObjectType });
        return new(
            parameters,
            result with
            {
                IsView = ties.IsView,
                KeepsReceiver = ties.KeepsReceiver,
                KeepsArguments = ties.IsView || ties.KeepsArguments || isInsideArgument,
                IsInsideArgument = isInsideArgument,
                InheritsKeeps = ties.InheritsKeeps,
                Lenders =
                    ties.IsView || ties.KeepsReceiver || Borrows(result, parameters)
                        ? Lenders(request, parameters)
                        : [],
            }
        );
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

    // The receiver may hold on to a copy of these, and a copy points to whatever its original kept alive.
    private static List<Parameter> Originals(FunctionRequest request, Signature signature) =>
        request is not { IsReceiverConst: false, Home: WrappedClass { MayHoldPointers: true } }
            ? []
            :
            [
                .. signature
                    .Parameters.Skip(1)
                    .Where(each =>
                        each is { Route: Route.Handle, Type: ObjectType { Class.MayHoldPointers: true } passed }
                        && (request.IsAssignment || passed.Holding == Holding.Value)
                    ),
            ];

    // An object that is assigned stays where it is. Those inside a container or a unique_ptr are freed.
    private static bool ReplacesObjects(BridgeType assigned) =>
        assigned is not ObjectType { Holding: Holding.Value }
        && assigned.Objects.Any(each => each.Holding is Holding.Value or Holding.Unique);

    // Objects that cannot be copied are lent when C++ returns a reference to what holds them.
    private static bool Borrows(Result result, List<Parameter> parameters) =>
        parameters.Exists(each => each.IsWrittenBack && each.Type.Objects.Any(inner => inner.IsBorrowed))
        || (
            result is not { Type: ObjectType { IsBorrowed: false }, Declared: not ReferenceType }
            && result.Type?.Objects.Any(each => each.IsBorrowed || each.IsMoved) == true
        );

    private static List<int> Lenders(FunctionRequest request, List<Parameter> parameters) =>
        [
            .. parameters
                .Where(each => each is { Type: ObjectType { IsMoved: false }, IsWrittenBack: false })
                .Where(each =>
                    request.Rule.Borrows is not { } named
                        ? each.Type is not ObjectType { Holding: Holding.Value, IsOwnedView: false }
                    : each.Position == Parameter.ReceiverPosition ? named.Contains(RuleBook.This)
                    : RuleBook.Names(named, request.Parameters[each.Position], each.Position)
                )
                .Select(each => each.Position),
        ];

    private static Keeper KeeperOf(FunctionRequest request, Signature signature)
    {
        var lasting = signature.Parameters.Where(parameter => parameter.IsLasting).ToList();
        bool isStored = lasting.Exists(each => each.Type is CallbackType { Definition.Holder: null });
        bool returnsOwner = signature.Result.Type?.Objects.Any(each => !each.IsBorrowed) == true;
        bool isForResult =
            signature.Result.KeepsArguments
            && !isStored
            && request.Rule.Kept.Count == 0
            && !lasting.Exists(each => each.Type.Moves);
        return lasting.Count == 0 ? Keeper.None
            : request.Constructs is not null || isForResult ? Keeper.NewObject
            : signature.Receiver is not null ? Keeper.Receiver
            : returnsOwner && !isStored ? Keeper.NewObject
            : Keeper.Process;
    }
}
