using Differential.Calls;
using Differential.Shapes;

namespace Differential.Scenarios;

/// <summary>Single, multiple and virtual inheritance, with a subclass in each caller.</summary>
internal sealed class InheritanceScenario(Seed seed)
{
    private readonly Dice _dice = seed.Dice;
    private readonly List<Base> _bases = [];

    public static Code Write(Seed seed) => new InheritanceScenario(seed).Write();

    private Code Write()
    {
        string inherit = _dice.OneIn(3) ? "virtual " : "";
        var first = AddBase("");
        string bases = _dice.Either(
            () => inherit + first.Cpp,
            () => AddBase($" : {inherit}{first.Cpp}").Cpp,
            () => $"{first.Cpp}, {inherit}{AddBase("").Cpp}",
            () => $"{AddBase($" : virtual {first.Cpp}").Cpp}, {AddBase($" : virtual {first.Cpp}").Cpp}");
        var leaf = AddLeaf(bases);
        var make = seed.Name("make");
        seed.AddFunction(
            $"std::shared_ptr<{first.Cpp}> {make.Cpp}()",
            Braced($"return std::make_shared<{leaf.Cpp}>();"));
        var subclass = AddSubclass(leaf);
        var isLeaf = new Code(
            $"dynamic_cast<{leaf.Cpp}*>({make.Cpp}().get()) != nullptr",
            $"{Free(make).CSharp}() is {leaf.CSharp}");
        return Lines(
            OnFreshThread(Note("is most derived", isLeaf)),
            Use(leaf, callsMethods: true),
            Use(subclass, callsMethods: false));
    }

    private Code AddBase(string bases)
    {
        var name = seed.Name("base");
        var method = Call.Any(seed, Callee.Override, 2, _dice.Between(0, 1));
        var field = new Field(seed.Name("part"), Scalars.Any(_dice));
        var added = new Base(name, field, method, _dice.Pick("", " const"), seed.Name("use"), IsPure: _dice.OneIn(4));
        seed.DeclareType(
            $"struct {name.Cpp}{bases}",
            $"virtual ~{name.Cpp}() = default;",
            $"virtual {method.Head()}{added.Qualifier}{(added.IsPure ? " = 0" : "")};",
            field.Declaration(hasDefault: true));
        if (!added.IsPure)
        {
            Implement(name, added);
        }

        seed.AddFunction(
            $"void {added.User.Cpp}({name.Cpp}& it)",
            Block(Note(field.Name.Cpp, field.Of("it")), method.Invoke(Both($"it.{method.Name}"))).Cpp);
        _bases.Add(added);
        return name;
    }

    private Code AddLeaf(string bases)
    {
        var name = seed.Name("leaf");
        var overridden = _bases.FindAll(each => each.IsPure || _dice.OneIn(2));
        seed.DeclareType(
            $"struct {name.Cpp} : {bases}",
            overridden.Select(each => $"{each.Method.Head()}{each.Qualifier} override;"));
        overridden.ForEach(each => Implement(name, each));
        return name;
    }

    private void Implement(Code owner, Base of) => seed.Define(
        of.Method.Head(owner) + of.Qualifier,
        of.Method.Body(Note($"{of.Field.Name.Cpp} in {owner.Cpp}", of.Field.Name)).Cpp);

    private Code AddSubclass(Code leaf)
    {
        var name = seed.Name("mine");
        var overrides = _bases.Where(_ => !_dice.OneIn(4)).Select(each =>
        {
            var method = each.Method;
            var head = new Code(
                $"{method.Head()}{each.Qualifier} override",
                $"public override {method.Result.Type.CSharp} {method.Name.CSharp}({method.ParameterList.CSharp})");
            var inherited = method.Invoke(Both($"{new Code($"{leaf.Cpp}::", "base.")}{method.Name}"));
            var field = Note($"{each.Field.Name.Cpp} in {name.Cpp}", each.Field.Name);
            return Both($"{head} {method.Body(field, _dice.OneIn(2) ? inherited : Nothing)}");
        });
        seed.Helpers.Add(Both($"{new Code("struct", "sealed class")} {name} : {leaf} {Block(overrides)};"));
        return name;
    }

    // A C# call of a C# override would not cross the bridge.
    private Code Use(Code type, bool callsMethods) => OnFreshThread(
    [
        Construct(type, "it", Nothing),
        .. _bases.Select(each => OnFreshThread(Both($"{each.Field.Of("it")} = {each.Field.Shape.Pick()};"))),
        .. _bases.Where(_ => callsMethods)
            .Select(each => OnFreshThread(each.Method.Invoke(Both($"it.{each.Method.Name}")))),
        .. _bases.Select(each => OnFreshThread(Both($"{Free(each.User)}(it);"))),
    ]);

    /// <param name="User">A function that calls the method through a reference to this base.</param>
    private sealed record Base(Code Name, Field Field, Call Method, string Qualifier, Code User, bool IsPure);
}
