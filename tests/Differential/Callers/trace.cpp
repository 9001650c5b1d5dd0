// The part of trace.hpp that is the same for every type.
#include "trace.hpp"

#include <algorithm>
#include <charconv>
#include <cstdio>
#include <cstring>
#include <thread>

namespace trace {
namespace {

// Unbuffered, so that the lines of the library and of its C# caller stay in order.
void print_line(const std::string& line) {
    std::puts(line.c_str());
    std::fflush(stdout);
}

std::string hex(std::uint64_t bits) {
    std::array<char, 16> digits{};
    return {digits.data(), std::to_chars(digits.data(), digits.data() + digits.size(), bits, 16).ptr};
}

std::string utf8(std::uint32_t point) {
    if (point < 0x80) {
        return {static_cast<char>(point)};
    }
    std::string bytes;
    std::uint32_t room = 0x40;
    for (; point >= room; point >>= 6, room >>= 1) {
        bytes.insert(bytes.begin(), static_cast<char>(0x80 | (point & 0x3F)));
    }
    return static_cast<char>(0x100 - (2 * room) + point) + bytes;
}

std::string join(char open, std::span<const std::string> items, char close) {
    std::string text(1, open);
    for (const std::string& item : items) {
        text += (&item == items.data() ? "" : ", ") + item;
    }
    return text + close;
}

} // namespace

void print(const char* label, const std::string& value) {
    print_line(label + (" = " + value));
}

void check(const char* name, void (*body)()) {
    print_line(std::string("# ") + name);
    body();
}

void run_on_thread(void (*body)(const void*), const void* context) {
    std::thread(body, context).join();
}

std::string show_signed(long long value) {
    return std::to_string(value);
}

std::string show_unsigned(unsigned long long value) {
    return std::to_string(value);
}

std::string show_float(float value) {
    return "float:" + hex(std::bit_cast<std::uint32_t>(value));
}

std::string show_float(double value) {
    return "double:" + hex(std::bit_cast<std::uint64_t>(value));
}

std::string show_text(const void* units, std::size_t count, std::size_t unit_size) {
    const auto unit_at = [&](std::size_t index) {
        std::uint32_t unit = 0;
        std::memcpy(&unit, static_cast<const char*>(units) + (index * unit_size), unit_size);
        return unit;
    };
    std::string bytes;
    for (std::size_t index = 0; index < count; ++index) {
        std::uint32_t point = unit_at(index);
        if (unit_size == 2 && point >> 10 == 0xD800 >> 10 && index + 1 < count) {
            point = 0x10000 + ((point - 0xD800) << 10) + (unit_at(++index) - 0xDC00);
        }
        bytes += unit_size == 1 ? std::string{static_cast<char>(point)} : utf8(point);
    }
    std::string text = "\"";
    for (const char byte : bytes) {
        const auto code = static_cast<unsigned char>(byte);
        text += code >= 0x20 && code < 0x7F ? std::string{byte} : "<" + hex(code) + ">";
    }
    return text + '"';
}

std::string show_fields(std::initializer_list<std::string> fields) {
    return join('(', fields, ')');
}

std::string show_items(texts& items, bool is_keyed) {
    if (!is_keyed) {
        return join('[', items, ']');
    }
    std::sort(items.begin(), items.end());
    return join('{', items, '}');
}

} // namespace trace
