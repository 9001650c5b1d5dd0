#pragma once

#include <string>

namespace bridge {

/// Says which zlib does the work.
/// @return The version that the linked zlib, or its stand-in, reports.
[[nodiscard]] std::string zlib_library_version();

} // namespace bridge
