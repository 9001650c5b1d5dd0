// Ranges that can be gone through only once.
#pragma once

#include <cstddef>
#include <iterator>
#include <sstream>
#include <stdexcept>
#include <string>
#include <vector>

namespace gallery {

/// Never ends, unless it fails at the given number.
class Counter {
    struct Position {
        int operator*() const { return counter->reached_; }
        void operator++() const {
            if (++counter->reached_ == counter->fails_at_) {
                throw std::out_of_range("too far");
            }
        }
        bool operator==(std::default_sentinel_t /*end*/) const { return false; }

        Counter* counter;
    };

public:
    explicit Counter(int fails_at) : fails_at_(fails_at) {}
    Position begin() { return {this}; }
    [[nodiscard]] std::default_sentinel_t end() const { return {}; }
    [[nodiscard]] int reached() const { return reached_; }

private:
    int fails_at_;
    int reached_ = 0;
};

class WordStream {
public:
    explicit WordStream(const std::string& text) : stream_(text) {}
    [[nodiscard]] std::istream_iterator<std::string> begin() const { return stream_; }
    [[nodiscard]] std::istream_iterator<std::string> end() const { return {}; }

private:
    mutable std::istringstream stream_;
};

/// Its iterator is an input iterator only because it gives values, so a loop may still change the container.
class Squares {
    struct Position {
        using iterator_category = std::input_iterator_tag;
        int operator*() const { return *root * *root; }
        void operator++() { ++root; }
        bool operator==(const Position&) const = default;

        const int* root;
    };

public:
    void add(int root) { roots_.push_back(root); }
    [[nodiscard]] Position begin() const { return {roots_.data()}; }
    [[nodiscard]] Position end() const { return {roots_.data() + roots_.size()}; }

private:
    std::vector<int> roots_;
};

} // namespace gallery
