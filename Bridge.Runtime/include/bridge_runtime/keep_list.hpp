// A list of owners that only grows at its head, so that copies can share the rest.
#pragma once

#include "abi.hpp"

#include <new>
#include <set>
#include <utility>
#include <vector>

namespace bridge_runtime BRIDGE_HIDDEN {

inline bool is_same_owner(const std::shared_ptr<const void>& owner, const std::shared_ptr<void>* other) noexcept {
    return other != nullptr && !owner.owner_before(*other) && !other->owner_before(owner);
}

/// Drops a reference. Each object of a long chain keeps the one before it, so deep levels go back to the outermost.
inline void release_flat(std::shared_ptr<const void> owner) noexcept {
    using backlog = std::vector<std::shared_ptr<const void>>;
    constexpr int deepest = 16;
    static thread_local int depth = 0;
    static thread_local backlog* outermost = nullptr;

    if (depth >= deepest) {
        try {
            return outermost->push_back(std::move(owner));
        } catch (const std::bad_alloc&) { // NOLINT(bugprone-empty-catch): the stack has to serve instead.
        }
    }
    backlog postponed;
    if (depth++ == 0) {
        outermost = &postponed;
    }
    owner.reset();
    while (!postponed.empty()) {
        const auto next = std::move(postponed.back());
        postponed.pop_back();
    }
    if (--depth == 0) {
        outermost = nullptr;
    }
}

class keep_list {
public:
    void add(std::shared_ptr<const void> owner) {
        if (const std::weak_ptr<const void> key = owner; !owners_.contains(key)) {
            newest_ = std::make_shared<link>(std::move(owner), newest_);
            owners_.insert(key);
        }
    }

    /// Whether this list added the owner itself.
    [[nodiscard]] bool contains(const std::shared_ptr<const void>& owner) const { return owners_.contains(owner); }

    [[nodiscard]] bool empty() const noexcept { return newest_ == nullptr; }

    /// A list with the same owners, made in constant time.
    [[nodiscard]] keep_list branch() const {
        keep_list copy;
        copy.newest_ = newest_;
        return copy;
    }

    template <class Visit>
    void for_each(Visit visit) const {
        for (const link* next = newest_.get(); next != nullptr; next = next->older.get()) {
            visit(next->value);
        }
    }

private:
    struct link {
        link(std::shared_ptr<const void> kept, std::shared_ptr<const link> rest) noexcept
            : value(std::move(kept)), older(std::move(rest)) {}
        link(const link&) = delete;
        link& operator=(const link&) = delete;

        ~link() {
            release_flat(std::move(value));
            release_flat(std::move(older));
        }

        std::shared_ptr<const void> value;
        std::shared_ptr<const link> older;
    };

    std::shared_ptr<const link> newest_;
    std::set<std::weak_ptr<const void>, std::owner_less<>> owners_;
};

} // namespace bridge_runtime BRIDGE_HIDDEN
