// Gives objects to wrappers, and takes them back for C++.
#pragma once

#include "allocator_with_handle.hpp"
#include "objects.hpp"

namespace bridge_runtime BRIDGE_HIDDEN {

template <class Class, class T>
unique_handle own_by(T* object, disposer&& cleanup) {
    void* room = nullptr;
    std::shared_ptr<std::remove_const_t<T>> owner(const_cast<std::remove_const_t<T>*>(object), std::move(cleanup),
                                                  allocator_with_handle<std::byte>(&room));
    return make_handle<Class>(object, std::move(owner), room);
}

/// Owns an object that `delete` frees.
template <class Class, class T>
unique_handle own_deleted(T* object, keeps&& kept) {
    if (object == nullptr) {
        return nullptr;
    }
    using bare = std::remove_const_t<T>;
    const auto destroy = [](void* doomed) { delete static_cast<bare*>(doomed); };
    return own_by<Class>(object, disposer{destroy, const_cast<bare*>(object), nullptr, std::move(kept)});
}

template <class Class>
const void* identity_at(void* object) {
    return Class::identity(static_cast<typename Class::type*>(object));
}

template <class Class, bool IsNew>
inline constinit disposal class_disposal{nullptr, Class::is_counted ? &identity_at<Class> : nullptr, true,
                                         IsNew && !Class::is_counted};

/// Owns an object, or one reference to it, that the deleter of its class frees.
template <class Class, bool IsNew = false, class T>
unique_handle own_released(T* object, const keeps& kept) {
    if (object == nullptr) {
        return nullptr;
    }
    using type = typename Class::type;
    auto* pointer = const_cast<type*>(static_cast<const type*>(object));
    const auto destroy = [](void* doomed) { Class::release(static_cast<type*>(doomed)); };
    unique_handle made = own_by<Class>(
        object, disposer{destroy, pointer, &class_disposal<Class, IsNew>, Class::is_counted ? keeps{} : kept});
    if constexpr (Class::is_counted) {
        made->is_counted = true;
        if constexpr (IsNew) {
            undying<counted_keeps>().forget(made->identity);
        }
        if (!kept.empty()) {
            keep_registry::instance().of(made->object).inherit(kept, &made->object);
        }
    }
    return made;
}

/// Owns an object that the glue has made with `new`.
template <class Class, bool StartsCounted = Class::starts_counted, class T>
unique_handle own(T* object, keeps kept = {}) {
    if constexpr (!Class::releases_new) {
        return own_deleted<Class>(object, std::move(kept));
    } else {
        if constexpr (Class::is_counted && !StartsCounted) {
            Class::retain(object);
        }
        return own_released<Class, true>(object, kept);
    }
}

template <class Class, bool StartsCounted = Class::starts_counted, class Director>
unique_handle own_subclass(Director* half, keeps kept = {}) {
    unique_handle made;
    // With no virtual destructor, the deleter of the class would destroy only a part of the object.
    if constexpr (Class::is_counted || std::has_virtual_destructor_v<typename Class::type>) {
        made = own<Class, StartsCounted>(half, std::move(kept));
    } else {
        made = own_deleted<Class>(half, std::move(kept));
    }
    handle& receiver = static_cast<director*>(half)->bridge_receiver;
    made->calls_base = true;
    made->subclass_receiver = &receiver;
    receiver = *made;
    receiver.owner = ownership::borrowed;
    receiver.object = std::shared_ptr<void>(std::shared_ptr<void>(), made->object.get());
    return made;
}

template <class Unique>
void discard_box(void* box) {
    const std::unique_ptr<Unique> emptied(static_cast<Unique*>(box));
    [[maybe_unused]] const auto spared = emptied->release();
}

template <class Unique>
inline constinit disposal box_disposal{&discard_box<Unique>};

template <class Class, class T, class Deleter>
unique_handle own_unique(std::unique_ptr<T, Deleter> object, keeps kept) {
    if constexpr (std::is_same_v<Deleter, std::default_delete<T>>) {
        return own_deleted<Class>(object.release(), std::move(kept));
    } else {
        using box = std::unique_ptr<T, Deleter>;
        T* pointer = object.get();
        if (pointer == nullptr) {
            return nullptr;
        }
        const auto destroy = [](void* doomed) { delete static_cast<box*>(doomed); };
        disposer cleanup{destroy, new box(std::move(object)), &box_disposal<box>, std::move(kept)};
        return make_handle<Class>(pointer, std::shared_ptr<T>(pointer, std::move(cleanup)));
    }
}

/// What an object kept passes to the receiver of the call that takes it.
inline void bequeath(const disposer& own, const reader& in) {
    if (!own.kept.empty()) {
        (in.lasting != nullptr ? in.lasting->share() : keep_registry::instance().forever())
            .inherit(own.kept, in.keeper);
    }
}

inline disposer& sole_disposer(const handle* source) {
    auto* own = source->owner == ownership::owned ? std::get_deleter<disposer>(source->object) : nullptr;
    if (own == nullptr || source->object.use_count() != 1) {
        throw std::logic_error("The object cannot be moved: it is borrowed, shared, or kept by another object.");
    }
    return *own;
}

inline void require_deleter(bool fits) {
    if (!fits) {
        throw std::logic_error("The object cannot be moved: it needs another deleter than C++ would use.");
    }
}

/// Empties a handle, and returns what its disposer would have destroyed.
inline void* move_out(handle* source, disposer& own, const reader& in) {
    if (source->is_view) {
        throw std::logic_error("The object cannot be moved: it is a view of another object.");
    }
    bequeath(own, in);
    void* const box = own.object;
    own.destroy = nullptr;
    source->owner = ownership::moved_from;
    source->moved_from_block = source->object;
    source->object.reset();
    return box;
}

/// Takes the object out of its wrapper, for a unique_ptr of type `Unique`.
template <class Class, class Unique>
Unique take(handle* source, const reader& in) {
    using element = typename Unique::element_type;
    element* object = pointer_of<Class, element>(source);
    disposer& own = sole_disposer(source);
    if constexpr (std::is_same_v<typename Unique::deleter_type, std::default_delete<element>>) {
        require_deleter(own.kind == nullptr || own.kind->allows_delete);
        if (!std::has_virtual_destructor_v<element> && (source->type != Class::id || source->calls_base)) {
            throw std::logic_error("The object cannot be moved: its base class has no virtual destructor.");
        }
        move_out(source, own, in);
        return Unique(object);
    } else {
        require_deleter(own.kind == &box_disposal<Unique>);
        return std::move(*std::unique_ptr<Unique>(static_cast<Unique*>(move_out(source, own, in))));
    }
}

/// Gives C++ a raw pointer to free, or a reference of its own to drop.
template <class Class, class T>
T* take_raw(handle* source, const reader& in) {
    if constexpr (!Class::has_deleter) {
        return take<Class, std::unique_ptr<T>>(source, in).release();
    } else {
        T* object = pointer_of<Class, T>(source);
        if constexpr (Class::is_counted) {
            Class::retain(const_cast<std::remove_const_t<T>*>(object));
        } else {
            disposer& own = sole_disposer(source);
            require_deleter(own.kind == nullptr ? !source->calls_base : own.kind->is_of_class);
            move_out(source, own, in);
        }
        return object;
    }
}

/// Like `take_raw`, where only the library's code says that C++ takes the object, and so a wrapper may go on using it.
template <class Class, class T>
T* take_offered(handle* source, const reader& in) {
    if (Class::is_counted || (source->owner == ownership::owned && !source->is_inferred)) {
        return take_raw<Class, T>(source, in);
    }
    T* object = pointer_of<Class, T>(source);
    if (source->owner == ownership::owned) {
        disposer& own = *std::get_deleter<disposer>(source->object);
        bequeath(own, in);
        own.disarm();
        own.kept = {};
        source->owner = ownership::borrowed;
    }
    return object;
}

} // namespace bridge_runtime BRIDGE_HIDDEN
