using System.Collections;
using System.ComponentModel;

namespace Bridge.Runtime;

/// <summary>Enumerates a range that C++ can go through only once, reading no further than it is asked to.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class SinglePass
{
    /// <summary>Makes the enumerator.</summary>
    /// <param name="cursor">The C++ iterator, which is disposed with the enumerator.</param>
    /// <param name="next">Gives the next element, or none at the end.</param>
    public static IEnumerator<T> Enumerate<T>(NativeObject cursor, Func<T[]> next) => new Enumerator<T>(cursor, next);

    private sealed class Enumerator<T>(NativeObject cursor, Func<T[]> next) : IEnumerator<T>
    {
        private T[] _current = [];
        private bool _hasEnded;

        public T Current =>
            _current is [var element] ? element : throw new InvalidOperationException("There is no element.");

        object? IEnumerator.Current => Current;

        public bool MoveNext()
        {
            _current = _hasEnded ? [] : next();
            if (_current.Length == 0)
            {
                Dispose();
            }

            return !_hasEnded;
        }

        public void Reset() => throw new NotSupportedException("C++ can go through the range only once.");

        public void Dispose()
        {
            _hasEnded = true;
            cursor.Dispose();
        }
    }
}
