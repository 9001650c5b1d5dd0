using Bridge.Generator.Diagnostics;

namespace Bridge.Generator.Tests.Binding;

public class CallbackNameTests
{
    private static readonly Bound Library = new("""
        #include <cstddef>
        #include <cstdint>
        #include <functional>
        #include <optional>
        #include <ostream>
        #include <stop_token>

        /// Is told of a move.
        /// @param new_row Where to.
        using OnMove = std::function<void(int old_row, int new_row)>;
        using Renamed = OnMove;
        typedef int (*Filter)(int score, void* user_data);
        typedef void Plain(double seconds, bool);
        using Tick = std::function<Plain>;
        using Factory = std::function<std::function<void(int inner)>(int outer)>;
        inline void use(OnMove a, Renamed b, Tick c, Factory d) {}
        inline void filter(Filter keep, void* user_data) {}

        inline void each_user(std::function<void(const char* name, std::size_t id)> visit) {}
        inline void each_chunk(std::function<void(const char* text, std::size_t length)> visit) {}
        inline void each_maybe(const std::optional<std::function<void(const char* name, std::size_t id)>>& visit) {}
        inline void each_raw(void (*visit)(void* user, const char* name, std::size_t id), void* user) {}
        inline std::function<void(const char* name, std::size_t id)> visitor(int depth) { return {}; }
        inline void each_block(std::function<void(const std::uint8_t* data, int len)> visit) {}
        class Hooks { int hidden; public: std::function<void(const char* name, std::size_t id)> on_user; };

        class Job {
        public:
            void stop_on(std::stop_token token) { token_ = token; }
            void log_to(std::ostream& log) { log_ = &log; log << "open"; }
            void print(std::ostream& out) const {}
        private:
            std::stop_token token_;
            std::ostream* log_ = nullptr;
        };
        """);

    [Theory]
    [InlineData("OnMove", "void OnMove(int oldRow, int newRow)")]
    [InlineData("Renamed", "void Renamed(int oldRow, int newRow)")]
    [InlineData("Filter", "int Filter(int score)")]
    [InlineData("Tick", "void Tick(double seconds, bool arg2)")]
    [InlineData("Factory", "Factory(int value)")]
    public void ADelegateHasTheNamesThatAreSurelyItsOwn(string name, string declaration) =>
        Text($"Lib.Portable/{name}.cs").Should().Contain(declaration);

    [Theory]
    [InlineData("Lib.Portable/OnMove.cs")]
    [InlineData("Lib.Mixed/OnMove.h")]
    public void ADelegateHasTheCommentOfItsAlias(string path) =>
        Text(path).Should().Contain("<summary>Is told of a move.</summary>")
            .And.Contain("""<param name="newRow">Where to.</param>""");

    [Theory]
    [InlineData("each_user(", "Action<string, ulong>")]
    [InlineData("each_maybe(", "Action<string, ulong>")]
    [InlineData("each_raw(", "Action<string, ulong>")]
    [InlineData("visitor(", "Action<string, ulong>")]
    [InlineData("Hooks::on_user", "Action<string, ulong>")]
    [InlineData("each_chunk(", "Action<string>")]
    [InlineData("each_block(", "EachBlockCallback")]
    public void TheNamesSayWhetherANumberIsALength(string declaration, string delegateType) =>
        Library.Result.Wrapped.Single(each => each.CppSignature.StartsWith(declaration, StringComparison.Ordinal))
            .ManagedSignature.Should().Contain(delegateType);

    [Theory]
    [InlineData("Job::stop_on(std::stop_token)", 1)]
    [InlineData("Job::log_to(std::ostream&)", 1)]
    [InlineData("Job::print(std::ostream&) const", 0)]
    public void ATokenOrStreamThatMayBeStoredIsReported(string method, int notes)
    {
        Library[method].Should().ContainSingle();
        Library.About(method).Count(each => each.Code == Code.OpenQuestion).Should().Be(notes);
    }

    [Fact]
    public void TheCSharpCompiles() => Library.Complaints().Should().BeEmpty();

    private static string Text(string path) => Library.Result.Sources.Single(file => file.Path == path).Text;
}
