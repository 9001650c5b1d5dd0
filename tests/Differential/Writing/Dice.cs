namespace Differential.Writing;

/// <summary>SplitMix64, whose sequence is fixed: that of <see cref="Random"/> may change with .NET.</summary>
internal sealed class Dice(int seed)
{
    private ulong _state = (ulong)seed;

    public ulong Bits()
    {
        ulong bits = _state += 0x9E3779B97F4A7C15;
        bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
        bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
        return bits ^ (bits >> 31);
    }

    /// <summary>Both ends are included.</summary>
    public int Between(int low, int high) => low + (int)(Bits() % (ulong)(high - low + 1));

    public bool OneIn(int odds) => Between(1, odds) == 1;

    public T Pick<T>(params IReadOnlyList<T> choices) => choices[Between(0, choices.Count - 1)];

    /// <summary>Runs one of the makers.</summary>
    public T Either<T>(params Func<T>[] makers) => Pick(makers)();

    public List<T> Several<T>(int low, int high, Func<T> make) =>
        [.. Enumerable.Range(0, Between(low, high)).Select(_ => make())];

    public List<T> Shuffled<T>(IEnumerable<T> items) => [.. items.OrderBy(_ => Bits())];

    /// <summary>An integer of the range, and often one of its ends.</summary>
    public Int128 Integer(Int128 min, Int128 max) => Int128.Clamp(
        Pick(min, max, min + 1, max - 1, (max / 2) + 1, Between(-2, 2), Any(min, max), Any(min, max)), min, max);

    private Int128 Any(Int128 min, Int128 max) => min + (Bits() % (max - min + 1));
}
