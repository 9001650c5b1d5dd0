// Finds the owners of an object that .NET has passed, and what they keep.
#pragma once

#include "ownership.hpp"

namespace bridge_runtime BRIDGE_HIDDEN {

/// A wrapper as .NET sends it: its handle, and the handles of the objects that it borrows from.
class object_record {
public:
    explicit object_record(reader& in) : own_(in.get<handle*>()) {
        for (std::size_t count = in.get_count(); count != 0; --count) {
            lenders_.push_back(in.get<handle*>());
        }
    }

    [[nodiscard]] handle* own() const noexcept { return own_; }

    /// Everything that must stay alive for the object to stay valid.
    [[nodiscard]] std::vector<std::shared_ptr<void>> owners() const {
        if (is_lent_to_callback()) {
            throw std::logic_error("The object was only lent to a callback, so C++ cannot be allowed to keep it.");
        }
        std::vector<std::shared_ptr<void>> found;
        if (own_->owner == ownership::owned) {
            found.push_back(own_->object);
        }
        for (const handle* lender : lenders_) {
            found.push_back(lender->object);
        }
        return found;
    }

    /// Like `owners`, but adds each only once, and takes a null or a lent object for one with no owner.
    void add_owners_to(std::vector<std::shared_ptr<void>>& all) const {
        for (auto& owner : known_owners()) {
            if (std::none_of(all.begin(), all.end(), [&](const auto& each) { return is_same_owner(each, &owner); })) {
                all.push_back(std::move(owner));
            }
        }
    }

    [[nodiscard]] std::shared_ptr<void> share() const {
        if (own_->owner == ownership::owned && lenders_.empty()) {
            return own_->object;
        }
        auto all = owners();
        return all.size() == 1 ? all.front() : std::make_shared<decltype(all)>(std::move(all));
    }

    /// Storage that lives as long as the object. With no known owner, that is as long as the process.
    [[nodiscard]] keeps storage() const {
        auto& registry = keep_registry::instance();
        const auto all = known_owners();
        keeps found = all.empty() ? registry.forever() : registry.of(all.front());
        for (std::size_t index = 1; index < all.size(); ++index) {
            registry.of(all[index]).add(found);
        }
        return found;
    }

    /// The owner whose storage() this is, or null.
    [[nodiscard]] const std::shared_ptr<void>* keeper() const noexcept {
        if (own_ != nullptr && own_->owner == ownership::owned) {
            return &own_->object;
        }
        return lenders_.empty() || lenders_.front() == nullptr ? nullptr : &lenders_.front()->object;
    }

    void keep_in(keeps& target, const std::shared_ptr<void>* keeper) const {
        for (auto& owner : owners()) {
            if (!is_same_owner(owner, keeper)) {
                target.add(std::move(owner));
            }
        }
    }

    /// A keeper may copy the object's pointers, and needs what they point to even once the object has replaced it.
    void keep_slots_in(keeps& target, const std::shared_ptr<void>* keeper) const {
        if (const auto* owner = this->keeper(); owner != nullptr && keeps::has_slots()) {
            target.inherit(keep_registry::instance().find(*owner).slots_of(own_->identity), keeper);
        }
    }

    /// An object that was lent to a callback cannot be kept, so its result has to be a view, and end with the loan.
    void keep_for_result(keeps& needs) const {
        if (!is_lent_to_callback()) {
            keep_in(needs, nullptr);
        }
    }

    [[nodiscard]] bool is_lent_to_callback() const noexcept {
        return std::find(lenders_.begin(), lenders_.end(), nullptr) != lenders_.end();
    }

private:
    [[nodiscard]] std::vector<std::shared_ptr<void>> known_owners() const {
        return own_ == nullptr || is_lent_to_callback() ? std::vector<std::shared_ptr<void>>{} : owners();
    }

    handle* own_;
    std::vector<handle*> lenders_;
};

/// What the object of `source` keeps alive, which a copy or a view of it needs as well.
inline keeps inherited_keeps(const handle* source) {
    return source->owner == ownership::owned ? keep_registry::instance().inherited_from(source->object) : keeps{};
}

/// Makes the object of `holder`, which may store a copy of that of `original`, keep what the copy points to.
inline void copy_keeps(const handle* original, const handle* holder) {
    if (const keeps needed = inherited_keeps(original); !needed.empty()) {
        auto& registry = keep_registry::instance();
        const bool is_owned = holder->owner == ownership::owned;
        (is_owned ? registry.of(holder->object) : registry.forever()).inherit(needed, &holder->object);
    }
}

} // namespace bridge_runtime BRIDGE_HIDDEN
