using Bridge.Generator.Binding.Signatures;
using Bridge.Generator.Declarations;
using Bridge.Generator.Model;

namespace Bridge.Generator.Binding.Members;

/// <summary>Offers the members that .NET expects of a class, and that no one C++ function stands behind.</summary>
internal sealed class ConventionBinder(BindContext context)
{
    public List<Candidate> Conversion(WrappedClass wrapped, CppClass target)
    {
        bool isWrapped = context.Catalog.Find(target.Type) is WrappedClass;
        return (isWrapped ? context.Attempt(wrapped.Cpp, () => Twins(Bind, [false, true])) : null) ?? [];

        Member Bind(bool isConst)
        {
            var type = target.Type with { IsConst = isConst };
            var request = new FunctionRequest(wrapped, "As", new ReferenceType(type, false), [])
            {
                IsReceiverConst = isConst,
                ReceiverName = "value",
                IsRisky = true,
            };
            string key = $"{target.Type.Id}/{isConst}";
            var glue = context.Bind(key, request, (self, _) => $"static_cast<{type.Spelling}&>({self})");
            return new Method("", wrapped.Cpp, glue.Signature, glue)
            {
                Role = MethodRole.ImplicitConversion,
                IsStatic = true,
            };
        }
    }

    // The const one has to give way, because only the other can stand for both.
    public static List<Candidate> Twins(Func<bool, Member> bind, IEnumerable<bool> constness) =>
        [.. constness.Select(isConst => new Candidate(bind(isConst)) { IsDerived = true, Handicap = isConst ? 4 : 0 })];

    public List<Candidate> Hash(WrappedClass wrapped, CppDeclaration source)
    {
        // Without the hash, which fails only with a broken std::hash, equal objects could hash differently.
        bool usesStandardHash = !context.Failures.ContainsKey($"{wrapped.GlueName}:hash/True");
        var request = new FunctionRequest(wrapped, "GetHashCode", new BuiltinType("int"), [])
        {
            IsReceiverConst = true,
            IsRisky = true,
        };
        var glue = context.Bind($"hash/{usesStandardHash}", request, (self, _) =>
            usesStandardHash ? $"hash_of({self})" : "0"
        );
        return [new(new Method("GetHashCode", source, glue.Signature, glue) { Role = MethodRole.Hash })];
    }
}
