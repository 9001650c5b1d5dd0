// What C++/CLI has built in, as ISO C++ that accepts the same uses. A handle is a pointer. Nothing here is ever run.
#pragma once

#include <cstdint>
#include <initializer_list>
#include <type_traits>

// Clang leaves this case out of -Wsuggest-override.
#pragma clang diagnostic error "-Winconsistent-missing-override"

namespace System {
struct String;
} // namespace System

namespace cli {

/// The base of every .NET class, struct and interface.
struct managed {};

/// Object^, to which anything converts, by boxing if need be.
struct object {
    template <class T>
    object(const T& value);
};

template <class T>
concept reference_type = std::is_pointer_v<T> || std::is_same_v<T, object>;

template <class T>
struct array : managed {
    explicit array(int length);
    array(std::initializer_list<T> elements);
};

template <class Signature>
struct delegate;

template <class Result, class... Parameters>
struct delegate<Result(Parameters...)> : managed {
    template <class Target>
    delegate(Target* target, Result (Target::*method)(Parameters...));
    Result Invoke(Parameters... arguments);
};

/// An address in the managed heap, which is no native pointer until it is pinned.
template <class T>
struct interior_ptr {};

/// A T% that a method returns.
template <class T>
struct tracking {
    interior_ptr<T> operator&() const;
    operator T&() const;
};

template <class T>
struct pin_ptr {
    pin_ptr(decltype(nullptr));
    pin_ptr(interior_ptr<T> address);
    pin_ptr(T* address_of_parameter);
    operator T*() const;
};

System::String* text();

template <reference_type T>
T cast(object value);

template <class T>
concept is_handle = std::is_base_of_v<managed, std::remove_pointer_t<T>>;

/// Stricter than a plain call: no argument may narrow, and no handle may pass for a pointer.
template <class Result, class... Parameters, class... Arguments>
Result call_native(Result (*function)(Parameters...) noexcept, Arguments... arguments) {
    static_assert((!is_handle<Arguments> && ...), "a managed value is passed to native code");
    return function(Parameters{arguments}...);
}

} // namespace cli
