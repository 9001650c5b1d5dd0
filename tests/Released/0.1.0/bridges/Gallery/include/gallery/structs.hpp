// Structs of public fields, which are copied.
#pragma once

#include "scalars.hpp"

#include <array>
#include <compare>
#include <map>
#include <optional>
#include <string>

namespace gallery {

struct Point {
    int x;
    int y;
};

inline Point operator+(Point left, Point right) {
    return {left.x + right.x, left.y + right.y};
}

struct Segment {
    Point from;
    Point to;
    Color color;
    bool is_dashed;
    double width;
};

#pragma pack(push, 1)
struct Packet {
    std::uint8_t tag;
    std::uint32_t length;
    std::uint16_t ports[2];
};
#pragma pack(pop)

union Word {
    std::uint32_t whole;
    std::uint8_t bytes[4];
};

struct Release {
    int year;
    int patch;

    auto operator<=>(const Release&) const = default;
};

struct Settings {
    std::string title = "untitled";
    int retries = 3;
    long budget = -1;
    std::vector<Point> corners;
    std::optional<double> ratio;
    std::map<std::string, std::vector<int>> groups;
    char code[4] = "abc";
    unsigned priority : 3 = 1;

    bool operator==(const Settings& other) const = default;
};

inline bool operator==(Point left, Point right) {
    return left.x == right.x && left.y == right.y;
}

struct Tree {
    std::string label;
    std::vector<Tree> children;
};

inline Segment reversed(const Segment& segment) {
    return {segment.to, segment.from, segment.color, segment.is_dashed, segment.width};
}

inline void shift(Point& point, int step) {
    point = point + Point{step, step};
}
inline Packet echo_packet(Packet packet) {
    return packet;
}
inline Word word_of(std::uint32_t whole) {
    return {whole};
}
inline Settings echo_settings(Settings settings) {
    return settings;
}
inline void retry_more(Settings& settings) {
    ++settings.retries;
}
inline Tree under_root(Tree tree) {
    return {"root", {std::move(tree)}};
}

} // namespace gallery

template <>
struct std::hash<gallery::Point> {
    std::size_t operator()(gallery::Point point) const { return static_cast<unsigned>((point.x * 100) + point.y); }
};
