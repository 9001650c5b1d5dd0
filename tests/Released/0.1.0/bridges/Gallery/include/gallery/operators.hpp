// Operators, indexers and enumeration.
#pragma once

#include <array>
#include <compare>
#include <functional>
#include <map>
#include <ostream>
#include <string>
#include <vector>

namespace gallery {

class Money {
public:
    explicit Money(int cents) : cents_(cents) {}

    [[nodiscard]] int cents() const { return cents_; }

    Money operator+(const Money& other) const { return Money(cents_ + other.cents_); }
    Money operator-() const { return Money(-cents_); }
    friend Money operator*(int factor, const Money& money) { return Money(factor * money.cents_); }
    bool operator==(const Money& other) const { return cents_ == other.cents_; }
    bool operator<(const Money& other) const { return cents_ < other.cents_; }
    explicit operator bool() const { return cents_ != 0; }
    int operator()(int parts) const { return cents_ / parts; }

    Money& operator+=(const Money& other) { return *this = *this + other; }
    Money& operator++() { return *this += Money(1); }

private:
    int cents_;
};

inline Money operator-(const Money& left, const Money& right) {
    return left + -right;
}
inline std::ostream& operator<<(std::ostream& stream, const Money& money) {
    return stream << money.cents() << " ct";
}

class Rank {
public:
    explicit Rank(int value) : value_(value) {}

    auto operator<=>(const Rank&) const = default;
    [[nodiscard]] std::string to_string() const { return "#" + std::to_string(value_); }

private:
    int value_;
};

class Row {
public:
    explicit Row(std::vector<int> values) : values_(std::move(values)) {}

    [[nodiscard]] std::size_t size() const { return values_.size(); }
    int& operator[](std::size_t index) { return values_[index]; }
    const int& operator[](std::size_t index) const { return values_[index]; }
    [[nodiscard]] const int* begin() const { return values_.data(); }
    [[nodiscard]] const int* end() const { return values_.data() + values_.size(); }

private:
    std::vector<int> values_;
};

class Grid {
public:
    double& operator()(int row, int column) { return cells_.at(row).at(column); }
    const double& operator()(int row, int column) const { return cells_.at(row).at(column); }

private:
    std::array<std::array<double, 2>, 2> cells_{};
};

class Ledger {
public:
    void open(const std::string& name, int cents) { accounts_.emplace(name, Money(cents)); }
    Money& operator[](const std::string& name) { return accounts_.at(name); }
    [[nodiscard]] auto begin() const { return accounts_.begin(); }
    [[nodiscard]] auto end() const { return accounts_.end(); }

private:
    std::map<std::string, Money> accounts_;
};

} // namespace gallery

template <>
struct std::hash<gallery::Money> {
    std::size_t operator()(const gallery::Money& money) const { return static_cast<std::size_t>(money.cents()); }
};
