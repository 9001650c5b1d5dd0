// Shapes that only C++/CLI finds hard. The bridge of this header is there to be checked, and is never run.
#pragma once

#include <cstdint>
#include <functional>
#include <limits>
#include <map>
#include <span>
#include <string>
#include <variant>
#include <vector>

namespace corners {

/// Named like the framework's namespace, and with members that windows.h has macros for.
class System {
public:
    [[nodiscard]] std::string get_message() const { return message_; }
    void create_file(int near, int far, int small) { message_ = std::to_string(near + far + small); }
    void generic_call(int generic, int property) { message_ = std::to_string(generic + property); }

private:
    std::string message_;
};

class Numbers {
public:
    [[nodiscard]] auto begin() const { return numbers_.begin(); }
    [[nodiscard]] auto end() const { return numbers_.end(); }

private:
    std::vector<int> numbers_;
};

/// Enumerates something else than its base does.
class Words : public Numbers {
public:
    [[nodiscard]] auto begin() const { return words_.begin(); }
    [[nodiscard]] auto end() const { return words_.end(); }

private:
    std::vector<std::string> words_;
};

class Visitor {
public:
    virtual ~Visitor() = default;
    virtual int visit(const std::vector<std::string>& names, const std::map<int, int>& counts) {
        return static_cast<int>(names.size() + counts.size());
    }
    virtual int count(std::span<const std::uint8_t> bytes) = 0;
    virtual void label(const std::string& text) { label_ = text; }
    virtual void label(std::string& text) { text = label_; }

private:
    std::string label_;
};

/// Takes its base's method back to abstract.
class StrictVisitor : public Visitor {
public:
    int visit(const std::vector<std::string>& names, const std::map<int, int>& counts) override = 0;
};

/// Has nested classes that need it to be complete, and a callback that names one of its own types.
class Tree {
public:
    enum class Order : std::int8_t { down = -128, up = 127 };
    class Leaf;
    struct Mark {
        Order order;
        float weight;
    };

    virtual ~Tree() = default;
    void walk(const std::function<void(Order, std::span<const Mark>)>& visit) const { visit(order_, {}); }

private:
    Order order_ = Order::down;
};

class Tree::Leaf : public Tree {
public:
    enum class Shade { light, dark };
    [[nodiscard]] Shade shade() const { return shade_; }

private:
    Shade shade_ = Shade::light;
};

class Left {
public:
    [[nodiscard]] int left() const { return value_; }

private:
    int value_ = 1;
};

class Right {
public:
    [[nodiscard]] int right() const { return value_; }

private:
    int value_ = 2;
};

/// Converts to two further bases, and has the operators that look like a handle and a reference.
class Both : public Numbers, public Left, public Right {
public:
    Both operator^(const Both& other) const { return other; }
    Both operator%(const Both& other) const { return other; }
    Both operator<<(int /*count*/) const { return *this; }
    Both operator~() const { return *this; }
    bool operator!() const { return left() == 0; }
};

/// Enumerates a type that is declared inside it.
class Table : public Left {
public:
    enum class Align { left, right };
    struct Row {
        Align align;
        std::string text;
    };

    [[nodiscard]] auto begin() const { return rows_.begin(); }
    [[nodiscard]] auto end() const { return rows_.end(); }

private:
    std::vector<Row> rows_;
};

/// This and Lock each name a type inside the other.
class Door {
public:
    class Handle;
};

class Lock {
public:
    enum class State { open, shut };
    [[nodiscard]] Door::Handle* handle() const { return handle_; }

private:
    Door::Handle* handle_ = nullptr;
};

class Door::Handle {
public:
    [[nodiscard]] Lock::State state() const { return state_; }

private:
    Lock::State state_ = Lock::State::open;
};

/// A delegate that goes both ways, with a span and a reference.
using Filter = std::function<std::vector<std::string>(const std::vector<std::string>&, std::span<int>, std::string&)>;

inline Filter same_filter(Filter filter) {
    return filter;
}

inline constexpr bool enabled = true;
inline constexpr char16_t letter = u'\u00e9';
inline constexpr float tiny = 1e-30F;
inline constexpr std::int32_t lowest = std::numeric_limits<std::int32_t>::min();
inline constexpr std::int64_t lowest_long = std::numeric_limits<std::int64_t>::min();
inline constexpr std::uint64_t highest = std::numeric_limits<std::uint64_t>::max();
inline constexpr Tree::Order first_order = Tree::Order::down;

[[deprecated("Gr\u00fc\u00dfe, \"friend\" (a, b)] // c")]] inline std::variant<bool, std::string, Tree::Order>
choose(char16_t which) {
    return which == letter;
}

} // namespace corners
