namespace Bridge.Types.Tests;

public class ContractTests
{
    [Fact]
    public void A_fresh_result_is_deleted_with_its_wrapper()
    {
        int before = Seed.Alive;
        using (var seed = Functions.GatherSeed(4))
        {
            (seed.Kind(), Seed.Alive).Should().Be((4, before + 1));
        }

        Seed.Alive.Should().Be(before);
        Functions.SeedLabel(4).Should().Be("seed 4");
    }

    [Fact]
    public void A_result_that_is_taken_over_stays_usable_while_its_new_owner_lives()
    {
        int before = Seed.Alive;
        var bed = new Bed();
        var gathered = Functions.GatherSeed(4);
        var constructed = new Seed(5);
        bed.Plant(gathered);
        bed.Plant(constructed);

        (gathered.Kind(), constructed.IsDisposed).Should().Be((4, true));
        bed.Dispose();
        (gathered.IsDisposed, Seed.Alive).Should().Be((true, before));
    }

    [Fact]
    public void An_argument_that_is_taken_over_and_given_back_ends_with_the_field_that_holds_it()
    {
        using var planter = new Planter();
        var first = planter.Sow(new Seed(1));
        var second = planter.Sow(new Seed(2));
        (first.IsDisposed, second.Kind()).Should().Be((true, 2));

        planter.Empty();
        second.IsDisposed.Should().BeTrue();
    }

    [Fact]
    public void Stored_text_and_buffers_outlast_the_call()
    {
        using var bed = new Bed();
        int[] depths = [3, 9];
        bed.Sign("žirniai");
        bed.Measure(depths);
        depths[1] = 0;
        Functions.SeedLabel(1);

        (bed.SignedAs(), bed.Deepest()).Should().Be(("žirniai", 9));
    }

    [Fact]
    public void A_vector_that_grows_ends_the_loans_of_its_elements()
    {
        using var bed = new Bed();
        var first = bed.Store(1);
        var second = bed.Store(2);

        (first.IsDisposed, second.Kind()).Should().Be((true, 2));
    }

    [Fact]
    public void An_annotation_gives_a_buffer_its_length() => Functions.CountSprouted([1, 0, 1]).Should().Be(2);

    [Fact]
    public void Each_wrapper_of_a_counted_object_holds_one_reference()
    {
        var hose = new Hose();
        var again = hose.Again();

        hose.Drop();
        (hose.IsDisposed, Hose.Alive).Should().Be((true, 1));
        again.Dispose();
        Hose.Alive.Should().Be(0);
    }

    [Fact]
    public void A_rule_ends_every_wrapper_of_a_freed_object_and_no_other()
    {
        using var shed = new Shed();
        var (pot, same, other) = (shed.Lend(0), shed.Lend(0), shed.Lend(1));

        shed.TakeBack(pot);

        (pot.IsDisposed, same.IsDisposed, other.Kind()).Should().Be((true, true, 2));
    }
}
