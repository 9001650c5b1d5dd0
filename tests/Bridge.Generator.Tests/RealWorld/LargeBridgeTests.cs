using Bridge.Generator.Diagnostics;

namespace Bridge.Generator.Tests.RealWorld;

/// <summary>A large bridge has only a sample of its glue tried.</summary>
[Trait("Speed", "Slow")]
public class LargeBridgeTests
{
    private static readonly Generated Library = new("""
        #include <stop_token>
        template <class T> class List { public: bool less(const T& x) const { return first < x; } T first; };
        struct Item { int x; };
        using Items = List<Item>;
        inline void watch(std::stop_token& token) {}
        inline void watch_too(std::stop_token& token) {}

        """ + string.Concat(Enumerable.Range(0, 1001).Select(number => $"inline void f{number}() {{}}\n")));

    [Fact]
    public void The_members_of_template_instances_are_tried() =>
        Library.Result.Diagnostics.Should().ContainSingle(each => each.Subject.Contains("less"))
            .Which.Code.Should().Be(Code.DoesNotCompile);

    [Fact]
    public void Every_function_of_a_shape_that_fails_is_left_out() =>
        Library.Codes("watch").Concat(Library.Codes("watch_too")).Should().Equal(Code.DoesNotCompile, Code.DoesNotCompile);
}
