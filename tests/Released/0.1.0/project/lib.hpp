#pragma once

#include <limits.hpp>

namespace lib {
constexpr int limit = LIB_LIMIT + LIB_EXTRA;
constexpr const char* title = LIB_TITLE;
int twice(int value);

#ifdef LIB_LEGACY
class Legacy { int id = 0; };
#endif
} // namespace lib
