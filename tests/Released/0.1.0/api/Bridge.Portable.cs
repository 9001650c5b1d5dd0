namespace Bridge {
    public class Adler32 : Bridge.Runtime.NativeObject {
        public Adler32() { }
        public void Update(System.ReadOnlySpan<byte> data) { }
        public void Reset() { }
        public static uint Compute(System.ReadOnlySpan<byte> data) { }
        public static uint Combine(uint first, uint second, ulong secondLength) { }
        public uint Value { get { } }
    }
    public delegate void ByteSink(System.ReadOnlySpan<byte> data);
    public delegate ulong ByteSource(System.Span<byte> buffer);
    public class CompressionException : System.IO.IOException {
        public CompressionException(string message) { }
        public CompressionException(string message, System.Exception innerException) { }
    }
    public enum CompressionFormat : int {
        Gzip = 0,
        Zlib = 1,
        Raw = 2,
    }
    public sealed class CompressionOptions {
        public CompressionOptions() { }
        public Bridge.CompressionFormat Format { get { } set { } }
        public int Level { get { } set { } }
        public Bridge.CompressionStrategy Strategy { get { } set { } }
        public int Threads { get { } set { } }
        public Bridge.Dictionary Dictionary { get { } set { } }
        public Bridge.GzipHeader Header { get { } set { } }
    }
    public enum CompressionStrategy : int {
        Standard = 0,
        Filtered = 1,
        HuffmanOnly = 2,
        RunLength = 3,
        Fixed = 4,
    }
    public class CorruptDataException : Bridge.CompressionException {
        public CorruptDataException(string message) { }
        public CorruptDataException(string message, System.Exception innerException) { }
        public Bridge.Corruption Cause { get { } }
        public ulong Offset { get { } }
    }
    public enum Corruption : int {
        WrongFormat = 0,
        InvalidHeader = 1,
        InvalidData = 2,
        ChecksumMismatch = 3,
        LengthMismatch = 4,
    }
    public class Crc32 : Bridge.Runtime.NativeObject {
        public Crc32() { }
        public void Update(System.ReadOnlySpan<byte> data) { }
        public void Reset() { }
        public static uint Compute(System.ReadOnlySpan<byte> data) { }
        public static uint Combine(uint first, uint second, ulong secondLength) { }
        public uint Value { get { } }
    }
    public sealed class DecompressionOptions {
        public DecompressionOptions() { }
        public Bridge.CompressionFormat Format { get { } set { } }
        public Bridge.Dictionary Dictionary { get { } set { } }
        public ulong? OutputLimit { get { } set { } }
        public Bridge.StreamEnd StopAt { get { } set { } }
    }
    public class Deflater : Bridge.Runtime.NativeObject {
        public Deflater() { }
        public Deflater(Bridge.CompressionOptions options) { }
        public Bridge.StepResult Deflate(System.ReadOnlySpan<byte> input, System.Span<byte> output) { }
        public Bridge.StepResult Deflate(System.ReadOnlySpan<byte> input, System.Span<byte> output, Bridge.FlushMode flush) { }
        public void Reset() { }
        public ulong TotalIn { get { } }
        public ulong TotalOut { get { } }
        public bool IsFinished { get { } }
    }
    public class Dictionary : Bridge.Runtime.NativeObject {
        public Dictionary(System.ReadOnlySpan<byte> bytes) { }
        public byte[] ToArray() { }
        public uint Id { get { } }
        public ulong Size { get { } }
    }
    public class DictionaryNeededException : Bridge.CompressionException {
        public DictionaryNeededException(string message) { }
        public DictionaryNeededException(string message, System.Exception innerException) { }
        public uint DictionaryId { get { } }
    }
    public enum FlushMode : int {
        None = 0,
        Sync = 1,
        Full = 2,
        Finish = 3,
    }
    public static class Functions {
        public const ulong DefaultOutputLimit = 268435456;
        public static Bridge.GzipHeader ReadGzipHeader(System.ReadOnlySpan<byte> data) { }
        public static byte[] Compress(System.ReadOnlySpan<byte> data) { }
        public static byte[] Compress(System.ReadOnlySpan<byte> data, Bridge.CompressionOptions options) { }
        public static byte[] Decompress(System.ReadOnlySpan<byte> data) { }
        public static byte[] Decompress(System.ReadOnlySpan<byte> data, Bridge.DecompressionOptions options) { }
        public static Bridge.TransferTotals CompressStream(Bridge.ByteSource source, Bridge.ByteSink sink) { }
        public static Bridge.TransferTotals CompressStream(Bridge.ByteSource source, Bridge.ByteSink sink, Bridge.CompressionOptions options) { }
        public static Bridge.TransferTotals CompressStream(Bridge.ByteSource source, Bridge.ByteSink sink, Bridge.CompressionOptions options, Bridge.ProgressHandler progress) { }
        public static Bridge.TransferTotals CompressStream(Bridge.ByteSource source, Bridge.ByteSink sink, Bridge.CompressionOptions options, Bridge.ProgressHandler progress, System.Threading.CancellationToken cancellation) { }
        public static Bridge.TransferTotals DecompressStream(Bridge.ByteSource source, Bridge.ByteSink sink) { }
        public static Bridge.TransferTotals DecompressStream(Bridge.ByteSource source, Bridge.ByteSink sink, Bridge.DecompressionOptions options) { }
        public static Bridge.TransferTotals DecompressStream(Bridge.ByteSource source, Bridge.ByteSink sink, Bridge.DecompressionOptions options, Bridge.ProgressHandler progress) { }
        public static Bridge.TransferTotals DecompressStream(Bridge.ByteSource source, Bridge.ByteSink sink, Bridge.DecompressionOptions options, Bridge.ProgressHandler progress, System.Threading.CancellationToken cancellation) { }
        public static string ZlibLibraryVersion() { }
    }
    public sealed class GzipHeader {
        public GzipHeader() { }
        public string Name { get { } set { } }
        public string Comment { get { } set { } }
        public System.DateTimeOffset? Modified { get { } set { } }
        public byte[] Extra { get { } set { } }
        public byte OperatingSystem { get { } set { } }
        public bool IsText { get { } set { } }
        public bool HasChecksum { get { } set { } }
    }
    public class GzipIndex : Bridge.Runtime.NativeObject {
        private GzipIndex() { }
        public static Bridge.GzipIndex Build(Bridge.ByteSource source) { }
        public static Bridge.GzipIndex Build(Bridge.ByteSource source, Bridge.IndexOptions options) { }
        public static Bridge.GzipIndex Build(Bridge.ByteSource source, Bridge.IndexOptions options, Bridge.ProgressHandler progress) { }
        public static Bridge.GzipIndex Build(Bridge.ByteSource source, Bridge.IndexOptions options, Bridge.ProgressHandler progress, System.Threading.CancellationToken cancellation) { }
        public static Bridge.GzipIndex Load(Bridge.ByteSource source) { }
        public void Save(Bridge.ByteSink sink) { }
        public ulong CompressedSize { get { } }
        public ulong UncompressedSize { get { } }
        public ulong AccessPointCount { get { } }
    }
    public class GzipReader : Bridge.Runtime.NativeObject {
        public GzipReader(Bridge.GzipIndex index, Bridge.RandomAccessSource source) { }
        public ulong Read(ulong offset, System.Span<byte> buffer) { }
        public ulong Read(ulong offset, System.Span<byte> buffer, System.Threading.CancellationToken cancellation) { }
        public ulong Size { get { } }
    }
    public sealed class IndexOptions {
        public IndexOptions() { }
        public ulong Spacing { get { } set { } }
        public uint MaxAccessPoints { get { } set { } }
        public bool AllowTrailingData { get { } set { } }
    }
    public enum IndexProblem : int {
        NotAnIndex = 0,
        UnsupportedVersion = 1,
        Damaged = 2,
        FileMismatch = 3,
    }
    public class Inflater : Bridge.Runtime.NativeObject {
        public Inflater() { }
        public Inflater(Bridge.DecompressionOptions options) { }
        public Bridge.StepResult Inflate(System.ReadOnlySpan<byte> input, System.Span<byte> output, bool endOfInput) { }
        public void Reset() { }
        public ulong TotalIn { get { } }
        public ulong TotalOut { get { } }
        public bool IsFinished { get { } }
        public Bridge.GzipHeader Header { get { } }
        public ulong MemberCount { get { } }
    }
    public class InvalidIndexException : Bridge.CompressionException {
        public InvalidIndexException(string message) { }
        public InvalidIndexException(string message, System.Exception innerException) { }
        public Bridge.IndexProblem Problem { get { } }
    }
    public class OutputLimitExceededException : Bridge.CompressionException {
        public OutputLimitExceededException(string message) { }
        public OutputLimitExceededException(string message, System.Exception innerException) { }
        public ulong Limit { get { } }
    }
    public delegate void ProgressHandler(Bridge.TransferTotals totals);
    public delegate ulong RandomAccessSource(ulong offset, System.Span<byte> buffer);
    public struct StepResult : System.IEquatable<Bridge.StepResult> {
        public StepResult(ulong bytesConsumed, ulong bytesWritten, Bridge.StepStatus status) { }
        public bool Equals(Bridge.StepResult other) { }
        public override bool Equals(object obj) { }
        public override int GetHashCode() { }
        public static bool operator ==(Bridge.StepResult left, Bridge.StepResult right) { }
        public static bool operator !=(Bridge.StepResult left, Bridge.StepResult right) { }
        public ulong BytesConsumed { get { } set { } }
        public ulong BytesWritten { get { } set { } }
        public Bridge.StepStatus Status { get { } set { } }
    }
    public enum StepStatus : int {
        NeedsInput = 0,
        NeedsOutput = 1,
        Done = 2,
    }
    public enum StreamEnd : int {
        EndOfInput = 0,
        LastMember = 1,
        FirstMember = 2,
    }
    public class TrailingDataException : Bridge.CompressionException {
        public TrailingDataException(string message) { }
        public TrailingDataException(string message, System.Exception innerException) { }
        public ulong Offset { get { } }
    }
    public struct TransferTotals : System.IEquatable<Bridge.TransferTotals> {
        public TransferTotals(ulong bytesRead, ulong bytesWritten) { }
        public bool Equals(Bridge.TransferTotals other) { }
        public override bool Equals(object obj) { }
        public override int GetHashCode() { }
        public static bool operator ==(Bridge.TransferTotals left, Bridge.TransferTotals right) { }
        public static bool operator !=(Bridge.TransferTotals left, Bridge.TransferTotals right) { }
        public ulong BytesRead { get { } set { } }
        public ulong BytesWritten { get { } set { } }
    }
    public class TruncatedInputException : Bridge.CompressionException {
        public TruncatedInputException(string message) { }
        public TruncatedInputException(string message, System.Exception innerException) { }
        public ulong Offset { get { } }
    }
}
