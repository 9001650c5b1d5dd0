// Makes handles for C++ objects, and finds the objects in handles.
#pragma once

#include "callbacks.hpp"
#include "handle_operations.hpp"

#include <functional>

namespace bridge_runtime BRIDGE_HIDDEN {

/// Describes a wrapped class. `Derived` are the descriptions of the classes that derive from it in .NET.
template <class T, std::int32_t Id, class... Derived>
struct wrapped_class {
    using type = T;
    static constexpr std::int32_t id = Id;
    static constexpr bool is_copyable = true;
    static constexpr bool is_view = false;
    static constexpr bool has_type_info = false;
    static constexpr bool has_subclasses = false;
    /// Not zero if some function frees such objects.
    static constexpr std::int32_t family = 0;
    /// Whether `release(T*)` frees the objects that C++ hands over, and whether it frees those made with `new` too.
    static constexpr bool has_deleter = false;
    static constexpr bool releases_new = false;
    /// Whether `retain(T*)` adds a reference for `release` to drop, and whether a copy starts with one.
    static constexpr bool is_counted = false;
    static constexpr bool starts_counted = false;

    static std::int64_t pressure(const T& /*object*/) { return 0; }
    static const void* identity(const T* object) noexcept { return object; }

    static T* find(const handle& source) noexcept {
        if (source.type == Id) {
            return static_cast<T*>(source.object.get());
        }
        T* found = nullptr;
        static_cast<void>((((found = Derived::find(source)) != nullptr) || ...));
        return found;
    }

    /// Records the most derived wrapped class of `object`, and returns its address as that class.
    template <class Self>
    static void* identify(T* object, handle& target) {
        void* derived = nullptr;
        if constexpr (Self::has_type_info) {
            static_cast<void>((((derived = identify_as<Derived>(object, target)) != nullptr) || ...));
        }
        if (derived != nullptr) {
            return derived;
        }
        target.type = Id;
        target.pressure = target.owner == ownership::owned ? Self::pressure(*object) : 0;
        return object;
    }

private:
    template <class Child>
    static void* identify_as(T* object, handle& target) {
        if constexpr (Child::has_type_info) {
            if (auto* child = dynamic_cast<typename Child::type*>(object)) {
                return Child::template identify<Child>(child, target);
            }
        }
        return nullptr;
    }
};

/// The object of a handle that is not null. `T` is the class, const or not.
template <class Class, class T = typename Class::type>
T& object_of(const handle* source) {
    if (!std::is_const_v<T> && source->is_const) {
        throw std::logic_error("The object is const, and this call could change it.");
    }
    if (auto* found = Class::find(*source)) {
        return *found;
    }
    throw std::invalid_argument("The object is not of the class that C++ needs here.");
}

template <class Class, class T = typename Class::type>
T* pointer_of(const handle* source) {
    return source == nullptr ? nullptr : std::addressof(object_of<Class, T>(source));
}

/// Borrows `object` if `owner` is empty. `room` is a place for the handle beside the owner's control block.
template <class Class, class T>
unique_handle make_handle(T* object, std::shared_ptr<const void> owner, void* room = nullptr) {
    if (object == nullptr) {
        return nullptr;
    }
    auto* pointer = const_cast<typename Class::type*>(static_cast<const typename Class::type*>(object));
    unique_handle made(room != nullptr ? new (room) handle : new handle);
    made->is_in_block = room != nullptr;
    made->operations = &standard_operations;
    made->identity = Class::identity(pointer);
    made->owner = owner.use_count() != 0 ? ownership::owned : ownership::borrowed;
    made->is_const = std::is_const_v<T>;
    made->is_view = Class::is_view;
    made->is_polymorphic = Class::has_subclasses;
    if constexpr (Class::has_subclasses && Class::has_type_info) {
        if (const auto* half = dynamic_cast<const director*>(pointer)) {
            made->subclass = half->bridge_link.target->reference.target();
        }
    }
    void* most_derived = Class::template identify<Class>(pointer, *made);
    made->object = std::shared_ptr<void>(std::move(owner), most_derived);
    if constexpr (Class::family != 0) {
        made->family = Class::family;
        if (made->owner == ownership::owned) {
            undying<owner_registry>().add(*made);
        }
    }
    return made;
}

/// std::hash if the class has one; a constant is the only other hash that agrees with any operator==.
template <class T>
std::int32_t hash_of(const T& object) {
    if constexpr (std::is_default_constructible_v<std::hash<T>>) {
        const auto hash = static_cast<std::uint64_t>(std::hash<T>{}(object));
        return static_cast<std::int32_t>(hash ^ (hash >> 32));
    } else {
        return 0;
    }
}

} // namespace bridge_runtime BRIDGE_HIDDEN
