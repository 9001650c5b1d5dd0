using Bridge.Generator.Declarations;
using Bridge.Generator.Diagnostics;
using Bridge.Generator.Parsing.Bodies;
using ClangSharp.Interop;

namespace Bridge.Generator.Parsing.Linking;

/// <summary>All that is learned from one source file.</summary>
internal sealed record SourceFile(
    List<string> Symbols, List<KeyValuePair<string, VirtualBaseStart?>> Constructors, List<Body> Bodies)
{
    /// <summary>Why not even its declarations can be read.</summary>
    public GenerationException? Failure { get; init; }
}

/// <summary>Reads each source file once, while the headers are being parsed.</summary>
internal sealed class SourceFiles : IDisposable
{
    private const int MostAtOnce = 8;
    private const int StackSize = 16 << 20;

    private readonly Lazy<SourceFile>[] files;
    private readonly List<Thread> readers = [];
    private int next = -1;

    public SourceFiles(ClangDriver driver, IReadOnlyList<string> paths)
    {
        files = [.. paths.Select(path => new Lazy<SourceFile>(() => Read(driver, path)))];
        while (readers.Count < Math.Min(files.Length, Math.Min(Environment.ProcessorCount, MostAtOnce)))
        {
            readers.Add(new Thread(ReadAhead, StackSize));
            readers[^1].Start();
        }
    }

    /// <summary>In the order in which they were named. Waits for those that are not yet read.</summary>
    public IEnumerable<SourceFile> All
    {
        get
        {
            readers.ForEach(reader => reader.Join());
            return files.Select(file => file.Value);
        }
    }

    public void Dispose()
    {
        Interlocked.Exchange(ref next, files.Length);
        readers.ForEach(reader => reader.Join());
    }

    private static SourceFile Read(ClangDriver driver, string path)
    {
        try
        {
            using var unit = driver.ParseFile(path, CXTranslationUnit_Flags.CXTranslationUnit_None);

            // An error inside a body only hides that body, and the parse without bodies has none such.
            using var outline = unit.Errors.Count == 0 ? null : driver.ParseFile(path);
            driver.ThrowIfAny(outline?.Errors ?? []);
            return new([.. SourceSymbols.In((outline ?? unit).Root)], SourceConstructors.In(
                unit), EffectsReader.InSource(unit));
        }
        catch (GenerationException failure)
        {
            return new([], [], []) { Failure = failure };
        }
    }

    private void ReadAhead()
    {
        while (Interlocked.Increment(ref next) is var index && index < files.Length)
        {
            try
            {
                _ = files[index].Value;
            }
            catch (Exception error) when (error is not OutOfMemoryException)
            {
                // The file keeps the exception, and throws it again at the thread that asks for it.
            }
        }
    }
}
