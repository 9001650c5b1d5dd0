// Prints values exactly as Trace.cs does. The seeds' libraries and their C++ caller both use it.
#pragma once

#include <array>
#include <bit>
#include <chrono>
#include <cstdint>
#include <deque>
#include <filesystem>
#include <functional>
#include <list>
#include <map>
#include <memory>
#include <optional>
#include <set>
#include <span>
#include <string>
#include <unordered_map>
#include <unordered_set>
#include <variant>
#include <vector>

namespace trace {

using texts = std::vector<std::string>;

void print(const char* label, const std::string& value);
void check(const char* name, void (*body)());
void run_on_thread(void (*body)(const void*), const void* context);

std::string show_signed(long long value);
std::string show_unsigned(unsigned long long value);
std::string show_float(float value);
std::string show_float(double value);
std::string show_text(const void* units, std::size_t count, std::size_t unit_size);
std::string show_fields(std::initializer_list<std::string> fields);
std::string show_items(texts& items, bool is_keyed);

template <class T, class... Any>
concept one_of = (std::is_same_v<T, Any> || ...);

template <class T>
concept character = one_of<std::remove_const_t<T>, char, char8_t, char16_t, char32_t, wchar_t>;

/// A seed gives each of its structs and classes a `describe`.
template <class T>
std::string show(const T& value) {
    if constexpr (requires { describe(&value); }) {
        return describe(&value);
    } else if constexpr (std::is_enum_v<T>) {
        return show(+static_cast<std::underlying_type_t<T>>(value));
    } else if constexpr (std::is_floating_point_v<T>) {
        return show_float(value);
    } else if constexpr (std::is_same_v<T, char>) {
        return show_unsigned(static_cast<unsigned char>(value));
    } else if constexpr (std::is_integral_v<T>) {
        return std::is_signed_v<T> ? show_signed(value) : show_unsigned(value);
    } else if constexpr (std::is_same_v<T, std::monostate>) {
        return "null";
    } else if constexpr (std::is_same_v<T, std::filesystem::path>) {
        return show(value.native());
    } else if constexpr (requires { typename T::traits_type; }) {
        return show_text(value.data(), value.size(), sizeof(value[0]));
    } else if constexpr (std::is_pointer_v<T> && character<std::remove_pointer_t<T>>) {
        return value == nullptr ? "null" : show(std::basic_string_view(value));
    } else if constexpr (requires { value.time_since_epoch(); }) {
        return "epoch+" + show(value.time_since_epoch());
    } else if constexpr (requires { typename T::period; }) {
        // A long double holds every 64-bit count, but not every product, so the division comes first.
        using scale = std::ratio_divide<typename T::period, std::ratio<1, 10'000'000>>;
        const auto ticks = static_cast<long double>(value.count() / scale::den) * scale::num;
        return "ticks:" + show_signed(static_cast<long long>(ticks));
    } else if constexpr (requires { value.valueless_by_exception(); }) {
        return show(value.index()) + ":" + std::visit([](const auto& held) { return show(held); }, value);
    } else if constexpr (requires { std::begin(value); }) {
        texts items;
        for (const auto& item : value) {
            items.push_back(show(item));
        }
        // .NET gets a set or a dictionary, which has no order, from the containers whose keys are unique.
        return show_items(items, requires { typename T::insert_return_type; });
    } else if constexpr (requires { *value; }) {
        return value ? show(*value) : "null";
    } else {
        return std::apply([](const auto&... parts) { return show_fields({show(parts)...}); }, value);
    }
}

template <class T>
void note(const char* label, const T& value) {
    print(label, show(value));
}

template <class T>
T repeat(const T& part, int times) {
    T whole;
    for (int time = 0; time < times; ++time) {
        for (const auto& item : part) {
            whole.push_back(item);
        }
    }
    return whole;
}

template <class Body>
void on_fresh_thread(const Body& body) {
    run_on_thread([](const void* context) { (*static_cast<const Body*>(context))(); }, &body);
}

} // namespace trace
