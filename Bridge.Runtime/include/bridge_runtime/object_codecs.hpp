// Codecs for wrapped objects, one for each way that C++ can hold them.
#pragma once

#include "object_record.hpp"

namespace bridge_runtime BRIDGE_HIDDEN {

namespace wire {

inline void put_object(writer& out, unique_handle made) {
    if (made != nullptr && out.makes_views) {
        made->is_view = true;
    }
    out.put_handle(std::move(made));
}

inline keeps lasting_of(const writer& out) {
    return out.lasting != nullptr ? *out.lasting : keeps{};
}

/// Writes an object that stays where it is, and whose wrapper only borrows it.
template <class Class, class T>
void lend(writer& out, T* object) {
    unique_handle made = make_handle<Class>(object, out.points_into_lasting ? out.lasting->as_owner() : nullptr);
    if (made != nullptr && out.points_into_lasting) {
        made->is_view = true;
    }
    if (made != nullptr && out.displaced != nullptr) {
        made->needs = out.displaced->as_owner();
    }
    put_object(out, std::move(made));
}

template <class Class>
struct pointer {
    template <class T>
    static T read(reader& in) {
        const object_record record(in);
        if (record.own() != nullptr && in.lasting != nullptr) {
            record.keep_in(*in.lasting, in.keeper);
            if constexpr (std::is_const_v<std::remove_pointer_t<T>>) {
                record.keep_slots_in(*in.lasting, in.keeper);
            }
        }
        return pointer_of<Class, std::remove_pointer_t<T>>(record.own());
    }

    template <class T>
    static void write(writer& out, T* object) {
        if constexpr (Class::is_counted) {
            if (object != nullptr && out.retains && !out.points_into_lasting) {
                Class::retain(const_cast<typename Class::type*>(static_cast<const typename Class::type*>(object)));
                return out.put_handle(own_released<Class>(object, {}));
            }
        }
        lend<Class>(out, object);
    }
};

/// A reference, or a std::reference_wrapper inside a container.
template <class Class>
struct reference {
    template <class T>
    static T read(reader& in) {
        return T(*pointer<Class>::template read<typename T::type*>(in));
    }

    template <class T>
    static void write(writer& out, T&& object) {
        if constexpr (std::is_reference_v<std::unwrap_reference_t<std::remove_cvref_t<T>>>) {
            pointer<Class>::write(out, std::addressof(object.get()));
        } else {
            pointer<Class>::write(out, std::addressof(object));
        }
    }
};

template <class Class>
struct unique {
    template <class T>
    static T read(reader& in) {
        const object_record record(in);
        if (record.own() != nullptr) {
            return take<Class, T>(record.own(), in);
        }
        if constexpr (std::is_default_constructible_v<T>) {
            return T();
        } else {
            return T(nullptr, typename T::deleter_type{});
        }
    }

    /// A unique_ptr that stays where it is only lends its object.
    template <class T>
    static void write(writer& out, T&& object) {
        if constexpr (std::is_lvalue_reference_v<T> || std::is_const_v<T>) {
            lend<Class>(out, object.get());
        } else {
            put_object(out, own_unique<Class>(std::forward<T>(object), lasting_of(out)));
        }
    }
};

/// A raw pointer that carries ownership, by rule.
template <class Class, auto Deleter = nullptr>
struct owning_pointer {
    template <class T>
    static unique_handle wrap(T* object, keeps kept) {
        if constexpr (!std::is_null_pointer_v<decltype(Deleter)>) {
            const auto destroy = [](T* doomed) { Deleter(const_cast<std::remove_const_t<T>*>(doomed)); };
            return own_unique<Class>(std::unique_ptr<T, decltype(destroy)>(object, destroy), std::move(kept));
        } else if constexpr (Class::has_deleter) {
            return own_released<Class>(object, kept);
        } else {
            return own_deleted<Class>(object, std::move(kept));
        }
    }

    template <class T>
    static void write(writer& out, T* object) {
        put_object(out, wrap(object, lasting_of(out)));
    }

    template <class T>
    static T read(reader& in) {
        handle* source = object_record(in).own();
        return source == nullptr ? nullptr : take_raw<Class, std::remove_pointer_t<T>>(source, in);
    }
};

/// A raw pointer that carries ownership, by what the library's code does with it.
template <class Class, auto Deleter = nullptr>
struct inferred_pointer {
    template <class T>
    static void write(writer& out, T* object) {
        unique_handle made = owning_pointer<Class, Deleter>::wrap(object, lasting_of(out));
        if (made != nullptr) {
            made->is_inferred = true;
        }
        put_object(out, std::move(made));
    }

    template <class T>
    static T read(reader& in) {
        handle* source = object_record(in).own();
        return source == nullptr ? nullptr : take_offered<Class, std::remove_pointer_t<T>>(source, in);
    }
};

template <class Class>
struct value {
    template <class T>
    static T read(reader& in) {
        if constexpr (Class::is_copyable) {
            return T(object_of<Class, const T>(object_record(in).own()));
        } else {
            return T(std::move(*unique<Class>::template read<std::unique_ptr<T>>(in)));
        }
    }

    template <class T>
    static void write(writer& out, T&& object) {
        if constexpr (Class::is_copyable || !(std::is_lvalue_reference_v<T> || std::is_const_v<T>)) {
            adopt(out, new typename Class::type(std::forward<T>(object)));
        } else {
            lend<Class>(out, std::addressof(object));
        }
    }

    /// Takes a result that was built in place, which needs no copy or move constructor.
    static void adopt(writer& out, typename Class::type* object) {
        put_object(out, own<Class>(object, lasting_of(out)));
    }
};

template <class Class>
struct shared {
    template <class T>
    static T read(reader& in) {
        using element = typename T::element_type;
        const object_record record(in);
        if (record.own() == nullptr) {
            return T();
        }
        element* object = pointer_of<Class, element>(record.own());

        // What lends an object need not be what owns it, and could drop it while C++ still shares it.
        if constexpr (requires { object->weak_from_this().lock(); }) {
            if (record.own()->owner == ownership::borrowed) {
                if (const auto owner = object->weak_from_this().lock()) {
                    return std::shared_ptr<element>(owner, object);
                }
            }
        }
        return std::shared_ptr<element>(record.share(), object);
    }

    template <class T>
    static void write(writer& out, const std::shared_ptr<T>& object) {
        unique_handle made = make_handle<Class>(object.get(), object);
        if (made != nullptr && out.lasting != nullptr) {
            made->needs = out.lasting->as_owner();
        }
        put_object(out, std::move(made));
    }

    template <class T>
    static void write(writer& out, const std::weak_ptr<T>& object) {
        write(out, object.lock());
    }
};

} // namespace wire
} // namespace bridge_runtime BRIDGE_HIDDEN
