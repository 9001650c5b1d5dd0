namespace Bridge.Generator.Tests.Binding;

public class LazyRangeTests
{
    private static readonly Bound Library = new(
        """
        #include <coroutine>
        namespace lib {
        class Row { int id; public: Row() {} };
        class Lock { int id; public: Lock() {} Lock(const Lock&) = delete; };
        template <class T> class Yields {
            struct Step { const T& operator*() const { return *at; } void operator++() {} const T* at;
                bool operator!=(int) const { return true; } };
            std::coroutine_handle<> frame;
        public:
            struct promise_type;
            ~Yields() {}
            Step begin() { return {}; }
            int end() { return 0; }
        };
        using Rows = Yields<Row>;
        using Locks = Yields<Lock>;
        inline Rows rows_of(const Row& first) { return {}; }

        class Tickets {
            struct Step { int operator*() const { return *at; } void operator++() { ++*at; } int* at;
                bool operator!=(const Step&) const { return *at < 9; } };
        public:
            Step begin() const { return {}; }
            Step end() const { return {}; }
        };
        class Seats {
            struct Step { int operator*() const { return *at; } void operator++() { ++this->at; } int* at;
                bool operator!=(const Step& end) const { return at != end.at; } };
        public:
            Step begin() const { return {}; }
            Step end() const { return {}; }
        };
        }
        """);

    [Fact]
    public void AnIteratorThatChangesSomethingElseIsReadAsTheLoopGoes()
    {
        Text("Lib.Portable/Tickets.cs").Should().Contain("SinglePass");
        Text("Lib.Portable/Seats.cs").Should().Contain("GetEnumerator").And.NotContain("SinglePass");
    }

    [Fact]
    public void ACoroutineBorrowsItsArguments() =>
        Text("Lib.Portable/Functions.cs").Should().Contain("BorrowingFrom(first)");

    [Fact]
    public void WhatACoroutineYieldsIsCopiedOrEndsWithTheNextStep()
    {
        Text("Lib.Glue/glue.cpp").Should().Contain("cursor::over<wire::value<Row_class>>");
        Text("Lib.Portable/Interop/Wrappers.cs").Split(" class ").Where(each => each.Contains("InvalidateBorrowers"))
            .Should().ContainSingle().Which.Should().StartWith("Locks_Cursor");
    }

    private static string Text(string path) =>
        Library.Result.Sources.Single(file => file.Path == path).Text;
}
