#pragma once

#include <coroutine>
#include <iterator>
#include <stdexcept>
#include <string>
#include <utility>
#include <vector>

namespace gallery {

template <class T>
class Yields {
public:
    // The compiler calls these on the promise, by these names.
    // NOLINTBEGIN(readability-identifier-naming, readability-convert-member-functions-to-static)
    struct promise_type {
        Yields get_return_object() { return Yields(std::coroutine_handle<promise_type>::from_promise(*this)); }
        std::suspend_always initial_suspend() noexcept { return {}; }
        std::suspend_always final_suspend() noexcept { return {}; }
        std::suspend_always yield_value(const T& value) noexcept {
            current = &value;
            return {};
        }
        void return_void() noexcept {}
        void unhandled_exception() { throw; }

        const T* current = nullptr;
    };
    // NOLINTEND(readability-identifier-naming, readability-convert-member-functions-to-static)

private:
    using Frame = std::coroutine_handle<promise_type>;

    struct Step {
        const T& operator*() const { return *frame.promise().current; }
        void operator++() const { frame.resume(); }
        bool operator==(std::default_sentinel_t /*end*/) const { return frame.done(); }

        Frame frame;
    };

public:
    Yields(Yields&& other) noexcept : frame_(std::exchange(other.frame_, {})) {}
    ~Yields() {
        if (frame_) {
            frame_.destroy();
        }
    }

    Step begin() {
        frame_.resume();
        return {frame_};
    }
    [[nodiscard]] std::default_sentinel_t end() const { return {}; }

private:
    explicit Yields(Frame frame) : frame_(frame) {}

    Frame frame_;
};

class Greeting {
public:
    explicit Greeting(std::string text) : text_(std::move(text)) {}
    [[nodiscard]] const std::string& text() const { return text_; }

private:
    std::string text_;
};

using Greetings = Yields<Greeting>;

/// Reads its arguments only after it has returned, and yields temporaries.
inline Greetings greet_each(const Greeting& start, const std::vector<std::string>& names) {
    for (const std::string& name : names) {
        if (name.empty()) {
            throw std::invalid_argument("nobody");
        }
        co_yield Greeting(start.text() + name);
    }
}

} // namespace gallery
