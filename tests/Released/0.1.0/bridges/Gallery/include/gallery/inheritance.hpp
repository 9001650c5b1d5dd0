// Abstract, multiple and virtual bases, and covariant results.
#pragma once

#include <memory>
#include <string>
#include <vector>

namespace gallery {

class Shape {
public:
    virtual ~Shape() = default;

    [[nodiscard]] virtual double area() const = 0;
    [[nodiscard]] virtual std::string kind() const { return "shape"; }
    [[nodiscard]] std::string describe() const { return kind() + " of " + std::to_string(static_cast<int>(area())); }
};

class Named {
public:
    explicit Named(std::string name) : name(std::move(name)) {}
    virtual ~Named() = default;

    [[nodiscard]] virtual std::string greeting() const { return "I am " + name; }

    std::string name;
};

class Square : public Shape, public Named {
public:
    explicit Square(double side) : Named("a square"), side_(side) {}

    [[nodiscard]] double area() const override { return side_ * side_; }
    [[nodiscard]] std::string kind() const override { return "square"; }
    [[nodiscard]] double side() const { return side_; }

private:
    double side_;
};

class Tile final : public Square {
public:
    Tile() : Square(2) {}

    [[nodiscard]] std::string kind() const override { return "tile"; }
};

inline std::string greet(const Named& named) {
    return named.greeting();
}
inline void rename(Named& named, const std::string& name) {
    named.name = name;
}
inline std::shared_ptr<const Square> fixed_square() {
    return std::make_shared<Square>(1);
}
inline std::string describe(const Shape* shape) {
    return shape->describe();
}
inline std::shared_ptr<Named> named_square() {
    return std::make_shared<Square>(5);
}

inline std::vector<std::unique_ptr<Shape>> make_shapes() {
    struct Secret : Shape {
        [[nodiscard]] double area() const override { return 1; }
    };

    std::vector<std::unique_ptr<Shape>> shapes;
    shapes.push_back(std::make_unique<Square>(3));
    shapes.push_back(std::make_unique<Tile>());
    shapes.push_back(std::make_unique<Secret>());
    return shapes;
}

struct Term {
    virtual ~Term() = default;

    [[nodiscard]] virtual std::string to_string() const = 0;
};

struct Zero : Term {
    [[nodiscard]] std::string to_string() const override { return "0"; }
};

inline std::string bracketed(const Term& term) {
    return "(" + term.to_string() + ")";
}

struct Device {
    virtual ~Device() = default;

    [[nodiscard]] virtual Device* self() { return this; }

    int serial = 0;
};

struct Scanner : virtual Device {
    [[nodiscard]] int scan() const { return serial + 1; }
};

struct Printer : virtual Device {
    [[nodiscard]] int print() const { return serial + 2; }
};

struct Copier : Scanner, Printer {
    [[nodiscard]] Copier* self() override { return this; }
    [[nodiscard]] int copy() const { return scan() + print(); }
};

inline int serial_of(const Printer& printer) {
    return printer.serial;
}

} // namespace gallery
