// Codecs for numbers, enums, plain structs and times.
#pragma once

#include "reader.hpp"
#include "writer.hpp"

#include <chrono>
#include <limits>
#include <optional>
#include <stdexcept>
#include <utility>

namespace bridge_runtime BRIDGE_HIDDEN {

/// Converts between a C++ type and its .NET counterpart, whose widths may differ on this target.
template <class To, class From>
To narrow(From value) {
    if constexpr (std::is_integral_v<To> && std::is_integral_v<From> && sizeof(To) < sizeof(From)) {
        if (static_cast<From>(static_cast<To>(value)) != value) {
            throw std::overflow_error(std::to_string(+value) + " does not fit the " + std::to_string(sizeof(To) * 8) +
                                      "-bit type that receives it.");
        }
    }
    return static_cast<To>(value);
}

namespace wire {

template <class Wire>
struct scalar {
    template <class T>
    static T convert(Wire value) {
        return narrow<T>(value);
    }

    template <class T>
    static T read(reader& in) {
        return convert<T>(in.get<Wire>());
    }

    template <class T>
    static void write(writer& out, T value) {
        out.put(narrow<Wire>(value));
    }
};

/// An enum with no fixed underlying type, for which a value outside its bits is undefined behaviour.
template <class Wire, std::int64_t Min, std::int64_t Max>
struct bounded_enum : scalar<Wire> {
    template <class T>
    static T convert(Wire value) {
        if (std::cmp_less(value, Min) || std::cmp_greater(value, Max)) {
            throw std::invalid_argument(std::to_string(value) + " is outside the range of the C++ enum.");
        }
        return static_cast<T>(value);
    }

    template <class T>
    static T read(reader& in) {
        return convert<T>(in.get<Wire>());
    }
};

/// A struct with the same layout on both sides.
struct plain {
    template <class T>
    static T read(reader& in) {
        return in.get<T>();
    }

    template <class T>
    static void write(writer& out, const T& value) {
        out.put(value);
    }
};

using ticks = std::chrono::duration<std::int64_t, std::ratio<1, 10'000'000>>;

/// `count * Scale`, truncated towards zero, if that fits. duration_cast multiplies first, and can overflow unseen.
template <class To, class Scale, class From>
std::optional<To> scale_exactly(From count) {
    constexpr std::uintmax_t times = Scale::num;
    constexpr std::uintmax_t per = Scale::den;
    const bool is_negative = std::cmp_less(+count, 0);
    const auto flip = [=](auto value) {
        const auto bits = static_cast<std::uintmax_t>(+value);
        return is_negative ? 0 - bits : bits;
    };
    const std::uintmax_t limit =
        flip(is_negative ? (std::numeric_limits<To>::min)() : (std::numeric_limits<To>::max)());
    const std::uintmax_t whole = flip(count) / per;
    const std::uintmax_t rest = flip(count) % per * times / per;
    if (rest > limit || whole > (limit - rest) / times) {
        return std::nullopt;
    }
    return static_cast<To>(flip((whole * times) + rest));
}

template <class To, class From>
std::optional<To> try_convert_duration(From from) {
    using rep = typename To::rep;
    using scale = std::ratio_divide<typename From::period, typename To::period>;
    if constexpr (std::is_integral_v<rep> && std::is_integral_v<typename From::rep> &&
                  sizeof(rep) <= sizeof(std::intmax_t) && sizeof(from) <= sizeof(std::intmax_t) &&
                  scale::num <= INTMAX_MAX / scale::den) {
        const auto count = scale_exactly<rep, scale>(from.count());
        return count ? std::optional(To(*count)) : std::nullopt;
    } else {
        using limits = std::numeric_limits<rep>;
        const double count = std::chrono::duration<double, typename To::period>(from).count();
        const bool fits =
            count >= static_cast<double>((limits::lowest)()) && count < static_cast<double>((limits::max)());
        return fits ? std::optional(std::chrono::duration_cast<To>(from)) : std::nullopt;
    }
}

template <class To, class From>
bool duration_fits(From from) {
    return try_convert_duration<To>(from).has_value();
}

template <class To, class From>
To convert_duration(From from) {
    const auto converted = try_convert_duration<To>(from);
    return converted ? *converted : throw std::overflow_error("The time does not fit the type that receives it.");
}

struct duration {
    template <class T>
    static T read(reader& in) {
        return convert_duration<T>(ticks(in.get<std::int64_t>()));
    }

    template <class T>
    static void write(writer& out, T value) {
        out.put(convert_duration<ticks>(value).count());
    }
};

/// A struct's default of max() or min() means "never". Refusing it would make the whole struct unusable.
struct duration_field {
    template <class T>
    static T read(reader& in) {
        const ticks value(in.get<std::int64_t>());
        if (value == (ticks::max)() && !duration_fits<ticks>((T::max)())) {
            return (T::max)();
        }
        return value == (ticks::min)() && !duration_fits<ticks>((T::min)()) ? (T::min)() : convert_duration<T>(value);
    }

    template <class T>
    static void write(writer& out, T value) {
        if ((value == (T::max)() || value == (T::min)()) && !duration_fits<ticks>(value)) {
            duration::write(out, value == (T::max)() ? (ticks::max)() : (ticks::min)());
        } else {
            duration::write(out, value);
        }
    }
};

/// Counted from the Unix epoch, as C++20 defines system_clock.
struct time_point {
    template <class T>
    static T read(reader& in) {
        return T(duration::read<typename T::duration>(in));
    }

    template <class T>
    static void write(writer& out, T value) {
        duration::write(out, value.time_since_epoch());
    }
};

} // namespace wire
} // namespace bridge_runtime BRIDGE_HIDDEN
