using System.Runtime.CompilerServices;

namespace Bridge.Types.Tests;

public class VariableTests
{
    [Fact]
    public void APointerLeadsOnFromAnArraysFirstElement()
    {
        double[] cells = [.. Enumerable.Repeat(-1.0, 10)];
        var spline = new Knot[3];

        Diagonal(ref cells[0], 5);
        WeighThree(ref spline[0]);

        cells.Should().Equal(5, 0, 0, 0, 5, 0, 0, 0, 5, -1);
        spline.Select(knot => knot.Weight).Should().Equal(1, 2, 3);
    }

    [Fact]
    public void OneVariablePassedTwiceIsOneVariable()
    {
        int number = 3;

        AddThenDouble(ref number, ref number);

        number.Should().Be(12);
    }

    [Fact]
    public void AVariableWhoseWidthVariesChangesToo()
    {
        long number = 8;

        NegateLong(ref number);

        number.Should().Be(-8);
    }

    [Fact]
    public void AnOverrideCanPassSuchAPointerToItsBase()
    {
        using var camera = new Zoomed();

        TraceOf(camera).Should().Be(20 + 2 + 2);
    }

    [Fact]
    public void ANullReferenceIsANullPointerOnlyWhereARuleAllowsIt()
    {
        int age = 0;

        ReportAge(ref age).Should().BeTrue();
        age.Should().Be(40);
        ReportAge(ref Unsafe.NullRef<int>()).Should().BeFalse();
        Invoking(() => NegateLong(ref Unsafe.NullRef<long>())).Should().Throw<ArgumentException>();
    }

    [Fact]
    public void ANullBufferAsksForTheSize()
    {
        ModelName(null, out ulong needed).Should().BeFalse();
        byte[] name = new byte[needed];

        ModelName(name.AsSpan(1), out _).Should().BeFalse();
        ModelName(name, out _).Should().BeTrue();
        name.Should().Equal("Mk II"u8.ToArray());
    }

    [Fact]
    public void NullAndEmptyStayApart()
    {
        int[] lengths =
        [
            BytesOrNull(null), BytesOrNull(Array.Empty<byte>()), BytesOrNull([7]),
            TextOrNull(null), TextOrNull(""), TextOrNull("a"),
            NamesOrNull(null), NamesOrNull(["a"]),
        ];

        lengths.Should().Equal(-1, 0, 1, -1, 0, 1, -1, 1);
    }

    private sealed class Zoomed : Camera
    {
        public override void View(ref double transform)
        {
            base.View(ref transform);
            transform *= 10;
        }
    }
}
