namespace Differential.Shapes;

/// <summary>A wrapped class, as a value and behind a shared pointer.</summary>
internal static class Objects
{
    public static Shape Item(Seed seed)
    {
        var name = seed.Name("item");
        var id = Scalars.Of(seed.Dice, Scalars.Long);
        seed.DeclareType(
            $"class {name.Cpp}",
            "std::string id_ = \"-1\";",
            "public:",
            $"{name.Cpp}() = default;",
            $"explicit {name.Cpp}(long id) : id_(std::to_string(id)) {{}}",
            "const std::string& id() const { return id_; }");
        seed.Count(1);
        seed.Describe(name, [new("it.id()", "it.Id()")]);
        return new(name.Cpp, name.CSharp, () => Both($"{new Code("", "new ")}{name}({id.Pick()})")) { IsObject = true };
    }

    public static Shape Shared(Dice dice, Shape item)
    {
        string type = $"std::shared_ptr<{item.Cpp}>";
        return new(type, item.CSharp, () =>
            dice.OneIn(5)
                ? new($"{type}()", $"default({item.CSharp})")
                : Both($"{OnlyCpp($"std::make_shared<{item.Cpp}>")}({item.Pick()})"))
        {
            IsNullable = true,
        };
    }
}
