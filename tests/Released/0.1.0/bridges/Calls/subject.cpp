#include "subject.hpp"

namespace calls {

int Subject::add(int value) const {
    return value + offset_;
}

int Subject::measure(const std::string& text) const {
    return static_cast<int>(text.size()) + offset_;
}

std::string Subject::name() const {
    return "abcdefghijklmnopqrstuvwxyz012345";
}

double Subject::last(const std::vector<double>& values) const {
    return values.empty() ? offset_ : values.back();
}

std::vector<double> Subject::samples() const {
    static const std::vector<double> stored(10'000, 0.5);
    return stored;
}

std::vector<std::string> Subject::words() const {
    static const std::vector<std::string> stored(100, "short word");
    return stored;
}

void Subject::listen(std::shared_ptr<Listener> listener) {
    listener_ = std::move(listener);
}

int Subject::notify(int times) const {
    int value = offset_;
    for (int call = 0; call < times; ++call) {
        value = listener_->notify(value);
    }
    return value;
}

std::size_t Subject::length(std::span<const std::uint8_t> bytes) const {
    return bytes.size();
}

} // namespace calls
