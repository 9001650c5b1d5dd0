namespace Bridge.Types.Tests;

public class ScalarTests
{
    [Fact]
    public void IntegersKeepTheirExtremes()
    {
        Echo(sbyte.MinValue).Should().Be(sbyte.MinValue);
        Echo(byte.MaxValue).Should().Be(byte.MaxValue);
        Echo(short.MinValue).Should().Be(short.MinValue);
        Echo(ushort.MaxValue).Should().Be(ushort.MaxValue);
        Echo(int.MinValue).Should().Be(int.MinValue);
        Echo(uint.MaxValue).Should().Be(uint.MaxValue);
        Echo(long.MinValue).Should().Be(long.MinValue);
        Echo(ulong.MaxValue).Should().Be(ulong.MaxValue);
        EchoDifference(long.MinValue).Should().Be(long.MinValue);
    }

    [Fact]
    public void BooleansAndRealsKeepTheirBits()
    {
        (Echo(true), Echo(false)).Should().Be((true, false));
        Echo(float.Epsilon).Should().Be(float.Epsilon);
        Echo(double.NaN).Should().Be(double.NaN);
        double.IsNegative(Echo(-0.0)).Should().BeTrue();
    }

    [Fact]
    public void CharactersKeepTheirCode()
    {
        EchoChar(0xE9).Should().Be(0xE9);
        Echo('\uFFFD').Should().Be('\uFFFD');
        EchoWideChar('\uFFFD').Should().Be('\uFFFD');
        EchoCodePoint(0x1F600).Should().Be(0x1F600);
    }

    [Fact]
    public void ACallbackCanChangeWideCharacters() =>
        EditWideChars(units => units.Reverse()).Should().Equal('\uFFFD', 'a');

    [Fact]
    public void AWideCharacterThatCppStoresIsNeverCutShort()
    {
        char[] units = ['a'];
        StoreWideChar(units, 0xFFFD);
        units.Should().Equal('\uFFFD');

        // On Windows, wchar_t is as narrow as char.
        if (!OperatingSystem.IsWindows())
        {
            Invoking(() => StoreWideChar(units, 0x1F600)).Should().Throw<OverflowException>();
        }
    }

    [Fact]
    public void EnumsKeepTheirWidthAndValues()
    {
        ((byte)Echo(Color.LightBlue)).Should().Be(255);
        ((long)Echo(Distance.Nearest)).Should().Be(long.MinValue);
        ((ulong)Echo(Mask.All)).Should().Be(ulong.MaxValue);
        Echo(Weekday.Wednesday).Should().Be((Weekday)2);
        Enum.GetUnderlyingType(typeof(Color)).Should().Be<byte>();
    }

    [Fact]
    public void AValueThatAnUnfixedEnumCannotHoldIsRefused() =>
        Invoking(() => Echo((Weekday)4)).Should().Throw<ArgumentException>();

    [Fact]
    public void LongKeepsWhatFitsEverywhere()
    {
        EchoLong(int.MinValue).Should().Be(int.MinValue);
        EchoUnsignedLong(uint.MaxValue).Should().Be(uint.MaxValue);
        EchoLongs([-1, int.MaxValue]).Should().Equal(-1, int.MaxValue);

        long[] values = [1, -2, 3];
        NegateLongs(values);
        values.Should().Equal(-1, 2, -3);
    }

    [Fact]
    public void LongIsCheckedWhereItIsNarrow()
    {
        const long Large = 1L << 32;
        Func<long>[] calls = [() => EchoLong(Large), () => (long)EchoUnsignedLong(Large), () => EchoLongs([Large])[0]];

        BytesInLong().Should().Be(OperatingSystem.IsWindows() ? 4 : 8);
        foreach (var call in calls)
        {
            if (OperatingSystem.IsWindows())
            {
                call.Should().Throw<OverflowException>();
            }
            else
            {
                call().Should().Be(Large);
            }
        }
    }

    [Fact]
    public void ReferencesAndPointersAreWrittenBack()
    {
        (int number, long wide, bool flag, Color color) = (1, -1, false, Color.Red);

        Advance(ref number, ref wide, ref flag, ref color);

        (number, wide, flag, color).Should().Be((2, -2L, true, Color.DarkGreen));
    }

    [Fact]
    public void APointerThatDefaultsToNullIsOptional() => (ReadOr(), ReadOr(null), ReadOr(5)).Should().Be((-1, -1, 5));
}
