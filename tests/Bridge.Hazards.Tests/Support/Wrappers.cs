namespace Bridge.Hazards.Tests.Support;

internal static class Wrappers
{
    public static void ShouldHaveEnded<T>(this T wrapper, Func<T, int> use)
        where T : NativeObject
    {
        wrapper.IsDisposed.Should().BeTrue();
        Assert.Throws<ObjectDisposedException>(() => use(wrapper));
    }

    public static void ShouldHaveEnded(this Part part) => part.ShouldHaveEnded(each => each.Value());

    public static void ShouldHaveEnded(this Body body) => body.ShouldHaveEnded(each => each.Height());
}
