namespace Bridge.Generator.Tests.Parsing;

/// <summary>C++ in which each function that is checked is followed by its name and its effects.</summary>
internal static class EffectsCases
{
    public const string Header = """
        #include <algorithm>
        #include <cassert>
        #include <cstdint>
        #include <cstdio>
        #include <cstdlib>
        #include <cstring>
        #include <functional>
        #include <map>
        #include <memory>
        #include <optional>
        #include <span>
        #include <string>
        #include <string_view>
        #include <tuple>
        #include <utility>
        #include <vector>
        struct Item { int n; virtual int hit(); virtual void meet(Item*); void unseen(); };
        struct Plain { int n; };
        struct Link { Item* item; };
        struct Wrap { explicit Wrap(Item* i) : item(i) {} void run(); Item* item; };
        struct Guard { Plain* held; ~Guard() { delete held; } };
        struct Inner { Item* listener; };
        void log(const void*);
        inline Item* global;
        inline int reads(Item* p) { Item* q = p; return q ? q->n : 0; } // reads:
        inline int calls(Item* p) { return p->hit(); } // calls: p written; calls back
        inline void passes(Item* p, Item* q) { p->meet(q); } // passes: p written; q to Item::meet, written; calls back
        inline void logs(Plain* p) { log(&p->n); } // logs: p to log; calls back
        inline void points(Plain* p, void (*f)(Plain*)) { f(p); }
            // points: p to a function pointer, written; calls back
        inline void number(Plain* p, std::uintptr_t& n) { n = (std::uintptr_t)p + 1; }
            // number: p to a cast to an integer; n written
        inline bool aligned(Plain* p) { return ((std::uintptr_t)p & 7) == 0; } // aligned:
        inline void shares(Item* p) { Link l{p}; Link m = l; global = m.item; } // shares: p Global global
        inline void wraps(Item* p) { Wrap w(p); w.run(); } // wraps: p to Wrap::run, written; calls back
        inline void lists(Item* p) { std::vector<Item*> v{p}; for (auto* e : v) global = e; } // lists: p Global global
        inline int sums(const int* p, int n) { int s = 0; while (n--) s += *p++; return s; } // sums: p indexed
        inline void ends(Plain* p) { assert(p); if (!p) return; delete p; } // ends: p delete Always
        inline void may_end(Plain* p, bool b) { if (b) delete[] p; } // may_end: p delete[] Sometimes
        inline void scoped(Plain* p) { std::unique_ptr<Plain> u(p); } // scoped: p delete Always
        inline void counted(Plain* p) { std::shared_ptr<Plain> s(p); } // counted: p delete Always
        inline void lets_go(Plain* p) { std::unique_ptr<Plain> u(p); u.release(); } // lets_go:
        inline void guarded(Plain* p) { Guard g{p}; } // guarded: p delete Always
        inline void pooled(Guard* p) { p->~Guard(); } // pooled: p a destructor call Always; in p delete Always
        inline void jumps(Item* p, int n) { Item* q = 0; again: global = q; q = p; if (n--) goto again; }
            // jumps: p Global global
        inline void picks(Plain* p, int n) { switch (n) { case 1: case 2: delete p; break; default: delete p; } }
            // picks: p delete Always
        inline void throws(Item* p) { throw Link{p}; } // throws: p to an exception, written
        inline void catches(Item* p) { try { log(nullptr); } catch (...) { global = p; } }
            // catches: p Global global; calls back
        inline void captures(Item* p) { auto f = [p] { global = p; }; p = 0; f(); } // captures: p Global global
        inline void names(Item* p) { auto f = [q = p](auto r) { global = r ? q : r; }; f(global); }
            // names: p Global global
        inline void binds(Item* p) { auto [a, b] = std::make_pair(1, p); global = b; } // binds: p Global global
        inline void ties(Item* p) { std::tie(global) = std::make_tuple(p); } // ties: p to std::tuple, written
        inline void bytes(Item* p) { std::memcpy(&global, &p, sizeof p); } // bytes: p Global global
        inline void prints(const char* s) { std::printf("%s %zu", s, std::strlen(s)); } // prints: s indexed
        inline void odd(Item* p, int n);
        inline void even(Item* p, int n) { if (n) odd(p, n - 1); } // even: p Global global
        inline void odd(Item* p, int n) { if (n) even(p, n - 1); else global = p; }
        inline Plain* fresh() { return new Plain{}; } // fresh: returns Fresh Plain
        inline Plain* released() { auto u = std::make_unique<Plain>(); return u.release(); }
            // released: returns Fresh Plain
        inline char* copy(const char* s) { return strdup(s); } // copy: s indexed; returns Fresh by free
        inline Wrap* holder(Item* p) { return new Wrap(p); } // holder: p Result item; returns Fresh Wrap
        inline Link link(Item* p) { return {p}; } // link: p Result item; returns Itself0
        inline const char* literal(bool b) { return b ? "yes" : nullptr; } // literal: returns Static
        inline void gives(Plain** out) { *out = fresh(); } // gives: out written; out gets Fresh Plain
        inline Plain* given() { Plain* p; gives(&p); return p; } // given: returns Fresh Plain
        inline void attach(Link& l, Item* p) { l.item = p; } // attach: l written; p Parameter0 item
        inline void each(const std::function<void(int)>& f) { f(1); } // each: calls back
        struct Listed { static inline Listed* last; Listed() { last = this; } };
        inline Listed* listed() { return new Listed; } // listed: returns FreshAndKept last Listed
        struct Counted { int count; void unref() { if (--count == 0) delete this; } };
            // Counted::unref: this delete Sometimes
        struct Refers { Item& item; std::string name; Refers(Item& i, const char* s) : name(s), item(i) {} };
            // Refers::Refers: i replaces item; s indexed
        template <class T> struct Box { T* held; void put(T* p) { held = p; } };
        class Owner {
        public:
            ~Owner() { delete raw; for (auto* each : raws) delete each; }
            void listen(Item* p) { inner.listener = p; } // Owner::listen: p replaces inner.listener
            void maybe(Item* p) { if (p) inner.listener = p; } // Owner::maybe: p Receiver inner
            void boxed(Item* p) { box.put(p); } // Owner::boxed: p replaces box.held
            void copied(Item* p) { spread = p; } // Owner::copied: p Receiver spread
            void publish() { global = spread; } // Owner::publish: spreads spread
            void swap_in(Plain* p) { Plain* old = raw; raw = p; delete old; }
                // Owner::swap_in: p replaces raw; EndsAll raw Always
            void adopt(Plain* p) { owned.reset(p); }
                // Owner::adopt: p Receiver owned, taken Always; EndsAll owned Always
            void append(Plain* p) { many.emplace_back(p); } // Owner::append: p Receiver many, taken Always
            void moves(Plain* p) { std::unique_ptr<Plain> u(p); many.push_back(std::move(u)); }
                // Owner::moves: p Receiver many, taken Always
            void index(const char* s, Item* p) { named[s] = p; } // Owner::index: s indexed; p Receiver named
            void rename(std::string_view s) { name = s; } // Owner::rename: EndsAll name Always
            void views(std::string_view s) { view = s; } // Owner::views: in s replaces view
            void views_text(const std::string& s) { view = s; } // Owner::views_text: s replaces view
            void value(const Plain* p) { plain = *p; } // Owner::value:
            void contents(const Link* p) { link = *p; } // Owner::contents: in p Receiver link; spreads item
            void later(Item* p) { task = [p] { p->hit(); }; } // Owner::later: p Receiver task
            void makes(Item* p) { wrap = std::make_unique<Wrap>(p); }
                // Owner::makes: p Receiver wrap; EndsAll wrap Always
            void finds(Item* p) { std::for_each(&p, &p + 1, [&](Item* e) { items.push_back(e); }); }
                // Owner::finds: p Receiver items
            bool has(Item* p) { return std::find(items.begin(), items.end(), p) != items.end(); } // Owner::has:
            Plain* lazy() { if (!owned) owned = std::make_unique<Plain>(); return owned.get(); }
                // Owner::lazy: returns FreshAndKept owned Plain, Inside owned
            Plain* take() { return owned.release(); } // Owner::take: returns Fresh; EndsAll owned Always
            Plain* get() { return raw; } // Owner::get: returns Behind raw
            Plain& at(int i) { return values[i]; } // Owner::at: returns Inside values
            const char* text() const { return name.c_str(); } // Owner::text: returns Inside name
            Owner& self() { return *this; } // Owner::self: returns Itself
            void grow() { values.push_back({}); many.emplace_back(); } // Owner::grow: MayMove values Always
            void pop() { many.pop_back(); } // Owner::pop: EndsSome many Always
            void clear() { values.clear(); items.clear(); maybe_plain.reset(); }
                // Owner::clear: EndsAll maybe_plain Always; EndsAll values Always
            void purge() { for (auto* each : raws) delete each; raws.clear(); } // Owner::purge: EndsAll raws Always
            void watch(Item* p) { watched = p; task = [this] { global = watched; }; }
                // Owner::watch: p Receiver watched
            void hidden() { unseen(); } // Owner::hidden: unseen changes; calls back
            void unseen(); // Owner::unseen: unseen
            void elsewhere(Item* p); // Owner::elsewhere: p replaces far
            void broken(Item* p); // Owner::broken: unseen
        private:
            Inner inner; Box<Item> box; Item* spread; Item* watched; Item* far; Plain* raw; Plain plain; Link link;
            std::unique_ptr<Plain> owned; std::unique_ptr<Wrap> wrap; std::optional<Plain> maybe_plain;
            std::vector<std::unique_ptr<Plain>> many; std::vector<Plain> values; std::vector<Plain*> raws;
            std::vector<Item*> items; std::map<std::string, Item*> named;
            std::string name; std::string_view view; std::function<void()> task;
        };
        extern "C" {
        struct node { struct node* next; void* data; };
        struct node* push(struct node* list, void* data);
            // push: list Result next; data Result data; returns Fresh by free
        void drop(struct node* list); // drop: list free Sometimes; in list free Sometimes
        void helped(void* data); // helped: data Global kept
        }
        void chained(Plain* p); // chained: p Global kept
        """;

    public const string CppSource = """
        struct Item;
        struct Plain;
        class Owner { void elsewhere(Item*); void broken(Item*); Item* far; };
        extern "C" void helped(void*);
        static void help(void*) {}
        void Owner::elsewhere(Item* p) { help(p); far = p; }
        void Owner::broken(Item* p) { undeclared(p); }
        void chained(Plain* p) { helped(p); }
        """;

    public const string CSource = """
        #include <stdlib.h>
        struct node { struct node* next; void* data; };
        static struct node kept;
        static void help(void* data) { struct node made = {0, data}; kept = made; }
        void helped(void* data) { help(data); }
        struct node* push(struct node* list, void* data) {
            struct node* made = malloc(sizeof *made);
            if (made == NULL) return NULL;
            made->next = list;
            made->data = data;
            return made;
        }
        void drop(struct node* list) { while (list) { struct node* next = list->next; free(list); list = next; } }
        """;
}
