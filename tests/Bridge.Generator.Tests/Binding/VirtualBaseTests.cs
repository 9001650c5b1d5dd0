using Bridge.Generator.Diagnostics;

namespace Bridge.Generator.Tests.Binding;

/// <summary>What the native half of a C# subclass repeats and overrides.</summary>
public class VirtualBaseTests
{
    private static readonly Bound Library = new(
        """
        namespace lib {
        struct Part { Part(int id = 0) : id(id) {} virtual ~Part() = default; virtual void run() {} int id; };
        constexpr int first = 1;
        struct Kit {
            static constexpr int first = 2;
            struct Screw : virtual Part { Screw() : Part(first) {} };
        };
        template <class T, int Id> struct Sized : virtual Part { Sized(int more = Id) : Part(sizeof(T) + more) {} };
        using Short = Sized<short, 7>;
        inline int next() { static int count = 0; return ++count; }
        struct Wheel : virtual Part {
            Wheel(int spokes, int spare = 3) : Part(spokes + spare) {}
            Wheel() : Wheel(32) {}
            Wheel(double) : Wheel(next()) {}
        };
        struct Heir : virtual Part { using Part::Part; };
        struct Fitter {
            virtual ~Fitter() = default;
            virtual void fit(const Part&) {}
            virtual void fit(Part&) {}
            void test(const Part&) {}
            virtual void test(Part&) {}
        };
        }
        """);

    private static string Glue => Library.Result.Sources.Single(file => file.Path == "Lib.Glue/glue.cpp").Text;

    [Theory]
    [InlineData("::lib::Part(::lib::Kit::first)")]
    [InlineData("int more = static_cast<int>(7))")]
    [InlineData("::lib::Part(sizeof ( std::type_identity_t<short> ) + more)")]
    [InlineData("::lib::Part(static_cast<int>(32) + static_cast<int>(3))")]
    [InlineData("::lib::Part(std::forward<decltype(id)>(id))")]
    public void AVirtualBaseGetsWhatItWouldInCpp(string text) => Glue.Should().Contain(text);

    [Fact]
    public void AnArgumentWithAnEffectIsNotEvaluatedTwice() => Library.Result.Diagnostics
        .Where(each => each.Reason.Contains("virtual bases")).Select(each => each.Subject)
        .Should().Equal("lib::Wheel::Wheel(double)");

    [Fact]
    public void OneOverrideServesTheConstAndTheWritableOverload() =>
        Glue.Should().Contain("auto fit(const ::lib::Part&", Exactly.Once()).And.Contain("auto fit(::lib::Part&");

    [Fact]
    public void AWritableOverloadThatNoOverrideReachesIsReported() =>
        Library.About("lib::Fitter::test(lib::Part&)").Should().Contain(each => each.Code == Code.NotOverridable);
}
