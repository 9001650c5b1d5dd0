using Bridge.Generator.Diagnostics;

namespace Bridge.Generator.Tests.Binding;

/// <summary>Names that mean something to C#, C++/CLI, .NET or the generated code.</summary>
public class HostileNameTests
{
    private static readonly Bound Library = new("""
        #include <chrono>
        #include <functional>
        #include <map>
        #include <optional>
        #include <span>
        #include <stdexcept>
        #include <string>
        #include <variant>
        #include <vector>
        namespace lib {
        struct lib { int lib_; void run() {} };
        class System { public: int Console() { return 0; } };
        struct Object { virtual ~Object() = default; virtual Object* clone(std::string name) { return this; } };
        struct String { std::string text; };
        struct Int32 { int value; };
        struct Dispose { void dispose() {} void Dispose_(bool) {} };
        struct Module { static void check() {} int instance; };
        struct Reader { int over; };
        struct Writer { std::string rent; };
        struct Functions { void functions() {} };
        struct Interop {}; struct Runtime {}; struct Bridge {}; struct Glue {}; struct Codecs {}; struct Lease {};
        struct NativeObject {}; struct Construction {}; struct Packet {}; struct Arguments {}; struct Invocation {};
        struct Span {}; struct Action {}; struct Func {}; struct TimeSpan {}; struct Dictionary {}; struct Stream {};
        struct Obsolete {}; struct FlagsAttribute {}; struct Task {}; struct Con {}; struct Common {};
        struct Exception : std::runtime_error {
            Exception() : runtime_error("") {}
            int message() const { return 0; }
            int exception() const { return 0; }
            int get_type() const { return 0; }
            int values = 0;
        };
        struct Item { int operator[](int value) const { return value; } };
        struct Shelf {
            int& operator[](int index) { return item; }
            int item;
            int get_item(int) { return 0; }
            int get_Chars() { return 0; }
        };
        struct Crate { struct Item {}; int operator[](int) const { return 0; } };
        struct Members {
            void dispose() {}
            void finalize() {}
            bool is_disposed() const { return false; }
            bool equals(const Members&) const { return true; }
            int get_hash_code() const { return 0; }
            int get_type() const { return 0; }
            int to_string() const { return 0; }
            void members() {}
            int module(int reader, std::string writer) { return 0; }
            std::string lease(const Members& self, Members* self_1, std::string results, std::string& packet) { return ""; }
            int arguments(std::span<int> result, int result_data, int* failure, int created, int packed, int in) { return 0; }
            int glue, codecs, construction, value;
        };
        struct Fields { int fields, equals, get_hash_code, value, other, m_value, plain_data, left; };
        struct Texts { std::string texts, reader, writer, read_fields, to_string, module, glue; };
        inline void keywords(int object, int string, int params, int event, int lock, int base, int out, int ref, int is,
                             int checked, int internal, int gcnew, int generic, int interface, int array, int value,
                             int await, int nameof, int var, int dynamic, int __arglist, int _, int __) {}
        inline void alike(int a_b, int aB, int AB, int A_B, int arg1, int) {}
        inline int get_value() { return 1; }
        inline int getValue() { return 2; }
        inline int GetValue() { return 3; }
        inline int get_value_() { return 4; }
        inline int _1st() { return 0; }
        inline int _() { return 0; }
        inline int main_() { return 0; }
        inline int functions() { return 0; }
        struct url {}; struct URL {}; struct Url_ {}; struct UrL {};
        enum class Mode { mode, on, ON, On, value__, _1, to_string };
        struct Größe { int länge(int 幅) const { return 幅; } int λ = 0; };
        inline int 名前(Größe ž) { return 0; }
        inline int a$b() { return 0; }
        inline int 𝑥() { return 0; }
        struct Car { struct Wheel { struct Car {}; }; Wheel wheel() { return {}; } enum Type { type_ }; Type type; };
        struct Base { virtual ~Base() = default; virtual int derived() = 0; virtual int size() { return 0; } int count; void shared() {} };
        struct Derived : Base { int derived() override { return 0; } int count() { return 0; } struct Size {}; };
        struct Hider : Base { int derived() override { return 0; } static int size(int) { return 0; } int size_; };
        struct Printed { virtual ~Printed() = default; virtual const char* toString() const = 0; };
        struct Reprinted : Printed { const char* toString() const final { return ""; } };
        struct Aloud : Printed { const char* toString() const override { return ""; } void describe_wrapper() {} };
        inline std::ostream& operator<<(std::ostream& stream, const Aloud&) { return stream; }
        struct Second { int count; int shared() { return 0; } };
        struct Both : Hider, Second {};
        using Index = std::variant<int, std::string>;
        using Value = std::variant<Int32, int, String, std::string, Object*>;
        using Invoke = std::function<void(Index, std::span<const int>)>;
        inline Value mix(Value, Index, Invoke, std::function<int(int)>, std::function<void()>, std::chrono::seconds,
                         std::map<int, String>, std::optional<Reader>, std::vector<Writer>) { return 0; }
        [[deprecated]] inline void old() {}
        namespace io { struct File {}; namespace lib { struct Io {}; inline File open(::lib::System&) { return {}; } } }
        namespace collections::generic { struct List {}; }
        namespace functions_ { inline void f() {} }
        namespace interop { struct Module {}; }
        struct Io {};
        }
        """);

