namespace Snappy {
    public class ByteArraySource : Snappy.Source {
        public ByteArraySource(System.ReadOnlySpan<byte> p) { }
    }
    public static class Functions {
        public const int KBlockLog = 16;
        public const ulong KBlockSize = 65536;
        public const int KMinHashTableBits = 8;
        public const ulong KMinHashTableSize = 256;
        public const int KMaxHashTableBits = 14;
        public const ulong KMaxHashTableSize = 16384;
        public static ulong Compress(Snappy.Source source, Snappy.Sink sink) { }
        public static bool GetUncompressedLength(Snappy.Source source, out uint result) { }
        public static ulong Compress(System.ReadOnlySpan<byte> input, out byte[] compressed) { }
        public static bool Uncompress(System.ReadOnlySpan<byte> compressed, out byte[] uncompressed) { }
        public static bool Uncompress(Snappy.Source compressed, Snappy.Sink uncompressed) { }
        public static ulong UncompressAsMuchAsPossible(Snappy.Source compressed, Snappy.Sink uncompressed) { }
        public static void RawCompress(System.ReadOnlySpan<byte> input, System.Span<byte> compressed, out ulong compressedLength) { }
        public static ulong MaxCompressedLength(ulong sourceBytes) { }
        public static bool GetUncompressedLength(System.ReadOnlySpan<byte> compressed, out ulong result) { }
        public static bool IsValidCompressedBuffer(System.ReadOnlySpan<byte> compressed) { }
        public static bool IsValidCompressed(Snappy.Source compressed) { }
    }
    public abstract class Sink : Bridge.Runtime.NativeObject {
        protected Sink() { }
        public abstract void Append(System.ReadOnlySpan<byte> bytes);
        public void AppendAndTakeOwnership(System.ReadOnlySpan<byte> bytes, System.Action<string> deleter) { }
        public byte[] GetAppendBufferVariable(ulong minSize, ulong desiredSizeHint, System.Span<byte> scratch, out ulong allocatedSize) { }
    }
    public class Source : Bridge.Runtime.NativeObject {
        private Source() { }
        public virtual ulong Available() { }
        public byte[] Peek(out ulong len) { }
        public virtual void Skip(ulong n) { }
    }
    public sealed class UncheckedByteArraySink : Snappy.Sink {
        private UncheckedByteArraySink() { }
        public override void Append(System.ReadOnlySpan<byte> bytes) { }
    }
}
