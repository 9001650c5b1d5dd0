// Sequences, maps and sets, alone and nested.
#pragma once

#include "structs.hpp"

#include <algorithm>
#include <deque>
#include <numeric>
#include <set>
#include <unordered_map>
#include <unordered_set>

namespace gallery {

inline std::vector<int> echo_ints(const std::vector<int>& values) {
    return values;
}
inline std::vector<bool> echo_bools(std::vector<bool> values) {
    return values;
}
inline std::vector<Color> echo_colors(std::vector<Color> values) {
    return values;
}
inline std::vector<Point> echo_points(std::vector<Point>&& values) {
    return std::move(values);
}
inline std::vector<std::string> echo_strings(std::vector<std::string> values) {
    return values;
}
inline std::vector<std::vector<int>> echo_rows(std::vector<std::vector<int>> rows) {
    return rows;
}
inline std::deque<int> echo_deque(std::deque<int> values) {
    return values;
}
inline std::array<double, 3> echo_triple(const std::array<double, 3>& values) {
    return values;
}
inline std::array<std::string, 2> echo_two_strings(std::array<std::string, 2> values) {
    return values;
}
inline std::map<std::string, int> echo_map(const std::map<std::string, int>& entries) {
    return entries;
}
inline std::unordered_map<int, Point> echo_hash_map(std::unordered_map<int, Point> entries) {
    return entries;
}
inline std::set<std::string> echo_set(const std::set<std::string>& values) {
    return values;
}
inline std::unordered_set<Color> echo_hash_set(std::unordered_set<Color> values) {
    return values;
}

using Nested = std::map<std::string, std::vector<std::optional<std::pair<int, std::set<std::wstring>>>>>;
inline Nested echo_nested(const Nested& nested) {
    return nested;
}

inline std::uintptr_t address_of(std::span<const std::uint8_t> bytes) {
    return reinterpret_cast<std::uintptr_t>(bytes.data());
}

inline void count_up(std::span<int> values) {
    std::iota(values.begin(), values.end(), 1);
}
inline std::span<const int> all_but_first(std::span<const int> values) {
    return values.subspan(1);
}
inline int sum_of_two(std::span<const int, 2> values) {
    return values[0] + values[1];
}
inline std::string last_of(std::span<const std::string> values) {
    return values.back();
}
inline double total(const double* values, std::size_t count) {
    return std::accumulate(values, values + count, 0.0);
}
inline int largest(const int* first, const int* last) {
    return *std::max_element(first, last);
}

inline void swap_ends(std::span<std::string> names) {
    std::swap(names.front(), names.back());
}
inline void append_origin(std::vector<Point>& points) {
    points.push_back({0, 0});
}
inline void sort_names(std::vector<std::string>& names) {
    std::sort(names.begin(), names.end());
}
inline void tally(std::map<std::string, int>& counts, const std::string& key) {
    ++counts[key];
}

} // namespace gallery
