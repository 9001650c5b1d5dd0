// How an object that a wrapper owns is destroyed.
#pragma once

#include "keeps.hpp"

namespace bridge_runtime BRIDGE_HIDDEN {

/// A way to destroy objects other than plain `delete`. Its address stands for it, so that no instance may be const:
/// a linker could fold two of them into one.
struct disposal {
    /// Frees what a disposer holds beside the object, and spares the object.
    void (*discard)(void*) = nullptr;
    /// Finds the complete object. Set if the disposer holds one reference of an intrusive count.
    const void* (*counted_identity)(void*) = nullptr;
    /// Whether it is the deleter of the object's class, which C++ knows too.
    bool is_of_class = false;
    /// Whether the glue made the object with `new`, so that `delete` would do as well.
    bool allows_delete = false;
};

/// The deleter of every object that a wrapper owns alone. It can give the object up, which shared_ptr itself cannot.
struct disposer {
    void (*destroy)(void*);
    void* object;
    /// Null for plain `delete`.
    const disposal* kind;
    keeps kept;

    void operator()(const void* /*pointer*/) {
        if (destroy != nullptr) {
            destroy(object);
        }
        kept = {};
    }

    /// Leaves it to C++ to destroy the object.
    void disarm() noexcept {
        if (std::exchange(destroy, nullptr) != nullptr && kind != nullptr && kind->discard != nullptr) {
            kind->discard(object);
        }
    }

    [[nodiscard]] bool is_counted() const noexcept {
        return destroy != nullptr && kind != nullptr && kind->counted_identity != nullptr;
    }
};

/// The one instance of a table. Never destroyed, because finalizers and native threads may run as the process exits.
template <class T>
T& undying() noexcept {
    alignas(T) static std::byte storage[sizeof(T)];
    static auto* const instance = new (storage) T;
    return *instance;
}

} // namespace bridge_runtime BRIDGE_HIDDEN
