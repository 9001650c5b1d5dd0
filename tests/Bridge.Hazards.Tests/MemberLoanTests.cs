namespace Bridge.Hazards.Tests;

public sealed class MemberLoanTests : InProcessTests
{
    [Fact]
    public void A_call_ends_what_came_through_that_field_of_that_object_only()
    {
        using var cabinet = new Cabinet();
        Part left = cabinet.Top().Left();
        Part inside = left.RenewInner();
        Part right = cabinet.Top().Right();
        Part below = cabinet.Bottom().Left();

        Part made = cabinet.Top().RenewLeft(right);
        left.ShouldHaveEnded();
        inside.ShouldHaveEnded();
        (made.Value(), right.Value(), below.Value(), cabinet.Top().Left().Value()).Should().Be((12, 2, 1, 12));
    }

    [Fact]
    public void A_call_can_use_an_argument_that_it_ends_and_its_result_is_valid()
    {
        var drawer = new Drawer();
        Part old = drawer.Left();
        Part made = drawer.RenewLeft(old);
        old.ShouldHaveEnded();
        made.Value().Should().Be(11);
        drawer.Dispose();
        made.ShouldHaveEnded();
    }

    [Fact]
    public void A_long_chain_ends_from_where_it_is_cut()
    {
        const int Length = 50_000;
        using var head = new Part(0);
        List<Part> chain = [head];
        while (chain.Count < Length)
        {
            chain.Add(chain[^1].RenewInner());
        }

        chain[Length / 2].RenewInner().Value().Should().Be((Length / 2) + 1);
        chain[^1].ShouldHaveEnded();
        chain.Count(part => !part.IsDisposed).Should().Be((Length / 2) + 1);
        chain[Length / 2].Value().Should().Be(Length / 2);
    }
}
