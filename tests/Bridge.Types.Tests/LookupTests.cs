namespace Bridge.Types.Tests;

public class LookupTests
{
    [Fact]
    public void AnObjectThatIsNotConstTakesTheConstructorThatChangesIt()
    {
        using var canvas = new Canvas();
        using Pen writing = new(canvas), reading = new(canvas.Frozen());

        (writing.Draw(), reading.Draw(), canvas.Strokes).Should().Be((true, false, 1));
    }

    [Fact]
    public void EachArgumentsConstnessCounts()
    {
        using var canvas = new Canvas();
        var frozen = canvas.Frozen();

        new[] { Constness(canvas, canvas), Constness(canvas, frozen), Constness(frozen, canvas) }
            .Should().Equal("both", "first", "neither");
    }

    [Fact]
    public void ANamedConstructorIsAStaticMethod() =>
        (Pen.FromView("blue").Kind(), new Pen("blue").Kind()).Should().Be(("view", "string"));

    [Fact]
    public void OperatorsThatAreTemplatesWork()
    {
        Dozens two = new(2), three = new(3);

        (two == new Dozens(2), two == three, two < three, two >= three).Should().Be((true, false, true, false));
        new HashSet<Dozens> { two, new(2), three }.Should().HaveCount(2);
        (two + three).ToString().Should().Be("60 units");
    }

    [Fact]
    public void AConversionIsNoEquality() => new Switch().Should().NotBe(new Switch());

    [Fact]
    public void AClassCanNameItsTemplateBase() => new Gauge { Content = 5 }.Half().Should().Be(2.5);

    [Fact]
    public void ASubclassGivesAVirtualBaseWhatItsConstructorSays() =>
        new[] { Introduce(new Tripod()), Introduce(new Tripod("Bo")), Introduce(new Dog()) }
            .Should().Equal("Sir Rex on 3", "Sir Bo on 3", "Sir Rex on 4");

    [Fact]
    public void AVirtualBaseGetsWhatADelegatingConstructorOfANestedClassSays() =>
        new[] { Introduce(new Flamingo()), Introduce(new Farm.Hen()) }
            .Should().Equal("Henrietta #2 on 1", "Henrietta #2 on 2");

    [Fact]
    public void ASubclassWhoseOverridesWouldNeverBeCalledCannotBeMade()
    {
        Invoking(() => new Silent()).Should().Throw<NotSupportedException>().WithMessage("*never call*Silent.Noise*");
        new Labelled().Noise().Should().Be(1);
    }

    [Fact]
    public void AnInheritedProtectedConstructorStaysProtected()
    {
        typeof(Wrench).GetConstructor([]).Should().BeNull();
        (new Wrench(13).Size(), new Spanner().Size()).Should().Be((13, 1));
    }

    [Fact]
    public void AStructWhoseDestructorDoesSomethingIsNotCopied()
    {
        using (var permit = new Permit())
        {
            (NumberOf(permit), Permit.Released).Should().Be((5, 0));
        }

        Permit.Released.Should().Be(1);
    }

    [Fact]
    public void ATypeIsFoundBehindAFunctionOfItsName()
    {
        Gallery.Usage usage = default;

        Functions.Usage(80, ref usage);

        (usage.Percent, Functions.Level(usage)).Should().Be((80, Gallery.Level.High));
    }

    [Fact]
    public void TextWhoseTypeIsDeducedIsText() =>
        (Product, SameProduct, Slogan()).Should().Be(("Gallery", "Gallery", "Look"));

    private sealed class Flamingo : Farm.Hen
    {
        public override int Legs() => 1;
    }

    private sealed class Tripod : Dog
    {
        public Tripod()
        {
        }

        public Tripod(string name)
            : base(name)
        {
        }

        public override int Legs() => 3;
    }

    private sealed class Silent : Turbine
    {
        public override int Noise() => 0;
    }

    private sealed class Labelled : Turbine;

    private sealed class Spanner : Wrench;
}
