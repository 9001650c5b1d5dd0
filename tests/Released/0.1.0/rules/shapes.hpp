#pragma once

#include <cstdint>
#include <stdexcept>
#include <string>

#define LIB_VERSION 3

namespace lib {
inline namespace v1 {
inline int versioned() { return 1; }
}

struct Size { int width; int height; };
struct Tally { int count; };
enum class Color { red, green };
enum class Access { read = 1, write = 2 };
struct BadInput : std::runtime_error { using std::runtime_error::runtime_error; };

class Widget {
public:
    Widget() = default;
    explicit Widget(int) {}
    void resize(int, const Size&) {}
    void resize(double) {}
    void draw() {}
    void draw(int) {}
    int data() { return 1; }
    int data() const { return 2; }
    int operator[](int index) const { return index; }
    int size() const { return hidden; }
    std::string tag;

private:
    int hidden = 0;
};

template <class T> class Box { T held{}; public: T get() const { return held; } };
template <class T> class Bag { T held{}; public: T get() const { return held; } };
using LongBag = Bag<long long>;
template <class T> T larger(T a, T b) { return a < b ? b : a; }

namespace detail {
inline void helper() {}
}

inline std::string pack(const std::string& data) { return data; }
inline void split(int& head, int* rest) { head = *rest = 0; }
inline void greet(const char* name) { (void)name; }
inline Widget* find() { static Widget one; return &one; }
inline int last(int how_many, const int* values) { return values[how_many - 1]; }
inline int first(int how_many, const int* values) { return how_many > 0 ? values[0] : 0; }
inline int peek(const int* value, int count) { return *value + count; }
inline void twice() {}
} // namespace lib
