using Bridge.Generator.Binding.Members;
using Bridge.Generator.Binding.Signatures;
using Bridge.Generator.Contracts;
using Bridge.Generator.Declarations;
using Bridge.Generator.Diagnostics;
using Bridge.Generator.Model;

namespace Bridge.Generator.Binding.Operators;

/// <summary>Offers the indexer for <c>operator[]</c>, or for the <c>operator()</c> of a matrix.</summary>
internal sealed class IndexerBinder(
    BindContext context,
    TypeDefinition owner,
    CppClass? declaring,
    CppFunction function
) : OperatorSite(context, owner, declaring, function)
{
    // A matrix gives its cells through operator(), and Invoke alone would leave no way to change one.
    public List<Candidate> BindCell()
    {
        if (
            Function
                is not
                {
                    Parameters.Count: > 0,
                    IsPure: false,
                    Result: ReferenceType { IsRvalue: false, Referent: var cell }
                }
            || !Function.Parameters.All(each => each.Type.IsInteger)
            || Context.Catalog.Find(cell) == Owner
        )
        {
            return [];
        }

        NoteUnchecked("Only C++ can check the indices of operator().");
        return IfPossible(() => Indexer(AsMethod.Call(null)), 10);
    }

    private void NoteUnchecked(string reason) =>
        Context.Note(
            Code.Inferred, Function, reason, "If it does not, the rule exclude = true leaves the indexer out.");

    private Candidate Indexer(CppCall element)
    {
        var request = AsMethod.Request(MemberTable.Indexer, Function.Parameters.Count);
        var getter = Context.Bind($"{Function.Id}/get", request, element);
        var indices = Function.Parameters.Select(each =>
            each.Name is "" or "value" || Function.Parameters.Count == 1 ? each with { Name = "index" } : each
        );
        var setter = Function.Result is ReferenceType { IsRvalue: false, Referent: { IsConst: false } target }
            ? VariableBinder.TrySetter(
                Context,
                $"{Function.Id}/set",
                request with
                {
                    Parameters = [.. indices, new("value", target)],
                },
                (self, arguments) => $"{element(self, [.. arguments.SkipLast(1)])} = {arguments[^1]}",
                getter
            )
            : null;
        return new(new Property(MemberTable.Indexer, Function, getter, setter));
    }

    public List<Candidate> BindIndexer()
    {
        var key = Function.Parameters[0];
        bool isBounded =
            key.Type.WithoutReference() is BuiltinType { Name: "std::size_t" or "std::ptrdiff_t" }
            && key.Name is not ("key" or "id")
            && Context.Graph.WithBases(Declaring!).Any(each => ClassGraph.HasSize(each));
        var element = AsMethod.Call(null);
        var indexer = Indexer(Checked);
        if (
            Function.Result is BuiltinType { Name: "void" }
            || indexer.Signature!.Visible.Any(each => each.IsWrittenBack)
            || Function.IsPure
        )
        {
            return AsMethod.Bind("At");
        }

        if (!isBounded && key.Type.WithoutReference().IsInteger && key.Name is not ("key" or "id"))
        {
            NoteUnchecked(
                "Only C++ can check the index, since the class has no size() to go with a std::size_t index.");
        }

        return [indexer];

        string Checked(string self, IReadOnlyList<string> index) =>
            element(
                self,
                isBounded
                    ? [$"within({index[0]}, {MethodBinder.Receiver(self, Declaring, Owner, true)}.size())"]
                    : index
            );
    }
}
