// The small steps that generated glue functions are written in.
#pragma once

#include "block_codecs.hpp"
#include "callbacks.hpp"
#include "checked_size.hpp"

#include <cstddef>
#include <sstream>

namespace bridge_runtime BRIDGE_HIDDEN {

template <class Codec, class T>
std::remove_cv_t<T> decode(reader& in) {
    return Codec::template read<std::remove_cv_t<T>>(in);
}

template <class Codec, class T>
void decode_into(reader& in, T& array) {
    Codec::read_into(in, array);
}

template <class Codec, class T>
void encode(writer& out, T&& value) {
    Codec::write(out, std::forward<T>(value));
}

/// `store` assigns a bit-field and returns what it then holds.
template <class T, class Store>
void store_bits(T value, Store store) {
    if (store(value) != value) {
        throw std::overflow_error("The value does not fit its bit-field.");
    }
}

template <class Index, class Size>
Index within(Index index, Size size) {
    require_index(index, length_from(size));
    return index;
}

template <class T, class Count>
auto elements_at(T* first, Count count) {
    using byte = std::conditional_t<std::is_const_v<T>, const std::uint8_t, std::uint8_t>;
    using element = std::conditional_t<std::is_void_v<T>, byte, T>;
    return std::span<element>(static_cast<element*>(first), first == nullptr ? 0 : length_from(count));
}

template <class Unit, class Count>
std::basic_string_view<Unit> text_at(const Unit* first, Count count) {
    return {first, first == nullptr ? 0 : length_from(count)};
}

/// A callback sees a default value where C++ passes a null pointer, and what it stores there is dropped.
template <class T>
const T& value_at(const T* place) {
    static const T absent{};
    return place != nullptr ? *place : absent;
}

template <class T>
void store_at(T* place, std::type_identity_t<T> value) {
    if (place != nullptr) {
        *place = std::move(value);
    }
}

/// Shows C++ an object as a const unique_ptr, through which it cannot take the object.
template <class T>
class lent_unique {
public:
    explicit lent_unique(T* object) noexcept : held_(object) {}
    ~lent_unique() { [[maybe_unused]] const T* const still_owned = held_.release(); }

    [[nodiscard]] const std::unique_ptr<T>& get() const noexcept { return held_; }

private:
    std::unique_ptr<T> held_;
};

/// What a callback's result refers to.
template <class T>
const T& keep_result(reader& in, T value) {
    if constexpr (std::is_same_v<T, std::string>) {
        return in.store().intern(value);
    } else {
        return in.store().hold(std::move(value));
    }
}

template <class T, class Free>
std::unique_ptr<std::remove_const_t<T>, Free> freed_by(T* owned, Free release) {
    return {const_cast<std::remove_const_t<T>*>(owned), release};
}

template <class T>
void delete_array(T* first) {
    delete[] first;
}

template <class Print>
std::string printed(Print print) {
    std::ostringstream stream;
    print(stream);
    return std::move(stream).str();
}

/// Gives a front the std::shared_ptr of a new object, which is then its to delete.
inline std::shared_ptr<void>* hand_over(unique_handle made) noexcept {
    return &made.release()->object;
}

/// A constructor that ends with a callback's error gives .NET no object.
inline error* finish_construction(call_scope& scope, std::shared_ptr<void>** created,
                                  error* thrown = nullptr) noexcept {
    error* failure = scope.finish(thrown);
    if (failure != nullptr) {
        const unique_handle unwanted(handle_of(std::exchange(*created, nullptr)));
    }
    return failure;
}

} // namespace bridge_runtime BRIDGE_HIDDEN
