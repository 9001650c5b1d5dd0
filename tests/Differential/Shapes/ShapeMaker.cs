namespace Differential.Shapes;

/// <summary>Makes up types, and declares in the seed's header those that need it.</summary>
internal sealed class ShapeMaker(Seed seed)
{
    private readonly Dice _dice = seed.Dice;
    private Shape? _item;

    /// <summary>The seed's small wrapped class.</summary>
    public Shape Item => _item ??= Objects.Item(seed);

    /// <param name="depth">How many levels may lie below this one.</param>
    /// <param name="views">Whether it may point to text that it does not own.</param>
    public Shape Any(int depth, bool views = false)
    {
        var shape = depth == 0 || _dice.OneIn(4) ? Leaf(views) : Composite(depth, views);

        // Each alias of a variant is a class of its own.
        if (!_dice.OneIn(12) || shape.IsVariant)
        {
            return shape;
        }

        string alias = seed.Name("alias").Cpp;
        seed.Declare($"using {alias} = {shape.Cpp};");
        return shape with { Cpp = alias };
    }

    public Shape Plain() => _dice.OneIn(4) ? PlainStructs.Make(seed) : Number();

    public Shape Number() => _dice.OneIn(6) ? Enums.Make(seed) : Scalars.Any(_dice);

    /// <summary>A type that C++ can hash, and whose values differ whenever their spellings do.</summary>
    public Shape HashedKey() =>
        _dice.Either(() => Scalars.Integer(_dice), () => Texts.Owned(_dice), () => Enums.Make(seed));

    public Shape OrderedKey() => _dice.OneIn(4) ? Tuples.Of([HashedKey(), HashedKey()], isPair: true) : HashedKey();

    private Shape Leaf(bool views) => _dice.Either(
        Plain,
        Plain,
        Plain,
        () => Texts.Owned(_dice),
        () => views ? Texts.View(_dice) : Texts.Path(_dice),
        () => Times.Make(_dice),
        () => _dice.OneIn(2) ? Plain() : _dice.OneIn(2) ? Item : Objects.Shared(_dice, Item));

    private Shape Composite(int depth, bool views)
    {
        return _dice.Either(
            () => Containers.Vector(_dice, Inner()),
            () => Containers.Sequence(_dice, Inner()),
            () => Containers.Set(_dice, this),
            () => Containers.Map(_dice, this, Inner()),
            () => Optionals.Of(_dice, Inner()),
            () => Tuples.Make(_dice, this, Inner),
            () => Variants.Make(seed, Inner),
            () => CopiedStructs.Make(seed, depth - 1));

        Shape Inner() => Any(depth - 1, views);
    }
}
