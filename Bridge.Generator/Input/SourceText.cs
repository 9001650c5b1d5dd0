using System.Buffers;
using System.Text;
using System.Text.Unicode;
using Bridge.Generator.Diagnostics;

namespace Bridge.Generator.Input;

/// <summary>Reads text files in the encodings that editors save them in.</summary>
internal static class SourceText
{
    private const int SniffedBytes = 4096;

    // Random bytes have five times as many control characters, and a stray few are no reason to refuse a file.
    private const int CharactersPerOddity = 50;
    private const int StrayOddities = 16;

    private static readonly SearchValues<char> Oddities = SearchValues.Create(
        [.. Enumerable.Range(0, ' ').Select(code => (char)code).Except("\t\n\v\f\r\e"), '\uFFFD']);

    /// <summary>Reads UTF-8 or UTF-16, with or without a byte order mark; anything else is Windows-1252.</summary>
    /// <exception cref="GenerationException">It is not a text file, or is too large.</exception>
    public static string Read(string path) => Decode(ReadOrRefuse(path, Limits.CodeFile, allowsPipe: false));

    /// <summary>Like <see cref="Read"/>, for a rules file or a response file, which may be a pipe.</summary>
    public static string ReadSettings(string path) => Decode(ReadOrRefuse(path, Limits.SettingsFile, allowsPipe: true));

    /// <summary>
    /// The text that Clang gets in place of the file, or null if it can read the file as it is. One that is refused
    /// becomes an error only if it is really included.
    /// </summary>
    public static string? ForClang(string path)
    {
        try
        {
            byte[] bytes = ReadOrRefuse(path, Limits.CodeFile, allowsPipe: false);
            return DetectUtf16(bytes) is null && Utf8.IsValid(bytes) ? null : Decode(bytes);
        }
        catch (GenerationException refusal)
        {
            return $"#error {refusal.Message}\n";
        }
    }

    public static bool IsUtf16(string path)
    {
        using var file = File.OpenRead(path);
        Span<byte> start = stackalloc byte[SniffedBytes];
        int length = file.ReadAtLeast(start, start.Length, throwOnEndOfStream: false);
        return DetectUtf16(start[..length]) is not null;
    }

    private static byte[] ReadOrRefuse(string path, Limit limit, bool allowsPipe)
    {
        try
        {
            byte[] bytes = FileBytes.Read(path, limit, allowsPipe);
            return IsText(bytes)
                ? bytes
                : throw BadInput.Exception(path, "This is not text in UTF-8, UTF-16 or a code page.");
        }
        catch (InvalidDataException refusal)
        {
            throw BadInput.Exception(path, refusal.Message);
        }
    }

    private static bool IsText(byte[] bytes)
    {
        string all = (DetectUtf16(bytes) ?? Encoding.Latin1).GetString(bytes);

        // Some tools pad a file with zeros.
        var text = all.AsSpan().TrimEnd('\0') is [_, ..] trimmed ? trimmed : all;
        return text.CountAny(Oddities) <= Math.Max(StrayOddities, text.Length / CharactersPerOddity);
    }

    private static string Decode(ReadOnlySpan<byte> bytes)
    {
        if (DetectUtf16(bytes) is { } utf16)
        {
            return utf16.GetString(WithoutMark(bytes, utf16));
        }

        bytes = WithoutMark(bytes, Encoding.UTF8);
        return Utf8.IsValid(bytes) ? Encoding.UTF8.GetString(bytes) : DecodeLegacy(bytes);
    }

    // A UTF-8 file that has picked up a few legacy bytes keeps the rest of its letters.
    private static string DecodeLegacy(ReadOnlySpan<byte> bytes)
    {
        var legacy = CodePagesEncodingProvider.Instance.GetEncoding(1252)!;
        var mixed = new StringBuilder(bytes.Length);
        int utf8Lead = 0;
        for (int at = 0, length; at < bytes.Length; at += length)
        {
            if (bytes[at] < 0x80)
            {
                mixed.Append((char)bytes[at]);
                length = 1;
                continue;
            }

            bool valid = Rune.DecodeFromUtf8(bytes[at..], out var letter, out length) == OperationStatus.Done;
            mixed.Append(valid ? letter.ToString() : legacy.GetString(bytes.Slice(at, length)));
            utf8Lead += valid ? 1 : -1;
        }

        return utf8Lead > 0 ? mixed.ToString() : legacy.GetString(bytes);
    }

    private static ReadOnlySpan<byte> WithoutMark(ReadOnlySpan<byte> bytes, Encoding encoding) =>
        bytes.StartsWith(encoding.Preamble) ? bytes[encoding.Preamble.Length..] : bytes;

    private static Encoding? DetectUtf16(ReadOnlySpan<byte> bytes)
    {
        if (bytes.StartsWith(Encoding.Unicode.Preamble))
        {
            return Encoding.Unicode;
        }

        if (bytes.StartsWith(Encoding.BigEndianUnicode.Preamble))
        {
            return Encoding.BigEndianUnicode;
        }

        // With no mark, UTF-16 shows by the zero half of its ASCII characters; other encodings have no zeros.
        int units = Math.Min(bytes.Length, SniffedBytes) / 2;
        int zerosFirst = 0;
        int zerosSecond = 0;
        for (int unit = 0; unit < units; unit++)
        {
            zerosFirst += bytes[2 * unit] == 0 ? 1 : 0;
            zerosSecond += bytes[(2 * unit) + 1] == 0 ? 1 : 0;
        }

        if (Math.Abs(zerosFirst - zerosSecond) * 16 <= units)
        {
            return null;
        }

        return zerosSecond > zerosFirst ? Encoding.Unicode : Encoding.BigEndianUnicode;
    }
}
