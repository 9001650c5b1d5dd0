using Bridge.Generator.Declarations;

namespace Bridge.Generator.Tests.Parsing;

public sealed class MarkTests
{
    private const string Preamble = """
        #define _In_
        #define _In_opt_z_
        #define _Out_
        #define _Inout_
        #define _Outptr_opt_result_maybenull_
        #define _In_reads_(n)
        #define _In_reads_bytes_opt_(n)
        #define _Out_writes_to_(n, used)
        #define _Inout_updates_bytes_(n)
        #define _Ret_maybenull_
        #define _Frees_ptr_opt_
        #define _Post_invalid_
        #define _When_(condition, annotation) annotation
        #define __drv_aliasesMem
        #define __drv_allocatesMem(kind)
        #define __counted_by(n)
        #define MY_COUNTED_BY(n) __attribute__((counted_by(n)))
        #define GNU(...) __attribute__((__VA_ARGS__))
        #define PASTED(name) GNU(__##name##__)
        #define DECLARE(name, parameters) void name parameters;
        #define ROOM 260
        #if __GNUC__ >= 99
        #  define ACCESS(x) __attribute__((__access__ x))
        #  define VIEW [[gsl::Pointer]]
        #else
        #  define ACCESS(x)
        #  define VIEW
        #endif
        #ifdef STRICT_BUILD
        #  define STRICT GNU(nonnull)
        #else
        #  define STRICT
        #endif
        #define CHANGES GNU(nonnull)
        #undef CHANGES
        #define CHANGES
        namespace gsl { template <class T> using owner = T; }
        template <class T> using owner = T;
        template <class A, class B> struct Pair { A a; B b; };
        using Owned = gsl::owner<int*>;
        using Sure = int* _Nonnull;
        struct VIEW Slice { int* p; };
        template <class T> class [[gsl::Owner(T)]] Box {
        public:
            T* get(_In_ T* p);
        };
        template <class T> T* Box<T>::get(T* p) { return p; }
        constexpr int limit = 4;

        """;

    /// <summary>A function's name, its declaration, and its marks.</summary>
    private static readonly (string Name, string Text, string Marks)[] Table =
    [
        ("a1", "int* a1(int* p [[clang::lifetimebound]], int* q);", "p: binds"),
        ("a2", "Slice a2(Pair<int, int> p, Slice s [[msvc::lifetimebound]] = {});", "s: binds"),
        ("A3::f", "struct A3 { int& f(int* p) const [[clang::lifetimebound]] { return *p; } };", "this: binds"),
        ("A4::f", "struct A4 { void f(int* p [[clang::lifetime_capture_by(this)]]); };", "p: kept by this"),
        ("a5", "void a5(int& p [[clang::lifetime_capture_by(s)]], Slice& s);", "p: kept by s"),
        ("a6", "void a6(GNU(noescape) int* p);", "p: stays"),
        ("a7", "int* _Nullable a7(Sure p, int* _Nonnull* q);", "result: null; p: not null"),
        ("a8", "void a8(void (*_Nullable f)(_In_ int* _Nonnull), Pair<int* _Nonnull, int>* p);", "f: null"),
        ("a9", "void a9(int* MY_COUNTED_BY(n) p, int* __counted_by(n * 2) q, int n);", "p: [n]; q: [n * 2]"),
        ("a10", "void a10(int n, void* GNU(sized_by_or_null(n)) p, int* __counted_by(n)* q);", "p: null [n]"),
        ("a11", "GNU(ownership_returns(pool, 1)) void* a11(int n);", "result: [n] new owner(a12)"),
        ("a12", "void a12(void* p) GNU(ownership_takes(pool, 1));", "p: freed"),
        ("a13", "void a13(void* p) GNU(ownership_holds(malloc, 1));", "p: kept by global owner(free)"),
        ("A14::operator()", "struct A14 { void operator()(int* p) GNU(nonnull); };", "p: not null"),
        ("g1", "PASTED(nonnull) void g1(int* p, int n, int* q, ...);", "p: not null; q: not null"),
        ("G2::f", "struct G2 { void f(int* p, int* q) GNU(nonnull(2)); };", "p: not null"),
        ("G3::f", "struct G3 { static void f(int* p, int* q) GNU(nonnull(2)); };", "q: not null"),
        ("g4", "[[using gnu: returns_nonnull, malloc]] int* g4();", "result: not null new"),
        ("g::drop", "namespace g { void drop(void* p); }", "p: freed"),
        ("g5", "void g5(int* pool, void* p);", "p: freed"),
        ("g::make", "namespace g { GNU(malloc(drop), malloc(g5, 2)) void* make(); }", "result: new owner(g::drop)"),
        ("g6", "int* g6(int n, int size) GNU(alloc_size(1, 2));", "result: [(n * size) / 4]"),
        ("g7", "void g7(int* p, int* q, int) ACCESS((write_only, 1, 3)) ACCESS((read_only, 2));", "p: Out [$3]; q: In"),
        ("g8", "void g8(void (*f)(int*) GNU(nonnull(1)), int* p) STRICT CHANGES;", ""),
        ("g9", "void g9a(int* p) GNU(nonnull), g9(int* p);", ""),
        ("g10", "DECLARE(g10a, (_Out_ int* p)) DECLARE(g10, (int* p, _In_ int* q))", "q: not null In"),
        ("g11", "void g11(int* p /* _In_ */, const char* q = \"_In_, \"); // GNU(nonnull)", ""),
        ("G12::G12", "struct G12 { GNU(nonnull(3)) G12(int* p, int* q) : a(p), b(q) {} int *a, *b; };", "q: not null"),
        ("g13", "void (*g13(int* p))(int* _Nonnull, int* q [[clang::noescape]]);", ""),
        ("g14", "auto g14(int* p) -> int* _Nullable GNU(nonnull);", "result: null; p: not null"),
        ("g15", "void g15(int n = limit < 2, int* p = 0, bool b = limit > 2, _Out_ int* q = 0);", ""),
        ("g16", "struct G16 { friend void g16(G16* größe, _In_ int* p); };", "p: not null In"),
        ("g17<int, int>", "template <class... T> void g17(_In_ T*... p) {}", ""),
        ("g18<int>", "template <class T = int> GNU(nonnull(2)) void g18(T* p, T* q) {}", "q: not null"),
        ("g19", "#define __declspec(x)\n__declspec(restrict) void* g19();", "result: new"),
        ("o1", "gsl::owner<int*> o1(Owned p, owner<int*> q, gsl::owner<int*>* r);", "result: owner(); p: owner()"),
        ("s1", "_Ret_maybenull_ int* s1(_In_opt_z_ char* p, _In_ int n);", "result: null; p: null In text"),
        ("s2", "void s2(_Inout_ int& p, _Outptr_opt_result_maybenull_ int** q);", "p: InOut; q: null Out"),
        ("s3", "void s3(int* p, int n); void s3(_In_reads_(p + ROOM) int* n, int p);", "p: not null In [n + 260]"),
        ("s4", "void s4(_In_reads_bytes_opt_(n) int* p, int n);", "p: null In [(n + 3) / 4]"),
        ("s5", "void s5(_Inout_updates_bytes_(n) wchar_t* p, int n);", "p: not null InOut"),
        ("s6", "void s6(_Out_writes_to_(*n, *n) char* p, int* n);", "p: not null Out [*n]"),
        ("s7", "void s7(_Out_writes_to_(*n, *n) char* p, _Out_ int* n);", "p: not null Out; n: not null Out"),
        ("s8", "void s8(_In_reads_(limit) int* p, _In_reads_(p) int* q);", "p: not null In; q: not null In"),
        ("s9", "void s9(_Frees_ptr_opt_ int* p, _Post_invalid_ int* q);", "p: null freed; q: freed"),
        ("s10", "__drv_allocatesMem(Mem) int* s10(__drv_aliasesMem int* p);", "result: new; p: kept by global"),
        ("s11", "void s11(_When_(n > 0, _Out_) int* p, int n);", ""),
        ("s12", "void s12(_In_ int* p); void s12(_Out_ int* p);", "p: not null"),
        ("s13", "void s13(\n#if 0\n_Out_\n#endif\nint* p);", ""),
    ];

