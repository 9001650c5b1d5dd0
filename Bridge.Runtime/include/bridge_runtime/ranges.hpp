// Reads what begin() and end() yield: all at once, or an element at a time as .NET enumerates.
#pragma once

#include "object_codecs.hpp"

#include <concepts>
#include <iterator>
#include <optional>

namespace bridge_runtime BRIDGE_HIDDEN {

template <class Iterator>
concept states_category = requires { typename Iterator::iterator_category; };

// Not std::forward_iterator, which an iterator with no category meets by its operations alone.
template <class Iterator>
concept keeps_its_elements =
    std::is_pointer_v<Iterator> || std::derived_from<typename Iterator::iterator_category, std::forward_iterator_tag>;

/// One pass over a range. It moves on only when the next element is asked for.
template <class Element, class Range>
class walk {
public:
    explicit walk(Range& range) : range_(&range), next_(range.begin()), last_(range.end()) {}

    /// Returns false at the end. `owner` holds this walk, if an element may be lent out of it.
    bool write_next(writer& out, const std::weak_ptr<const void>& owner = {}) {
        if (std::exchange(is_written_, false)) {
            ++next_;
        }
        if (!(next_ != last_)) {
            return false;
        }
        is_written_ = true;
        write_current(out, owner, static_cast<Element*>(nullptr));
        return true;
    }

private:
    using iterator = decltype(std::declval<Range&>().begin());
    using element = decltype(*std::declval<iterator&>());

    static bool lies_in(const auto& whole, const auto& part) noexcept {
        const std::less<const void*> before;
        const void* place = std::addressof(part);
        return !before(place, std::addressof(whole)) && before(place, std::addressof(whole) + 1);
    }

    template <class Class>
    static unique_handle copy_of(const writer& out, const typename Class::type& object) {
        unique_handle copy = own<Class>(new typename Class::type(object), wire::lasting_of(out));
        copy->is_view = true;
        return copy;
    }

    void write_current(writer& out, const std::weak_ptr<const void>& /*owner*/, void* /*codec*/) {
        Element::write(out, *next_);
    }

    /// Lends the objects, unless the range shows them all in one place, as a reader does: those have to be copied.
    template <class Class>
        requires std::is_lvalue_reference_v<element> &&
                 std::derived_from<std::remove_cvref_t<element>, typename Class::type>
    void write_current(writer& out, const std::weak_ptr<const void>& owner, wire::reference<Class>* /*codec*/) {
        auto& current = *next_;
        if constexpr (Class::is_copyable) {
            if (!reuses_.has_value()) {
                return write_first<Class>(out, current);
            }
            if (*reuses_) {
                return wire::put_object(out, copy_of<Class>(out, current));
            }
        } else if (lies_in(next_, current)) {
            if (owner.expired()) {
                throw std::logic_error("The element cannot be copied, and ends with its iterator.");
            }
            unique_handle lent = make_handle<Class>(std::addressof(current), owner.lock());
            lent->is_view = true;
            return wire::put_object(out, std::move(lent));
        }
        wire::lend<Class>(out, std::addressof(current));
    }

    /// Reuse may show only at the second element, by when the first is gone, so the first is copied in case.
    template <class Class>
    void write_first(writer& out, element first) {
        constexpr bool is_single_pass = states_category<iterator> && !keeps_its_elements<iterator>;
        constexpr bool is_mere_value = std::is_const_v<std::remove_reference_t<element>> && !Class::has_subclasses;
        reuses_ = (is_single_pass && is_mere_value) || lies_in(next_, first);
        unique_handle spare = *reuses_ || !keeps_its_elements<iterator> ? copy_of<Class>(out, first) : nullptr;
        if (!*reuses_ && spare != nullptr) {
            is_written_ = false;
            ++next_;
            reuses_ = next_ != last_ ? std::addressof(*next_) == std::addressof(first)
                                     : is_single_pass || lies_in(*range_, first);
        }
        *reuses_ ? wire::put_object(out, std::move(spare)) : wire::lend<Class>(out, std::addressof(first));
    }

    Range* range_;
    iterator next_;
    decltype(std::declval<Range&>().end()) last_;
    bool is_written_ = false;
    std::optional<bool> reuses_;
};

/// What a .NET enumerator holds of a single-pass range.
class cursor : public std::enable_shared_from_this<cursor> {
public:
    template <class Element, class Range>
    static cursor over(Range& range) {
        return cursor([steps = std::make_shared<walk<Element, Range>>(range)](writer& out, const cursor& self) {
            return steps->write_next(out, self.weak_from_this());
        });
    }

    bool write_next(writer& out) const { return step_(out, *this); }

private:
    explicit cursor(std::function<bool(writer&, const cursor&)> step) : step_(std::move(step)) {}

    std::function<bool(writer&, const cursor&)> step_;
};

namespace wire {

/// All the elements, whose number need not be known beforehand.
template <class Element>
struct range {
    template <class T>
    static void write(writer& out, T&& source) {
        const std::int64_t count_at = out.reserve_count();
        std::int64_t count = 0;
        for (walk<Element, std::remove_reference_t<T>> steps(source); steps.write_next(out);) {
            ++count;
        }
        out.fill_count(count_at, count);
    }
};

/// A list of the next element, which is empty at the end.
struct step {
    static void write(writer& out, const cursor& source) {
        const std::int64_t count_at = out.reserve_count();
        out.fill_count(count_at, source.write_next(out) ? 1 : 0);
    }
};

} // namespace wire
} // namespace bridge_runtime BRIDGE_HIDDEN
