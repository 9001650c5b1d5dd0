using System.Text;

namespace Bridge.Compression.Tests.Released;

/// <summary>A gzip file of two members and its index, as release 0.1.0 saved them.</summary>
internal static class ReleasedFiles
{
    public static readonly byte[] Gzip = Read("lines.gz");
    public static readonly byte[] Index = Read("lines.gz.gzx");

    /// <summary>Numbered lines of 64 bytes. The second member starts at 640,000.</summary>
    public static readonly byte[] Contents =
        Encoding.ASCII.GetBytes(string.Concat(Enumerable.Range(0, 12_000).Select(line => $"{line,63}\n")));

    private static byte[] Read(string name)
    {
        using Stream resource = typeof(ReleasedFiles).Assembly.GetManifestResourceStream(name);
        return resource.ReadToEnd();
    }
}
