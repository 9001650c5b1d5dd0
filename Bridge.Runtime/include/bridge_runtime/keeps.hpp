// Who keeps what alive on the native side, so that the order of Dispose calls and finalizers does not matter.
#pragma once

#include "keep_list.hpp"

#include <atomic>
#include <map>
#include <mutex>
#include <string>
#include <string_view>

namespace bridge_runtime BRIDGE_HIDDEN {

/// Values that live as long as any copy of this. Equal texts and owners are held once, so repeated calls add nothing.
class keeps {
public:
    /// A place for values that later ones replace: an object's address, and a number.
    using slot = std::pair<const void*, std::int32_t>;

    void add(std::shared_ptr<const void> owner) {
        if (owner.use_count() != 0) {
            const std::lock_guard lock(open().mutex);
            state_->list.add(std::move(owner));
        }
    }

    void add(const keeps& other) {
        if (other.state_ != state_) {
            add(other.state_);
        }
    }

    /// Takes over from an object that moves into `keeper`. If that object kept `keeper`, holding it would be a cycle.
    void inherit(const keeps& moved, const std::shared_ptr<void>* keeper) {
        moved.current().for_each([&](const std::shared_ptr<const void>& value) {
            if (is_same_owner(value, keeper)) {
                open().has_pointers_to_keeper = true;
            } else {
                add(value);
            }
        });
    }

    template <class T>
    T& hold(T value) {
        auto held = std::make_shared<T>(std::move(value));
        add(held);
        return *held;
    }

    const std::string& intern(std::string_view text) {
        const std::lock_guard lock(open().mutex);
        if (const auto known = state_->texts.find(text); known != state_->texts.end()) {
            return *known->second;
        }
        const auto held = std::make_shared<std::string>(text);
        state_->list.add(held);
        state_->texts.emplace(*held, held.get());
        return *held;
    }

    [[nodiscard]] bool empty() const noexcept { return state_ == nullptr; }

    [[nodiscard]] std::shared_ptr<const void> as_owner() const noexcept { return state_; }

    /// Returns a copy that sees later additions. Calls on one object must not overlap.
    keeps share() {
        open();
        return *this;
    }

    /// What is kept now, for something that came out of `keeper`. It may itself be added later, and makes no cycle.
    [[nodiscard]] keeps snapshot(const std::shared_ptr<void>& keeper) const {
        keeps copy;
        if (state_ != nullptr) {
            copy.open().list = current();
            if (state_->has_pointers_to_keeper) {
                copy.add(keeper);
            }
        }
        return copy;
    }

    /// How many references to `owner` were added here.
    [[nodiscard]] long count(const std::shared_ptr<const void>& owner) const {
        long found = 0;
        for_each_list([&](const keep_list& list) { found += list.contains(owner) ? 1 : 0; });
        return found;
    }

    /// Moves the owners that `goes` picks to `dropped`, and says whether any are left.
    template <class Test>
    bool move_out(keeps& dropped, Test goes) {
        bool is_left = false;
        for_each_list([&](keep_list& list) {
            keep_list rest;
            list.for_each([&](const auto& value) { goes(value) ? dropped.add(value) : rest.add(value); });
            list = std::move(rest);
            is_left = is_left || !list.empty();
        });
        return is_left;
    }

    /// False until a slot is first used, which in many programs is never.
    static bool has_slots() noexcept { return has_slots_.load(std::memory_order_relaxed); }

    /// What the slots of one object hold now.
    [[nodiscard]] keeps slots_of(const void* object) const {
        keeps found;
        if (state_ == nullptr) {
            return found;
        }
        const std::lock_guard lock(state_->mutex);
        if (state_->slots != nullptr) {
            const auto last = state_->slots->upper_bound({object, INT32_MAX});
            for (auto next = state_->slots->lower_bound({object, 0}); next != last; ++next) {
                for_each_in(next->second, [&](const keep_list& list) {
                    list.for_each([&](const std::shared_ptr<const void>& value) { found.add(value); });
                });
            }
        }
        return found;
    }

    /// Adds `fresh` to what a slot holds, and returns its turn.
    std::uint64_t open_slot(slot place, keeps& fresh) {
        const std::lock_guard lock(open().mutex);
        if (state_->slots == nullptr) {
            state_->slots = std::make_unique<slot_table>();
            has_slots_.store(true, std::memory_order_relaxed);
        }
        (*state_->slots)[place].emplace(++state_->turns, fresh.share().state_);
        return state_->turns;
    }

    /// Adds what a slot got before `turn` to `target`.
    void copy_slot(slot place, std::uint64_t turn, keeps& target) const {
        const std::lock_guard lock(state_->mutex);
        const auto& values = (*state_->slots)[place];
        for (auto next = values.begin(); next != values.lower_bound(turn); ++next) {
            target.add(next->second);
        }
    }

    /// Takes out what a slot got before `turn`. What a callback put there meanwhile stays: it may have come last.
    void settle_slot(slot place, std::uint64_t turn, const keeps& fresh, std::vector<keeps>& displaced) {
        const std::lock_guard lock(state_->mutex);
        auto& values = (*state_->slots)[place];
        values.emplace(turn, fresh.state_);
        while (values.begin()->first != turn) {
            displaced.emplace_back().state_ = values.begin()->second;
            values.erase(values.begin());
        }
        if (fresh.state_->has_pointers_to_keeper) {
            state_->has_pointers_to_keeper = true;
        }
        if (values.size() == 1 && fresh.state_->list.empty()) {
            state_->slots->erase(place);
        }
    }

private:
    struct state;
    using slot_table = std::map<slot, std::map<std::uint64_t, std::shared_ptr<state>>>;

    struct state {
        std::mutex mutex;
        keep_list list;
        std::map<std::string_view, const std::string*> texts;
        std::unique_ptr<slot_table> slots;
        std::uint64_t turns = 0;
        std::atomic<bool> has_pointers_to_keeper = false;
    };

    state& open() {
        if (state_ == nullptr) {
            state_ = std::make_shared<state>();
        }
        return *state_;
    }

    template <class Visit>
    static void for_each_in(const slot_table::mapped_type& values, Visit&& visit) {
        for (const auto& value : values) {
            const std::lock_guard lock(value.second->mutex);
            visit(value.second->list);
        }
    }

    /// Visits the list of what stays for good, and then those in the slots.
    template <class Visit>
    void for_each_list(Visit visit) const {
        if (state_ == nullptr) {
            return;
        }
        const std::lock_guard lock(state_->mutex);
        visit(state_->list);
        if (state_->slots == nullptr) {
            return;
        }
        for (const auto& place : *state_->slots) {
            for_each_in(place.second, visit);
        }
    }

    [[nodiscard]] keep_list current() const {
        keep_list all;
        for_each_list([&](const keep_list& list) {
            if (all.empty()) {
                all = list.branch();
            } else {
                list.for_each([&](const std::shared_ptr<const void>& value) { all.add(value); });
            }
        });
        return all;
    }

    static inline constinit std::atomic<bool> has_slots_{false};

    std::shared_ptr<state> state_;
};

} // namespace bridge_runtime BRIDGE_HIDDEN
