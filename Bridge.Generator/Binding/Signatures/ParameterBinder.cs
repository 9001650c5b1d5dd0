using Bridge.Generator.Declarations;
using Bridge.Generator.Model;
using Bridge.Generator.Text;

namespace Bridge.Generator.Binding.Signatures;

/// <summary>What a function is assumed to hold on to, where no rule says.</summary>
[Flags]
internal enum Keeping
{
    Nothing = 0,
    Objects = 1,
    Data = 2,

    /// <summary>Containers and structs of objects, but not the objects that are passed by themselves.</summary>
    Collections = 4,
}

/// <summary>Turns the parameters of a C++ function into .NET parameters.</summary>
internal sealed class ParameterBinder(BindContext context, FunctionRequest request, Keeping keeping)
{
    private readonly HashSet<string> _names = [];

    public List<Parameter> Bind()
    {
        var parameters = request.Parameters;
        var partners = request.IsSetter ? [] : BufferPairs.Find(parameters, request.Rule, context.Catalog.Find);
        var hidden = partners
            .Values.Where(partner => partner.Kind != PartnerKind.Room)
            .Select(partner => partner.Position)
            .Append(request.ContextPosition ?? -1)
            .ToHashSet();
        var visible = Enumerable.Range(0, parameters.Count).Where(position => !hidden.Contains(position)).ToList();
        return
        [
            .. visible.Select(
                (position, index) =>
                {
                    var source = parameters[position];
                    string name =
                        source.Name.Length > 0 ? Naming.Camel(source.Name)
                        : visible.Count == 1 ? "value"
                        : $"arg{index + 1}";
                    var site = new ParameterSite(
                        context,
                        request,
                        keeping,
                        source,
                        position,
                        _names.Claim(name),
                        partners.GetValueOrDefault(position)
                    )
                    {
                        IsRoom = partners.Values.Any(partner => partner.Position == position),
                        Unpaired = [.. visible.Where(at => partners.Values.All(partner => partner.Position != at))],
                        SharesLength =
                            partners.ContainsKey(position + 1)
                            && parameters[position + 1].Type is PointerType next
                            && source.Type is PointerType own
                            && own.Pointee.Unqualified.Spelling == next.Pointee.Unqualified.Spelling,
                        Runs =
                        [
                            .. partners
                                .Where(each => each.Value.Kind != PartnerKind.Context)
                                .Select(each => ((PointerType)parameters[each.Key].Type).Pointee),
                        ],
                    };
                    return request.Attempt(() => site.Bind() with { CppName = source.Name });
                }
            ).OfType<Parameter>(),
        ];
    }
}
