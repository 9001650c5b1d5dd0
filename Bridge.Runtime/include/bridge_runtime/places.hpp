// Variables of plain data that both sides reach where they are, so that a pointer may lead on to further elements.
#pragma once

#include "scalar_codecs.hpp"

#include <span>

namespace bridge_runtime BRIDGE_HIDDEN {

/// A `ref` argument as a `T`. Only where their widths differ (`long` on Windows) does C++ get a copy.
template <class Codec, class T, class Wire>
class place {
public:
    explicit place(void* address, bool is_nullable = false) : source_(static_cast<Wire*>(address)) {
        if (address == nullptr && !is_nullable) {
            throw std::invalid_argument("The reference is null, and C++ needs a variable.");
        }
    }

    /// For a value that C++ will read.
    T* checked() {
        if constexpr (std::is_scalar_v<T>) {
            copy_ = source_ == nullptr ? T{} : Codec::template convert<T>(*source_);
        }
        return address();
    }

    /// For one that it will only write.
    T* cleared() {
        if (source_ != nullptr) {
            *source_ = Wire{};
        }
        return address();
    }

    void write_back() {
        if constexpr (converts) {
            if (source_ != nullptr) {
                *source_ = narrow<Wire>(copy_);
            }
        }
    }

private:
    static constexpr bool converts = sizeof(T) != sizeof(Wire);

    T* address() noexcept { return converts && source_ != nullptr ? &copy_ : reinterpret_cast<T*>(source_); }

    Wire* source_;
    T copy_{};
};

/// A C++ variable as a callback's `ref` argument. In place of a null one, the callback gets a variable that is dropped.
template <class Codec, class T, class Wire>
class lent_place {
public:
    explicit lent_place(T* variable) noexcept : variable_(variable) {}

    void lend(writer& out, bool is_read) {
        if constexpr (converts) {
            copy_ = variable_ != nullptr && is_read ? narrow<Wire>(*variable_) : Wire{};
        }
        out.lend_block(address(), 1);
    }

    /// Checks the value as any other that comes from .NET.
    void write_back() {
        if constexpr (std::is_scalar_v<T>) {
            Wire value{};
            std::memcpy(&value, address(), sizeof value);
            if (const T converted = Codec::template convert<T>(value); variable_ != nullptr) {
                *variable_ = converted;
            }
        }
    }

private:
    static constexpr bool converts = sizeof(T) != sizeof(Wire);

    void* address() noexcept { return converts || variable_ == nullptr ? static_cast<void*>(&copy_) : variable_; }

    T* variable_;
    Wire copy_{};
};

} // namespace bridge_runtime BRIDGE_HIDDEN
