// Pointers to variables and to buffers that may be absent.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <string>
#include <vector>

namespace gallery {

/// Writes a 3 by 3 matrix.
inline void diagonal(double* transform, double scale) {
    for (int cell = 0; cell < 9; ++cell) {
        transform[cell] = cell % 4 == 0 ? scale : 0;
    }
}

struct Knot {
    float at;
    std::int32_t weight;
};

inline void weigh_three(Knot* spline) {
    for (int index = 0; index < 3; ++index) {
        spline[index].weight = index + 1;
    }
}

inline void add_then_double(int& total, int& addend) {
    total += addend;
    addend *= 2;
}

inline void negate_long(long& number) {
    number = -number;
}

inline bool report_age(int* age) {
    if (age != nullptr) {
        *age = 40;
    }
    return age != nullptr;
}

class Camera {
public:
    virtual ~Camera() = default;
    virtual void view(double* transform) const { diagonal(transform, 2); }
};

inline double trace_of(const Camera& camera) {
    std::vector<double> transform(9);
    camera.view(transform.data());
    return transform[0] + transform[4] + transform[8];
}

/// With no buffer, it tells how much room the name needs.
inline bool model_name(char* name, std::size_t* room) {
    const std::string model = "Mk II";
    const bool fits = name != nullptr && *room >= model.size();
    if (fits) {
        std::copy(model.begin(), model.end(), name);
    }
    *room = model.size();
    return fits;
}

inline int bytes_or_null(const std::uint8_t* data, int size) {
    return data == nullptr ? -1 : size;
}
inline int text_or_null(const char* text, int length) {
    return text == nullptr ? -1 : length;
}
inline int names_or_null(const std::string* names, int count) {
    return names == nullptr ? -1 : count;
}

} // namespace gallery
