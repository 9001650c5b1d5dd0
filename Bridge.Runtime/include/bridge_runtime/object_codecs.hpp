// Codecs for wrapped objects, one for each way that C++ can hold them.
#pragma once

#include "objects.hpp"

namespace bridge_runtime BRIDGE_HIDDEN {

/// A wrapper as .NET sends it: its handle, and the handles of the objects that it borrows from.
class object_record {
public:
    explicit object_record(reader& in) : own_(in.get<handle*>()) {
        for (std::size_t count = in.get_count(); count != 0; --count) {
            lenders_.push_back(in.get<handle*>());
        }
    }

    [[nodiscard]] handle* own() const noexcept { return own_; }

    /// Everything that must stay alive for the object to stay valid.
    [[nodiscard]] std::vector<std::shared_ptr<void>> owners() const {
        if (is_lent_to_callback()) {
            throw std::logic_error("The object was only lent to a callback, so C++ cannot be allowed to keep it.");
        }
        std::vector<std::shared_ptr<void>> found;
        if (own_->owner == ownership::owned) {
            found.push_back(own_->object);
        }
        for (const handle* lender : lenders_) {
            found.push_back(lender->object);
        }
        return found;
    }

    [[nodiscard]] std::shared_ptr<void> share() const {
        if (own_->owner == ownership::owned && lenders_.empty()) {
            return own_->object;
        }
        auto all = owners();
        return all.size() == 1 ? all.front() : std::make_shared<decltype(all)>(std::move(all));
    }

    /// Storage that lives as long as the object. With no known owner, that is as long as the process.
    [[nodiscard]] keeps storage() const {
        auto& registry = keep_registry::instance();
        const auto all = is_lent_to_callback() ? std::vector<std::shared_ptr<void>>{} : owners();
        keeps found = all.empty() ? registry.forever() : registry.of(all.front());
        for (std::size_t index = 1; index < all.size(); ++index) {
            registry.of(all[index]).add(found);
        }
        return found;
    }

    /// The owner whose storage() this is, or null.
    [[nodiscard]] const std::shared_ptr<void>* keeper() const noexcept {
        if (own_->owner == ownership::owned) {
            return &own_->object;
        }
        return lenders_.empty() || lenders_.front() == nullptr ? nullptr : &lenders_.front()->object;
    }

    void keep_in(keeps& target, const std::shared_ptr<void>* keeper) const {
        for (auto& owner : owners()) {
            if (!is_same_owner(owner, keeper)) {
                target.add(std::move(owner));
            }
        }
    }

    /// An object that was lent to a callback cannot be kept, so its result has to be a view, and end with the loan.
    void keep_for_result(keeps& needs) const {
        if (!is_lent_to_callback()) {
            keep_in(needs, nullptr);
        }
    }

    [[nodiscard]] bool is_lent_to_callback() const noexcept {
        return std::find(lenders_.begin(), lenders_.end(), nullptr) != lenders_.end();
    }

private:
    handle* own_;
    std::vector<handle*> lenders_;
};

/// What the object of `source` keeps alive, which a copy or a view of it needs as well.
inline keeps inherited_keeps(const handle* source) {
    return source->owner == ownership::owned ? keep_registry::instance().inherited_from(source->object) : keeps{};
}

/// Makes the object of `holder`, which may store a copy of that of `original`, keep what the copy points to.
inline void copy_keeps(const handle* original, const handle* holder) {
    if (const keeps needed = inherited_keeps(original); !needed.empty()) {
        auto& registry = keep_registry::instance();
        const bool is_owned = holder->owner == ownership::owned;
        (is_owned ? registry.of(holder->object) : registry.forever()).inherit(needed, &holder->object);
    }
}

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

template <class Class>
struct pointer {
    template <class T>
    static T read(reader& in) {
        const object_record record(in);
        if (record.own() != nullptr && in.lasting != nullptr) {
            record.keep_in(*in.lasting, in.keeper);
        }
        return pointer_of<Class, std::remove_pointer_t<T>>(record.own());
    }

    template <class T>
    static void write(writer& out, T* object) {
        unique_handle made = make_handle<Class>(object, out.points_into_lasting ? out.lasting->as_owner() : nullptr);
        if (made != nullptr && out.points_into_lasting) {
            made->is_view = true;
        }
        put_object(out, std::move(made));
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
            pointer<Class>::write(out, object.get());
        } else {
            put_object(out, own<Class>(std::forward<T>(object), lasting_of(out)));
        }
    }
};

/// A raw pointer that carries ownership, by rule.
template <class Class, auto Deleter = nullptr>
struct owning_pointer {
    template <class T>
    static void write(writer& out, T* object) {
        if constexpr (std::is_null_pointer_v<decltype(Deleter)>) {
            put_object(out, own<Class>(object, lasting_of(out)));
        } else {
            const auto destroy = [](T* doomed) { Deleter(const_cast<std::remove_const_t<T>*>(doomed)); };
            put_object(out, own<Class>(std::unique_ptr<T, decltype(destroy)>(object, destroy), lasting_of(out)));
        }
    }

    template <class T>
    static T read(reader& in) {
        return unique<Class>::template read<std::unique_ptr<std::remove_pointer_t<T>>>(in).release();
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
            pointer<Class>::write(out, std::addressof(object));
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
