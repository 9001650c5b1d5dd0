using Differential.Running;

// This keeps a bridge under 1,000 glue functions, above which the generator tries only some of them.
const int SeedsInBatch = 30;

var configurations = args.Skip(4).Select(name => Array.Find(Configuration.All, each => each.Name == name)).ToList();
if (args is not [var repository, var generator, var firstText, var countText, ..]
    || !int.TryParse(firstText, out int first)
    || !int.TryParse(countText, out int count)
    || first < 0
    || count < 1
    || count > int.MaxValue - first
    || configurations.Contains(null))
{
    Console.Error.WriteLine("usage: .ci/differential [FIRST COUNT [CONFIGURATION...]]");
    Console.Error.WriteLine($"Configurations: {string.Join(", ", Configuration.All.Select(each => each.Name))}");
    return 2;
}

Configuration[] chosen = configurations.Count == 0 ? Configuration.All : [.. configurations.OfType<Configuration>()];
var workshop = new Workshop(repository, generator);
List<int> failed = [];
foreach (int[] numbers in Enumerable.Range(first, count).Chunk(SeedsInBatch))
{
    var batch = new Batch(workshop, [.. numbers.Select(number => new Seed(number))]);
    batch.Run(chosen);
    failed.AddRange(batch.Failed);
    Console.WriteLine(
        $"Seeds {numbers[0]} to {numbers[^1]}, in {string.Join(", ", chosen.Select(each => each.Name))}: "
        + $"{batch.Failed.Count} failed, {batch.EqualLines} lines equal.");
}

if (failed.Count > 0)
{
    Console.WriteLine($"Failed: {string.Join(' ', failed)}");
    Console.WriteLine($"'.ci/differential {failed[0]} 1' runs one alone, and leaves its files in {workshop.Sources}.");
}

return failed.Count == 0 ? 0 : 1;
