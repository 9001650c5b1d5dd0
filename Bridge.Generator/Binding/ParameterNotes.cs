using Bridge.Generator.Declarations;
using Bridge.Generator.Diagnostics;
using Bridge.Generator.Model;
using Bridge.Generator.Model.Types;
using Bridge.Generator.Rules;

namespace Bridge.Generator.Binding;

/// <summary>Reports what was guessed about one parameter, and what only a rule can say about it.</summary>
internal sealed class ParameterNotes(
    BindContext context, TypeDefinition owner, CppFunction source, GlueFunction function, Parameter parameter)
{
    private readonly Rule _rule = context.Rules.For(source);
    private readonly string _label = RuleBook.LabelOf(new(parameter.CppName, parameter.Declared), parameter.Position);

    private bool IsSettled => _rule.Copied.Concat(_rule.Kept).Any(entry =>
        RuleBook.Names(entry, new(parameter.CppName, parameter.Declared), parameter.Position));

    private bool ChangesOwner => function.Signature.Receiver is { Value.IsConst: false };

    private bool FitsAField =>
        owner is ClassDefinition holder && context.Facts.CanStoreView(holder.Cpp, parameter.Declared);

    // A pointer to a number that is no size may lead to more, and an integer after a pointer may count its elements.
    private bool MayBeArray =>
        parameter is { IsRun: false, Route: not Route.Out, Declared: PointerType { Pointee: var pointee } }
        && parameter.Type is PlainType or OptionalType
        && (
            pointee is BuiltinType { IsConst: true }
            || (pointee is BuiltinType { Name: not ("bool" or "std::size_t") }
                && !NameHints.IsCount(parameter.CppName) && !NameHints.IsSize(parameter.CppName))
            || (source.Parameters.ElementAtOrDefault(parameter.Position + 1) is { } next
                && (BufferPairs.IsInteger(next.Type) || NameHints.IsCount(next.Name)))
        );

    private bool MayKeepObject =>
        parameter is { Type: ObjectType { IsBorrowed: true }, IsLasting: false, IsWrittenBack: false }
        && (owner is WrappedClass wrapped && ChangesOwner
            ? wrapped.MayHoldPointers && parameter.Declared is PointerType or ReferenceType { Referent.IsConst: false }
            : parameter.Declared is PointerType { Pointee.IsConst: false });

    private bool MayOwnNewObject =>
        function.Constructs is not null
        && parameter is { Type: ObjectType, Declared: PointerType { Pointee.IsConst: false } }
        && NameHints.IsParent(parameter.CppName);

    public void Add()
    {
        NoteLength();
        if (!IsSettled)
        {
            NoteLifetime();
        }
    }

    private void NoteLength()
    {
        if (parameter.Partner is { Kind: not PartnerKind.Context } partner && _rule.Lengths.Count == 0)
        {
            string role = partner.Kind == PartnerKind.End ? "end" : "length";
            Guessed(
                $"Parameter {partner.Position + 1} is taken as the {role} of '{_label}'.",
                $"If it is not, the rule lengths = {{ {_label} = \"\" }} says so.");
        }
        else if (MayBeArray && !_rule.Lengths.ContainsKey(_label))
        {
            Unsure(
                $"'{_label}' is taken to point to one value. If C++ expects more, "
                    + (parameter.IsPinnedVariable ? "pass the first element of an array that long." : "it overruns."),
                $"The rule lengths = {{ {_label} = \"\" }} says that it is one; "
                    + "a parameter's name there, or needs, says how many.");
        }
    }

    private void NoteLifetime()
    {
        string kept = $"kept = [\"{_label}\"]";
        string copied = $"copied = [\"{_label}\"]";
        if (parameter is { IsHeld: true, IsWrittenBack: true } && function.Keeper != Keeper.None)
        {
            Unsure(
                $"C++ gets a copy of '{_label}' to keep, so later changes on one side do not reach the other.",
                $"If it keeps nothing, the rule {copied} says so.");
        }
        else if (function.Keeper == Keeper.Receiver && parameter.IsLasting
            && (FitsAField || parameter is { IsHeld: true, Declared: PointerType }))
        {
            Guessed(
                $"By its name it keeps '{_label}', so C++ gets a copy that lives as long as the object.",
                $"If it does not, the rule {copied} says so.");
        }
        else if (parameter is { Partner: not null, Type: CallbackType })
        {
            string keeper = function.Keeper == Keeper.Process ? "the process" : "the object";
            Guessed(
                $"The delegate for '{_label}' lives as long as {keeper}.",
                $"If C++ calls it only during the call, the rule {copied} frees it then.");
        }
        else if (ChangesOwner && !parameter.IsLasting && (parameter.Type is ArgumentOnlyType || FitsAField))
        {
            Unsure(
                $"C++ can use '{_label}' only until the call returns.",
                $"If it keeps it, the rule {kept} says so; {copied} says that it does not.");
        }
        else if (MayKeepObject)
        {
            Unsure(
                $"If C++ keeps or deletes '{_label}', nothing here knows.",
                $"The rule {kept} or adopts = [\"{_label}\"] says so; {copied} says that it does neither.");
        }
        else if (MayOwnNewObject)
        {
            Unsure(
                $"If '{_label}' deletes the new object, it is freed twice, since its wrapper owns it too.",
                $"Then exclude this, and make such objects in C++; the rule {kept} says that it does not.");
        }
    }

    private void Guessed(string reason, string help) => context.Note(Code.Inferred, source, reason, help);

    private void Unsure(string reason, string help) => context.Note(Code.SafetyNeedsRule, source, reason, help);
}
