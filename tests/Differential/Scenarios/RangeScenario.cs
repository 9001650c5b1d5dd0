using Differential.Shapes;

namespace Differential.Scenarios;

/// <summary>A class with <c>begin()</c> and <c>end()</c>.</summary>
internal static class RangeScenario
{
    public static Code Write(Seed seed)
    {
        var dice = seed.Dice;
        var element = seed.Shapes.Any(1);
        var name = seed.Name("range");
        int length = dice.Between(0, 4);
        var store = dice.OneIn(2) ? Containers.Vector(dice, element) : Containers.Sequence(dice, element);
        string constness = dice.Pick(" const", " const", "");
        string members = dice.OneIn(3)
            ? Computed(element, length)
            : $$"""
                private: {{store.Cpp}} store_ = {{store.Pick().Cpp}}; public:
                auto begin(){{constness}} { return store_.begin(); }
                auto end(){{constness}} { return store_.end(); }
                """;
        seed.DeclareType($"struct {name.Cpp}", members);
        seed.Count(2);
        var loop = new Code("for (const auto& element : it)", $"foreach ({element.CSharp} element in it)");
        return Lines(
            Construct(name, "it", Nothing),
            OnFreshThread(Both($"{loop} {Note("element", Both($"element"))}"), Note("has ended", Both($"true"))));
    }

    // Its iterator makes each element, and its end has another type.
    private static string Computed(Shape element, int length) => $$"""
        private:
        struct cursor {
            int at;
            {{element.Cpp}} operator*() const { return at % 2 == 0 ? {{element.Pick().Cpp}} : {{element.Pick().Cpp}}; }
            cursor& operator++() { ++at; return *this; }
            bool operator==(std::default_sentinel_t) const { return at == {{length}}; }
        };
        public:
        cursor begin() const { return {0}; }
        std::default_sentinel_t end() const { return {}; }
        """;
}
