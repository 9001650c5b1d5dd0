// What .NET can ask of any handle.
#pragma once

#include "keep_registry.hpp"
#include "managed_reference.hpp"
#include "owner_registry.hpp"

namespace bridge_runtime BRIDGE_HIDDEN {

BRIDGE_INLINE void end_handle(handle* doomed) noexcept {
    // The handle ends first, since its memory may go with the object's control block.
    const std::weak_ptr<void> block = std::move(doomed->moved_from_block);
    const std::shared_ptr<const void> needs = std::move(doomed->needs);
    std::shared_ptr<void> object = std::move(doomed->object);
    doomed->is_in_block ? std::destroy_at(doomed) : delete doomed;

    // Only the last owner knows that the destructor has finished, and is not running on another thread.
    if (keep_registry::has_foreign() && object.use_count() == 1 && std::get_deleter<disposer>(object) == nullptr) {
        const std::weak_ptr<void> watcher = object;
        object.reset();
        if (watcher.expired()) {
            keep_registry::instance().forget(watcher);
        }
    }
}

inline void destroy_handle(handle* doomed) noexcept {
    const call_scope scope(unwinding::reported);
    if (doomed->family != 0 && owner_registry::is_used()) {
        auto& owners = undying<owner_registry>();
        const auto place = owner_registry::key_of(*doomed);
        owners.remove(*doomed);
        end_handle(doomed);
        owners.prune(place);
    } else {
        end_handle(doomed);
    }
}

inline std::int64_t count_owners(const handle* target) noexcept {
    return target->object.use_count();
}

inline void sweep_keeps() noexcept {
    const call_scope scope(unwinding::reported);
    keep_registry::instance().sweep();
    if (owner_registry::is_used()) {
        undying<owner_registry>().sweep();
    }
}

inline std::int64_t count_keeps(const handle* keeper, const handle* kept) noexcept {
    return keep_registry::instance().find(keeper->object).count(kept->object);
}

inline void hold_managed(const handle* holder, const void* key, host* runtime, void* target) noexcept {
    // The generator's slots are not negative.
    const keeps::slot place(key, -1);
    const call_scope scope(unwinding::reported);
    try {
        keeps storage = keep_registry::instance().of(holder->object);
        keeps fresh;
        std::vector<keeps> displaced;
        const std::uint64_t turn = storage.open_slot(place, fresh);
        fresh.add(std::make_shared<managed_reference>(runtime, target));
        storage.settle_slot(place, turn, fresh, displaced);
    } catch (const std::bad_alloc&) { // NOLINT(bugprone-empty-catch): the GC handle stays, so the target does.
    }
}

inline constexpr handle_operations standard_operations{destroy_handle, count_owners, sweep_keeps, count_keeps,
                                                       hold_managed};

} // namespace bridge_runtime BRIDGE_HIDDEN
