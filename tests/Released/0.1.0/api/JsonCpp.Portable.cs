namespace JsonCpp {
    public abstract class CharReader : Bridge.Runtime.NativeObject {
        public abstract bool Parse(string beginDoc, JsonCpp.Value root, out string errs);
        protected CharReader() { }
        public abstract class Factory : Bridge.Runtime.NativeObject {
            public abstract JsonCpp.CharReader NewCharReader();
            protected Factory() { }
        }
    }
    public class CharReaderBuilder : JsonCpp.CharReader.Factory {
        public CharReaderBuilder() { }
        public bool Validate(JsonCpp.Value invalid) { }
        public static void SetDefaults(JsonCpp.Value settings) { }
        public static void StrictMode(JsonCpp.Value settings) { }
        public override JsonCpp.CharReader NewCharReader() { }
        public JsonCpp.Value Settings { get { } set { } }
        public JsonCpp.Value this[string key] { get { } set { } }
    }
    public enum CommentPlacement : int {
        CommentBefore = 0,
        CommentAfterOnSameLine = 1,
        CommentAfter = 2,
        NumberOfCommentPlacement = 3,
    }
    public class Exception : Bridge.Runtime.NativeException {
        public Exception(string message) { }
        public Exception(string message, System.Exception innerException) { }
    }
    public class FastWriter : JsonCpp.Writer {
        public FastWriter() { }
        public void EnableYAMLCompatibility() { }
        public void DropNullPlaceholders() { }
        public void OmitEndingLineFeed() { }
        public override string Write(JsonCpp.Value root) { }
    }
    public class Features : Bridge.Runtime.NativeObject {
        public static JsonCpp.Features All() { }
        public static JsonCpp.Features StrictMode() { }
        public Features() { }
        public bool AllowComments { get { } set { } }
        public bool StrictRoot { get { } set { } }
        public bool AllowDroppedNullPlaceholders { get { } set { } }
        public bool AllowNumericKeys { get { } set { } }
    }
    public static class Functions {
        public const int JsonUseException = 1;
        public const int JsonUseNullref = 1;
        public const int JsonUseInt64DoubleConversion = 1;
        public const int JsoncppVersionMajor = 1;
        public const int JsoncppVersionMinor = 9;
        public const int JsoncppVersionPatch = 5;
        public const int JsoncppVersionHexa = 17368320;
        public const int JsoncppUsingSecureMemory = 0;
        public static void ThrowRuntimeError(string msg) { }
        public static void ThrowLogicError(string msg) { }
        public static void Swap(JsonCpp.Value a, JsonCpp.Value b) { }
        public static bool ParseFromStream(JsonCpp.CharReader.Factory arg1, System.IO.Stream arg2, JsonCpp.Value root, ref string errs) { }
        public static string WriteString(JsonCpp.StreamWriter.Factory factory, JsonCpp.Value root) { }
        public static string ValueToString(int value) { }
        public static string ValueToString(uint value) { }
        public static string ValueToString(long value) { }
        public static string ValueToString(ulong value) { }
        public static string ValueToString(double value) { }
        public static string ValueToString(double value, uint precision) { }
        public static string ValueToString(double value, uint precision, JsonCpp.PrecisionType precisionType) { }
        public static string ValueToString(bool value) { }
        public static string ValueToQuotedString(string value) { }
        public static string JsoncppVersionString { get { } }
    }
    public class LogicError : JsonCpp.Exception {
        public LogicError(string message) { }
        public LogicError(string message, System.Exception innerException) { }
    }
    public class Path : Bridge.Runtime.NativeObject {
        public Path(string path) { }
        public Path(string path, JsonCpp.PathArgument a1) { }
        public Path(string path, JsonCpp.PathArgument a1, JsonCpp.PathArgument a2) { }
        public Path(string path, JsonCpp.PathArgument a1, JsonCpp.PathArgument a2, JsonCpp.PathArgument a3) { }
        public Path(string path, JsonCpp.PathArgument a1, JsonCpp.PathArgument a2, JsonCpp.PathArgument a3, JsonCpp.PathArgument a4) { }
        public Path(string path, JsonCpp.PathArgument a1, JsonCpp.PathArgument a2, JsonCpp.PathArgument a3, JsonCpp.PathArgument a4, JsonCpp.PathArgument a5) { }
        public JsonCpp.Value Resolve(JsonCpp.Value root) { }
        public JsonCpp.Value Resolve(JsonCpp.Value root, JsonCpp.Value defaultValue) { }
        public JsonCpp.Value Make(JsonCpp.Value root) { }
    }
    public class PathArgument : Bridge.Runtime.NativeObject {
        public PathArgument() { }
        public PathArgument(uint index) { }
        public PathArgument(string key) { }
    }
    public enum PrecisionType : int {
        SignificantDigits = 0,
        DecimalPlaces = 1,
    }
    public class Reader : Bridge.Runtime.NativeObject {
        public Reader() { }
        public Reader(JsonCpp.Features features) { }
        public bool Parse(string document, JsonCpp.Value root) { }
        public bool Parse(string document, JsonCpp.Value root, bool collectComments) { }
        public bool Parse(System.IO.Stream @is, JsonCpp.Value root) { }
        public bool Parse(System.IO.Stream @is, JsonCpp.Value root, bool collectComments) { }
        public string GetFormatedErrorMessages() { }
        public string GetFormattedErrorMessages() { }
        public JsonCpp.Reader.StructuredError[] GetStructuredErrors() { }
        public bool PushError(JsonCpp.Value value, string message) { }
        public bool PushError(JsonCpp.Value value, string message, JsonCpp.Value extra) { }
        public bool Good() { }
        public sealed class StructuredError {
            public StructuredError() { }
            public long OffsetStart { get { } set { } }
            public long OffsetLimit { get { } set { } }
            public string Message { get { } set { } }
        }
    }
    public class RuntimeError : JsonCpp.Exception {
        public RuntimeError(string message) { }
        public RuntimeError(string message, System.Exception innerException) { }
    }
    public class StaticString : Bridge.Runtime.NativeObject {
        public StaticString(string czstring) { }
        public override string ToString() { }
        public string CStr() { }
    }
    public class StreamWriter : Bridge.Runtime.NativeObject {
        private StreamWriter() { }
        public int Write(JsonCpp.Value root, System.IO.Stream sout) { }
        public abstract class Factory : Bridge.Runtime.NativeObject {
            public abstract JsonCpp.StreamWriter NewStreamWriter();
            protected Factory() { }
        }
    }
    public class StreamWriterBuilder : JsonCpp.StreamWriter.Factory {
        public StreamWriterBuilder() { }
        public bool Validate(JsonCpp.Value invalid) { }
        public static void SetDefaults(JsonCpp.Value settings) { }
        public override JsonCpp.StreamWriter NewStreamWriter() { }
        public JsonCpp.Value Settings { get { } set { } }
        public JsonCpp.Value this[string key] { get { } set { } }
    }
    public class StyledStreamWriter : Bridge.Runtime.NativeObject {
        public StyledStreamWriter() { }
        public StyledStreamWriter(string indentation) { }
        public void Write(System.IO.Stream @out, JsonCpp.Value root) { }
    }
    public class StyledWriter : JsonCpp.Writer {
        public StyledWriter() { }
        public override string Write(JsonCpp.Value root) { }
    }
    public class Value : Bridge.Runtime.NativeObject, System.IComparable<JsonCpp.Value>, System.Collections.Generic.IEnumerable<JsonCpp.Value>, System.Collections.IEnumerable {
        public const long MinLargestInt = -9223372036854775808;
        public const long MaxLargestInt = 9223372036854775807;
        public const ulong MaxLargestUInt = 18446744073709551615;
        public const int MinInt = -2147483648;
        public const int MaxInt = 2147483647;
        public const uint MaxUInt = 4294967295;
        public const long MinInt64 = -9223372036854775808;
        public const long MaxInt64 = 9223372036854775807;
        public const ulong MaxUInt64 = 18446744073709551615;
        public const uint DefaultRealPrecision = 17;
        public const double MaxUInt64AsDouble = 1.8446744073709552E+19D;
        public static JsonCpp.Value NullSingleton() { }
        public Value() { }
        public Value(JsonCpp.ValueType type) { }
        public Value(int value) { }
        public Value(uint value) { }
        public Value(long value) { }
        public Value(ulong value) { }
        public Value(double value) { }
        public Value(string value) { }
        public Value(JsonCpp.StaticString value) { }
        public Value(bool value) { }
        public Value(JsonCpp.Value other) { }
        public void Assign(JsonCpp.Value other) { }
        public void Swap(JsonCpp.Value other) { }
        public void SwapPayload(JsonCpp.Value other) { }
        public void Copy(JsonCpp.Value other) { }
        public void CopyPayload(JsonCpp.Value other) { }
        public JsonCpp.ValueType Type() { }
        public static bool operator <(JsonCpp.Value left, JsonCpp.Value other) { }
        public static bool operator >(JsonCpp.Value left, JsonCpp.Value other) { }
        public static bool operator <=(JsonCpp.Value left, JsonCpp.Value other) { }
        public static bool operator >=(JsonCpp.Value left, JsonCpp.Value other) { }
        public int CompareTo(JsonCpp.Value other) { }
        public int Compare(JsonCpp.Value other) { }
        public string AsCString() { }
        public string AsString() { }
        public int AsInt() { }
        public uint AsUInt() { }
        public long AsInt64() { }
        public ulong AsUInt64() { }
        public long AsLargestInt() { }
        public ulong AsLargestUInt() { }
        public float AsFloat() { }
        public double AsDouble() { }
        public bool AsBool() { }
        public bool IsNull() { }
        public bool IsBool() { }
        public bool IsInt() { }
        public bool IsInt64() { }
        public bool IsUInt() { }
        public bool IsUInt64() { }
        public bool IsIntegral() { }
        public bool IsDouble() { }
        public bool IsNumeric() { }
        public bool IsString() { }
        public bool IsArray() { }
        public bool IsObject() { }
        public bool IsConvertibleTo(JsonCpp.ValueType other) { }
        public uint Size() { }
        public bool Empty() { }
        public bool ToBoolean() { }
        public void Clear() { }
        public void Resize(uint newSize) { }
        public JsonCpp.Value Get(uint index, JsonCpp.Value defaultValue) { }
        public bool IsValidIndex(uint index) { }
        public JsonCpp.Value Append(JsonCpp.Value value) { }
        public bool Insert(uint index, JsonCpp.Value newValue) { }
        public JsonCpp.Value Get(string key, JsonCpp.Value defaultValue) { }
        public JsonCpp.Value Find(string begin) { }
        public JsonCpp.Value Demand(string begin) { }
        public void RemoveMember(string key) { }
        public bool RemoveMember(string key, JsonCpp.Value removed) { }
        public bool RemoveIndex(uint index, JsonCpp.Value removed) { }
        public bool IsMember(string key) { }
        public string[] GetMemberNames() { }
        public void SetComment(string comment, JsonCpp.CommentPlacement placement) { }
        public bool HasComment(JsonCpp.CommentPlacement placement) { }
        public string GetComment(JsonCpp.CommentPlacement placement) { }
        public string ToStyledString() { }
        public JsonCpp.ValueIterator Begin() { }
        public JsonCpp.ValueIterator End() { }
        public void SetOffsetStart(long start) { }
        public void SetOffsetLimit(long limit) { }
        public long GetOffsetStart() { }
        public long GetOffsetLimit() { }
        public static void ShiftRight(System.IO.Stream arg1, JsonCpp.Value arg2) { }
        public static void WriteTo(System.IO.Stream arg1, JsonCpp.Value root) { }
        public override string ToString() { }
        public System.Collections.Generic.IEnumerator<JsonCpp.Value> GetEnumerator() { }
        public override int GetHashCode() { }
        System.Collections.IEnumerator System.Collections.IEnumerable.GetEnumerator() { }
        public static JsonCpp.Value Null { get { } }
        public static JsonCpp.Value NullRef { get { } }
        public JsonCpp.Value this[uint index] { get { } set { } }
        public JsonCpp.Value this[int index] { get { } set { } }
        public JsonCpp.Value this[string key] { get { } set { } }
        public JsonCpp.Value this[JsonCpp.StaticString key] { get { } set { } }
    }
    public class ValueConstIterator : JsonCpp.ValueIteratorBase {
        public ValueConstIterator() { }
        public ValueConstIterator(JsonCpp.ValueIterator other) { }
        public void Assign(JsonCpp.ValueIteratorBase other) { }
        public void Increment() { }
        public void Decrement() { }
        public JsonCpp.Value Dereference() { }
    }
    public class ValueIterator : JsonCpp.ValueIteratorBase {
        public ValueIterator() { }
        public ValueIterator(JsonCpp.ValueConstIterator other) { }
        public ValueIterator(JsonCpp.ValueIterator other) { }
        public void Assign(JsonCpp.ValueIterator other) { }
        public void Increment() { }
        public void Decrement() { }
        public JsonCpp.Value Dereference() { }
    }
    public class ValueIteratorBase : Bridge.Runtime.NativeObject {
        public static int operator -(JsonCpp.ValueIteratorBase left, JsonCpp.ValueIteratorBase other) { }
        public JsonCpp.Value Key() { }
        public uint Index() { }
        public string Name() { }
        public string MemberName() { }
        public string MemberName(ref string end) { }
        public ValueIteratorBase() { }
        public override int GetHashCode() { }
    }
    public enum ValueType : int {
        NullValue = 0,
        IntValue = 1,
        UintValue = 2,
        RealValue = 3,
        StringValue = 4,
        BooleanValue = 5,
        ArrayValue = 6,
        ObjectValue = 7,
    }
    public abstract class Writer : Bridge.Runtime.NativeObject {
        public abstract string Write(JsonCpp.Value root);
        protected Writer() { }
    }
}
