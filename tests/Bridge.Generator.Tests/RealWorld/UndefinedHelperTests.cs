using Bridge.Generator.Diagnostics;

namespace Bridge.Generator.Tests.RealWorld;

public class UndefinedHelperTests
{
    private static readonly Generated Library = new("""
        #include <functional>
        class Key {
        public:
            bool operator==(const Key&) const { return true; }
            std::size_t hash() const;
        };
        template <> struct std::hash<Key> { std::size_t operator()(const Key& key) const { return key.hash(); } };

        class Fixed { public: Fixed& operator=(const Fixed&); };
        class Holder { public: Fixed part; int count = 0; void touch() {} };

        class Numbers {
            struct Cursor {
                int operator*() const { return 0; }
                Cursor& operator++();
                bool operator!=(const Cursor&) const { return false; }
            };
        public:
            Cursor begin() const { return {}; }
            Cursor end() const { return {}; }
            int first() const { return 1; }
        };
        """);

    [Fact]
    public void A_class_whose_hash_has_no_definition_keeps_its_equality()
    {
        Library.Text("Test.Glue/glue.cpp").Should().NotContain("hash_of");
        Library.Text("Test.Portable/Key.cs").Should().Contain("GetHashCode").And.Contain("NativeEquals");
    }

    [Fact]
    public void A_field_whose_assignment_has_no_definition_is_read_only() =>
        Library.Text("Test.Glue/glue.h").Should().Contain("get_Part").And.Contain("set_Count").And.NotContain("set_Part");

    [Fact]
    public void An_iterator_with_no_definition_costs_only_the_enumeration()
    {
        Library.Codes("Numbers::begin").Should().Contain(Code.DoesNotCompile);
        Library.Text("Test.Portable/Numbers.cs").Should().Contain("First()").And.NotContain("IEnumerable");
    }
}
