// Declarations for which C++ finds, or chooses, something other than what they seem to say.
#pragma once

#include <memory>
#include <ostream>
#include <string>
#include <string_view>
#include <utility>

namespace gallery {

class Canvas {
public:
    [[nodiscard]] const Canvas& frozen() const { return *this; }
    int strokes = 0;
};

class Pen {
public:
    explicit Pen(const Canvas& /*model*/) {}
    explicit Pen(Canvas& canvas) : canvas_(&canvas) {}
    explicit Pen(const std::string& /*ink*/) : kind_("string") {}
    explicit Pen(std::string_view /*ink*/) : kind_("view") {}

    [[nodiscard]] std::string kind() const { return kind_; }
    [[nodiscard]] bool draw() const { return canvas_ != nullptr && ++canvas_->strokes != 0; }

private:
    Canvas* canvas_ = nullptr;
    std::string kind_;
};

inline std::string constness(const Canvas* /*first*/, const Canvas* /*second*/) {
    return "neither";
}
inline std::string constness(Canvas* /*first*/, const Canvas* /*second*/) {
    return "first";
}
inline std::string constness(Canvas* /*first*/, Canvas* /*second*/) {
    return "both";
}

template <int Scale>
class Quantity {
public:
    explicit Quantity(int count) : count_(count) {}
    [[nodiscard]] int units() const { return count_ * Scale; }

    template <int Other>
    bool operator<(const Quantity<Other>& other) const {
        return units() < other.units();
    }

private:
    int count_;
};

template <int Left, int Right>
bool operator==(const Quantity<Left>& left, const Quantity<Right>& right) {
    return left.units() == right.units();
}
template <int Scale>
Quantity<Scale> operator+(const Quantity<Scale>& left, const Quantity<Scale>& right) {
    return Quantity<Scale>((left.units() + right.units()) / Scale);
}
template <class Unit, int Scale>
std::basic_ostream<Unit>& operator<<(std::basic_ostream<Unit>& stream, const Quantity<Scale>& quantity) {
    return stream << quantity.units() << " units";
}

using Dozens = Quantity<12>;

/// a == b compiles, but only compares the results of the conversion.
class Switch {
public:
    operator bool() const { return true; }
};

template <class T>
struct Slot {
    T content{};
};

struct Gauge : Slot<double> {
    using base_type = Slot<double>;
    [[nodiscard]] double half() const { return base_type::content / 2; }
};

class Animal {
public:
    explicit Animal(std::string name = "unnamed") : name_(std::move(name)) {}
    virtual ~Animal() = default;
    [[nodiscard]] std::string name() const { return name_; }
    [[nodiscard]] virtual int legs() const { return 0; }

private:
    std::string name_;
};

inline std::string with_title(const std::string& name) {
    return "Sir " + name;
}

class Dog : public virtual Animal {
public:
    explicit Dog(const std::string& called = "Rex") : Animal(with_title(called)) {}
    [[nodiscard]] int legs() const override { return 4; }
};

struct Farm {
    static constexpr const char* usual_name = "Henrietta";

    class Hen : public virtual Animal {
    public:
        Hen(int number, const std::string& mark) : Animal(usual_name + mark + std::to_string(number)) {}
        Hen() : Hen(2, " #") {}
        [[nodiscard]] int legs() const override { return 2; }
    };
};

inline constexpr const char* usual_name = "not the farm's";

inline std::string introduce(const Animal& animal) {
    return animal.name() + " on " + std::to_string(animal.legs());
}

class Engine {
public:
    explicit Engine(int /*power*/) {}
    virtual ~Engine() = default;
    [[nodiscard]] virtual int noise() const { return 1; }
};

/// No subclass can pass what this passes to its virtual base.
class Turbine : public virtual Engine {
    static constexpr int secret = 9;

public:
    Turbine() : Engine(secret) {}
};

class Tool {
public:
    virtual ~Tool() = default;
    [[nodiscard]] virtual int size() const { return size_; }

protected:
    Tool() = default;
    int size_ = 1;
};

class Wrench : public Tool {
public:
    using Tool::Tool;
    explicit Wrench(int size) { size_ = size; }
};

/// It has nothing but public fields, and yet a copy would release the ticket a second time.
struct Permit {
    ~Permit() { ++released; }

    static inline int released = 0;
    int number = 5;
};

inline int number_of(const Permit& permit) {
    return permit.number;
}

struct usage {
    int percent;
};
enum level { low, high };

inline void usage(int percent, struct usage* result) {
    result->percent = percent;
}
inline enum level level(const struct usage& current) {
    return current.percent > 50 ? high : low;
}

inline constexpr auto product{"Gallery"};
inline constexpr auto same_product = product;
inline auto slogan() {
    return "Look";
}

} // namespace gallery
