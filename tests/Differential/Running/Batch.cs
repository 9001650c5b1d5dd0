using System.Text.RegularExpressions;

namespace Differential.Running;

/// <summary>Tests seeds that share one bridge. A seed that does not build is reported, and the rest go on.</summary>
internal sealed partial class Batch(Workshop workshop, IReadOnlyList<Seed> seeds)
{
    private readonly List<Seed> _remaining = [.. seeds];

    public SortedSet<int> Failed { get; } = [];

    /// <summary>How many lines were equal, in all configurations together.</summary>
    public int EqualLines { get; private set; }

    public void Run(IEnumerable<Configuration> configurations)
    {
        workshop.Write(seeds);
        try
        {
            foreach (var (index, group) in configurations.GroupBy(each => each.Compiler).Index())
            {
                var expected = new Transcript();
                expected.Add(workshop.BuildAndCallInCpp(group.Key).Output);
                while (index == 0 && _remaining.Count > 0 && !BuildManagedSide())
                {
                    Console.WriteLine($"Building again, with the other {_remaining.Count} seeds.");
                }

                foreach (var configuration in group.Where(_ => _remaining.Count > 0))
                {
                    workshop.BuildGlue(configuration);
                    Compare(configuration, expected);
                }
            }
        }
        catch (StepFailedException failure)
        {
            Console.WriteLine(failure.Message);
            Failed.UnionWith(_remaining.Select(seed => seed.Number));
        }
    }

    [GeneratedRegex(@"[sS]eed(\d+)")]
    private static partial Regex SeedName();

    [GeneratedRegex(@"\b(error|warning) [A-Z]+\d+")]
    private static partial Regex Diagnostic();

    private bool BuildManagedSide() =>
        IsClean("the generator", workshop.Generate(_remaining)) && IsClean("the C# compiler", workshop.BuildCSharp());

    // A warning counts, since the generator gives one for what it skips.
    private bool IsClean(string stage, Tool step)
    {
        var complaints = step.Log.Split('\n').Where(line => Diagnostic().IsMatch(line)).Distinct()
            .ToLookup(line => SeedName().Match(line).Groups[1].Value);
        var blamed = _remaining.FindAll(seed => complaints.Contains($"{seed.Number}"));
        if (blamed.Count == 0)
        {
            return step.ExitCode == 0 && complaints.Count == 0 ? true : throw new StepFailedException(step);
        }

        foreach (var seed in blamed)
        {
            Report(seed, stage, string.Join('\n', complaints[$"{seed.Number}"]));
            workshop.LeaveOut(seed);
            _remaining.Remove(seed);
        }

        return false;
    }

    private void Compare(Configuration configuration, Transcript expected)
    {
        var actual = CallInCSharp(configuration);
        foreach (var seed in _remaining)
        {
            // The checks after a crash, which is reported already, have nothing to show.
            foreach (var check in seed.Checks.Where(check => actual.Has(check) || !Failed.Contains(seed.Number)))
            {
                if (expected.DifferenceFrom(actual, check) is { } difference)
                {
                    Report(seed, $"{configuration.Name}, check {check.Name}", $"{check.Declarations}\n\n{difference}");
                }
                else
                {
                    EqualLines += expected.CountLines(check);
                }
            }
        }
    }

    // After a crash, the seeds that were still to come get a new process.
    private Transcript CallInCSharp(Configuration configuration)
    {
        var transcript = new Transcript();
        for (var waiting = _remaining; waiting.Count > 0;)
        {
            var run = workshop.CallInCSharp(waiting);
            transcript.Add(run.Output);
            int last = Math.Max(0, waiting.FindLastIndex(seed => transcript.Has(seed.Checks[0])));
            if (run.ExitCode != 0)
            {
                Report(waiting[last], configuration.Name, $"The C# caller exited with {run.ExitCode}.\n{run.Errors}");
            }

            waiting = waiting[(last + 1)..];
        }

        return transcript;
    }

    private void Report(Seed seed, string where, string details)
    {
        Failed.Add(seed.Number);
        Console.WriteLine($"FAILED seed {seed.Number}, in {where}:\n    {details.Replace("\n", "\n    ")}\n");
    }
}
