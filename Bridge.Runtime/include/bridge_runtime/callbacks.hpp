// Calls from C++ into delegates and C# overrides.
#pragma once

#include "call_scope.hpp"
#include "errors.hpp"
#include "reader.hpp"

#include <optional>

namespace bridge_runtime BRIDGE_HIDDEN {

/// A delegate or C# subclass, alive for as long as C++ holds this.
struct callback {
    managed_reference reference;
    /// What returned pointers and views refer to.
    keeps returned;
};

inline std::shared_ptr<callback> read_callback(reader& in, bool returns_views = false) {
    auto* runtime = in.get<host*>();
    managed_reference reference(runtime, in.claim());
    if (reference.target() == nullptr) {
        return nullptr;
    }
    return std::make_shared<callback>(callback{std::move(reference), returns_views ? keeps{}.share() : keeps{}});
}

/// Holds a result of any type, `void` and references too, between the reply and the return.
template <class R>
class result_slot {
public:
    template <class Read>
    void fill(Read& read_reply, reader& in) {
        if constexpr (std::is_void_v<R>) {
            read_reply(in);
            value_ = true;
        } else if constexpr (std::is_reference_v<R>) {
            value_ = std::addressof(read_reply(in));
        } else {
            value_.emplace(read_reply(in));
        }
    }

    [[nodiscard]] bool filled() const noexcept { return value_.has_value(); }

    R take() {
        if (!value_.has_value()) {
            return fallback();
        }
        if constexpr (std::is_reference_v<R>) {
            return **value_;
        } else if constexpr (!std::is_void_v<R>) {
            return std::move(*value_);
        }
    }

private:
    using bare = std::remove_cvref_t<R>;

    static R fallback() {
        if constexpr (std::is_same_v<bare, const char*> && !std::is_reference_v<R>) {
            return "";
        } else if constexpr (std::is_reference_v<R> && std::is_default_constructible_v<bare>) {
            static bare empty{};
            return empty;
        } else if constexpr (std::is_default_constructible_v<bare>) {
            return bare{};
        } else if constexpr (!std::is_void_v<R>) {
            throw std::logic_error("A .NET callback failed, and its result type has no default value to return.");
        }
    }

    std::optional<std::conditional_t<std::is_void_v<R>, bool,
                                     std::conditional_t<std::is_reference_v<R>, std::remove_reference_t<R>*, bare>>>
        value_;
};

/// Runs in a catch block: lets the exception unwind where that is safe, and otherwise hands it to .NET.
inline void route_failure(host* runtime, bool may_throw) {
    call_scope* scope = call_scope::current();
    if (may_throw && scope != nullptr && scope->mode() == unwinding::allowed && std::uncaught_exceptions() == 0) {
        throw;
    }
    error* failure = translate_standard();
    if (scope == nullptr || !scope->defer(failure)) {
        runtime->report(failure);
    }
}

/// One call into .NET. The callback may remove itself while it runs, so nothing of it is used once it has started.
class callback_frame : public invocation {
public:
    explicit callback_frame(const callback& target) noexcept
        : runtime_(target.reference.runtime()), target_(target.reference.target()), scope_(call_scope::current()) {
        open_packet(arguments);
        failure = nullptr;
        // NOLINTNEXTLINE(clang-analyzer-optin.cplusplus.UninitializedObject): the rest is set by the calls that use it.
        has_caller = scope_ != nullptr;
    }
    callback_frame(const callback_frame&) = delete;
    callback_frame& operator=(const callback_frame&) = delete;

    ~callback_frame() {
        if (arguments.release != nullptr) {
            release_packet(&arguments);
        }
    }

    /// Returns false, having done nothing, once .NET has shut down.
    template <class Write>
    BRIDGE_INLINE bool run(std::int32_t slot, Write& write_arguments) {
        // Exit handlers can still make calls. Static destructors come later: in no call, or on top of a callback
        // that ended the process.
        if (!is_open(*runtime_) && (scope_ == nullptr || scope_->is_in_callback())) {
            return false;
        }
        writer out(&arguments);
        out.retains = false;
        write_arguments(out);
        result = 0;
        if (scope_ != nullptr) {
            scope_->enter_callback();
        }
        runtime_->invoke(target_, slot, this);
        if (scope_ != nullptr) {
            scope_->leave_callback();
        }
        if (failure != nullptr) {
            throw managed_error({runtime_, failure}, reinterpret_cast<const char*>(arguments.local));
        }
        return true;
    }

private:
    host* runtime_;
    void* target_;
    call_scope* scope_;
};

/// Calls a callback that returns nothing or a scalar, and changes no argument.
template <class R, class Write, class Read>
BRIDGE_INLINE R call_back_briefly(const callback& target, std::int32_t slot, bool may_throw, Write write_arguments,
                                  Read read_reply) {
    host* const runtime = target.reference.runtime();
    try {
        if (callback_frame call(target); call.run(slot, write_arguments)) {
            reader in(&call.result);
            return read_reply(in);
        }
    } catch (...) {
        route_failure(runtime, may_throw);
    }
    return R();
}

/// Calls any callback. Its reply is read while .NET still keeps the objects in it alive.
template <class R, class Write, class Read>
R call_back(const callback& target, std::int32_t slot, bool may_throw, Write write_arguments, Read read_reply) {
    struct reply_state {
        Read& read_reply;
        keeps returned;
        result_slot<R> result;

        void accept(void* reply) {
            reader in(reply);
            in.lasting = returned.empty() ? nullptr : &returned;
            result.fill(read_reply, in);
        }
    } state{read_reply, target.returned, {}};

    host* const runtime = target.reference.runtime();
    try {
        callback_frame call(target);
        call.receiver_state = &state;
        call.receive = [](invocation* self, std::byte* reply) noexcept -> error* {
            try {
                static_cast<reply_state*>(self->receiver_state)->accept(reply);
                return nullptr;
            } catch (...) {
                return translate_standard();
            }
        };
        if (call.run(slot, write_arguments) && !state.result.filled()) {
            state.accept(&call.result);
        }
    } catch (...) {
        route_failure(runtime, may_throw);
    }
    return state.result.take();
}

/// How a C# subclass is described to the constructor of its native half.
struct subclass_link {
    std::shared_ptr<callback> target;
    /// For each virtual slot, whether C# overrides it.
    const bool* overridden = nullptr;
};

inline subclass_link read_subclass(reader& in, bool returns_views) {
    auto target = read_callback(in, returns_views);
    return {std::move(target), in.get<const bool*>()};
}

/// A base of every native half of a C# subclass. Its member names are prefixed to stay clear of the wrapped class's.
struct director {
    explicit director(subclass_link link) noexcept : bridge_link(std::move(link)) {}
    director(const director&) = delete;
    director& operator=(const director&) = delete;

    [[nodiscard]] bool bridge_dispatches(std::int32_t slot) const noexcept {
        call_scope* scope = call_scope::current();
        const bool is_base_call = scope != nullptr && scope->take_base_call(&bridge_receiver, slot);
        return !is_base_call && bridge_link.overridden[slot];
    }

    subclass_link bridge_link;
    handle bridge_receiver;
};

} // namespace bridge_runtime BRIDGE_HIDDEN
