namespace Bridge.Types.Tests;

public class CoroutineTests
{
    [Fact]
    public void ItsArgumentsAndWhatItYieldsOutliveTheCall()
    {
        using var start = new Greeting("A very good morning to you, ");
        using var greetings = GreetEach(start, ["Ona", "Žygis"]);

        greetings.ToList().Select(each => each.Text())
            .Should().Equal("A very good morning to you, Ona", "A very good morning to you, Žygis");
    }

    [Fact]
    public void ItsExceptionReachesTheLoop()
    {
        using var start = new Greeting("Hello, ");
        using var greetings = GreetEach(start, ["Ona", ""]);

        greetings.Invoking(each => each.ToList()).Should().Throw<ArgumentException>().WithMessage("nobody");
    }

    [Fact]
    public void ItEndsWithAnObjectThatItWasGiven()
    {
        var start = new Greeting("Hello, ");
        using var greetings = GreetEach(start, ["Ona"]);

        start.Dispose();

        greetings.Invoking(each => each.ToList()).Should().Throw<ObjectDisposedException>();
    }
}
