// Codecs that are composed of their elements' codecs.
#pragma once

#include "block_codecs.hpp"

#include <optional>
#include <tuple>
#include <variant>

namespace bridge_runtime BRIDGE_HIDDEN {
namespace wire {

/// Any sequence or set. A span is read as a copy that lasts for the call.
template <class Element>
struct list {
    template <class T>
    static T read(reader& in) {
        using element = typename T::value_type;
        if constexpr (requires { T::extent; }) {
            return span_of<T>(in.store().hold(read<std::vector<element>>(in)));
        } else if constexpr (requires(T resizable) { resizable.clear(); }) {
            T elements;
            std::size_t count = in.get_count();
            if constexpr (requires { elements.reserve(count); }) {
                elements.reserve(count);
            }
            for (; count != 0; --count) {
                if constexpr (requires { typename T::key_type; }) {
                    elements.insert(Element::template read<element>(in));
                } else {
                    elements.push_back(Element::template read<element>(in));
                }
            }
            return elements;
        } else if constexpr (std::is_default_constructible_v<element>) {
            T elements{};
            read_into(in, elements);
            return elements;
        } else {
            require_length(in.get_count(), std::tuple_size_v<T>);
            return [&]<std::size_t... Index>(std::index_sequence<Index...>) {
                return T{(static_cast<void>(Index), Element::template read<element>(in))...};
            }(std::make_index_sequence<std::tuple_size_v<T>>{});
        }
    }

    template <class T>
    static void read_into(reader& in, T& elements) {
        require_length(in.get_count(), std::size(elements));
        for (auto& element : elements) {
            if constexpr (std::is_array_v<std::remove_reference_t<decltype(element)>>) {
                Element::read_into(in, element);
            } else {
                element = Element::template read<std::remove_reference_t<decltype(element)>>(in);
            }
        }
    }

    template <class T>
    static void write(writer& out, T&& elements) {
        // The elements of a span belong to somebody else, even when the span is a temporary.
        using whole = std::conditional_t<std::ranges::enable_borrowed_range<std::remove_cvref_t<T>>, T&, T>;
        out.put_count(std::size(elements));
        for (auto&& element : elements) {
            Element::write(out, part_of<whole>(element));
        }
    }
};

template <class Key, class Value>
struct map {
    template <class T>
    static T read(reader& in) {
        T entries;
        for (std::size_t count = in.get_count(); count != 0; --count) {
            auto key = Key::template read<typename T::key_type>(in);
            if (!entries.emplace(std::move(key), Value::template read<typename T::mapped_type>(in)).second) {
                throw std::invalid_argument("Two keys of the dictionary are equal in C++, so a value would be lost.");
            }
        }
        return entries;
    }

    template <class T>
    static void write(writer& out, T&& entries) {
        out.put_count(entries.size());
        for (auto& entry : entries) {
            Key::write(out, part_of<T>(entry.first));
            Value::write(out, part_of<T>(entry.second));
        }
    }
};

/// std::optional, and pointers of every kind to a value that is copied.
template <class Element>
struct optional {
    template <class T>
    static T read(reader& in) {
        if (!in.get<bool>()) {
            return T();
        }
        using element = std::remove_cvref_t<decltype(*std::declval<T&>())>;
        auto value = Element::template read<element>(in);
        if constexpr (std::is_pointer_v<T>) {
            return &in.store().hold(std::move(value));
        } else if constexpr (requires { typename T::element_type; }) {
            return std::make_unique<element>(std::move(value));
        } else {
            return T(std::move(value));
        }
    }

    template <class T>
    static void write(writer& out, T&& value) {
        out.put(static_cast<bool>(value));
        if (value) {
            Element::write(out, *std::forward<T>(value));
        }
    }
};

template <class... Elements>
struct tuple {
    template <class T>
    static T read(reader& in) {
        return [&]<std::size_t... Index>(std::index_sequence<Index...>) {
            // Braces, because they fix the order of evaluation.
            return T{bridge_runtime::read<Elements, std::tuple_element_t<Index, T>>(in)...};
        }(std::index_sequence_for<Elements...>{});
    }

    template <class T>
    static void write(writer& out, T&& value) {
        std::apply([&](auto&&... parts) { (Elements::write(out, std::forward<decltype(parts)>(parts)), ...); },
                   std::forward<T>(value));
    }
};

/// std::monostate.
struct nothing {
    template <class T>
    static T read(reader& /*in*/) {
        return {};
    }

    template <class T>
    static void write(writer& /*out*/, const T& /*value*/) {}
};

template <class... Alternatives>
struct variant {
    template <class T>
    static T read(reader& in) {
        return read_from<T, 0>(in, static_cast<std::size_t>(in.get<std::int32_t>()));
    }

    template <class T>
    static void write(writer& out, T&& value) {
        if (value.valueless_by_exception()) {
            throw std::logic_error("The variant holds no value.");
        }
        out.put(static_cast<std::int32_t>(value.index()));
        write_from<0>(out, std::forward<T>(value));
    }

private:
    template <std::size_t Index>
    using codec = std::tuple_element_t<Index, std::tuple<Alternatives...>>;

    template <class T, std::size_t Index>
    static T read_from(reader& in, std::size_t wanted) {
        if constexpr (Index + 1 < sizeof...(Alternatives)) {
            if (Index != wanted) {
                return read_from<T, Index + 1>(in, wanted);
            }
        }
        return T(std::in_place_index<Index>,
                 bridge_runtime::read<codec<Index>, std::variant_alternative_t<Index, T>>(in));
    }

    template <std::size_t Index, class T>
    static void write_from(writer& out, T&& value) {
        if constexpr (Index + 1 < sizeof...(Alternatives)) {
            if (Index != value.index()) {
                return write_from<Index + 1>(out, std::forward<T>(value));
            }
        }
        codec<Index>::write(out, std::get<Index>(std::forward<T>(value)));
    }
};

} // namespace wire
} // namespace bridge_runtime BRIDGE_HIDDEN
