// Numbers, characters and enums.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <span>
#include <vector>

namespace gallery {

enum class Color : std::uint8_t { red = 1, dark_green = 2, LIGHT_BLUE = 255 };
enum class Distance : std::int64_t { nearest = INT64_MIN, farthest = INT64_MAX };
enum class Mask : std::uint64_t { all = UINT64_MAX };
enum Weekday { monday, tuesday, wednesday };
enum class Permission : unsigned { none = 0, read = 1, write = 2 };

inline bool echo(bool value) {
    return value;
}
inline std::int8_t echo(std::int8_t value) {
    return value;
}
inline std::uint8_t echo(std::uint8_t value) {
    return value;
}
inline std::int16_t echo(std::int16_t value) {
    return value;
}
inline std::uint16_t echo(std::uint16_t value) {
    return value;
}
inline int echo(int value) {
    return value;
}
inline std::uint32_t echo(std::uint32_t value) {
    return value;
}
inline std::int64_t echo(std::int64_t value) {
    return value;
}
inline std::uint64_t echo(std::uint64_t value) {
    return value;
}
inline float echo(float value) {
    return value;
}
inline double echo(double value) {
    return value;
}
inline char16_t echo(char16_t value) {
    return value;
}
inline Color echo(Color value) {
    return value;
}
inline Distance echo(Distance value) {
    return value;
}
inline Mask echo(Mask value) {
    return value;
}
inline Weekday echo(Weekday value) {
    return value;
}
inline Permission echo(Permission value) {
    return value;
}

inline char echo_char(char value) {
    return value;
}
inline wchar_t echo_wide_char(wchar_t value) {
    return value;
}
inline char32_t echo_code_point(char32_t value) {
    return value;
}
inline long echo_long(long value) {
    return value;
}
inline unsigned long echo_unsigned_long(unsigned long value) {
    return value;
}
inline std::size_t echo_size(std::size_t value) {
    return value;
}
inline std::ptrdiff_t echo_difference(std::ptrdiff_t value) {
    return value;
}
inline std::vector<long> echo_longs(std::vector<long> values) {
    return values;
}
inline int bytes_in_long() {
    return sizeof(long);
}

inline void negate_longs(std::span<long> values) {
    for (long& value : values) {
        value = -value;
    }
}

inline void store_wide_char(std::span<wchar_t> units, std::uint32_t code) {
    units.front() = static_cast<wchar_t>(code);
}
inline std::vector<wchar_t> edit_wide_chars(const std::function<void(std::span<wchar_t>)>& edit) {
    std::vector<wchar_t> units{L'a', L'\uFFFD'};
    edit(units);
    return units;
}

inline void advance(int& number, long* wide, bool& flag, Color& color) {
    ++number;
    --*wide;
    flag = !flag;
    color = Color::dark_green;
}

inline int read_or(const int* value = nullptr) {
    return value != nullptr ? *value : -1;
}

} // namespace gallery
