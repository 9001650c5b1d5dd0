namespace Bridge.Generator.Tests.RealWorld;

public class LifetimeGuessTests
{
    private static readonly Generated Library = new("""
        #include <string>
        #include <vector>
        inline void (*unseen)(const void*);
        class Query { const char* text_ = nullptr; };
        class Agent {
        public:
            void set_query(const char* text) { unseen(text); }
            void open(const char* name) { unseen(name); }
            void set_name(const std::string& name) { unseen(&name); }
            void set_weights(const double* weights, int count) { unseen(weights); }
            bool has(const char* key) const { unseen(key); return false; }
        private:
            Query query_;
        };
        class Label { public: void set_text(const char* text) { text_ = text; } private: std::string text_; };
        class Counter { public: explicit Counter(int& total) : total_(total) {} private: int& total_; };
        class Node { public: explicit Node(Node* parent) { unseen(parent); } };
        class Summary { struct Parts; Parts* parts_; public: ~Summary() {} };
        class Archive { public: Summary summary() const { unseen(this); return {}; } };
        class Store {
        public:
            Label& add() { return labels_.emplace_back(); }
        private:
            std::vector<Label> labels_;
        };
        class Shop { public: Store& operator[](const std::string& name) { return store_; } private: Store store_; };
        """);

    [Theory]
    [InlineData("Agent::set_query", "C++ gets a copy that lives as long as the object")]
    [InlineData("Agent::open", "only until the call returns")]
    [InlineData("Counter::Counter", "do not reach the other")]
    [InlineData("Node::Node", "freed twice")]
    [InlineData("Archive::summary", "whether the result points into")]
    [InlineData("Shop::operator[]", "assigns over the old value")]
    [InlineData("Store::add", "frees or moves")]
    public void What_may_outlast_a_call_is_reported(string function, string reason) =>
        Reasons(function).Should().ContainSingle().Which.Should().Contain(reason);

    [Theory]
    [InlineData("Agent::set_name")]
    [InlineData("Agent::set_weights")]
    [InlineData("Agent::has")]
    [InlineData("Label::set_text")]
    public void What_no_field_could_hold_is_lent_for_the_call(string function)
    {
        Library.Members(function).Should().ContainSingle();
        Reasons(function).Should().NotContain(reason => reason.Contains("C++"));
    }

    private static IEnumerable<string> Reasons(string function) => Library.Result.Diagnostics
        .Where(each => each.Subject.StartsWith($"{function}(", StringComparison.Ordinal)).Select(each => each.Reason);
}
