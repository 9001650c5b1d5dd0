// Designs in which who owns what, or what a value means, is not plain from one declaration.
#pragma once

#include <chrono>
#include <cstddef>
#include <map>
#include <memory>
#include <set>
#include <stdexcept>
#include <string>
#include <utility>
#include <vector>

namespace gallery {

class Folder : public std::enable_shared_from_this<Folder> {
public:
    void add(std::shared_ptr<Folder> folder) { children_.push_back(std::move(folder)); }
    void add_new() { children_.push_back(std::make_shared<Folder>()); }
    Folder& child(std::size_t index) { return *children_.at(index); }
    [[nodiscard]] long owners_of_child(std::size_t index) const { return children_.at(index).use_count(); }

private:
    std::vector<std::shared_ptr<Folder>> children_;
};

class Reading {
public:
    explicit Reading(int id) : id_(id) {}
    [[nodiscard]] int id() const { return id_; }
    void set_id(int id) { id_ = id; }

private:
    int id_;
};

/// Yields readings 0 to count - 1: all in one place, as a reader does, or each in its own.
class Readings {
    struct Position {
        Reading& operator*() const { return readings->reuses_ ? readings->current_ : readings->all_.at(index); }
        void operator++() { readings->current_.set_id(static_cast<int>(++index)); }
        bool operator!=(const Position& other) const { return index != other.index; }

        Readings* readings;
        std::size_t index;
    };

public:
    Readings(int count, bool reuses) : reuses_(reuses) {
        for (int id = 0; id < count; ++id) {
            all_.emplace_back(id);
        }
    }

    Position begin() { return {this, 0}; }
    Position end() { return {this, all_.size()}; }

private:
    bool reuses_;
    Reading current_{0};
    std::vector<Reading> all_;
};

class Plugin {
public:
    virtual ~Plugin() = default;
    virtual int run() = 0;
    [[nodiscard]] Reading& settings() { return settings_; }

private:
    Reading settings_{7};
};

inline int run_and_drop(std::unique_ptr<Plugin> plugin) {
    return plugin->run();
}

struct JournalCursor {
    virtual ~JournalCursor() = default;
    [[nodiscard]] virtual std::string entry() const = 0;
};

class Journal {
public:
    [[nodiscard]] std::unique_ptr<JournalCursor> first() const {
        struct First : JournalCursor {
            explicit First(const Journal& journal) : journal(&journal) {}
            [[nodiscard]] std::string entry() const override { return journal->entries_.at(0); }

            const Journal* journal;
        };
        return std::make_unique<First>(*this);
    }

private:
    std::vector<std::string> entries_{"opening balance"};
};

/// A part of a longer text, with no NUL at its end.
class Prefix {
public:
    [[nodiscard]] const char* ptr() const { return whole_.c_str(); }
    [[nodiscard]] std::size_t length() const { return whole_.size() / 2; }

private:
    std::string whole_ = "apples";
};

class FormulaError {
public:
    explicit FormulaError(std::string message) : message_(std::move(message)) {}
    [[nodiscard]] const std::string& get_msg() const { return message_; }

private:
    std::string message_;
};

inline void evaluate(const std::string& formula) {
    throw FormulaError("Cannot read " + formula);
}

struct BadToken : std::runtime_error {
    BadToken() : std::runtime_error("bad token") {}

    std::string token = "a\xFF";
};

inline void tokenize() {
    throw BadToken();
}

template <class T>
class EqualByValue {
    friend T;
    EqualByValue() = default;

    friend bool operator==(const T& left, const T& right) { return left.value() == right.value(); }
};

class Coin : public EqualByValue<Coin> {
public:
    explicit Coin(int value) : value_(value) {}
    [[nodiscard]] int value() const { return value_; }

private:
    int value_;
};

inline std::set<std::shared_ptr<Coin>> equal_coins() {
    return {std::make_shared<Coin>(1), std::make_shared<Coin>(1)};
}
inline std::map<std::shared_ptr<Coin>, int> ages_of_equal_coins() {
    return {{std::make_shared<Coin>(1), 2}, {std::make_shared<Coin>(1), 3}};
}
inline std::set<std::chrono::nanoseconds> close_times() {
    return {std::chrono::nanoseconds(1), std::chrono::nanoseconds(2)};
}
inline std::size_t count_seconds(const std::map<std::chrono::seconds, int>& events) {
    return events.size();
}

class Sized {
public:
    [[nodiscard]] std::size_t size() const { return values.size(); }

protected:
    std::vector<int> values{1, 2};
};

struct Indexed : Sized {
    int operator[](std::size_t index) const { return values[index]; }
};

struct Patience {
    std::chrono::milliseconds timeout = std::chrono::milliseconds::max();
};

inline bool waits_for_ever(const Patience& patience) {
    return patience.timeout == std::chrono::milliseconds::max();
}

} // namespace gallery
