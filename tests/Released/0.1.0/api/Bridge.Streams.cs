namespace Bridge.Streams {
    public abstract class AdapterStream : System.IO.Stream {
        private AdapterStream() { }
        public override long Seek(long offset, System.IO.SeekOrigin origin) { }
        public override void SetLength(long value) { }
        public override void Flush() { }
        public override System.Threading.Tasks.Task FlushAsync(System.Threading.CancellationToken cancellationToken) { }
        public override int Read(System.Span<byte> buffer) { }
        public override System.Threading.Tasks.ValueTask<int> ReadAsync(System.Memory<byte> buffer, System.Threading.CancellationToken cancellationToken = default) { }
        public override sealed int Read(byte[] buffer, int offset, int count) { }
        public override sealed System.Threading.Tasks.Task<int> ReadAsync(byte[] buffer, int offset, int count, System.Threading.CancellationToken cancellationToken) { }
        public override sealed int ReadByte() { }
        public override sealed System.IAsyncResult BeginRead(byte[] buffer, int offset, int count, System.AsyncCallback callback, object state) { }
        public override sealed int EndRead(System.IAsyncResult asyncResult) { }
        public override void Write(System.ReadOnlySpan<byte> buffer) { }
        public override System.Threading.Tasks.ValueTask WriteAsync(System.ReadOnlyMemory<byte> buffer, System.Threading.CancellationToken cancellationToken = default) { }
        public override sealed void Write(byte[] buffer, int offset, int count) { }
        public override sealed System.Threading.Tasks.Task WriteAsync(byte[] buffer, int offset, int count, System.Threading.CancellationToken cancellationToken) { }
        public override sealed void WriteByte(byte value) { }
        public override sealed System.IAsyncResult BeginWrite(byte[] buffer, int offset, int count, System.AsyncCallback callback, object state) { }
        public override sealed void EndWrite(System.IAsyncResult asyncResult) { }
        public override System.Threading.Tasks.ValueTask DisposeAsync() { }
        protected override void Dispose(bool disposing) { }
        public System.IO.Stream BaseStream { get { } }
        public override bool CanRead { get { } }
        public override bool CanWrite { get { } }
        public override bool CanSeek { get { } }
        public override long Length { get { } }
        public override long Position { get { } set { } }
    }
    public sealed class CompressionStream : Bridge.Streams.AdapterStream {
        public CompressionStream(System.IO.Stream destination, Bridge.CompressionOptions options = null, bool leaveOpen = false) { }
        public override void Write(System.ReadOnlySpan<byte> buffer) { }
        public override System.Threading.Tasks.ValueTask WriteAsync(System.ReadOnlyMemory<byte> buffer, System.Threading.CancellationToken cancellationToken = default) { }
        public override void Flush() { }
        public override System.Threading.Tasks.Task FlushAsync(System.Threading.CancellationToken cancellationToken) { }
        public void Finish() { }
        public System.Threading.Tasks.Task FinishAsync(System.Threading.CancellationToken cancellationToken = default) { }
        public void Abandon() { }
        public override System.Threading.Tasks.ValueTask DisposeAsync() { }
        protected override void Dispose(bool disposing) { }
        public override bool CanWrite { get { } }
        public long UncompressedBytesWritten { get { } }
        public long CompressedBytesWritten { get { } }
    }
    public sealed class DecompressionStream : Bridge.Streams.AdapterStream {
        public DecompressionStream(System.IO.Stream source, Bridge.DecompressionOptions options = null, bool leaveOpen = false) { }
        public Bridge.GzipHeader ReadHeader() { }
        public System.Threading.Tasks.ValueTask<Bridge.GzipHeader> ReadHeaderAsync(System.Threading.CancellationToken cancellationToken = default) { }
        public override int Read(System.Span<byte> buffer) { }
        public override System.Threading.Tasks.ValueTask<int> ReadAsync(System.Memory<byte> buffer, System.Threading.CancellationToken cancellationToken = default) { }
        public System.IO.Stream GetRemainder() { }
        public override bool CanRead { get { } }
        public bool IsFinished { get { } }
        public long CompressedBytesRead { get { } }
        public long UncompressedBytesRead { get { } }
        public long MemberCount { get { } }
    }
    public static class GzipIndexExtensions {
        extension(Bridge.GzipIndex index) {
            public static Bridge.GzipIndex Build(System.IO.Stream source, Bridge.IndexOptions options = null, System.IProgress<Bridge.TransferTotals> progress = null, System.Threading.CancellationToken cancellationToken = default) { }
            public static Bridge.GzipIndex Load(System.IO.Stream source) { }
            public void Save(System.IO.Stream destination) { }
        }
    }
    public sealed class SeekableGzipStream : Bridge.Streams.AdapterStream {
        public SeekableGzipStream(System.IO.Stream source, Bridge.GzipIndex index, bool leaveOpen = false) { }
        public override long Seek(long offset, System.IO.SeekOrigin origin) { }
        public override int Read(System.Span<byte> buffer) { }
        public override System.Threading.Tasks.ValueTask<int> ReadAsync(System.Memory<byte> buffer, System.Threading.CancellationToken cancellationToken = default) { }
        public override bool CanRead { get { } }
        public override bool CanSeek { get { } }
        public override long Length { get { } }
        public override long Position { get { } set { } }
    }
    public static class StreamCompression {
        public static Bridge.TransferTotals Compress(System.IO.Stream source, System.IO.Stream destination, Bridge.CompressionOptions options = null, System.IProgress<Bridge.TransferTotals> progress = null, System.Threading.CancellationToken cancellationToken = default) { }
        public static System.Threading.Tasks.Task<Bridge.TransferTotals> CompressAsync(System.IO.Stream source, System.IO.Stream destination, Bridge.CompressionOptions options = null, System.IProgress<Bridge.TransferTotals> progress = null, System.Threading.CancellationToken cancellationToken = default) { }
        public static Bridge.TransferTotals Decompress(System.IO.Stream source, System.IO.Stream destination, Bridge.DecompressionOptions options = null, System.IProgress<Bridge.TransferTotals> progress = null, System.Threading.CancellationToken cancellationToken = default) { }
        public static System.Threading.Tasks.Task<Bridge.TransferTotals> DecompressAsync(System.IO.Stream source, System.IO.Stream destination, Bridge.DecompressionOptions options = null, System.IProgress<Bridge.TransferTotals> progress = null, System.Threading.CancellationToken cancellationToken = default) { }
    }
}
