// Codecs for runs of plain data, which .NET sees as spans and arrays.
#pragma once

#include "scalar_codecs.hpp"

#include <exception>
#include <iterator>
#include <span>
#include <vector>

namespace bridge_runtime BRIDGE_HIDDEN {

inline void require_length(std::size_t actual, std::size_t expected) {
    if (actual != expected) {
        throw std::length_error("C++ needs exactly " + std::to_string(expected) + " elements, not " +
                                std::to_string(actual) + ".");
    }
}

template <class Count>
void require_at_least(std::size_t actual, Count needed) {
    if (std::cmp_less(+needed, 0) || std::cmp_less(actual, +needed)) {
        throw std::length_error("The buffer has " + std::to_string(actual) + " elements, and C++ needs " +
                                std::to_string(needed) + ".");
    }
}

/// A length as the parameter type that receives it.
template <class Count>
Count length_as(std::size_t length) {
    return narrow<Count>(length) >= Count{} ? static_cast<Count>(length)
                                            : throw std::overflow_error("The length does not fit its C++ type.");
}

template <class Count>
std::size_t length_from(Count length) {
    return length >= Count{} ? static_cast<std::size_t>(length) : throw std::length_error("The length is negative.");
}

template <class Index>
void require_index(Index index, std::size_t size) {
    if (std::cmp_less(+index, 0) || std::cmp_greater_equal(+index, size)) {
        throw std::out_of_range("Index " + std::to_string(index) + " is outside a size of " + std::to_string(size) +
                                ".");
    }
}

/// Pinned .NET memory as elements of type `T`. Only where their widths differ (`long` on Windows) is it copied.
template <class T, class Wire>
class pinned {
public:
    pinned(const void* data, std::int64_t count)
        : source_(static_cast<Wire*>(const_cast<void*>(data))), count_(static_cast<std::size_t>(count)) {
        if constexpr (converts) {
            std::transform(source_, source_ + count_, std::back_inserter(copy_), narrow<bare, Wire>);
        }
    }
    pinned(const pinned&) = delete;
    pinned& operator=(const pinned&) = delete;

    /// Throws if C++ has left an element that .NET cannot hold, unless the call is failing already.
    // NOLINTNEXTLINE(bugprone-exception-escape)
    ~pinned() noexcept(sizeof(T) <= sizeof(Wire) || std::is_const_v<T>) {
        if constexpr (converts && !std::is_const_v<T>) {
            if (std::uncaught_exceptions() == exceptions_before_) {
                std::transform(copy_.begin(), copy_.end(), source_, narrow<Wire, bare>);
            } else {
                std::copy(copy_.begin(), copy_.end(), source_);
            }
        }
    }

    /// Never null, because many C functions give null a meaning of its own.
    T* data() noexcept {
        if (count_ == 0) {
            alignas(bare) static std::byte nothing[sizeof(bare)];
            return reinterpret_cast<T*>(nothing);
        }
        if constexpr (converts) {
            return copy_.data();
        } else {
            return reinterpret_cast<T*>(source_);
        }
    }

    [[nodiscard]] std::size_t size() const noexcept { return count_; }

private:
    using bare = std::remove_const_t<T>;
    static constexpr bool converts = sizeof(T) != sizeof(Wire);
    struct no_copy {};

    Wire* source_;
    std::size_t count_;
    std::conditional_t<converts, std::vector<bare>, no_copy> copy_;
    int exceptions_before_ = converts ? std::uncaught_exceptions() : 0;
};

/// A callback's copy of elements that are narrower in .NET, as `wchar_t` is on Unix. Its end writes the copy back.
template <class T, class Wire>
struct narrowed_copy {
    explicit narrowed_copy(std::span<T> elements) : target(elements), copy(elements.size() + 1) {
        std::transform(elements.begin(), elements.end(), copy.begin(), narrow<Wire, T>);
    }
    narrowed_copy(narrowed_copy&& other) noexcept
        : target(std::exchange(other.target, {})), copy(std::move(other.copy)) {}
    ~narrowed_copy() { std::copy_n(copy.begin(), target.size(), target.begin()); }

    std::span<T> target;
    /// One spare element keeps the address valid when empty.
    std::vector<Wire> copy;
};

template <class Span, class Elements>
Span span_of(Elements& elements) {
    if constexpr (Span::extent != std::dynamic_extent) {
        require_length(elements.size(), Span::extent);
    }
    return Span(elements.data(), elements.size());
}

namespace wire {

/// A vector, array or span whose elements travel as `Wire`.
template <class Wire>
struct block {
    template <class T>
    static T convert(const void* data, std::int64_t count) {
        pinned<const typename T::value_type, Wire> elements(data, count);
        if constexpr (requires(T resizable) { resizable.clear(); }) {
            return T(elements.data(), elements.data() + elements.size());
        } else {
            T fixed{};
            require_length(elements.size(), fixed.size());
            std::copy_n(elements.data(), elements.size(), fixed.begin());
            return fixed;
        }
    }

    template <class T>
    static T read(reader& in) {
        const raw_block source = in.get_block(sizeof(Wire));
        const auto count = static_cast<std::int64_t>(source.count);
        if constexpr (requires { T::extent; }) {
            // One spare element keeps the address valid when empty; not a vector, which packs bool.
            using element = typename T::value_type;
            pinned<const element, Wire> elements(source.data, count);
            std::span copy(in.store().hold(std::make_unique<element[]>(source.count + 1)).get(), source.count);
            std::copy_n(elements.data(), source.count, copy.begin());
            return span_of<T>(copy);
        } else {
            return convert<T>(source.data, count);
        }
    }

    template <class T, std::size_t Size>
    static void read_into(reader& in, T (&target)[Size]) {
        const raw_block source = in.get_block(sizeof(Wire));
        require_length(source.count, Size);
        std::copy_n(pinned<const T, Wire>(source.data, Size).data(), Size, target);
    }

    template <class T>
    static void write(writer& out, T&& elements) {
        if constexpr (requires { requires sizeof(*std::data(elements)) == sizeof(Wire); }) {
            out.put_block(std::forward<T>(elements));
        } else {
            std::byte* place = out.start_block(std::size(elements), sizeof(Wire));
            for (const std::iter_value_t<decltype(std::begin(elements))> element : elements) {
                const auto converted = narrow<Wire>(element);
                std::memcpy(place, &converted, sizeof converted);
                place += sizeof converted;
            }
        }
    }

    /// Shows a callback the caller's own memory.
    template <class T, std::size_t Extent>
    static void lend(writer& out, std::span<T, Extent> elements) {
        if constexpr (sizeof(T) == sizeof(Wire)) {
            out.lend_block(elements.data(), elements.size());
        } else if constexpr (std::is_const_v<T>) {
            write(out, elements);
        } else {
            static_assert(sizeof(T) > sizeof(Wire), "a callback cannot fill elements that are wider in .NET");
            out.lend_block(out.attach(narrowed_copy<T, Wire>(elements)).copy.data(), elements.size());
        }
    }
};

} // namespace wire
} // namespace bridge_runtime BRIDGE_HIDDEN
