namespace Gallery {
    public class BadFormat : System.FormatException {
        public BadFormat(string message) { }
        public BadFormat(string message, System.Exception innerException) { }
    }
    public class BadKey : System.ArgumentOutOfRangeException {
        public BadKey(string message) { }
        public BadKey(string message, System.Exception innerException) { }
    }
    public class BadToken : Bridge.Runtime.NativeException {
        public BadToken(string message) { }
        public BadToken(string message, System.Exception innerException) { }
        public string Token { get { } }
    }
    public struct Buttons : System.IEquatable<Gallery.Buttons> {
        public bool Equals(Gallery.Buttons other) { }
        public override bool Equals(object obj) { }
        public override int GetHashCode() { }
        public static bool operator ==(Gallery.Buttons left, Gallery.Buttons right) { }
        public static bool operator !=(Gallery.Buttons left, Gallery.Buttons right) { }
        public System.Span<bool> Pressed { get { } }
    }
    public class Caption : Bridge.Runtime.NativeObject {
        public void SetTitle(string title) { }
        public void SetBody(string body) { }
        public void SetSizes(System.ReadOnlySpan<int> sizes) { }
        public string Text() { }
        public Caption() { }
    }
    public sealed class Cell : Bridge.Runtime.Union {
        public Cell() { }
        public Cell(double value) { }
        public static implicit operator Gallery.Cell(double value) { }
        public Cell(string value) { }
        public static implicit operator Gallery.Cell(string value) { }
        public Cell(Gallery.Point[] value) { }
        public static implicit operator Gallery.Cell(Gallery.Point[] value) { }
        public bool IsEmpty { get { } }
        public bool IsDouble { get { } }
        public double AsDouble { get { } }
        public bool IsString { get { } }
        public string AsString { get { } }
        public bool IsPointArray { get { } }
        public Gallery.Point[] AsPointArray { get { } }
    }
    public class Coin : Bridge.Runtime.NativeObject {
        public Coin(int value) { }
        public int Value() { }
        public override int GetHashCode() { }
    }
    public enum Color : byte {
        Red = 1,
        DarkGreen = 2,
        LightBlue = 255,
    }
    public sealed class Copier : Gallery.Scanner {
        public int Copy() { }
        public Copier() { }
        public int Print() { }
        public static implicit operator Gallery.Printer(Gallery.Copier value) { }
        public override sealed Gallery.Device Self() { }
    }
    public class Cursor : Bridge.Runtime.NativeObject {
        private Cursor() { }
        public int Remaining() { }
    }
    public class Depth : Bridge.Runtime.NativeObject {
        public int GetDepth() { }
        public int GetDepth(int scale) { }
        public Depth() { }
    }
    public class Device : Bridge.Runtime.NativeObject {
        public virtual Gallery.Device Self() { }
        public Device() { }
        public int Serial { get { } set { } }
    }
    public enum Distance : long {
        Nearest = -9223372036854775808,
        Farthest = 9223372036854775807,
    }
    public enum Failure : int {
        InvalidArgument = 0,
        Domain = 1,
        Length = 2,
        OutOfRange = 3,
        Logic = 4,
        Overflow = 5,
        BadAlloc = 6,
        Runtime = 7,
        Denied = 8,
        MissingFile = 9,
        Parse = 10,
        UnknownWord = 11,
        BadKey = 12,
        BadFormat = 13,
        Number = 14,
        Garbled = 15,
    }
    public class Feed : Bridge.Runtime.NativeObject {
        public Gallery.Subscription Subscribe() { }
        public Feed() { }
    }
    public class Folder : Bridge.Runtime.NativeObject {
        public void Add(Gallery.Folder folder) { }
        public void AddNew() { }
        public Gallery.Folder Child(ulong index) { }
        public long OwnersOfChild(ulong index) { }
        public Folder() { }
    }
    public delegate string Formatter(int[] arg1, string arg2);
    public class FormulaError : Bridge.Runtime.NativeObject {
        public FormulaError(string message) { }
        public string GetMsg() { }
    }
    public static class Functions {
        public const int MaxItems = 64;
        public const double GoldenRatio = 1.618D;
        public const Gallery.Color DefaultColor = (Gallery.Color)(2);
        public const int UnnamedLimit = 9;
        public const float GalleryScale = 2.5F;
        public const long GalleryOffset = -1099511627776;
        public const uint MayLook = 16;
        public const uint MayTouch = 32;
        public const uint MayDoBoth = 48;
        public static bool Echo(bool value) { }
        public static sbyte Echo(sbyte value) { }
        public static byte Echo(byte value) { }
        public static short Echo(short value) { }
        public static ushort Echo(ushort value) { }
        public static int Echo(int value) { }
        public static uint Echo(uint value) { }
        public static long Echo(long value) { }
        public static ulong Echo(ulong value) { }
        public static float Echo(float value) { }
        public static double Echo(double value) { }
        public static char Echo(char value) { }
        public static Gallery.Color Echo(Gallery.Color value) { }
        public static Gallery.Distance Echo(Gallery.Distance value) { }
        public static Gallery.Mask Echo(Gallery.Mask value) { }
        public static Gallery.Weekday Echo(Gallery.Weekday value) { }
        public static Gallery.Permission Echo(Gallery.Permission value) { }
        public static byte EchoChar(byte value) { }
        public static char EchoWideChar(char value) { }
        public static uint EchoCodePoint(uint value) { }
        public static long EchoLong(long value) { }
        public static ulong EchoUnsignedLong(ulong value) { }
        public static ulong EchoSize(ulong value) { }
        public static long EchoDifference(long value) { }
        public static long[] EchoLongs(System.ReadOnlySpan<long> values) { }
        public static int BytesInLong() { }
        public static void NegateLongs(System.Span<long> values) { }
        public static void Advance(ref int number, ref long wide, ref bool flag, ref Gallery.Color color) { }
        public static int ReadOr() { }
        public static int ReadOr(int? value) { }
        public static string EchoString(string text) { }
        public static string LongerOf(string a, string b) { }
        public static string WithoutFirstByte(string text) { }
        public static string EchoCString(string text) { }
        public static string NoText() { }
        public static string EchoWide(string text) { }
        public static string EchoWideView(string text) { }
        public static string EchoWideCString(string text) { }
        public static string EchoUtf8(string text) { }
        public static string EchoUtf16(string text) { }
        public static string EchoUtf32(string text) { }
        public static ulong CountBytes(string text) { }
        public static ulong CountCodePoints(string text) { }
        public static string FileNameOf(string path) { }
        public static string InvalidUtf8() { }
        public static string LoneSurrogate() { }
        public static void Exclaim(ref string text) { }
        public static void ExclaimWide(ref string text) { }
        public static string FirstBytes(string text) { }
        public static string Join(System.Collections.Generic.IReadOnlyList<string> parts) { }
        public static string Join(System.Collections.Generic.IReadOnlyList<string> parts, string separator) { }
        public static Gallery.Segment Reversed(Gallery.Segment segment) { }
        public static void Shift(ref Gallery.Point point, int step) { }
        public static Gallery.Packet EchoPacket(Gallery.Packet packet) { }
        public static Gallery.Word WordOf(uint whole) { }
        public static Gallery.Settings EchoSettings(Gallery.Settings settings) { }
        public static void RetryMore(ref Gallery.Settings settings) { }
        public static Gallery.Tree UnderRoot(Gallery.Tree tree) { }
        public static int[] EchoInts(System.ReadOnlySpan<int> values) { }
        public static bool[] EchoBools(System.ReadOnlySpan<bool> values) { }
        public static Gallery.Color[] EchoColors(System.ReadOnlySpan<Gallery.Color> values) { }
        public static Gallery.Point[] EchoPoints(System.ReadOnlySpan<Gallery.Point> values) { }
        public static string[] EchoStrings(System.Collections.Generic.IReadOnlyList<string> values) { }
        public static int[][] EchoRows(System.Collections.Generic.IReadOnlyList<int[]> rows) { }
        public static int[] EchoDeque(System.Collections.Generic.IReadOnlyList<int> values) { }
        public static double[] EchoTriple(System.ReadOnlySpan<double> values) { }
        public static string[] EchoTwoStrings(System.Collections.Generic.IReadOnlyList<string> values) { }
        public static System.Collections.Generic.Dictionary<string, int> EchoMap(System.Collections.Generic.IReadOnlyDictionary<string, int> entries) { }
        public static System.Collections.Generic.Dictionary<int, Gallery.Point> EchoHashMap(System.Collections.Generic.IReadOnlyDictionary<int, Gallery.Point> entries) { }
        public static System.Collections.Generic.HashSet<string> EchoSet(System.Collections.Generic.IReadOnlySet<string> values) { }
        public static System.Collections.Generic.HashSet<Gallery.Color> EchoHashSet(System.Collections.Generic.IReadOnlySet<Gallery.Color> values) { }
        public static System.Collections.Generic.Dictionary<string, (int, System.Collections.Generic.HashSet<string>)?[]> EchoNested(System.Collections.Generic.IReadOnlyDictionary<string, (int, System.Collections.Generic.HashSet<string>)?[]> nested) { }
        public static ulong AddressOf(System.ReadOnlySpan<byte> bytes) { }
        public static void CountUp(System.Span<int> values) { }
        public static int[] AllButFirst(System.ReadOnlySpan<int> values) { }
        public static int SumOfTwo(System.ReadOnlySpan<int> values) { }
        public static string LastOf(System.Collections.Generic.IReadOnlyList<string> values) { }
        public static double Total(System.ReadOnlySpan<double> values) { }
        public static int Largest(System.ReadOnlySpan<int> first) { }
        public static void SwapEnds(ref string[] names) { }
        public static void AppendOrigin(ref Gallery.Point[] points) { }
        public static void SortNames(ref string[] names) { }
        public static void Tally(ref System.Collections.Generic.Dictionary<string, int> counts, string key) { }
        public static int? EchoOptionalInt(int? value) { }
        public static string EchoOptionalString(string value) { }
        public static Gallery.Point? EchoOptionalPoint(Gallery.Point? value) { }
        public static int[] EchoOptionalInts(int[] value) { }
        public static void Toggle(ref int? value) { }
        public static (string, int) Swapped((int, string) pair) { }
        public static (bool, Gallery.Point, (long, string)) EchoTuple((bool, Gallery.Point, (long, string)) value) { }
        public static (int, int, int, int, int, int, int, bool, string) EchoNine((int, int, int, int, int, int, int, bool, string) value) { }
        public static Gallery.Int32OrString EchoVariant(Gallery.Int32OrString value) { }
        public static Gallery.Cell[] EchoCells(System.Collections.Generic.IReadOnlyList<Gallery.Cell> cells) { }
        public static System.TimeSpan Doubled(System.TimeSpan time) { }
        public static System.TimeSpan EchoNanoseconds(System.TimeSpan time) { }
        public static double InSeconds(System.TimeSpan time) { }
        public static System.TimeSpan LongestTime() { }
        public static System.DateTimeOffset Later(System.DateTimeOffset start, System.TimeSpan delay) { }
        public static long UnixSeconds(System.DateTimeOffset time) { }
        public static void Fail(Gallery.Failure failure, string message) { }
        public static string Greet(Gallery.Named named) { }
        public static void Rename(Gallery.Named named, string name) { }
        public static Gallery.Square FixedSquare() { }
        public static string Describe(Gallery.Shape shape) { }
        public static Gallery.Named NamedSquare() { }
        public static Gallery.Shape[] MakeShapes() { }
        public static string Bracketed(Gallery.Term term) { }
        public static int SerialOf(Gallery.Printer printer) { }
        public static string Which(string value) { }
        public static string Which(long value) { }
        public static int Revision() { }
        public static Gallery.IntBox Boxed(int value) { }
        public static Gallery.Token NextToken(Gallery.Token token) { }
        public static void ClearToken(Gallery.Token token) { }
        public static Gallery.Token EchoShared(Gallery.Token token) { }
        public static Gallery.Token EchoUnique(Gallery.Token token) { }
        public static Gallery.Token EchoOptionalToken(Gallery.Token token) { }
        public static Gallery.Ticket EchoTicket(Gallery.Ticket ticket) { }
        public static int IdOf(Gallery.Token token) { }
        public static Gallery.Token SecondOf(System.Collections.Generic.IReadOnlyList<Gallery.Token> tokens) { }
        public static System.Collections.Generic.Dictionary<int, Gallery.Token[]> GroupByParity(System.Collections.Generic.IReadOnlyList<Gallery.Token> tokens) { }
        public static string FormatWith(Gallery.Formatter formatter) { }
        public static System.Func<int, int> Twice(System.Func<int, int> step) { }
        public static int CallWithContext(System.Func<int, int> function) { }
        public static bool IsStopped(System.Threading.CancellationToken token) { }
        public static int WellNamed() { }
        public static string Pick(string value) { }
        public static string PickView(string value) { }
        public static byte[] ReverseBytes(System.ReadOnlySpan<byte> data) { }
        public static int LengthOrZero(string text) { }
        public static Gallery.Token RequireToken(Gallery.Token token) { }
        public static int LastNumber(System.ReadOnlySpan<int> numbers) { }
        public static void FillPairs(System.Span<byte> target, int pairs) { }
        public static bool Split(string text, out string head, out int rest) { }
        public static Gallery.Token NewToken(int id) { }
        public static Gallery.Token PooledToken(int id) { }
        public static void RunStep(System.Action step) { }
        public static void Bump(Gallery.Tally tally) { }
        public static int CountTrue(System.ReadOnlySpan<bool> flags) { }
        public static int CountPressed(Gallery.Buttons buttons) { }
        public static Gallery.Interval[] Intervals() { }
        public static bool TakesWide(string value) { }
        public static System.TimeSpan LongestWait() { }
        public static Gallery.Generic Widen(Gallery.Generic refValue) { }
        public static int RunAndDrop(Gallery.Plugin plugin) { }
        public static void Evaluate(string formula) { }
        public static void Tokenize() { }
        public static System.Collections.Generic.HashSet<Gallery.Coin> EqualCoins() { }
        public static System.Collections.Generic.Dictionary<Gallery.Coin, int> AgesOfEqualCoins() { }
        public static System.Collections.Generic.HashSet<System.TimeSpan> CloseTimes() { }
        public static ulong CountSeconds(System.Collections.Generic.IReadOnlyDictionary<System.TimeSpan, int> events) { }
        public static bool WaitsForEver(Gallery.Patience patience) { }
        public static double LargerNumber(double a, double b) { }
        public static double Unlimited { get { } }
        public static string Motto { get { } }
        public static Gallery.Point UnitPoint { get { } }
        public static int[] Primes { get { } }
        public static int Verbosity { get { } set { } }
        public static int TokensRecycled { get { } set { } }
        public static int StepsFinished { get { } set { } }
        public static string GalleryVersion { get { } }
    }
    public struct Generic : System.IEquatable<Gallery.Generic> {
        public Generic(int gcnewValue) { }
        public bool Equals(Gallery.Generic other) { }
        public override bool Equals(object obj) { }
        public override int GetHashCode() { }
        public static bool operator ==(Gallery.Generic left, Gallery.Generic right) { }
        public static bool operator !=(Gallery.Generic left, Gallery.Generic right) { }
        public int Gcnew { get { } set { } }
    }
    public class Grid : Bridge.Runtime.NativeObject {
        public double Invoke(int row, int column) { }
        public Grid() { }
        public double this[int row, int column] { get { } set { } }
    }
    public class Indexed : Gallery.Sized {
        public Indexed() { }
        public int this[ulong index] { get { } }
    }
    public sealed class Int32OrString : Bridge.Runtime.Union {
        public Int32OrString(int value) { }
        public static implicit operator Gallery.Int32OrString(int value) { }
        public Int32OrString(string value) { }
        public static implicit operator Gallery.Int32OrString(string value) { }
        public bool IsInt32 { get { } }
        public int AsInt32 { get { } }
        public bool IsString { get { } }
        public string AsString { get { } }
    }
    public class IntBox : Bridge.Runtime.NativeObject {
        public IntBox(int content) { }
        public int Get() { }
        public void Set(int content) { }
    }
    public class Interval : Bridge.Runtime.NativeObject {
        public Interval(int low, int high) { }
        public int Low { get { } set { } }
        public int High { get { } set { } }
    }
    public class Journal : Bridge.Runtime.NativeObject {
        public Gallery.JournalCursor First() { }
        public Journal() { }
    }
    public abstract class JournalCursor : Bridge.Runtime.NativeObject {
        public abstract string Entry();
        protected JournalCursor() { }
    }
    public class Ledger : Bridge.Runtime.NativeObject, System.Collections.Generic.IEnumerable<(string, Gallery.Money)>, System.Collections.IEnumerable {
        public void Open(string name, int cents) { }
        public Ledger() { }
        public System.Collections.Generic.IEnumerator<(string, Gallery.Money)> GetEnumerator() { }
        System.Collections.IEnumerator System.Collections.IEnumerable.GetEnumerator() { }
        public Gallery.Money this[string name] { get { } set { } }
    }
    public class Link : Bridge.Runtime.NativeObject {
        public Link() { }
        public int Value { get { } set { } }
        public Gallery.Link Next { get { } set { } }
    }
    public abstract class Listener : Bridge.Runtime.NativeObject {
        public abstract int Hear(int value);
        protected Listener() { }
    }
    public enum Mask : ulong {
        All = 18446744073709551615,
    }
    public class Meter : Bridge.Runtime.NativeObject {
        public const int Digits = 6;
        public Meter() { }
        public Meter(int start) { }
        public Meter(int start, int step) { }
        public static Gallery.Meter FromText(string text) { }
        public int Advance() { }
        public int Advance(int stepCount) { }
        public Gallery.Meter.Reading Read() { }
        public int Tick() { }
        public static string Maker { get { } set { } }
        public int Step { get { } set { } }
        public int First { get { } }
        public string[] Notes { get { } set { } }
        public Gallery.Point Position { get { } set { } }
        public struct Reading : System.IEquatable<Gallery.Meter.Reading> {
            public Reading(double amount, Gallery.Meter.Unit unit) { }
            public bool Equals(Gallery.Meter.Reading other) { }
            public override bool Equals(object obj) { }
            public override int GetHashCode() { }
            public static bool operator ==(Gallery.Meter.Reading left, Gallery.Meter.Reading right) { }
            public static bool operator !=(Gallery.Meter.Reading left, Gallery.Meter.Reading right) { }
            public double Amount { get { } set { } }
            public Gallery.Meter.Unit Unit { get { } set { } }
        }
        public enum Unit : int {
            Metres = 0,
            Feet = 1,
        }
    }
    public class Money : Bridge.Runtime.NativeObject, System.IComparable<Gallery.Money> {
        public Money(int cents) { }
        public int Cents() { }
        public static Gallery.Money operator +(Gallery.Money left, Gallery.Money other) { }
        public static Gallery.Money operator -(Gallery.Money left) { }
        public static bool operator <(Gallery.Money left, Gallery.Money other) { }
        public static bool operator >(Gallery.Money left, Gallery.Money other) { }
        public static bool operator <=(Gallery.Money left, Gallery.Money other) { }
        public static bool operator >=(Gallery.Money left, Gallery.Money other) { }
        public int CompareTo(Gallery.Money other) { }
        public bool ToBoolean() { }
        public int Invoke(int parts) { }
        public void AddAssign(Gallery.Money other) { }
        public void Increment() { }
        public static Gallery.Money operator *(int factor, Gallery.Money money) { }
        public static Gallery.Money operator -(Gallery.Money left, Gallery.Money right) { }
        public static void WriteTo(System.IO.Stream stream, Gallery.Money money) { }
        public override string ToString() { }
        public override int GetHashCode() { }
    }
    public class Named : Bridge.Runtime.NativeObject {
        public Named(string name) { }
        public virtual string Greeting() { }
        public string Name { get { } set { } }
    }
    public class Order : Bridge.Runtime.NativeObject {
        public Order(Gallery.Token token, int quantity) { }
        public Gallery.Token Token { get { } set { } }
        public int Quantity { get { } set { } }
    }
    public struct Packet : System.IEquatable<Gallery.Packet> {
        public bool Equals(Gallery.Packet other) { }
        public override bool Equals(object obj) { }
        public override int GetHashCode() { }
        public static bool operator ==(Gallery.Packet left, Gallery.Packet right) { }
        public static bool operator !=(Gallery.Packet left, Gallery.Packet right) { }
        public byte Tag { get { } set { } }
        public uint Length { get { } set { } }
        public System.Span<ushort> Ports { get { } }
    }
    public class ParseError : Bridge.Runtime.NativeException {
        public ParseError(string message) { }
        public ParseError(string message, System.Exception innerException) { }
        public int Line { get { } }
    }
    public sealed class Patience {
        public Patience() { }
        public System.TimeSpan Timeout { get { } set { } }
    }
    [System.Flags] public enum Permission : uint {
        None = 0,
        Read = 1,
        Write = 2,
    }
    public abstract class Plugin : Bridge.Runtime.NativeObject {
        public abstract int Run();
        public Gallery.Reading Settings() { }
        protected Plugin() { }
    }
    public struct Point : System.IEquatable<Gallery.Point> {
        public Point(int x, int y) { }
        public static Gallery.Point operator +(Gallery.Point left, Gallery.Point right) { }
        public bool Equals(Gallery.Point other) { }
        public override bool Equals(object obj) { }
        public override int GetHashCode() { }
        public static bool operator ==(Gallery.Point left, Gallery.Point right) { }
        public static bool operator !=(Gallery.Point left, Gallery.Point right) { }
        public int X { get { } set { } }
        public int Y { get { } set { } }
    }
    public class Prefix : Bridge.Runtime.NativeObject {
        public string Ptr() { }
        public ulong Length() { }
        public Prefix() { }
    }
    public class Printer : Gallery.Device {
        public int Print() { }
        public Printer() { }
    }
    public class Rack : Bridge.Runtime.NativeObject {
        public Rack() { }
        public Rack(Gallery.Token model) { }
        public void Add(Gallery.Token token) { }
        public void Watch(Gallery.Token token) { }
        public void Clear() { }
        public Gallery.Token First() { }
        public Gallery.Token FirstUnless(Gallery.Token value) { }
        public Gallery.Cursor Cursor() { }
        public int WatchedId() { }
        public int Count { get { } }
    }
    public class Rank : Bridge.Runtime.NativeObject, System.IComparable<Gallery.Rank> {
        public Rank(int value) { }
        public static bool operator <(Gallery.Rank left, Gallery.Rank right) { }
        public static bool operator >(Gallery.Rank left, Gallery.Rank right) { }
        public static bool operator <=(Gallery.Rank left, Gallery.Rank right) { }
        public static bool operator >=(Gallery.Rank left, Gallery.Rank right) { }
        public int CompareTo(Gallery.Rank other) { }
        public override string ToString() { }
        public override int GetHashCode() { }
    }
    public class Reading : Bridge.Runtime.NativeObject {
        public Reading(int id) { }
        public int Id() { }
        public void SetId(int id) { }
    }
    public class Readings : Bridge.Runtime.NativeObject, System.Collections.Generic.IEnumerable<Gallery.Reading>, System.Collections.IEnumerable {
        public Readings(int count, bool reuses) { }
        public System.Collections.Generic.IEnumerator<Gallery.Reading> GetEnumerator() { }
        System.Collections.IEnumerator System.Collections.IEnumerable.GetEnumerator() { }
    }
    public struct Release : System.IEquatable<Gallery.Release> {
        public Release(int year, int patch) { }
        public static bool operator <(Gallery.Release left, Gallery.Release right) { }
        public static bool operator >(Gallery.Release left, Gallery.Release right) { }
        public static bool operator <=(Gallery.Release left, Gallery.Release right) { }
        public static bool operator >=(Gallery.Release left, Gallery.Release right) { }
        public bool Equals(Gallery.Release other) { }
        public override bool Equals(object obj) { }
        public override int GetHashCode() { }
        public static bool operator ==(Gallery.Release left, Gallery.Release right) { }
        public static bool operator !=(Gallery.Release left, Gallery.Release right) { }
        public int Year { get { } set { } }
        public int Patch { get { } set { } }
    }
    public class Row : Bridge.Runtime.NativeObject, System.Collections.Generic.IEnumerable<int>, System.Collections.IEnumerable {
        public Row(System.ReadOnlySpan<int> values) { }
        public ulong Size() { }
        public System.Collections.Generic.IEnumerator<int> GetEnumerator() { }
        System.Collections.IEnumerator System.Collections.IEnumerable.GetEnumerator() { }
        public int this[ulong index] { get { } set { } }
    }
    public class Scanner : Gallery.Device {
        public int Scan() { }
        public Scanner() { }
    }
    public struct Segment : System.IEquatable<Gallery.Segment> {
        public Segment(Gallery.Point from, Gallery.Point to, Gallery.Color color, bool isDashed, double width) { }
        public bool Equals(Gallery.Segment other) { }
        public override bool Equals(object obj) { }
        public override int GetHashCode() { }
        public static bool operator ==(Gallery.Segment left, Gallery.Segment right) { }
        public static bool operator !=(Gallery.Segment left, Gallery.Segment right) { }
        public Gallery.Point From { get { } set { } }
        public Gallery.Point To { get { } set { } }
        public Gallery.Color Color { get { } set { } }
        public bool IsDashed { get { } set { } }
        public double Width { get { } set { } }
    }
    public sealed class Settings {
        public Settings() { }
        public override bool Equals(object obj) { }
        public override int GetHashCode() { }
        public static bool operator ==(Gallery.Settings left, Gallery.Settings right) { }
        public static bool operator !=(Gallery.Settings left, Gallery.Settings right) { }
        public string Title { get { } set { } }
        public int Retries { get { } set { } }
        public long Budget { get { } set { } }
        public Gallery.Point[] Corners { get { } set { } }
        public double? Ratio { get { } set { } }
        public System.Collections.Generic.Dictionary<string, int[]> Groups { get { } set { } }
        public string Code { get { } set { } }
        public uint Priority { get { } set { } }
    }
    public abstract class Shape : Bridge.Runtime.NativeObject {
        public abstract double Area();
        public virtual string Kind() { }
        public string Describe() { }
        protected Shape() { }
    }
    public class Sized : Bridge.Runtime.NativeObject {
        public ulong Size() { }
        public Sized() { }
    }
    public class Speaker : Bridge.Runtime.NativeObject {
        public void Attach(Gallery.Listener listener) { }
        public void Detach() { }
        public int Say(int value) { }
        public bool IsLocked() { }
        public Speaker() { }
    }
    public class Square : Gallery.Shape {
        public Square(double side) { }
        public double Side() { }
        public virtual string Greeting() { }
        public static implicit operator Gallery.Named(Gallery.Square value) { }
        public override double Area() { }
        public string Name { get { } set { } }
    }
    public class Subscription : Bridge.Runtime.NativeObject {
        public Subscription(System.Func<int> ask) { }
        public int Ask() { }
    }
    public class Tally : Bridge.Runtime.NativeObject {
        public Tally() { }
        public int Count { get { } set { } }
    }
    public abstract class Term : Bridge.Runtime.NativeObject {
        public override abstract string ToString();
        protected Term() { }
    }
    public class TextBox : Bridge.Runtime.NativeObject {
        public TextBox(string content) { }
        public string Get() { }
        public void Set(string content) { }
    }
    public class Ticket : Bridge.Runtime.NativeObject {
        public Ticket(int seat) { }
        public int Seat() { }
    }
    public sealed class Tile : Gallery.Square {
        public Tile() { }
    }
    public class Token : Bridge.Runtime.NativeObject {
        public Token(int id) { }
        public int Id() { }
        public void SetId(int id) { }
    }
    public sealed class Tree {
        public Tree() { }
        public string Label { get { } set { } }
        public Gallery.Tree[] Children { get { } set { } }
    }
    public class UnknownWord : Gallery.ParseError {
        public UnknownWord(string message) { }
        public UnknownWord(string message, System.Exception innerException) { }
        public string[] Suggestions { get { } }
    }
    public enum Weekday : int {
        Monday = 0,
        Tuesday = 1,
        Wednesday = 2,
    }
    public struct Word : System.IEquatable<Gallery.Word> {
        public bool Equals(Gallery.Word other) { }
        public override bool Equals(object obj) { }
        public override int GetHashCode() { }
        public static bool operator ==(Gallery.Word left, Gallery.Word right) { }
        public static bool operator !=(Gallery.Word left, Gallery.Word right) { }
        public uint Whole { get { } set { } }
        public System.Span<byte> Bytes { get { } }
    }
    public class Zero : Gallery.Term {
        public Zero() { }
        public override string ToString() { }
    }
}
namespace Gallery.Geometry.Flat {
    public static class Functions {
        public static int AreaOf(Gallery.Geometry.Flat.Size size) { }
    }
    public struct Size : System.IEquatable<Gallery.Geometry.Flat.Size> {
        public Size(int width, int height) { }
        public bool Equals(Gallery.Geometry.Flat.Size other) { }
        public override bool Equals(object obj) { }
        public override int GetHashCode() { }
        public static bool operator ==(Gallery.Geometry.Flat.Size left, Gallery.Geometry.Flat.Size right) { }
        public static bool operator !=(Gallery.Geometry.Flat.Size left, Gallery.Geometry.Flat.Size right) { }
        public int Width { get { } set { } }
        public int Height { get { } set { } }
    }
}
