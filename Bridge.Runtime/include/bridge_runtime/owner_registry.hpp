// Finds who owns an object that some function can free, whichever wrapper that function is given.
#pragma once

#include "disposer.hpp"

#include <algorithm>
#include <optional>

namespace bridge_runtime BRIDGE_HIDDEN {

class owner_registry {
public:
    struct owner {
        std::shared_ptr<void> block;
        /// False once only other objects hold the block.
        bool has_wrapper;
    };

    /// False until the table is first used, which in most programs is never.
    static bool is_used() noexcept { return is_used_.load(std::memory_order_relaxed); }

    void add(const handle& made) {
        const std::lock_guard lock(mutex_);
        is_used_.store(true, std::memory_order_relaxed);
        auto& all = (owners_.has_value() ? *owners_ : owners_.emplace())[key_of(made)];
        const auto same = std::find_if(all.begin(), all.end(), [&](const entry& each) {
            return !each.block.owner_before(made.object) && !made.object.owner_before(each.block);
        });
        if (same == all.end()) {
            all.push_back({made.object, &made});
        } else if (same->wrapper == nullptr) {
            same->wrapper = &made;
        }
    }

    /// Comes before the handle ends, and `prune` after.
    void remove(const handle& doomed) noexcept {
        const std::lock_guard lock(mutex_);
        if (auto* all = at(key_of(doomed))) {
            for (entry& each : *all) {
                each.wrapper = each.wrapper == &doomed ? nullptr : each.wrapper;
            }
        }
    }

    /// Adds those of the handle's object to `found`, which the caller destroys outside the lock.
    void find(const handle& any, std::vector<owner>& found) {
        const std::lock_guard lock(mutex_);
        if (const auto* all = at(key_of(any))) {
            found.reserve(all->size());
            for (const entry& each : *all) {
                if (auto block = each.block.lock()) {
                    found.push_back({std::move(block), each.wrapper != nullptr});
                }
            }
        }
    }

    using key = std::pair<std::uintptr_t, std::int32_t>;

    static key key_of(const handle& any) noexcept {
        return {reinterpret_cast<std::uintptr_t>(any.identity), any.family};
    }

    /// Forgets the owners at one address that are gone.
    void prune(key place) noexcept {
        const std::lock_guard lock(mutex_);
        if (auto* all = at(place); all != nullptr && is_empty_once_pruned(*all) && owners_.has_value()) {
            owners_->erase(place);
        }
    }

    /// Forgets those that outlived their wrappers too.
    void sweep() noexcept {
        const std::lock_guard lock(mutex_);
        if (owners_.has_value()) {
            for (auto next = owners_->begin(); next != owners_->end();) {
                next = is_empty_once_pruned(next->second) ? owners_->erase(next) : std::next(next);
            }
        }
    }

private:
    struct entry {
        std::weak_ptr<void> block;
        const handle* wrapper;
    };

    static bool is_empty_once_pruned(std::vector<entry>& all) noexcept {
        std::erase_if(all, [](const entry& each) { return each.block.expired(); });
        return all.empty();
    }

    std::vector<entry>* at(key place) noexcept {
        if (!owners_.has_value()) {
            return nullptr;
        }
        const auto found = owners_->find(place);
        return found == owners_->end() ? nullptr : &found->second;
    }

    static inline constinit std::atomic<bool> is_used_{false};

    std::mutex mutex_;
    /// A counted object has one owner for each wrapper.
    std::optional<std::map<key, std::vector<entry>>> owners_;
};

} // namespace bridge_runtime BRIDGE_HIDDEN
