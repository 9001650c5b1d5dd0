// The class that the call benchmarks wrap. Its methods do next to nothing, so that what is measured is the call.
#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <span>
#include <string>
#include <vector>

namespace calls {

class Listener {
public:
    virtual ~Listener() = default;
    virtual int notify(int value) = 0;
};

class Subject {
public:
    [[nodiscard]] int add(int value) const;
    [[nodiscard]] int measure(const std::string& text) const;
    [[nodiscard]] std::string name() const;
    [[nodiscard]] double last(const std::vector<double>& values) const;
    [[nodiscard]] std::vector<double> samples() const;
    [[nodiscard]] std::vector<std::string> words() const;

    void listen(std::shared_ptr<Listener> listener);

    /// Calls the listener that many times.
    [[nodiscard]] int notify(int times) const;

#ifndef SWIG
    [[nodiscard]] std::size_t length(std::span<const std::uint8_t> bytes) const;
#endif

private:
    std::shared_ptr<Listener> listener_;
    int offset_ = 1;
};

} // namespace calls
