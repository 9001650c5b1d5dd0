using System.Collections;
using System.Runtime.CompilerServices;
using System.Runtime.ExceptionServices;
using System.Text;
using Bridge.Runtime;

namespace Seeds;

/// <summary>Prints values exactly as trace.hpp does.</summary>
internal static class Trace
{
    private static readonly Dictionary<Type, Func<object, object?[]>> Printers = [];

    public static void Describe<T>(Func<T, object?[]> fields) => Printers[typeof(T)] = value => fields((T)value);

    public static void Note(string label, object? value) => Console.WriteLine($"{label} = {Show(value)}");

    /// <summary>Compiles only if the variable has exactly this type.</summary>
    public static void HasType<T>(ref T variable)
    {
    }

    // The JIT makes a signalling NaN quiet when it folds a constant.
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static float FromBits(uint bits) => BitConverter.UInt32BitsToSingle(bits);

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static double FromBits(ulong bits) => BitConverter.UInt64BitsToDouble(bits);

    public static T[] Repeat<T>(T[] part, int times) => [.. Enumerable.Repeat(part, times).SelectMany(each => each)];

    public static string Repeat(string part, int times) => string.Concat(Enumerable.Repeat(part, times));

    public static void Check(string name, Action body)
    {
        Console.WriteLine($"# {name}");
        try
        {
            body();
        }
        catch (Exception error)
        {
            Console.WriteLine($"unexpected {error.GetType().Name}: {error.Message}");
        }
    }

    public static void OnFreshThread(Action body)
    {
        ExceptionDispatchInfo? failure = null;
        var thread = new Thread(() =>
        {
            try
            {
                body();
            }
            catch (Exception error)
            {
                failure = ExceptionDispatchInfo.Capture(error);
            }
        });
        thread.Start();
        thread.Join();
        failure?.Throw();
    }

    private static string Show(object? value) => value switch
    {
        null => "null",
        _ when Printers.TryGetValue(value.GetType(), out var fields) => Join('(', fields(value).Select(Show), ')'),
        bool truth => truth ? "1" : "0",
        char unit => $"{(int)unit}",
        float number => $"float:{BitConverter.SingleToUInt32Bits(number):x}",
        double number => $"double:{BitConverter.DoubleToUInt64Bits(number):x}",
        Enum named => named.ToString("D"),
        string text => $"\"{string.Concat(Encoding.UTF8.GetBytes(text).Select(Escape))}\"",
        TimeSpan span => $"ticks:{span.Ticks}",
        DateTimeOffset time => $"epoch+{Show(time - DateTimeOffset.UnixEpoch)}",
        Union union => $"{union.Index}:{Show(union.Value)}",
        ITuple tuple => Join('(', Enumerable.Range(0, tuple.Length).Select(index => Show(tuple[index])), ')'),
        Array array => Join('[', array.Cast<object>().Select(Show), ']'),
        IDictionary map => Sorted(Entries(map)),
        IEnumerable set => Sorted(set.Cast<object>()),
        _ => $"{value}",
    };

    private static IEnumerable<object> Entries(IDictionary map)
    {
        foreach (DictionaryEntry entry in map)
        {
            yield return (entry.Key, entry.Value);
        }
    }

    private static string Escape(byte unit) => unit is >= 0x20 and < 0x7F ? $"{(char)unit}" : $"<{unit:x}>";

    private static string Sorted(IEnumerable<object> items) =>
        Join('{', items.Select(Show).Order(StringComparer.Ordinal), '}');

    private static string Join(char open, IEnumerable<string> items, char close) =>
        $"{open}{string.Join(", ", items)}{close}";
}
