using Bridge.Generator.Contracts;
using Bridge.Generator.Tests.RealWorld;

namespace Bridge.Generator.Tests.Contracts;

public class EvidenceTests
{
    private static readonly Generated Library = new("""
        #include <cstddef>
        #include <map>
        #include <memory>
        #include <ostream>
        #include <stop_token>
        #include <string>
        #include <vector>
        #define _Frees_ptr_
        #define _In_reads_(n)
        namespace gsl { template <class T> using owner = T; }
        struct Item { Item() {} int value = 0; int get() const { return value; } };
        inline void (*hook)(void*) = nullptr;

        class Reader { public: explicit Reader(const Item& item) : value_(item.get()) {} private: int value_; };
        class Viewer { public: explicit Viewer(const Item& item) : item_(item) {} private: const Item& item_; };
        class List {
        public:
            void add(Item* item) { push(item); }
            void look(Item* item) { total_ += item->get(); }
            void name(const char* text) { name_ = text; }
            void title(const std::string& text) { title_ = text.c_str(); }
            void visit(Item* item) { current_ = item; total_ += current_->get(); current_ = nullptr; }
            void print(std::ostream* out) { out_ = out; *out << total_; }
            void fill(int* values, std::size_t count) { values_ = values; values[count - 1] = 1; }
        private:
            void push(Item* item) { items_.push_back(item); }
            std::vector<Item*> items_;
            Item* current_ = nullptr;
            std::string name_;
            const char* title_ = nullptr;
            std::ostream* out_ = nullptr;
            int* values_ = nullptr;
            int total_ = 0;
        };
        inline void attach(List& list, Item* item) { list.add(item); }

        struct Part { Part() {} };
        class Box {
        public:
            Box() = default;
            Box(const Box&) = delete;
            ~Box() { delete first_; if (owns_) delete second_; }
            void first(Part* part) { first_ = part; }
            void second(Part* part) { second_ = part; }
            void burn(Part* part, bool now) { if (now) delete part; }
        private:
            Part* first_ = nullptr;
            Part* second_ = nullptr;
            bool owns_ = false;
        };
        inline Part* make_part() { return new Part; }

        struct Tool { Tool() {} };
        inline Tool* make_tool() { return new Tool; }
        inline Tool* shared_tool() { static Tool tool; return &tool; }
        inline Tool* some_tool(bool own) { return own ? new Tool : shared_tool(); }
        inline Tool* any_tool() { static Tool* (*maker)() = make_tool; return maker(); }
        inline bool open_tool(Tool** tool) { *tool = new Tool; return true; }
        class Rack {
        public:
            Tool* add(const std::string& key) { return (tools_[key] = std::make_unique<Tool>()).get(); }
            void remove(const std::string& key) { tools_.erase(key); }
            void clear() { tools_.clear(); }
            void rename(const std::string& name) { name_ = name; }
        private:
            std::map<std::string, std::unique_ptr<Tool>> tools_;
            std::string name_;
        };

        class Text {
        public:
            void set(const char* text, bool is_static = false) { if (is_static) view_ = text; else copy_ = text; }
            void copy(const char* text) { set(text); }
            void point(const char* text) { set(text, true); }
        private:
            const char* view_ = nullptr;
            std::string copy_;
        };

        class Job { public: explicit Job(std::stop_token token) : token_(token) {} private: std::stop_token token_; };

        struct Sink { Sink() {} };
        class Writer {
        public:
            explicit Writer(Sink* sink) : parts_(new Parts{sink}) {}
            Writer(const Writer&) = delete;
            ~Writer() { delete parts_; }
            static bool open(Sink* sink, Writer** made) { *made = new Writer(sink); return true; }
        private:
            struct Parts { Sink* sink; };
            Parts* parts_;
        };

        class Link { public: Link* next() { return next_; } private: friend class Chain; Link* next_ = nullptr; };
        class Chain {
        public:
            Chain() = default;
            Chain(const Chain&) = delete;
            ~Chain() { clear(); }
            void push(Link* link) { link->next_ = head_; head_ = link; }
            Link* front() { return head_; }
            void pop() { Link* old = head_; head_ = old->next_; delete old; }
            void clear() {
                for (Link* at = head_; at;) { Link* old = at; at = at->next_; delete old; }
                head_ = nullptr;
            }
        private:
            Link* head_ = nullptr;
        };

        struct Shape { virtual ~Shape() = default; virtual Shape* clone() const = 0; };
        struct Dot : Shape { Shape* clone() const override { return new Dot(*this); } };
        struct Counted { void unref() { if (--count == 0) delete this; } int count = 1; };

        struct Lamp { Lamp() {} };
        inline gsl::owner<Lamp*> buy() { Lamp* lamp = nullptr; hook(&lamp); return lamp; }
        inline void sell(gsl::owner<Lamp*> lamp) { hook(lamp); }
        inline void scrap(_Frees_ptr_ Lamp* lamp) { hook(lamp); }
        inline int total(_In_reads_(k) const int* first, int k) { hook(&first); return k; }
        inline int second_of(const int* pair) { return pair[1]; }
        class Room {
        public:
            void light(Lamp* lamp) { hook(lamp); }
            void try_out(Lamp* lamp __attribute__((noescape))) { hook(lamp); }
            void install(Lamp* lamp [[clang::lifetime_capture_by(this)]]) { hook(lamp); }
            void destroy_lamp(Lamp* lamp) { hook(lamp); }
            void paint(const Tool& tool) { hook(const_cast<Tool*>(&tool)); }
        private:
            std::vector<int> padding_;
            struct Socket { Lamp* lamp; } socket_{};
        };
        """);

