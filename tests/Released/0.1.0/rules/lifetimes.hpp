#pragma once

#include <cstdint>
#include <functional>

namespace lib {
class Item { int id = 0; };
inline void release(Item* item) { delete item; }

// Each class is here for the option that it is named after.
class Owned { int n = 0; public: Item* make() { return new Item; } };
class Deleter { int n = 0; public: Item* make() { return new Item; } };
class Adopts { int n = 0; public: void add(Item* item) { delete item; } };
class Kept { int n = 0; public: void look(const Item& item) { (void)item; } };
class Copied { int n = 0; public: explicit Copied(const Item& item) { (void)item; } };
class Borrows { Item own; public: Item& pick(Item& other) { (void)other; return own; } };
class View { int n = 0; public: Item part() { return {}; } };
class Invalidates { Item own; public: Item& get() { return own; } void touch() {} };
class NoThrow { int n = 0; public: void run(const std::function<void()>& step) { step(); } };
class Pressure { int n = 0; };
class MeasuredPressure { int n = 0; public: int weight() const { return n; } };
class Needs { int n = 0; public: void fill(std::uint8_t* target, int pairs) { target[2 * pairs - 1] = 0; } };
class Untouched { int n = 0; public: Item* make(const std::function<void()>& step) { step(); return nullptr; } };
} // namespace lib
