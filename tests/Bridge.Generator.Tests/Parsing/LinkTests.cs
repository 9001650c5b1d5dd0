using Bridge.Generator.Declarations;
using Bridge.Generator.Diagnostics;
using Bridge.Generator.Input;
using Bridge.Generator.Parsing;
using Bridge.Generator.Rules;
using Bridge.Generator.Tests.Support;

namespace Bridge.Generator.Tests.Parsing;

public sealed class LinkTests : IDisposable
{
    private const string Header = """
        namespace lib {
        int present(int);
        int present(double);
        int absent();
        extern int counter;
        extern int no_counter;
        inline int calls_present() { return present(1) + counter; }
        inline int calls_absent() { return [] { return absent(); }(); }
        inline int reads_absent() { return no_counter; }
        inline int measures_absent() { return sizeof(absent()); }
        inline int ping(int n);
        inline int pong(int n) { return n ? ping(n - 1) : absent(); }
        inline int ping(int n) { return pong(n); }
        struct Whole { Whole(); virtual ~Whole(); virtual int get(); };
        struct Heir : Whole {};
        struct Hollow { Hollow() {} virtual int get(); };
        inline int dispatches(Hollow& hollow) { return hollow.get(); }
        struct Undying { ~Undying(); };
        struct HoldsUndying { Undying part; };
        inline void destroys() { Undying local; }
        struct Starts { int value = absent(); };
        struct Uncopied { Uncopied(const Uncopied&); };
        template <class T> struct Box { T get(); };
        using IntBox = Box<int>;
        using CharBox = Box<char>;
        template <class T> T twice(T);
        }
        """;

    private const string Source = """
        #include "lib.hpp"
        namespace lib {
        int present(int x) { return x; }
        int counter = 1;
        Whole::Whole() = default;
        Whole::~Whole() {}
        int Whole::get() { return 1; }
        template <class T> T Box<T>::get() { return {}; }
        template struct Box<int>;
        template <class T> T twice(T x) { return x + x; }
        template int twice<int>(int);
        }
        """;

    private static readonly Rule[] Requests =
        [new("lib::twice<int>", new SourceLocation("bridge.toml", 1)), new("lib::twice<char>", new SourceLocation("bridge.toml", 2))];

    private readonly Sandbox box = new();
    private readonly GenerateOptions options;

    public LinkTests()
    {
        options = Parsed.Options(box.Write("lib.hpp", Header));
        box.Write("lib.cpp", Source);
    }

    public void Dispose() => box.Dispose();

    [Fact]
    public void Sources_define_what_they_hold() =>
        ShouldMatchTheSource(HeaderParser.Parse(options with { Sources = [box["lib.cpp"]] }, Requests));

    [Fact]
    public void A_shared_library_defines_what_it_exports()
    {
        Compile("-shared", "-fPIC", "-s", "-o", "lib.so");

        var headers = HeaderParser.Parse(options with { Libraries = [box["lib.so"]] }, Requests);

        ShouldMatchTheSource(headers);
        headers.Classes.Values.Should().OnlyContain(each => each.HasTypeInfo);
    }

    [Fact]
    public void An_archive_built_without_rtti_has_no_type_information()
    {
        Compile("-c", "-fno-rtti", "-o", "lib.o");
        Tools.Run("ar", ["rcs", "lib.a", "lib.o"], box.Root).Succeeded();

        var headers = HeaderParser.Parse(options with { Libraries = [box["lib.a"]] }, Requests);

        ShouldMatchTheSource(headers);
        headers.Classes.Values.Where(each => !each.HasTypeInfo).Names().Should().Equal("lib::Whole", "lib::Heir");
    }

    [Fact]
    public void A_library_is_found_by_name()
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "Only there is zlib sure to be a file in the linker's folders.");
        string header = box.Write("z.h", "extern \"C\" { const char* zlibVersion(); void notInZlib(); }");

        Undefined(HeaderParser.Parse(Parsed.Options(header) with { Libraries = ["z"] }, [])).Should().Equal("notInZlib");
    }

    [Fact]
    public void A_library_that_cannot_be_looked_into_is_trusted()
    {
        foreach (string library in (string[])[box.Root, "not_installed_here", box.Write("cut.a", "!<arch>\n/ ")])
        {
            Undefined(HeaderParser.Parse(options with { Libraries = [library] }, [])).Should().BeEmpty();
        }
    }

    [Fact]
    public void The_other_headers_of_an_installed_library_are_not_taken_for_the_platforms()
    {
        box.Write("include/own/deep/part.hpp", "int part();");
        box.Write("include/platform.hpp", "int platform();");
        string header = box.Write("include/own/time/top.hpp", """
            #include <own/deep/part.hpp>
            #include <platform.hpp>
            inline int calls_part() { return part(); }
            inline int calls_platform() { return platform(); }
            """);
        var installed = Toolchain.Installed;
        var toolchain = installed with { CppArguments = [.. installed.CppArguments, "-isystem", box["include"]] };

        Undefined(HeaderParser.Parse(Parsed.Options(header), [], toolchain).Headers).Should().Equal("calls_part");
    }

    [Fact]
    public void A_c_source_defines_c_names()
    {
        string header = box.Write("c.h", "extern \"C\" { int add(int); int hidden(); extern int total; extern int other; }");
        string source = box.Write("c.c", "int total; extern int other; int add(int new) { return new; } static int hidden() { return 0; }");

        Undefined(HeaderParser.Parse(Parsed.Options(header) with { Sources = [source] }, [])).Should().Equal("hidden", "other");
    }

    [Fact]
    public void A_source_that_does_not_parse_stops_the_run()
    {
        string source = box.Write("bad.cpp", "\nUnknown f();");

        Parsed.Error(() => HeaderParser.Parse(options with { Sources = [source] }, [])).Location
            .Should().Be(new SourceLocation(source, 2));
    }

    private static void ShouldMatchTheSource(CppHeaders headers)
    {
        Undefined(headers).Should().BeEquivalentTo(
            "lib::present", "lib::absent", "lib::no_counter", "lib::calls_absent", "lib::reads_absent", "lib::ping", "lib::pong",
            "lib::Hollow::Hollow", "lib::Hollow::get", "lib::destroys", "lib::Starts::Starts", "lib::Uncopied::Uncopied",
            "lib::CharBox::get", "lib::twice<char>");
        headers.All<CppFunction>("lib::present").Select(each => each.IsDefined).Should().Equal(true, false);
        headers.Classes.Values.Where(each => each.DestructorAccess == Access.Private).Names()
            .Should().Equal("lib::Undying", "lib::HoldsUndying");
        headers.Class("lib::Uncopied").IsCopyable.Should().BeFalse();
    }

    private static IEnumerable<string> Undefined(CppHeaders headers) =>
        headers.Declarations.Concat(headers.Classes.Values.SelectMany(each => each.Members))
            .Where(each => each is CppFunction { IsDefined: false } or CppVariable { IsDefined: false }).Names();

    private void Compile(params string[] arguments)
    {
        Assert.SkipWhen(Toolchain.Installed.Compiler is null, "The options are those of GCC and Clang.");
        Tools.Run(Toolchain.Installed.Compiler, ["-std=c++20", "lib.cpp", .. arguments], box.Root).Succeeded();
    }
}
