// Constants, statics, fields, defaults, overloads, comments, namespaces and templates.
#pragma once

#include "structs.hpp"

#include <limits>
#include <string_view>

#define GALLERY_VERSION "1.2"
#define GALLERY_SCALE 2.5f
#define GALLERY_OFFSET (-(1LL << 40))

namespace gallery {

constexpr int max_items = 64;
constexpr double GOLDEN_RATIO = 1.618;
constexpr double unlimited = std::numeric_limits<double>::infinity();
constexpr Color default_color = Color::dark_green;
constexpr std::string_view motto = "größer";
constexpr Point unit_point{1, 1};
constexpr int primes[] = {2, 3, 5};
enum { unnamed_limit = 9 };
inline int verbosity = 0;

/// A machine that counts, while a < b && c > d.
class Meter {
public:
    enum class Unit { metres, feet };

    struct Reading {
        double amount;
        Unit unit;
    };

    static constexpr int digits = 6;
    static inline std::string maker = "Acme";

    explicit Meter(int start = 10, int step = 1) : step(step), first(start), value_(start) {}

    static Meter from_text(const std::string& text) { return Meter(std::stoi(text)); }

    /// @brief Moves the meter on.
    /// @param step_count How many steps to take.
    /// @return The new value.
    int advance(int step_count = digits / 2) { return value_ += step_count * step; }

    [[nodiscard]] Reading read() const { return {static_cast<double>(value_), Unit::feet}; }
    [[deprecated("Use \"advance\".")]] int tick() { return advance(1); }

    int step;
    const int first;
    std::vector<std::string> notes;
    Point position{};

private:
    int value_;
};

inline std::string which(const char* /*text*/) {
    return "pointer";
}
inline std::string which(const std::string& /*text*/) {
    return "string";
}
[[deprecated]] inline std::string which(long long /*number*/) {
    return "deprecated";
}
inline std::string which(long /*number*/) {
    return "current";
}

namespace geometry::flat {

struct Size {
    int width;
    int height;
};

inline int area_of(Size size) {
    return size.width * size.height;
}

} // namespace geometry::flat

inline namespace v2 {
inline int revision() {
    return 2;
}
} // namespace v2

template <class T>
class Box {
public:
    explicit Box(T content) : content_(std::move(content)) {}

    [[nodiscard]] const T& get() const { return content_; }
    void set(T content) { content_ = std::move(content); }

private:
    T content_;
};

using TextBox = Box<std::string>;

inline Box<int> boxed(int value) {
    return Box<int>(value);
}

template <class T>
T larger(T a, T b) {
    return a < b ? b : a;
}

} // namespace gallery
