// Optionals, tuples, variants and times.
#pragma once

#include "structs.hpp"

#include <chrono>
#include <tuple>
#include <variant>

namespace gallery {

using Cell = std::variant<std::monostate, double, std::string, std::vector<Point>>;
using Instant = std::chrono::system_clock::time_point;

inline std::optional<int> echo_optional_int(std::optional<int> value) {
    return value;
}
inline std::optional<std::string> echo_optional_string(const std::optional<std::string>& value) {
    return value;
}
inline std::optional<Point> echo_optional_point(std::optional<Point> value) {
    return value;
}
inline std::optional<std::vector<int>> echo_optional_ints(std::optional<std::vector<int>> value) {
    return value;
}
inline void toggle(std::optional<int>& value) {
    value = value ? std::nullopt : std::optional(1);
}

inline std::pair<std::string, int> swapped(const std::pair<int, std::string>& pair) {
    return {pair.second, pair.first};
}

inline std::tuple<bool, Point, std::tuple<long, std::string>>
echo_tuple(std::tuple<bool, Point, std::tuple<long, std::string>> value) {
    return value;
}

using Nine = std::tuple<int, int, int, int, int, int, int, bool, std::string>;
inline Nine echo_nine(Nine value) {
    return value;
}

inline std::variant<int, std::string> echo_variant(const std::variant<int, std::string>& value) {
    return value;
}
inline std::vector<Cell> echo_cells(std::vector<Cell> cells) {
    return cells;
}

inline std::chrono::milliseconds doubled(std::chrono::milliseconds time) {
    return time * 2;
}
inline std::chrono::nanoseconds echo_nanoseconds(std::chrono::nanoseconds time) {
    return time;
}
inline double in_seconds(std::chrono::duration<double> time) {
    return time.count();
}
inline std::chrono::hours longest_time() {
    return std::chrono::hours::max();
}
inline int count_short_wait(std::chrono::duration<std::uint8_t> time) {
    return time.count();
}
inline std::int64_t count_frames(std::chrono::duration<std::int64_t, std::ratio<1, 60>> time) {
    return time.count();
}
inline std::chrono::duration<std::int64_t, std::ratio<1, 60>> time_of_frames(std::int64_t count) {
    return std::chrono::duration<std::int64_t, std::ratio<1, 60>>(count);
}
inline Instant later(Instant start, std::chrono::hours delay) {
    return start + delay;
}
inline std::int64_t unix_seconds(std::chrono::sys_seconds time) {
    return time.time_since_epoch().count();
}

} // namespace gallery
