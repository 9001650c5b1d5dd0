namespace Calls {
    public abstract class Listener : Bridge.Runtime.NativeObject {
        public abstract int Notify(int value);
        protected Listener() { }
    }
    public class Subject : Bridge.Runtime.NativeObject {
        public int Add(int value) { }
        public int Measure(string text) { }
        public string Name() { }
        public double Last(System.ReadOnlySpan<double> values) { }
        public double[] Samples() { }
        public string[] Words() { }
        public void Listen(Calls.Listener listener) { }
        public int Notify(int times) { }
        public ulong Length(System.ReadOnlySpan<byte> bytes) { }
        public Subject() { }
    }
}
