// What an object with an intrusive count keeps alive. It may outlive all its wrappers, and nothing tells when it dies.
#pragma once

#include "call_scope.hpp"
#include "disposer.hpp"

#include <optional>

namespace bridge_runtime BRIDGE_HIDDEN {

/// Keeps go by the object's address, and stay until the glue makes another object there. Only counted objects are let
/// go with the last wrapper, since C++ has references of its own to those that it needs.
class counted_keeps {
public:
    /// `reference` is the disposer of one of the object's wrappers.
    keeps of(disposer& reference) {
        const void* identity = reference.kind->counted_identity(reference.object);
        // Declared first so that it never dies inside the lock.
        std::shared_ptr<wrappers> users;
        const std::lock_guard lock(mutex_);
        entry& found = (entries_.has_value() ? *entries_ : entries_.emplace())[identity];
        users = found.users.lock();
        if (users == nullptr) {
            found.users = users = std::make_shared<wrappers>(identity);
        }
        reference.kept.add(users);
        return found.kept.share();
    }

    keeps find(const disposer& reference) {
        const std::lock_guard lock(mutex_);
        const entry* found = at(reference.kind->counted_identity(reference.object));
        return found == nullptr ? keeps{} : found->kept;
    }

    /// A new object has this address, so the one before it is gone.
    void forget(const void* identity) {
        const call_scope scope(unwinding::reported);
        table::node_type gone;
        const std::lock_guard lock(mutex_);
        if (entries_.has_value()) {
            gone = entries_->extract(identity);
        }
    }

private:
    /// Shared by the wrappers through which the object has been given something to keep.
    struct wrappers {
        explicit wrappers(const void* object) noexcept : identity(object) {}
        wrappers(const wrappers&) = delete;
        wrappers& operator=(const wrappers&) = delete;
        ~wrappers() { undying<counted_keeps>().retire(identity); }

        const void* identity;
    };

    struct entry {
        keeps kept;
        std::weak_ptr<wrappers> users;
    };

    using table = std::map<const void*, entry>;

    entry* at(const void* identity) {
        if (!entries_.has_value()) {
            return nullptr;
        }
        const auto found = entries_->find(identity);
        return found == entries_->end() ? nullptr : &found->second;
    }

    void retire(const void* identity) noexcept {
        try {
            // These die outside the lock: their destructors may call back.
            keeps dropped;
            table::node_type gone;
            const std::lock_guard lock(mutex_);
            if (entry* found = at(identity); found != nullptr && found->users.expired()) {
                const bool is_left = found->kept.move_out(dropped, [](const std::shared_ptr<const void>& value) {
                    const auto* own = std::get_deleter<disposer>(value);
                    return own != nullptr && own->is_counted();
                });
                if (!is_left && entries_.has_value()) {
                    gone = entries_->extract(identity);
                }
            }
        } catch (const std::bad_alloc&) { // NOLINT(bugprone-empty-catch): to keep too much is safe.
        }
    }

    std::mutex mutex_;
    std::optional<table> entries_;
};

} // namespace bridge_runtime BRIDGE_HIDDEN