    [Theory]
    [InlineData("Viewer::Viewer", "item", "kept Body")]
    [InlineData("List::add", "item", "kept Body")]
    [InlineData("List::look", "item", "only read Body")]
    [InlineData("List::name", "text", "only read Body")]
    [InlineData("List::title", "text", "kept Body")]
    [InlineData("List::visit", "item", "only read Body")]
    [InlineData("List::print", "out", "only read Open")]
    [InlineData("List::fill", "values", "only read Open")]
    [InlineData("Text::set", "text", "kept Body")]
    [InlineData("Text::copy", "text", "only read Body")]
    [InlineData("Text::point", "text", "kept Body")]
    [InlineData("Job::Job", "token", "kept Default")]
    [InlineData("Writer::Writer", "sink", "kept Body")]
    [InlineData("Writer::open", "sink", "kept Body")]
    [InlineData("Chain::push", "link", "taken over Body")]
    [InlineData("attach", "item", "kept Body")]
    [InlineData("Box::first", "part", "taken over Body")]
    [InlineData("Box::second", "part", "held Open")]
    [InlineData("Box::burn", "part", "held Open")]
    [InlineData("make_tool", "return", "fresh Body")]
    [InlineData("make_part", "return", "borrowed Open")]
    [InlineData("shared_tool", "return", "borrowed Body")]
    [InlineData("some_tool", "return", "borrowed Open")]
    [InlineData("any_tool", "return", "borrowed Open")]
    [InlineData("open_tool", "*tool", "borrowed Open")]
    [InlineData("Rack::add", "return", "borrowed Body")]
    [InlineData("Shape::clone", "return", "fresh Body")]
    [InlineData("buy", "return", "fresh Attribute")]
    [InlineData("sell", "lamp", "taken over Attribute")]
    [InlineData("scrap", "lamp", "freed Attribute")]
    [InlineData("Room::try_out", "lamp", "only read Attribute")]
    [InlineData("Room::install", "lamp", "kept Attribute")]
    [InlineData("Room::light", "lamp", "held Open")]
    public void A_pointer_gets_the_contract_that_the_strongest_evidence_shows(
        string function, string item, string verdict) =>
        Library.Result.Verdicts.Where(each => each.Function.Split('(')[0] == function && each.Item == item)
            .Select(each => $"{each.Outcome} {each.Evidence}").Should().Equal(verdict);

    [Theory]
    [InlineData("Reader::Reader")]
    [InlineData("Room::paint")]
    public void A_reference_that_nothing_could_store_is_neither_kept_nor_held(string function)
    {
        Library.Members(function).Should().NotBeEmpty();
        Library.Result.Verdicts.Should().NotContain(each => each.Function.StartsWith($"{function}("));
    }

    [Theory]
    [InlineData("Box::burn", Danger.LikelyCrash, "on some paths only")]
    [InlineData("Box::second", Danger.LikelyCrash, "may later delete it")]
    [InlineData("make_part", Danger.Leak, "may free or keep it")]
    [InlineData("Rack::remove", Danger.LikelyCrash, "some of what Rack::tools_ holds")]
    [InlineData("Chain::pop", Danger.LikelyCrash, "some of what Chain::head_ holds")]
    [InlineData("Counted::unref", Danger.LikelyCrash, "retain and release")]
    [InlineData("Room::destroy_lamp", Danger.LikelyCrash, "may free 'lamp'")]
    [InlineData("total", Danger.LikelyCrash, "takes a rule to change its signature")]
    [InlineData("second_of", Danger.LikelyCrash, "indexes 'pair'")]
    public void What_is_not_sure_is_an_open_question_with_a_rule_to_answer_it(
        string function, object danger, string text)
    {
        var question = FindingsOf(function).Should().ContainSingle(each => each.IsOpen).Subject;

        (question.Danger, question.Choices.Length > 0).Should().Be(((Danger)danger, true));
        question.Text.Should().Contain(text);
    }

    [Fact]
    public void Only_a_call_that_frees_a_lending_field_ends_loans()
    {
        FindingsOf("Rack::clear").Should().ContainSingle().Which.Text.Should().Contain("what Rack::tools_ holds");
        FindingsOf("Chain::clear").Should().ContainSingle().Which.Text.Should().Contain("so the call ends");
        FindingsOf("Rack::rename").Should().BeEmpty();
    }

    [Theory]
    [InlineData("total", "int Functions.Total(int first, int k)")]
    [InlineData("open_tool", "bool Functions.OpenTool(ref Tool? tool)")]
    [InlineData("List::fill", "void List.Fill(Span<int> values)")]
    public void Evidence_never_changes_a_signature(string function, string member) =>
        Library.Members(function).Should().Equal(member);

    private static IEnumerable<Finding> FindingsOf(string function) =>
        Library.Result.Conclusions.Where(each => each.Subject.QualifiedName == function).Select(each => each.Finding);
}
