using Bridge.Generator.Binding.Signatures;
using Bridge.Generator.Declarations;
using Bridge.Generator.Model;

namespace Bridge.Generator.Binding.Members;

/// <summary>Offers a constructor for one number of arguments, and a static method too if a rule names it.</summary>
internal sealed class ConstructorBinder(BindContext context, WrappedClass wrapped, CppFunction function)
{
    public List<Candidate> Bind(FunctionRequest request, CppCall call)
    {
        bool isForSubclassOnly = function.Access == Access.Protected || wrapped.Cpp.IsAbstract || !wrapped.CanBeOwned;
        bool isCopy = request.Parameters is [{ Type: ReferenceType { Referent: ClassType copied } }]
            && copied.Id == wrapped.Cpp.Type.Id;
        request = request with { Result = Result.Void.Declared };
        string key = $"{function.Id}/{request.Parameters.Count}";

        var construction = new Construction(wrapped, function, isForSubclassOnly, isCopy);
        var glue = context.Bind(key, request with { Constructs = construction }, call);
        Candidate constructor = new(new Method("", function, glue.Signature, glue)
        {
            Role = MethodRole.Constructor,
            IsProtected = isForSubclassOnly,
        });
        if (request.Rule.Name is not { } name || isForSubclassOnly)
        {
            return [constructor];
        }

        var named = context.Bind(
            $"{key}/named",
            request with { Constructs = new(wrapped, function, false, isCopy) { IsExact = true } },
            call);
        var factory = new Method(name, function, named.Signature, named) { Role = MethodRole.Factory, IsStatic = true };
        return [constructor with { IsDerived = true }, new(factory) { IsLate = true }];
    }
}
