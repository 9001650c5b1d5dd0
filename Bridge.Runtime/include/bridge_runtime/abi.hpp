// The records that cross between .NET and the glue. Abi.cs declares the same layouts.
#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <type_traits>

#if defined(BRIDGE_GLUE_STATIC)
#define BRIDGE_EXPORT
#elif defined(_WIN32)
#define BRIDGE_EXPORT __declspec(dllexport)
#else
#define BRIDGE_EXPORT __attribute__((visibility("default")))
#endif

// Two bridges in one process must not share these names, whatever visibility the wrapped library needs.
#if defined(__GNUC__) && !defined(_WIN32)
#define BRIDGE_HIDDEN __attribute__((visibility("hidden")))
#else
#define BRIDGE_HIDDEN
#endif

#ifdef _MSC_VER
#define BRIDGE_INLINE __forceinline
#else
#define BRIDGE_INLINE inline __attribute__((always_inline))
#endif

namespace bridge_runtime BRIDGE_HIDDEN {

static_assert(sizeof(void*) == 8, "Bridge supports 64-bit targets only.");

struct handle;
struct host;

struct handle_operations {
    void (*destroy)(handle*) noexcept;
    std::int64_t (*use_count)(const handle*) noexcept;
    void (*sweep_keeps)() noexcept;
    /// How many of the references to `kept` are there because `keeper` keeps it.
    std::int64_t (*count_keeps)(const handle* keeper, const handle* kept) noexcept;
    /// Makes the object of `holder` keep a GC handle, in place of the last one with the same key.
    void (*hold)(const handle* holder, const void* key, host*, void* target) noexcept;
};

enum class ownership : std::uint8_t { borrowed, owned, moved_from };

/// What a wrapper holds: a std::shared_ptr on the heap, and what .NET needs to know about its object.
struct handle {
    /// A front knows the handle by the address of this. It owns nothing when the object is borrowed.
    std::shared_ptr<void> object;
    const handle_operations* operations = nullptr;
    /// The address of the complete object.
    const void* identity = nullptr;
    /// The GC handle of the C# subclass behind the object, if there is one.
    void* subclass = nullptr;
    /// A borrowed handle that lasts as long as a C# subclass's native half.
    handle* subclass_receiver = nullptr;
    std::int64_t pressure = 0;
    /// The wrapped class that `object` points to.
    std::int32_t type = 0;
    ownership owner = ownership::borrowed;
    bool is_view = false;
    bool is_polymorphic = false;
    bool is_const = false;
    /// What a shared object points to. That may own the object in turn, so only the wrapper can hold it.
    std::shared_ptr<const void> needs;
    /// Whether the handle's memory is part of the control block of `object`.
    bool is_in_block = false;
    /// Whether the wrapper is the C# subclass itself, whose virtual calls mean `base.Method()`.
    bool calls_base = false;
    /// Whether the wrapper holds one reference of an intrusive count.
    bool is_counted = false;
    /// Whether only the library's code, and no rule or type, says that the wrapper owns the object.
    bool is_inferred = false;
    /// Zero unless some function frees such objects. Tells an object from its first member, which has its address.
    std::int32_t family = 0;
    /// Keeps the handle's memory once the object has been moved out.
    std::weak_ptr<void> moved_from_block;
};

static_assert(std::is_standard_layout_v<handle>, "A handle must have the address of its first member.");

/// The handle around a std::shared_ptr that a front has passed; null for null.
inline handle* handle_of(std::shared_ptr<void>* object) noexcept {
    return reinterpret_cast<handle*>(object);
}

/// Values on their way to .NET. Small ones stay on the stack of whoever declared the packet.
struct packet {
    std::byte* data;
    std::int64_t size;
    std::int64_t capacity;
    /// How far .NET has read.
    std::int64_t position;
    void (*release)(packet*) noexcept;
    struct attachment* attachments;
    /// One past the offset of the last handle written; each links to the one before it.
    std::int64_t last_handle;
    /// Handles that no wrapper has taken yet.
    std::int32_t unclaimed;
    std::int32_t owns_memory;
    std::byte local[256];
};

enum class error_kind : std::int32_t {
    unknown,
    argument,
    out_of_range,
    invalid_operation,
    overflow,
    out_of_memory,
    io,
    file_not_found,
    directory_not_found,
    access_denied,
    path_too_long,
    managed,
    library,
};

/// A caught C++ exception. Each failed call gets its own, so no error is shared between threads.
struct error {
    error_kind kind;
    std::int32_t code;
    void (*destroy)(error*) noexcept;
    packet details;
};

/// One call from C++ into .NET.
struct invocation {
    /// A scalar result; anything else goes through `receive`, while .NET still keeps its objects alive.
    std::int64_t result;
    error* (*receive)(invocation*, std::byte* reply) noexcept;
    void* receiver_state;
    /// The GC handle of the exception that the callback threw; `arguments.local` then holds its message.
    void* failure;
    /// Zero on a thread that no call from .NET is waiting on.
    std::int64_t has_caller;
    packet arguments;
};

static_assert(sizeof(handle) == 104 && sizeof(packet) == 320 && sizeof(error) == 336 && sizeof(invocation) == 360);

} // namespace bridge_runtime BRIDGE_HIDDEN
