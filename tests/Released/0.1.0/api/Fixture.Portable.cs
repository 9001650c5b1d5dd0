namespace Fixture {
    public class Ballast : Bridge.Runtime.NativeObject {
        public Ballast(bool touch) { }
    }
    public class Box : Bridge.Runtime.NativeObject {
        public Box() { }
        public static Fixture.Box MakeShared() { }
        public void Share(Fixture.Item item) { }
        public Fixture.Item Shared() { }
        public void Give(Fixture.Item item) { }
        public void GiveBoth(Fixture.Item first, Fixture.Item second) { }
        public void Adopt(Fixture.Item item) { }
        public Fixture.Item Take() { }
        public Fixture.Item At(ulong index) { }
        public Fixture.Item Find(int value) { }
        public void Clear() { }
        public void Swap(Fixture.Box other) { }
        public void Watch(Fixture.Item item) { }
        public void Nest(Fixture.Box inner) { }
        public Fixture.Box Nested() { }
        public Fixture.Item Label() { }
        public Fixture.Slice Slice() { }
        public Fixture.Cursor Cursor() { }
        public System.Func<int> Totaller() { }
        public int Total() { }
    }
    public class Bus : Bridge.Runtime.NativeObject {
        public Bus() { }
        public void Share(Fixture.Listener listener) { }
        public void Give(Fixture.Listener listener) { }
        public void Attach(Fixture.Listener listener) { }
        public void Clear() { }
        public Fixture.Listener Last() { }
        public int Publish(int value) { }
    }
    public class Cursor : Bridge.Runtime.NativeObject {
        public Cursor(Fixture.Box box) { }
        public Cursor(Fixture.Cursor other) { }
        public void Assign(Fixture.Cursor other) { }
        public int Total() { }
    }
    public class DeclaredBallast : Bridge.Runtime.NativeObject {
        public DeclaredBallast() { }
    }
    public class Emitter : Bridge.Runtime.NativeObject {
        public Emitter() { }
        public void SetHandler(Fixture.Handler handler) { }
        public void SetFunction(System.Func<int, int> function) { }
        public void SetFarewell(Fixture.Handler handler) { }
        public int Fire(int value) { }
    }
    public enum Failure : int {
        InvalidArgument = 0,
        OutOfRange = 1,
        Logic = 2,
        Overflow = 3,
        BadAlloc = 4,
        Runtime = 5,
        MissingFile = 6,
        Quota = 7,
        Integer = 8,
        InvalidText = 9,
    }
    public delegate void FillThroughCallback(System.Span<byte> value);
    public struct Frame : System.IEquatable<Fixture.Frame> {
        public bool Equals(Fixture.Frame other) { }
        public override bool Equals(object obj) { }
        public override int GetHashCode() { }
        public static bool operator ==(Fixture.Frame left, Fixture.Frame right) { }
        public static bool operator !=(Fixture.Frame left, Fixture.Frame right) { }
        public byte Kind { get { } set { } }
        public uint Length { get { } set { } }
        public System.Span<ushort> Ports { get { } }
        public Fixture.Word Word { get { } set { } }
    }
    public static class Functions {
        public static int WaitAndSum(System.Collections.Generic.IReadOnlyList<Fixture.Item> items) { }
        public static long RecycledCount() { }
        public static Fixture.Item MakeRawItem(int value) { }
        public static Fixture.Item MakeRecycledItem(int value) { }
        public static Fixture.Item[] MakeItems(int count) { }
        public static void DoubleItems(ref Fixture.Item[] items) { }
        public static Fixture.Item FirstOf(System.Collections.Generic.IReadOnlyList<Fixture.Item> items) { }
        public static Fixture.Item FirstPointer(System.Collections.Generic.IReadOnlyList<Fixture.Item> items) { }
        public static int Call(Fixture.Handler handler, int value) { }
        public static int CallUnderNoexcept(Fixture.Handler handler, int value) { }
        public static int CallBehindNoexcept(Fixture.Handler handler, int value) { }
        public static int CallOnThread(Fixture.Handler handler, int value) { }
        public static int CallWithContext(System.Func<int, int> function, int value) { }
        public static void CallAtExit(Fixture.Handler handler) { }
        public static void CallFromThreadLocal(Fixture.Handler handler) { }
        public static void DropAtThreadEnd(Fixture.Handler handler) { }
        public static Fixture.Handler MakeAdder(int addend) { }
        public static byte[] FillThrough(Fixture.FillThroughCallback filler, int size) { }
        public static byte[] RelayBytes(System.Func<byte[]> source) { }
        public static string RelayText(System.Func<string, string> change, string text) { }
        public static void LendBox(System.Action<Fixture.Box> visitor) { }
        public static void Spin(System.Threading.CancellationToken token) { }
        public static long LiveCount() { }
        public static long FaultCount() { }
        public static long AllocationBalance() { }
        public static bool CanFailAllocations() { }
        public static void FailAllocation(int successes) { }
        public static bool StopFailing() { }
        public static void CloseGate() { }
        public static void OpenGate() { }
        public static int WaitingAtGate() { }
        public static void Fail(Fixture.Failure failure, string message) { }
        public static void FailWithErrno(int code) { }
        public static sbyte EchoInt8(sbyte value) { }
        public static ulong EchoUint64(ulong value) { }
        public static long EchoLong(long value) { }
        public static int LongWidth() { }
        public static double EchoDouble(double value) { }
        public static bool Negate(bool value) { }
        public static Fixture.Level EchoLevel(Fixture.Level value) { }
        public static Fixture.Permissions ToggleWrite(Fixture.Permissions value) { }
        public static void Exchange(ref long first, ref long second) { }
        public static int Divide(int dividend, int divisor, out int remainder) { }
        public static string EchoText(string text) { }
        public static string[] EchoTexts(System.Collections.Generic.IReadOnlyList<string> texts) { }
        public static string EchoWide(string text) { }
        public static byte[] BytesOfText(string text) { }
        public static byte[] BytesOfPath(string path) { }
        public static string TextOfBytes(System.ReadOnlySpan<byte> bytes) { }
        public static long LengthOrMinusOne(string text) { }
        public static long CLength(string text) { }
        public static string StaticText(bool present) { }
        public static void UseCLocale() { }
        public static byte[] Reversed(System.ReadOnlySpan<byte> bytes) { }
        public static void Fill(System.Span<byte> target, byte value) { }
        public static ulong AddressOf(System.ReadOnlySpan<byte> bytes) { }
        public static long SumShortRun(System.ReadOnlySpan<int> values) { }
        public static long SumFour(System.ReadOnlySpan<int> values) { }
        public static void FillPairs(System.Span<int> target, int pairs) { }
        public static void FillGrid(System.Span<byte> cells, ulong rows, ulong columns) { }
        public static void WaitAndIncrement(System.Span<byte> bytes) { }
        public static byte[] Oversized() { }
        public static void Mirror(ref Fixture.Point[] points) { }
        public static Fixture.Record EchoRecord(Fixture.Record record) { }
        public static Fixture.Frame DecodeFrame(System.ReadOnlySpan<byte> bytes) { }
        public static byte[] EncodeFrame(Fixture.Frame frame) { }
        public static int[] PaddedLayout() { }
    }
    public delegate int Handler(int value);
    public class Item : Bridge.Runtime.NativeObject {
        public Item(int value) { }
        public int Value() { }
        public void SetValue(int value) { }
        public string Name() { }
        public void Linger(int checks) { }
        public int WaitAndAdd() { }
        public int WaitAndAdd(Fixture.Item other) { }
        public int Tag { get { } set { } }
    }
    public enum Level : long {
        Lowest = -9223372036854775808,
        Zero = 0,
        Highest = 9223372036854775807,
    }
    public class Link : Bridge.Runtime.NativeObject {
        public Link() { }
        public Link(Fixture.Link previous) { }
    }
    public class Listener : Bridge.Runtime.NativeObject {
        public Listener() { }
        public virtual int Notify(int value) { }
        public void Join(Fixture.Bus bus) { }
    }
    public struct Padded : System.IEquatable<Fixture.Padded> {
        public Padded(bool flag, double number, ushort tail) { }
        public bool Equals(Fixture.Padded other) { }
        public override bool Equals(object obj) { }
        public override int GetHashCode() { }
        public static bool operator ==(Fixture.Padded left, Fixture.Padded right) { }
        public static bool operator !=(Fixture.Padded left, Fixture.Padded right) { }
        public bool Flag { get { } set { } }
        public double Number { get { } set { } }
        public ushort Tail { get { } set { } }
    }
    [System.Flags] public enum Permissions : byte {
        None = 0,
        Read = 1,
        Write = 2,
        All = 255,
    }
    public struct Point : System.IEquatable<Fixture.Point> {
        public Point(int x, int y) { }
        public bool Equals(Fixture.Point other) { }
        public override bool Equals(object obj) { }
        public override int GetHashCode() { }
        public static bool operator ==(Fixture.Point left, Fixture.Point right) { }
        public static bool operator !=(Fixture.Point left, Fixture.Point right) { }
        public int X { get { } set { } }
        public int Y { get { } set { } }
    }
    public class QuotaException : Bridge.Runtime.NativeException {
        public QuotaException(string message) { }
        public QuotaException(string message, System.Exception innerException) { }
        public int Limit { get { } }
    }
    public sealed class Record {
        public Record() { }
        public string Name { get { } set { } }
        public string[] Tags { get { } set { } }
        public System.Collections.Generic.Dictionary<string, int> Counts { get { } set { } }
    }
    public class Shelf : Bridge.Runtime.NativeObject {
        public Shelf(int count) { }
        public Fixture.Item First() { }
        public Fixture.Item[] Items { get { } set { } }
    }
    public class Slice : Bridge.Runtime.NativeObject {
        public Slice(Fixture.Slice other) { }
        public void Assign(Fixture.Slice other) { }
        public int Total() { }
    }
    public class Ticker : Bridge.Runtime.NativeObject {
        public Ticker(Fixture.Handler handler) { }
        public void StopOn(System.Threading.CancellationToken token) { }
        public bool IsRunning() { }
    }
    public class Tree : Bridge.Runtime.NativeObject {
        public Tree() { }
        public void Graft(Fixture.Tree.Branch branch) { }
        public Fixture.Tree.Branch Prune() { }
        public Fixture.Tree.Branch Sprout() { }
        public Fixture.Tree.Branch Trunk() { }
        public static Fixture.Tree.Branch SproutFrom(Fixture.Tree tree) { }
        public Fixture.Tree Clone() { }
        public void Watch(Fixture.Tree other) { }
        public class Branch : Bridge.Runtime.NativeObject {
            public Branch(Fixture.Tree tree) { }
            public int Height() { }
        }
    }
    public struct Word : System.IEquatable<Fixture.Word> {
        public bool Equals(Fixture.Word other) { }
        public override bool Equals(object obj) { }
        public override int GetHashCode() { }
        public static bool operator ==(Fixture.Word left, Fixture.Word right) { }
        public static bool operator !=(Fixture.Word left, Fixture.Word right) { }
        public uint Bits { get { } set { } }
        public float Number { get { } set { } }
    }
}
