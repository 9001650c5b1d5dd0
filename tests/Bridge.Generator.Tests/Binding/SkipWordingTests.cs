using Bridge.Generator.Diagnostics;

namespace Bridge.Generator.Tests.Binding;

/// <summary>What only the trial of the glue finds is explained without a word about the glue.</summary>
public class SkipWordingTests
{
    private static readonly Bound Library = new(
        """
        #include <array>
        #include <functional>
        #include <map>
        #include <optional>
        #include <set>
        #include <variant>
        #include <vector>
        namespace lib {
        class Pinned { public: Pinned() {} static void* operator new(std::size_t) = delete; };
        class Shy { public: Shy() {} explicit Shy(const Shy&) {} };
        class Unordered { public: Unordered() {} };
        class Fixed {
        public:
            explicit Fixed(int) {}
            Fixed(const Fixed&) = default;
            Fixed& operator=(const Fixed&) = delete;
        };
        struct Odd { explicit Odd(int) {} bool operator()(int, int) const { return false; } };
        inline Pinned pinned() { return {}; }
        inline void shy(Shy) {}
        inline void unordered(const std::set<Unordered>&) {}
        inline void compared(const std::map<int, int, Odd>&) {}
        inline void changed(std::function<void(std::optional<Fixed>&)>) {}
        inline void sealed(std::array<const int, 2>) {}
        class Root { public: explicit Root(int) {} virtual ~Root() = default; virtual void run() {} };
        class Leaf : public virtual Root { static constexpr int own = 1; public: Leaf() : Root(own) {} };
        }
        """);

    [Theory]
    [InlineData("lib::pinned", "operator new")]
    [InlineData("lib::shy", "Shy")]
    [InlineData("lib::unordered", "Unordered")]
    [InlineData("lib::compared", "Odd")]
    [InlineData("lib::changed", "Fixed")]
    [InlineData("lib::sealed", "const int")]
    [InlineData("lib::Leaf::Leaf", "Root")]
    public void TheReasonNamesWhatTheUserWrote(string name, string cause)
    {
        var skip = Library.Result.Diagnostics
            .Should().ContainSingle(each => each.Severity == Severity.Warning && each.Subject.StartsWith(name + "("))
            .Subject;

        skip.Reason.Should().Contain(cause)
            .And.NotContainAny("glue", "bridge_", "wire::", "_director", "_arg", "'T'", "(aka");
    }
}
