namespace Bridge.Runtime {
    public static class CallbackErrors {
        public static event System.Action<System.Exception> Unhandled;
    }
    public sealed class LiveObject : System.IEquatable<Bridge.Runtime.LiveObject> {
        public LiveObject(System.Type Type, string StackTrace) { }
        public override string ToString() { }
        public static bool operator !=(Bridge.Runtime.LiveObject left, Bridge.Runtime.LiveObject right) { }
        public static bool operator ==(Bridge.Runtime.LiveObject left, Bridge.Runtime.LiveObject right) { }
        public override int GetHashCode() { }
        public override bool Equals(object obj) { }
        public bool Equals(Bridge.Runtime.LiveObject other) { }
        public void Deconstruct(out System.Type Type, out string StackTrace) { }
        public System.Type Type { get { } init { } }
        public string StackTrace { get { } init { } }
    }
    public static class LiveObjects {
        public static System.Collections.Generic.IReadOnlyDictionary<System.Type, long> CountByType() { }
        public static System.Collections.Generic.IReadOnlyList<Bridge.Runtime.LiveObject> Origins() { }
        public static bool TrackOrigins { get { } set { } }
    }
    public class NativeException : System.Exception {
        public NativeException() { }
        public NativeException(string message) { }
        public NativeException(string message, System.Exception innerException) { }
        public string NativeType { get { } }
    }
    public abstract class NativeObject : System.IDisposable {
        private NativeObject() { }
        public static bool operator ==(Bridge.Runtime.NativeObject left, Bridge.Runtime.NativeObject right) { }
        public static bool operator !=(Bridge.Runtime.NativeObject left, Bridge.Runtime.NativeObject right) { }
        public void Dispose() { }
        public override bool Equals(object obj) { }
        public override int GetHashCode() { }
        public override string ToString() { }
        protected virtual void Dispose(bool disposing) { }
        public bool IsDisposed { get { } }
    }
    public abstract class Union {
        protected Union(int index, object value) { }
        public override bool Equals(object obj) { }
        public override int GetHashCode() { }
        public override string ToString() { }
        protected T Expect<T>(int index) { }
        public int Index { get { } }
        public object Value { get { } }
    }
}