    [Fact]
    public void TheCSharpCompiles() => Library.Complaints().Should().BeEmpty();

    [Fact]
    public void NothingIsSkipped()
    {
        Library.Result.Diagnostics.Where(each => each.Severity != Severity.Note).Should().BeEmpty();
        Library.Result.WrappedFunctions.Should().Be(Library.Result.PublicFunctions);
    }

    [Fact]
    public void NoTwoFilesDifferOnlyByCase() =>
        Library.Result.Sources.Select(file => file.Path.ToUpperInvariant()).Should().OnlyHaveUniqueItems();

    [Theory]
    [InlineData("lib::Functions", "FunctionsType")]
    [InlineData("lib::Io", "IoType")]
    [InlineData("lib::URL", "UrlType")]
    [InlineData("lib::Url_", "UrlType2")]
    [InlineData("lib::getValue()", "int Functions.GetValue2()")]
    [InlineData("lib::GetValue()", "int Functions.GetValue3()")]
    [InlineData("lib::Members::dispose()", "void Members.DisposeMethod()")]
    [InlineData("lib::Members::members()", "void Members.MembersMethod()")]
    [InlineData("lib::Members::is_disposed() const", "bool Members.GetIsDisposed()")]
    [InlineData("lib::Car::wheel()", "Car.Wheel Car.GetWheel()")]
    [InlineData("lib::Car::type", "Car.Type Car.TypeValue")]
    [InlineData("lib::Fields::fields", "Fields.FieldsValue")]
    [InlineData("lib::Exception::message() const", "Exception.MessageValue")]
    public void AClashIsSettledByAFixedRuleAndReported(string declaration, string name)
    {
        Library[declaration].Should().Equal(name);
        Library.About(declaration).Should().ContainSingle().Which.Code.Should().Be(Code.Renamed);
    }

    [Fact]
    public void AFurtherBaseDoesNotHideTheFirst()
    {
        Library["lib::Second::count"].Should().Equal("int Second.Count", "int Both.CountValue");
        Library["lib::Second::shared()"].Should().Equal("int Second.Shared()", "int Both.GetShared()");
    }

    [Theory]
    [InlineData("lib::System", "System")]
    [InlineData("lib::url", "Url")]
    [InlineData("lib::get_value()", "int Functions.GetValue()")]
    [InlineData("lib::_1st()", "int Functions._1st()")]
    [InlineData("lib::Größe::länge(int) const", "int Größe.Länge(int 幅)")]
    public void OtherNamesAreOnlyPascalCased(string declaration, string name)
    {
        Library[declaration].Should().Equal(name);
        Library.About(declaration).Should().BeEmpty();
    }
}
