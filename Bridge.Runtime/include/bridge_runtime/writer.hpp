// Writes values into a packet for .NET to read.
#pragma once

#include "abi.hpp"

#include <algorithm>
#include <cstring>
#include <new>
#include <stdexcept>
#include <string_view>
#include <type_traits>
#include <utility>

namespace bridge_runtime BRIDGE_HIDDEN {

/// A value that a packet keeps alive instead of copying it.
struct attachment {
    virtual ~attachment() = default;
    attachment* next = nullptr;
};

struct handle_deleter {
    void operator()(handle* doomed) const noexcept { doomed->operations->destroy(doomed); }
};

using unique_handle = std::unique_ptr<handle, handle_deleter>;

struct handle_record {
    handle* value;
    std::int64_t previous;
};

inline void open_packet(packet& target) noexcept {
    target.data = target.local;
    target.size = target.position = target.last_handle = 0;
    target.capacity = sizeof target.local;
    target.release = nullptr;
    target.attachments = nullptr;
    target.unclaimed = target.owns_memory = 0;
}

inline void release_packet(packet* target) noexcept {
    for (std::int64_t link = target->last_handle; link != 0;) {
        handle_record record{};
        std::memcpy(&record, target->data + link - 1, sizeof record);
        const unique_handle unclaimed(record.value);
        link = record.previous;
    }
    while (target->attachments != nullptr) {
        delete std::exchange(target->attachments, target->attachments->next);
    }
    if (target->data != target->local) {
        ::operator delete(target->data);
    }
    open_packet(*target);
}

class keeps;

class writer {
public:
    explicit writer(packet* target) noexcept : packet_(*target) {}

    /// Whether lvalues outlive the packet, so that large ones need no copy.
    bool lends = false;
    /// Whether the objects written point into the call's receiver or arguments.
    bool makes_views = false;
    /// What each new object must keep alive.
    const keeps* lasting = nullptr;
    /// Whether borrowed objects may lie in `lasting`, so that they must own it.
    bool points_into_lasting = false;
    /// Whether a pointer to an object with an intrusive count takes a reference.
    bool retains = true;
    /// What the call has made its receiver let go of, which a borrowed object may be.
    const keeps* displaced = nullptr;

    template <class T>
    void put(const T& value) {
        std::memcpy(extend(sizeof(T)), static_cast<const void*>(std::addressof(value)), sizeof(T));
    }

    void put_count(std::size_t count) { put(static_cast<std::int64_t>(count)); }

    /// Leaves room for a count that fill_count supplies later.
    std::int64_t reserve_count() {
        put_count(0);
        return packet_.size - static_cast<std::int64_t>(sizeof(std::int64_t));
    }

    void fill_count(std::int64_t offset, std::int64_t count) noexcept {
        std::memcpy(packet_.data + offset, &count, sizeof count);
    }

    void put_null_block() { put(std::int64_t{-1}); }

    /// Starts a block of `count` elements and returns where they go.
    std::byte* start_block(std::size_t count, std::size_t element_size) {
        if (count > INT32_MAX) {
            throw std::overflow_error("C++ gave more elements than a .NET collection can hold.");
        }
        put_count(count);
        if (element_size > 1) {
            extend(static_cast<std::size_t>(-packet_.size & 7));
        }
        return extend(count * element_size);
    }

    void copy_block(const void* data, std::size_t count, std::size_t element_size) {
        std::byte* place = start_block(count, element_size);
        if (count != 0) {
            std::memcpy(place, data, count * element_size);
        }
    }

    void copy_text(std::string_view text) { copy_block(text.data(), text.size(), 1); }

    void lend_block(const void* data, std::size_t count) {
        put(-2 - static_cast<std::int64_t>(count));
        put(data);
    }

    /// Writes contiguous elements, and avoids the copy for a large container that can be lent or taken over.
    template <class T>
    void put_block(T&& source) {
        const auto count = static_cast<std::size_t>(std::size(source));
        constexpr std::size_t element_size = sizeof(*std::data(source));
        if (count * element_size > sizeof packet_.local) {
            if constexpr (std::is_lvalue_reference_v<T>) {
                if (lends) {
                    return lend_block(std::data(source), count);
                }
            } else if constexpr (requires { source.shrink_to_fit(); }) {
                return lend_block(std::data(attach(std::forward<T>(source))), count);
            }
        }
        copy_block(std::data(source), count, element_size);
    }

    void put_handle(unique_handle value) {
        const std::int64_t link = packet_.size + 1;
        put(handle_record{value.get(), packet_.last_handle});
        if (value.release() != nullptr) {
            packet_.last_handle = link;
            packet_.release = release_packet;
            ++packet_.unclaimed;
        }
    }

    template <class T>
    const T& attach(T value) {
        struct box : attachment {
            explicit box(T&& moved) : content(std::move(moved)) {}
            T content;
        };
        auto* added = new box(std::move(value));
        added->next = std::exchange(packet_.attachments, added);
        mark_owner();
        return added->content;
    }

private:
    std::byte* extend(std::size_t bytes) {
        const std::int64_t end = packet_.size + static_cast<std::int64_t>(bytes);
        if (end > packet_.capacity) {
            grow(end);
        }
        return packet_.data + std::exchange(packet_.size, end);
    }

    void grow(std::int64_t needed) {
        const std::int64_t capacity = (std::max)({needed, packet_.capacity * 2, std::int64_t{4096}});
        auto* data = static_cast<std::byte*>(::operator new(static_cast<std::size_t>(capacity)));
        std::memcpy(data, packet_.data, static_cast<std::size_t>(packet_.size));
        if (packet_.data != packet_.local) {
            ::operator delete(packet_.data);
        }
        packet_.data = data;
        packet_.capacity = capacity;
        mark_owner();
    }

    void mark_owner() noexcept {
        packet_.owns_memory = 1;
        packet_.release = release_packet;
    }

    packet& packet_;
};

} // namespace bridge_runtime BRIDGE_HIDDEN
