using Bridge.Generator.Declarations;
using Bridge.Generator.Model;
using Bridge.Generator.Model.Types;

namespace Bridge.Generator.Emit.Managed;

/// <summary>The calls of the runtime that tell it what one glue function holds, ends and lends.</summary>
/// <param name="valueOf">The expression for a parameter.</param>
/// <param name="constructed">The wrapper that gets the object which the function constructs.</param>
internal sealed class CallLifetimes(
    Dialect dialect, GlueFunction function, Func<Parameter, string> valueOf, string constructed)
{
    private readonly Signature _signature = function.Signature;

    private string? Self => function.Constructs is not null ? constructed
        : _signature.Receiver is { } receiver ? valueOf(receiver)
        : null;

    /// <summary>These come before a call, which may store a pointer and then throw, but after a constructor.</summary>
    public IEnumerable<string> Holds()
    {
        var originals = function.Constructs is { IsCopy: true }
            ? _signature.Parameters.Where(each => each.Type is ObjectType { IsMoved: false })
            : function.Originals;
        var holds = Net.Runtime("Holds");
        return function.Holds
            .Select(hold => $"{dialect.Static(holds, "Add")}({At(hold.Holder)}, {At(hold.Held)})")
            .Concat(originals.Select(each => $"{dialect.Static(holds, "Inherit")}({Self}, {valueOf(each)})"));
    }

    /// <summary>The calls of the writer that come before the arguments, in the order in which the glue reads.</summary>
    public IEnumerable<string> Preamble()
    {
        foreach (var ended in function.Ended)
        {
            yield return $"{(ended.EndsOneWrapper ? "WriteReleased" : "WriteFreed")}({valueOf(ended)})";
            foreach (var keeper in function.ExcusedKeepers(ended))
            {
                yield return $"WriteObject({valueOf(keeper)})";
            }
        }

        if (function.KeeperArgument is { } argument)
        {
            yield return $"WriteObject({valueOf(argument)})";
        }

        bool takes = _signature.Parameters.Any(each => each.IsPacked && each.Type.Moves);
        if (takes && (function.KeeperArgument is { } heir ? valueOf(heir) : Self) is { } owner)
        {
            yield return $"NameHeir({owner})";
        }
    }

    /// <summary>These come before the call, and again after it for what was borrowed meanwhile.</summary>
    /// <param name="leases">By the position of their parameters.</param>
    public IEnumerable<string> Invalidations(Dictionary<int, string> leases) =>
        _signature.Parameters.Reverse()
            .Where(each => function.Invalidates && leases.ContainsKey(each.Position))
            .Select(each => InvalidationOf(each) is { } method ? $"{leases[each.Position]}.{method}()" : null)
            .OfType<string>()
            .Concat(function.EndsMembers.Select(member => $"{leases[Parameter.ReceiverPosition]}.EndMember({member})"));

    /// <summary>The calls on the reader that make borrowed results depend on their lenders.</summary>
    public string Loans()
    {
        var result = _signature.Result;
        var lenders = _signature.Parameters.Where(each => result.Lenders.Contains(each.Position));
        return string.Concat(lenders.Select(each => $".{LoanFrom(each)}({valueOf(each)})"))
            + string.Concat(result.Members.Select(member => $".Through({Self}, {member})"));
    }

    // A method may free what its arguments hold too, as swap does. Its receiver comes last, so that it stays valid.
    private string? InvalidationOf(Parameter parameter) => parameter switch
    {
        _ when _signature.Receiver is null || parameter.Position == Parameter.ReceiverPosition => "InvalidateBorrowers",
        { Declared: ReferenceType { Referent.IsConst: false } or PointerType { Pointee.IsConst: false } } =>
            "InvalidateArgument",
        _ => null,
    };

    private string LoanFrom(Parameter lender)
    {
        var result = _signature.Result;
        bool isViewOfView = result.OutlivesLenders
            ?? (result is { IsView: true, Type: ObjectType }
                && lender.Type is ObjectType { Class: { IsView: true, IsAlwaysView: false } });
        bool isReceiver = lender.Position == Parameter.ReceiverPosition;
        return function.Ended.Any() || (function.EndsMembers.Count > 0 && !isReceiver) ? "Outliving"
            : result.IsBeside && isReceiver ? "Beside"
            : isViewOfView ? "Viewing"
            : "BorrowingFrom";
    }

    private string At(int position) => position switch
    {
        Hold.Process => dialect.Null,
        Parameter.ReceiverPosition => Self!,
        _ => valueOf(_signature.Parameters.First(each => each.Position == position)),
    };
}
