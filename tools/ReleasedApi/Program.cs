using ReleasedApi;

switch (args)
{
    case ["record", var built, var baselines]:
        foreach (var assembly in Assemblies.Load(built))
        {
            File.WriteAllLines(Path.Combine(baselines, $"{assembly.Name}.cs"), Baseline.Of(assembly));
        }

        return 0;

    case ["compare", var built, var baselines, var compiled]:
        var today = Assemblies.Load(built).ToDictionary(assembly => assembly.Name);
        List<string> faults = [.. Assemblies.Compile(baselines, compiled)];
        faults.AddRange(Assemblies.Load(compiled).SelectMany(released =>
            today.TryGetValue(released.Name, out var current)
                ? SourceBreaks.Between(released, current)
                : [$"{released.Name} is no longer built."]));
        faults.ForEach(Console.Error.WriteLine);
        return faults.Count == 0 ? 0 : 1;

    default:
        Console.Error.WriteLine("Usage: record BUILT BASELINES, or compare BUILT BASELINES COMPILED (all folders).");
        return 2;
}
