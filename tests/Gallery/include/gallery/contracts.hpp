// Raw pointers whose meaning shows in bodies and attributes.
#pragma once

#include <cstddef>
#include <cstring>
#include <memory>
#include <string>
#include <vector>

// As the Windows SDK's are, outside its code analysis.
#ifndef _In_reads_
#define _In_reads_(count) // NOLINT(bugprone-reserved-identifier)
#endif

namespace gallery {

class Seed {
public:
    explicit Seed(int kind) : kind_(kind) { ++alive; }
    Seed(const Seed& other) : kind_(other.kind_) { ++alive; }
    Seed& operator=(const Seed&) = default;
    ~Seed() { --alive; }
    [[nodiscard]] int kind() const { return kind_; }

    static inline int alive = 0;

private:
    int kind_;
};

inline Seed* gather_seed(int kind) {
    return new Seed(kind);
}

inline char* seed_label(int kind) {
    const std::string text = "seed " + std::to_string(kind);
    auto* const copy = new char[text.size() + 1];
    std::memcpy(copy, text.c_str(), text.size() + 1);
    return copy;
}

inline int count_sprouted(_In_reads_(rows) const unsigned char* tray, int rows) {
    int total = 0;
    for (int row = 0; row < rows; ++row) {
        total += tray[row];
    }
    return total;
}

class Bed {
public:
    Bed() = default;
    Bed(const Bed&) = delete;
    Bed& operator=(const Bed&) = delete;

    ~Bed() {
        for (const Seed* seed : planted_) {
            delete seed;
        }
    }

    void plant(Seed* seed) { planted_.push_back(seed); }
    void sign(const char* text) { sign_ = text; }
    [[nodiscard]] std::string signed_as() const { return sign_; }

    void measure(int* depths, std::size_t count) {
        depths_ = depths;
        depth_count_ = count;
    }

    [[nodiscard]] int deepest() const { return depths_[depth_count_ - 1]; }
    Seed& store(int kind) { return stored_.emplace_back(kind); }

private:
    std::vector<Seed*> planted_;
    std::vector<Seed> stored_;
    const char* sign_ = "";
    int* depths_ = nullptr;
    std::size_t depth_count_ = 0;
};

class Planter {
public:
    Seed* sow(Seed* seed) {
        seed_.reset(seed);
        return seed;
    }

    void empty() { seed_.reset(); }

private:
    std::unique_ptr<Seed> seed_;
};

/// Counts its references, and starts with one.
class Hose {
public:
    Hose() { ++alive; }
    Hose(const Hose&) = delete;
    Hose& operator=(const Hose&) = delete;
    void grab() { ++count_; }

    void drop() {
        if (--count_ == 0) {
            delete this;
        }
    }

    Hose* again() { return this; }

    static inline int alive = 0;

protected:
    ~Hose() { --alive; }

private:
    int count_ = 1;
};

/// Reuses its pots, so only a rule can say that one has ended.
class Shed {
public:
    Seed* lend(int index) { return &pots_.at(static_cast<std::size_t>(index)); }
    void take_back(Seed* pot) { *pot = Seed(0); }

private:
    std::vector<Seed> pots_ = {Seed(1), Seed(2)};
};

} // namespace gallery
