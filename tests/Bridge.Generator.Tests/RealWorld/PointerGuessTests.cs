using Bridge.Generator.Diagnostics;

namespace Bridge.Generator.Tests.RealWorld;

public class PointerGuessTests
{
    private static readonly Generated Library = new("""
        #include <cstddef>
        #include <string>
        #include <string_view>
        struct Corner { Corner() {} float x = 0; };
        inline void outline(const Corner* corners, int corner_count) {}
        inline void repeat(const Corner* corner, int size) {}
        inline void bounds(std::string* least, std::string* most, int max_length) {}
        inline void fill(std::size_t length, char* scratch) {}
        inline const unsigned char* encode(std::size_t* encoded_size) { return nullptr; }
        inline char* message() { return nullptr; }
        inline void measure(double* seconds, int* rows, int* status) {}

        inline void find_word(const char** begin, const char** end) {}
        inline void get_selection(int* start, int* end) {}
        inline void compact(const std::string_view* begin, const std::string_view* end) {}
        inline void weigh(const double* weights) {}
        inline void load(float* matrix) {}
        inline void dot(int n, const double* x, const double* y) {}
        inline void negate(const int* in, std::size_t count, int* out) {}
        inline void sizes_of(const Corner* corner, int n, long* sizes) {}
        inline char* append_buffer(std::size_t wanted) { return nullptr; }

        struct Point2D { int x, y; };
        struct OptionSet { int level; };
        inline void list_points(Point2D* points) {}
        inline void list_all(Point2D* results, int* count) {}
        inline void configure(OptionSet* options, Point2D* bounds) {}
        inline void get_colour(float* rgb) {}
        inline int run(int argc, const char** argv) { return 0; }
        inline const double* samples() { return nullptr; }

        inline void (*unseen)(const void*);
        class Parser {
        public:
            void define_variable(double* value) { value_ = value; }
            void load_in_place(char* text, std::size_t size) { unseen(text); }
            void bind_no_copy(const void* data, int size) { unseen(data); }
            void sort_in_place(int* values, std::size_t count) {}
            void load_and_own(void* data, std::size_t size) {}
            void free(void* block, std::size_t size) {}
            static bool open(Parser** opened) { unseen(opened); return false; }
        private:
            double* value_ = nullptr;
        };
        """);

    [Theory]
    [InlineData("outline", "void Functions.Outline(IReadOnlyList<Corner> corners)")]
    [InlineData("repeat", "void Functions.Repeat(Corner corner, int size)")]
    [InlineData("bounds", "void Functions.Bounds(ref string least, ref string most, int maxLength)")]
    [InlineData("fill", "void Functions.Fill(Span<byte> scratch)")]
    [InlineData("encode", "byte[] Functions.Encode(out ulong encodedSize)")]
    [InlineData("configure", "void Functions.Configure(ref OptionSet options, ref Point2D bounds)")]
    [InlineData("message", "string? Functions.Message()")]
    [InlineData("measure", "void Functions.Measure(ref double seconds, ref int rows, ref int status)")]
    [InlineData("Parser::sort_in_place", "void Parser.SortInPlace(Span<int> values)")]
    [InlineData("Parser::load_in_place", "void Parser.LoadInPlace(ReadOnlySpan<byte> text)")]
    public void Names_tell_one_value_from_several(string function, string member) =>
        Library.Members(function).Should().Equal(member);

    [Theory]
    [InlineData("find_word")]
    [InlineData("get_selection")]
    [InlineData("compact")]
    [InlineData("weigh")]
    [InlineData("load")]
    [InlineData("dot")]
    [InlineData("negate")]
    [InlineData("sizes_of")]
    [InlineData("append_buffer")]
    [InlineData("list_points")]
    [InlineData("list_all")]
    [InlineData("get_colour")]
    [InlineData("run")]
    public void A_guess_that_could_overrun_memory_is_left_to_a_rule(string function)
    {
        Library.Members(function).Should().BeEmpty();
        Library.Codes(function).Should().Equal(Code.UnboundedBuffer);
    }

    [Theory]
    [InlineData("Parser::define_variable")]
    [InlineData("Parser::load_in_place")]
    [InlineData("Parser::bind_no_copy")]
    public void A_method_that_keeps_a_pointer_by_its_name_gets_a_lasting_copy(string function) =>
        Library.Result.Diagnostics.Should().Contain(each => each.Subject.StartsWith(function) && each.Reason.Contains("C++ gets a copy"));

    [Theory]
    [InlineData("Parser::load_and_own")]
    [InlineData("Parser::free")]
    public void A_function_that_frees_its_buffer_is_not_given_managed_memory(string function) =>
        Library.Codes(function).Should().Equal(Code.UnsupportedType);

    [Fact]
    public void A_pointer_result_that_is_read_as_one_value_is_reported() =>
        Library.Codes("samples").Should().Equal(Code.Inferred);

    [Fact]
    public void An_object_stored_through_a_parameter_gets_a_safety_note() =>
        Library.Codes("Parser::open").Should().Equal(Code.OpenQuestion);
}
