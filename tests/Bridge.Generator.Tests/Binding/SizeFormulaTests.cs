using Bridge.Generator.Diagnostics;

namespace Bridge.Generator.Tests.Binding;

public class SizeFormulaTests
{
    private static readonly Bound Library = new(
        """
        namespace lib {
        constexpr int width = 4;
        inline void unnamed(char*, int, int) {}
        inline void misspelled(char* to, int count) {}
        inline void unqualified(char* to) {}
        inline void absent(char* to) {}
        inline void unfinished(char* to, int rows) {}
        inline void shorter(char* to, int rows = 1) {}
        }
        """,
        """
        "lib::unnamed" = { needs = { 1 = "$2 * $3 + lib::width" } }
        "lib::misspelled" = { needs = { to = "2 * cuont" } }
        "lib::unqualified" = { needs = { to = "width" } }
        "lib::absent" = { needs = { to = "lib::bound(3)" } }
        "lib::unfinished" = { needs = { to = "rows *" } }
        "lib::shorter" = { needs = { to = "$2" } }
        """);

    [Fact]
    public void A_position_stands_for_an_unnamed_parameter()
    {
        Library["lib::unnamed(char*, int, int)"].Should().ContainSingle();
        Library.Result.Sources.Single(file => file.Path.EndsWith("glue.cpp", StringComparison.Ordinal)).Text
            .Should().Contain("checked_size(arg2_arg) * checked_size(arg3_arg) + checked_size(lib::width)");
    }

    [Theory]
    [InlineData("lib::misspelled(char*, int)", "mentions 'cuont', which is not a parameter")]
    [InlineData("lib::unqualified(char*)", "mentions 'width', which is not a parameter")]
    [InlineData("lib::absent(char*)", "mentions 'lib::bound', which is not a parameter")]
    [InlineData("lib::unfinished(char*, int)", "\"rows *\" in its needs rule lacks a number or a name")]
    public void A_faulty_size_skips_its_function_and_says_why(string function, string reason)
    {
        Library[function].Should().BeEmpty();
        Library.About(function).Should().ContainSingle(each => each.Severity == Severity.Warning)
            .Which.Reason.Should().Contain(reason);
    }

    [Fact]
    public void An_overload_that_leaves_the_parameter_out_is_not_made() =>
        Library["lib::shorter(char*, int)"].Should().ContainSingle().Which.Should().Contain("int rows");

    [Fact]
    public void A_position_past_the_last_parameter_is_an_error() =>
        Bound.Errors("inline void fill(char* to, int) {}", "fill = { needs = { to = \"$3\" } }")
            .Should().ContainSingle().Which.Reason.Should().Be("There is no parameter '3'.");
}
