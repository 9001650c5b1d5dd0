using Bridge.Generator.Declarations;
using Bridge.Generator.Diagnostics;
using Bridge.Generator.Rules;

namespace Bridge.Generator.Contracts;

/// <summary>Decides how many elements a result points to.</summary>
internal sealed class ResultReach(Call call)
{
    /// <summary>The parameter through which C++ tells.</summary>
    public int? LengthPosition { get; } = call.Result is PointerType pointer
        ? call.Parameters.Index().Where(each => GivesLength(call.Rule, pointer.Pointee, each.Item, each.Index))
            .Select(each => (int?)each.Index).FirstOrDefault()
        : null;

    private bool HasLengthRule => call.Rule.Lengths.ContainsKey(RuleBook.Return);

    public Answer<Reach> Decide()
    {
        if (call.Result is not PointerType { Pointee: var pointee } pointer)
        {
            return new(Reach.One, Evidence.Type);
        }

        if (call.Rule.Needs.TryGetValue(RuleBook.Return, out string? formula))
        {
            return new(new Reach { Needs = formula }, Evidence.Rule);
        }

        if (LengthPosition is { } position)
        {
            var counted = new Reach { Partner = new(PartnerKind.Length, position, call.Parameters[position].Type) };
            return HasLengthRule ? new(counted, Evidence.Rule) : Guess(counted, $"'{call.LabelOf(position)}'");
        }

        if (SizeMethod(pointee) is { } size)
        {
            return Guess(new Reach { Needs = $"{size}()" }, $"{size}()");
        }

        var several = Cure.Needs(RuleBook.Return, "if the result is a buffer of elements");
        var one = Cure.Length(
            RuleBook.Return,
            "",
            pointee.IsCharacter ? "if a NUL ends the result" : "if the result points to one value");
        bool hasOwnEnd = pointee.IsCharacter && (pointee.IsConst || !NameHints.ReturnsRoom(call.Name));
        string unknown = $"Nothing says how many elements the returned {CppText.Of(pointer.Unqualified)} points to.";
        if (HasLengthRule || pointee is not BuiltinType)
        {
            return new(Reach.One, HasLengthRule ? Evidence.Rule : Evidence.Default);
        }

        if (hasOwnEnd)
        {
            const string Text = "The result is read as text up to a NUL, though it is named like raw data.";
            return NameHints.ReturnsRoom(call.Name) && call.Parameters.Count == 0
                ? new(Reach.One, Finding.Question(Danger.WrongValue, Text, several, one))
                : new(Reach.One, Evidence.Type);
        }

        return pointee.IsBufferElement
            ? new(new Reach { Refusal = new(Code.UnboundedBuffer, unknown, several, one) }, Evidence.Type)
            : new(Reach.One, new Finding(Evidence.Default, "The result is taken to point to one value.", several));
    }

    private static Answer<Reach> Guess(Reach reach, string length) => new(reach, new Finding(
        Evidence.Name,
        $"{length} is taken as the length of the result.",
        Cure.Length(RuleBook.Return, "", "if it is not")));

    private static bool GivesLength(Rule rule, CppType element, CppParameter parameter, int position) =>
        parameter.Type.IsIntegerVariable
        && (rule.Lengths.TryGetValue(RuleBook.Return, out string? named)
            ? RuleBook.Names(named, parameter, position)
            : element is BuiltinType
                && (BufferPairs.IsPlainLength(parameter.Name)
                    || (element is { IsBufferElement: true } and not BuiltinType { IsConst: true, Name: "char" }
                        && NameHints.IsSize(parameter.Name))));

    private string? SizeMethod(CppType pointee)
    {
        bool isText = pointee.IsNarrowCharacter;
        string[] sizes = isText ? ["size", "length"] : ["size"];
        return (call.MemberName == "Data" || (call.MemberName == "Ptr" && isText)) && !HasLengthRule
            && call is { Parameters.Count: 0, HasReceiver: true, Owner: { } owner }
            ? Array.Find(sizes, name => ClassGraph.HasSize(owner, name))
            : null;
    }
}
