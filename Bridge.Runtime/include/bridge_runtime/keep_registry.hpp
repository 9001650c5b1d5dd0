// Finds what an object keeps alive, whether a wrapper made its shared_ptr or C++ did.
#pragma once

#include "counted_keeps.hpp"

#include <atomic>
#include <optional>

namespace bridge_runtime BRIDGE_HIDDEN {

/// Finds the keeps of any owner. Those of a shared_ptr that C++ made have to live in a table beside it.
class keep_registry {
public:
    static keep_registry& instance() noexcept { return undying<keep_registry>(); }

    keeps forever() {
        const std::lock_guard lock(mutex_);
        return forever_.share();
    }

    keeps of(const std::shared_ptr<void>& owner) {
        auto* own = std::get_deleter<disposer>(owner);
        if (own != nullptr && own->is_counted()) {
            return undying<counted_keeps>().of(*own);
        }
        const std::lock_guard lock(mutex_);
        if (own != nullptr) {
            return own->kept.share();
        }
        table& foreign = foreign_.has_value() ? *foreign_ : foreign_.emplace();
        has_foreign_.store(true, std::memory_order_relaxed);
        return foreign[owner].kept.share();
    }

    /// Like `of`, but empty if `owner` keeps nothing yet.
    keeps find(const std::shared_ptr<void>& owner) {
        const auto* own = std::get_deleter<disposer>(owner);
        if (own != nullptr && own->is_counted()) {
            return undying<counted_keeps>().find(*own);
        }
        const std::lock_guard lock(mutex_);
        if (own != nullptr) {
            return own->kept;
        }
        if (!foreign_.has_value()) {
            return {};
        }
        const auto found = foreign_->find(owner);
        return found == foreign_->end() ? keeps{} : found->second.kept;
    }

    /// What `owner` already keeps, for a copy or a view that points to the same things.
    keeps inherited_from(const std::shared_ptr<void>& owner) { return find(owner).snapshot(owner); }

    /// False until the table is first used, which in most programs is never.
    static bool has_foreign() noexcept { return has_foreign_.load(std::memory_order_relaxed); }

    void forget(const std::weak_ptr<void>& expired) noexcept {
        // Declared first so that the values die outside the lock: their destructors may call back.
        table::node_type entry;
        const std::lock_guard lock(mutex_);
        if (foreign_.has_value()) {
            entry = foreign_->extract(expired);
        }
    }

    /// Forgets the objects that were gone at the last sweep too. Until then a destructor may be using what it kept.
    void sweep() noexcept {
        try {
            std::optional<table> gone;
            const std::lock_guard lock(mutex_);
            if (!foreign_.has_value()) {
                return;
            }
            for (auto next = foreign_->begin(); next != foreign_->end();) {
                const auto entry = next++;
                if (std::exchange(entry->second.was_gone, entry->first.expired())) {
                    (gone.has_value() ? *gone : gone.emplace()).insert(foreign_->extract(entry));
                }
            }
        } catch (const std::bad_alloc&) { // NOLINT(bugprone-empty-catch): the next sweep finds the same entries.
        }
    }

private:
    struct foreign_keeps {
        keeps kept;
        bool was_gone = false;
    };

    using table = std::map<std::weak_ptr<void>, foreign_keeps, std::owner_less<>>;

    static inline constinit std::atomic<bool> has_foreign_{false};

    std::mutex mutex_;
    keeps forever_;
    /// Optional because MSVC's map allocates even when it is empty, and `instance` must not fail.
    std::optional<table> foreign_;
};

} // namespace bridge_runtime BRIDGE_HIDDEN
