namespace Bridge.Hazards.Tests;

public sealed class InferredOwnershipTests : InProcessTests
{
    [Fact]
    public void A_fresh_result_is_owned()
    {
        MakeLeaf(1).Dispose();
        LiveCount().Should().Be(0);
    }

    [Fact]
    public void A_constructed_object_moves_and_a_borrowed_one_is_passed_as_it_is()
    {
        using Leaf parent = new(0), constructed = new(1), stray = MakeStrayLeaf(2);
        parent.Adopt(constructed);
        parent.Adopt(stray);
        constructed.ShouldHaveEnded(leaf => leaf.Value());
        (stray.Value(), LiveCount()).Should().Be((2, 3));
    }

    [Fact]
    public void An_inferred_owner_goes_on_as_a_borrower_and_so_does_what_it_lent()
    {
        Leaf root = MakeLeaf(0), middle = MakeLeaf(1), tip = MakeLeaf(2);
        Part early = tip.Part();
        middle.Adopt(tip);
        root.Adopt(middle);
        middle.Dispose();
        var pot = new Pot(root);
        (root.Value(), tip.Value(), early.Value(), LiveCount()).Should().Be((0, 2, 2, 3));

        pot.Dispose();
        LiveCount().Should().Be(0);
        tip.ShouldHaveEnded(leaf => leaf.Value());
        early.ShouldHaveEnded();
    }

    [Fact]
    public void It_keeps_its_new_owner_from_being_collected()
    {
        using Leaf leaf = MakeLeaf(1);
        Heap.Abandon(() => new Pot(leaf));
        Heap.Compact();
        leaf.Value().Should().Be(1);
    }
}
