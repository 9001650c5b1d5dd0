namespace Corners {
    public sealed class BooleanOrStringOrOrder : Bridge.Runtime.Union {
        public BooleanOrStringOrOrder(bool value) { }
        public static implicit operator Corners.BooleanOrStringOrOrder(bool value) { }
        public BooleanOrStringOrOrder(string value) { }
        public static implicit operator Corners.BooleanOrStringOrOrder(string value) { }
        public BooleanOrStringOrOrder(Corners.Tree.Order value) { }
        public static implicit operator Corners.BooleanOrStringOrOrder(Corners.Tree.Order value) { }
        public bool IsBoolean { get { } }
        public bool AsBoolean { get { } }
        public bool IsString { get { } }
        public string AsString { get { } }
        public bool IsOrder { get { } }
        public Corners.Tree.Order AsOrder { get { } }
    }
    public class Both : Corners.Numbers {
        public static Corners.Both operator ^(Corners.Both left, Corners.Both other) { }
        public static Corners.Both operator %(Corners.Both left, Corners.Both other) { }
        public static Corners.Both operator <<(Corners.Both left, int right) { }
        public static Corners.Both operator ~(Corners.Both left) { }
        public static bool operator !(Corners.Both left) { }
        public Both() { }
        public int Left() { }
        public int Right() { }
        public static implicit operator Corners.Left(Corners.Both value) { }
        public static implicit operator Corners.Right(Corners.Both value) { }
    }
    public class Door : Bridge.Runtime.NativeObject {
        public Door() { }
    }
    public class DoorHandle : Bridge.Runtime.NativeObject {
        public Corners.Lock.State State() { }
        public DoorHandle() { }
    }
    public delegate string[] Filter(string[] arg1, global::System.Span<int> arg2, ref string arg3);
    public static class Functions {
        public const bool Enabled = true;
        public const char Letter = 'é';
        public const float Tiny = 1E-30F;
        public const int Lowest = -2147483648;
        public const long LowestLong = -9223372036854775808;
        public const ulong Highest = 18446744073709551615;
        public const Corners.Tree.Order FirstOrder = (Corners.Tree.Order)(-128);
        public static Corners.Filter SameFilter(Corners.Filter filter) { }
        public static Corners.BooleanOrStringOrOrder Choose(char which) { }
    }
    public class Left : Bridge.Runtime.NativeObject {
        public int GetLeft() { }
        public Left() { }
    }
    public class Lock : Bridge.Runtime.NativeObject {
        public Corners.DoorHandle Handle() { }
        public Lock() { }
        public enum State : int {
            Open = 0,
            Shut = 1,
        }
    }
    public class Numbers : Bridge.Runtime.NativeObject, global::System.Collections.Generic.IEnumerable<int>, global::System.Collections.IEnumerable {
        public Numbers() { }
        public global::System.Collections.Generic.IEnumerator<int> GetEnumerator() { }
        global::System.Collections.IEnumerator global::System.Collections.IEnumerable.GetEnumerator() { }
    }
    public class Right : Bridge.Runtime.NativeObject {
        public int GetRight() { }
        public Right() { }
    }
    public abstract class StrictVisitor : Corners.Visitor {
        protected StrictVisitor() { }
        public override abstract int Visit(global::System.Collections.Generic.IReadOnlyList<string> names, global::System.Collections.Generic.IReadOnlyDictionary<int, int> counts);
    }
    public class System : Bridge.Runtime.NativeObject {
        public string GetMessage() { }
        public void CreateFile(int near, int far, int small) { }
        public void GenericCall(int genericValue, int propertyValue) { }
        public System() { }
    }
    public class Table : Corners.Left, global::System.Collections.Generic.IEnumerable<Corners.Table.Row>, global::System.Collections.IEnumerable {
        public Table() { }
        public global::System.Collections.Generic.IEnumerator<Corners.Table.Row> GetEnumerator() { }
        global::System.Collections.IEnumerator global::System.Collections.IEnumerable.GetEnumerator() { }
        public enum Align : int {
            Left = 0,
            Right = 1,
        }
        public sealed class Row {
            public Row() { }
            public Corners.Table.Align Align { get { } set { } }
            public string Text { get { } set { } }
        }
    }
    public class Tree : Bridge.Runtime.NativeObject {
        public void Walk(Corners.Tree.WalkCallback visit) { }
        public Tree() { }
        public struct Mark : global::System.IEquatable<Corners.Tree.Mark> {
            public Mark(Corners.Tree.Order order, float weight) { }
            public bool Equals(Corners.Tree.Mark other) { }
            public override bool Equals(object obj) { }
            public override int GetHashCode() { }
            public static bool operator ==(Corners.Tree.Mark left, Corners.Tree.Mark right) { }
            public static bool operator !=(Corners.Tree.Mark left, Corners.Tree.Mark right) { }
            public Corners.Tree.Order Order { get { } set { } }
            public float Weight { get { } set { } }
        }
        public enum Order : sbyte {
            Down = -128,
            Up = 127,
        }
        public delegate void WalkCallback(Corners.Tree.Order arg1, global::System.ReadOnlySpan<Corners.Tree.Mark> arg2);
    }
    public class TreeLeaf : Corners.Tree {
        public Corners.TreeLeaf.Shade GetShade() { }
        public TreeLeaf() { }
        public enum Shade : int {
            Light = 0,
            Dark = 1,
        }
    }
    public abstract class Visitor : Bridge.Runtime.NativeObject {
        public virtual int Visit(global::System.Collections.Generic.IReadOnlyList<string> names, global::System.Collections.Generic.IReadOnlyDictionary<int, int> counts) { }
        public abstract int Count(global::System.ReadOnlySpan<byte> bytes);
        public virtual void Label(string text) { }
        public virtual void Label2(ref string text) { }
        protected Visitor() { }
    }
    public class Words : Corners.Numbers, global::System.Collections.Generic.IEnumerable<string>, global::System.Collections.IEnumerable {
        public Words() { }
        public global::System.Collections.Generic.IEnumerator<string> GetEnumerator() { }
        global::System.Collections.IEnumerator global::System.Collections.IEnumerable.GetEnumerator() { }
    }
}
