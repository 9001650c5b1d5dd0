// The steps around a call that destroys an object, drops a reference to it, or replaces what another one keeps.
#pragma once

#include "object_record.hpp"

namespace bridge_runtime BRIDGE_HIDDEN {

/// An argument that the call frees. No wrapper may destroy it again, whichever of them owns it.
class freeing {
public:
    /// The packet lists the call's other objects, which are allowed to keep this one.
    freeing(reader& in, std::size_t keepers) : source_(object_record(in).own()), is_done_(in.skip(1)) {
        std::vector<std::shared_ptr<void>> excused;
        for (; keepers != 0; --keepers) {
            object_record(in).add_owners_to(excused);
        }
        if (source_ != nullptr && owner_registry::is_used()) {
            undying<owner_registry>().find(*source_, owners_);
        }

        // An earlier object at this address may have left a block behind.
        std::erase_if(owners_, [](const owner_registry::owner& each) {
            const auto* own = std::get_deleter<disposer>(each.block);
            return own != nullptr && own->destroy == nullptr;
        });
        for (const auto& each : owners_) {
            require_sole(each, excused);
        }
    }

    /// From here on the object counts as freed, even if the call throws.
    void begin() noexcept {
        for (const auto& each : owners_) {
            disposer& own = *std::get_deleter<disposer>(each.block);
            own.disarm();

            // What it keeps may keep it in turn, so that has to go with the wrapper and not with the block.
            if (is_same_owner(each.block, &source_->object)) {
                source_->needs = std::exchange(own.kept, {}).as_owner();
            }
        }
        *is_done_ = std::byte{1};
    }

private:
    static void require_sole(const owner_registry::owner& owner, const std::vector<std::shared_ptr<void>>& excused) {
        auto& registry = keep_registry::instance();
        long others = owner.block.use_count() - (owner.has_wrapper ? 2 : 1);
        for (const auto& keeper : excused) {
            others -= is_same_owner(keeper, &owner.block) ? 1 : 0;
        }
        for (std::size_t index = 0; others > 0 && index <= excused.size(); ++index) {
            others -= (index < excused.size() ? registry.find(excused[index]) : registry.forever()).count(owner.block);
        }
        if (others > 0 || std::get_deleter<disposer>(owner.block) == nullptr) {
            throw std::logic_error("The object cannot be freed: it is shared, or kept by another object.");
        }
    }

    handle* source_;
    std::byte* is_done_;
    std::vector<owner_registry::owner> owners_;
};

/// An argument whose deleter or release the call is. The call takes the place of the one that its wrapper would make.
template <class Class>
class releasing {
public:
    releasing(reader& in, handle* source) noexcept : source_(source), is_done_(in.skip(1)) {}

    /// Returns false if the call must not be made, since it is enough to dispose the wrapper.
    [[nodiscard]] bool try_begin() noexcept {
        *is_done_ = std::byte{1};
        if (source_ == nullptr || source_->owner != ownership::owned) {
            return true;
        }
        auto* own = std::get_deleter<disposer>(source_->object);
        if (own == nullptr || source_->object.use_count() != 1 || (Class::has_deleter && own->kind == nullptr)) {
            return false;
        }
        own->disarm();
        return true;
    }

    /// For a call with a result, which cannot be left out.
    void begin() {
        if (!try_begin()) {
            *is_done_ = std::byte{0};
            throw std::logic_error("The object is shared, kept by another object, or not C++'s to free. Dispose it.");
        }
    }

private:
    handle* source_;
    std::byte* is_done_;
};

/// Lasting arguments that take the place of those which a slot held before.
class replacement {
public:
    /// `object` is null for the process.
    replacement(keeps& storage, const handle* object, std::int32_t slot)
        : storage_(storage), slot_(object == nullptr ? nullptr : object->identity, slot),
          turn_(storage.open_slot(slot_, fresh)) {}
    replacement(const replacement&) = delete;
    replacement& operator=(const replacement&) = delete;

    // Destructors are about to run, and a callback's exception must not unwind them.
    ~replacement() {
        const call_scope scope(unwinding::reported);
        displaced_.clear();
        fresh = {};
    }

    /// Adds what the slot held to `needs`, for a result that may be that very thing.
    void show_previous(keeps& needs) const { storage_.copy_slot(slot_, turn_, needs); }

    /// Comes after the call has returned normally. Until then the slot holds both.
    void commit() { storage_.settle_slot(slot_, turn_, fresh, displaced_); }

    keeps fresh;

private:
    keeps& storage_;
    keeps::slot slot_;
    std::uint64_t turn_;
    std::vector<keeps> displaced_;
};

} // namespace bridge_runtime BRIDGE_HIDDEN