    private static readonly Lazy<CppHeaders> Headers = new(() => Parsed.Header(
        Preamble + string.Join('\n', Table.Select(row => row.Text)), "Box<int>", "g17<int, int>", "g18<int>"));

    public static TheoryData<string, string> Rows => [.. Table.Select(row => (row.Name, row.Marks))];

    [Theory]
    [MemberData(nameof(Rows))]
    public void Attributes_mark_what_they_describe(string name, string marks) =>
        Describe(Headers.Value.Function(name)).Should().Be(marks);

    [Fact]
    public void An_instance_has_the_marks_of_its_template()
    {
        var box = Headers.Value.Class("Box<int>");

        box.IsView.Should().Be(new Mark<bool>(false, "gsl::Owner"));
        Describe(box.Members.OfType<CppFunction>().Single(each => each.Name == "get")).Should().Be("p: not null In");
    }

    [Fact]
    public void Only_a_class_that_says_so_is_a_view()
    {
        Headers.Value.Class("Slice").IsView.Should().Be(new Mark<bool>(true, "gsl::Pointer"));
        Headers.Value.Class("A3").IsView.Should().BeNull();
    }

    private static string Describe(CppFunction function) => string.Join("; ", function.Parameters
        .Select(each => (each.Name, each.Marks))
        .Prepend((Name: "this", Marks: function.ReceiverMarks)).Prepend((Name: "result", Marks: function.ResultMarks))
        .Where(each => each.Marks != Marks.None).Select(each => $"{each.Name}: {Describe(each.Marks)}"));

    private static string Describe(Marks marks) => string.Join(' ', new[]
    {
        marks.IsNullable is null ? null : marks.IsNullable.Value ? "null" : "not null",
        marks.Flow?.Value.ToString(),
        marks.Count is null ? null : $"[{marks.Count.Value}]",
        marks.EndsWithZero is null ? null : "text",
        marks.BindsResult is null ? null : "binds",
        marks.CapturedBy is null ? null : $"kept by {marks.CapturedBy.Value}",
        marks.DoesNotEscape is null ? null : "stays",
        marks.IsAllocated is null ? null : "new",
        marks.Owner is null ? null : $"owner({marks.Owner.Value})",
        marks.Frees is null ? null : "freed",
    }.OfType<string>());
}
