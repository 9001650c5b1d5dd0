using System.Buffers.Binary;
using System.Text;
using Bridge.Generator.Input;

namespace Bridge.Generator.Parsing.Linking;

/// <summary>Lists the symbols that a built library defines.</summary>
internal static class LibrarySymbols
{
    private const string ImportPrefix = "__imp_";

    /// <summary>Null if this host cannot tell.</summary>
    public static List<string>? Read(LinkedLibrary library, Toolchain toolchain)
    {
        string? path = library.Kind switch
        {
            LibraryKind.File => library.Value,
            LibraryKind.Name => Find(library.Value, toolchain),
            _ => null,
        };
        var symbols = File.Exists(path) ? ArchiveIndex(path) ?? AskNm(path) : null;

        // Names in another platform's scheme would match nothing.
        string foreignPrefix = OperatingSystem.IsWindows() ? "_Z" : "?";
        bool IsForeign(string symbol) => symbol.StartsWith(foreignPrefix, StringComparison.Ordinal);
        return symbols is null or [] || symbols.Exists(IsForeign) ? null : symbols;
    }

    private static string? Find(string name, Toolchain toolchain)
    {
        if (OperatingSystem.IsWindows())
        {
            string file = LinkedLibrary.IsMsvcName(name) ? name : $"{name}.lib";
            return (Environment.GetEnvironmentVariable("LIB") ?? "").Split(';', StringSplitOptions.RemoveEmptyEntries)
                .Select(folder => Path.Combine(folder, file)).FirstOrDefault(File.Exists);
        }

        string[] files = [$"lib{name}.so", $"lib{name}.dylib", $"lib{name}.a"];
        return files.Select(toolchain.FindFile).Concat(files.Select(file => $"/usr/local/lib/{file}"))
            .FirstOrDefault(File.Exists);
    }

    /// <summary>GNU and Microsoft archives both start with a count, that many offsets, and that many names.</summary>
    private static List<string>? ArchiveIndex(string path)
    {
        const int HeaderLength = 68;
        using var file = File.OpenRead(path);
        Span<byte> header = stackalloc byte[HeaderLength];
        if (file.ReadAtLeast(header, HeaderLength, throwOnEndOfStream: false) < HeaderLength
            || !header.StartsWith("!<arch>\n/ "u8)
            || !int.TryParse(header[56..66], out int size) || size < sizeof(uint) || size > file.Length - HeaderLength)
        {
            return null;
        }

        byte[] index = new byte[size];
        file.ReadExactly(index);
        long names = sizeof(uint) * (BinaryPrimitives.ReadUInt32BigEndian(index) + 1L);
        return names > size ? null :
        [
            .. Encoding.UTF8.GetString(index.AsSpan((int)names)).Split('\0', StringSplitOptions.RemoveEmptyEntries)
                .Select(name =>
                    name.StartsWith(ImportPrefix, StringComparison.Ordinal) ? name[ImportPrefix.Length..] : name),
        ];
    }

    private static List<string>? AskNm(string path)
    {
        // A shared object may be stripped of all but its dynamic symbols, and other files have none of those.
        string? listing = Tool.Run("nm", "-P", "-D", "--defined-only", path)?.Output;
        listing = string.IsNullOrEmpty(listing) ? Tool.Run("nm", "-P", "-g", "--defined-only", path)?.Output : listing;
        return listing?.Split('\n', StringSplitOptions.RemoveEmptyEntries)
            .Select(line => line.Split(' ', '@')[0]).ToList();
    }
}
