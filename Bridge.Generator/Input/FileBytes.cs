namespace Bridge.Generator.Input;

/// <summary>Reads a file that may turn out to be huge, a device or a pipe.</summary>
internal static class FileBytes
{
    /// <param name="allowsPipe">Whether the file is read only once, so that a pipe will do.</param>
    /// <exception cref="InvalidDataException">The file is refused; the message says why.</exception>
    public static byte[] Read(string path, Limit megabytes, bool allowsPipe)
    {
        const string NoFile = "This is a pipe or a device, not a file.";
        long most = (long)megabytes.Most << 20;
        using var file = Open(path);
        long length = file.CanSeek ? file.Length : allowsPipe ? 0 : throw new InvalidDataException(NoFile);
        using var bytes = new MemoryStream((int)(length > most ? 0 : length));
        Span<byte> block = stackalloc byte[16 * 1024];
        while (Math.Max(length, bytes.Length) <= most)
        {
            int count = file.Read(block);
            if (count == 0)
            {
                return bytes.Length == bytes.Capacity ? bytes.GetBuffer() : bytes.ToArray();
            }

            bytes.Write(length == 0 && !allowsPipe ? throw new InvalidDataException(NoFile) : block[..count]);
        }

        throw new InvalidDataException($"This file is larger than the limit of {megabytes}.");
    }

    // Opening a named pipe waits for a writer, and nothing but a length of zero tells it from a file.
    private static FileStream Open(string path)
    {
        var file = new FileInfo(path);
        if (file is { LinkTarget: null, Length: > 0 })
        {
            return file.OpenRead();
        }

        var opening = Task.Factory.StartNew(
            file.OpenRead, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        return Task.WaitAny([opening], TimeSpan.FromSeconds(Limits.PipeWait.Most)) == 0
            ? opening.GetAwaiter().GetResult()
            : throw new InvalidDataException($"This is a pipe, and nothing opened it to write in {Limits.PipeWait}.");
    }
}
