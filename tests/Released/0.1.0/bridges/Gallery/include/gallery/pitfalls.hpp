// Small shapes that binding generators have been known to get wrong.
#pragma once

#include <algorithm>
#include <chrono>
#include <functional>
#include <memory>
#include <mutex>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#define MAY_LOOK 0x10U
#define MAY_TOUCH 0x20U
#define MAY_DO_BOTH (MAY_LOOK | MAY_TOUCH)

namespace gallery {

struct Depth {
    [[nodiscard]] int depth() const { return 3; }
    [[nodiscard]] int getDepth(int scale) const { return 3 * scale; }
};

struct Buttons {
    bool pressed[3];
};

inline int count_true(const bool* flags, int n) {
    return static_cast<int>(std::count(flags, flags + n, true));
}
inline int count_pressed(Buttons buttons) {
    return count_true(buttons.pressed, 3);
}

struct Interval {
    Interval(int low, int high) : low(low), high(high) {}

    int low;
    int high;
};

inline std::vector<Interval> intervals() {
    return {{1, 2}, {3, 4}};
}

struct Listener {
    virtual ~Listener() = default;
    virtual int hear(int value) = 0;
};

class Speaker {
public:
    void attach(std::shared_ptr<Listener> listener) { listener_ = std::move(listener); }
    void detach() { listener_.reset(); }

    int say(int value) {
        const std::lock_guard lock(mutex_);
        return listener_->hear(value);
    }

    bool is_locked() { return !std::unique_lock(mutex_, std::try_to_lock).owns_lock(); }

private:
    std::mutex mutex_;
    std::shared_ptr<Listener> listener_;
};

/// Stores what it is given, and copies none of it.
class Caption {
public:
    void set_title(const char* title) { title_ = title; }
    void set_body(std::string_view body) { body_ = body; }
    void set_sizes(std::span<const int> sizes) { sizes_ = sizes; }
    [[nodiscard]] std::string text() const { return title_ + std::string(body_) + std::to_string(sizes_.back()); }

private:
    const char* title_ = "";
    std::string_view body_;
    std::span<const int> sizes_;
};

class Subscription {
public:
    explicit Subscription(std::function<int()> ask) : ask_(std::move(ask)) {}
    [[nodiscard]] int ask() const { return ask_(); }

private:
    std::function<int()> ask_;
};

class Feed {
public:
    Subscription subscribe() {
        return Subscription([this] { return items_.at(0); });
    }

private:
    std::vector<int> items_{7};
};

inline bool takes_wide(const std::string& /*latin1*/) {
    return false;
}
inline bool takes_wide(const std::wstring& /*unicode*/) {
    return true;
}

inline std::chrono::nanoseconds longest_wait() {
    return std::chrono::nanoseconds::max();
}

struct generic {
    int gcnew;
};

inline generic widen(generic ref) {
    return {ref.gcnew * 2};
}

} // namespace gallery
