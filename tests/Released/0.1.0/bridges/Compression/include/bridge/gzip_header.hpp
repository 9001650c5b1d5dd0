#pragma once

#include <chrono>
#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <vector>

namespace bridge {

/// The descriptive fields at the start of a gzip member.
/// Text is written as UTF-8. It is read as UTF-8 where it is valid as such, and otherwise as Latin-1.
struct GzipHeader {
    /// The original file name, or empty. A file's author chooses it: escape it for display, and never use it as a path.
    std::string name;

    /// A comment, or empty.
    std::string comment;

    /// When the original was last changed, in whole seconds from 1970 to 2106. The first instant of 1970 means none.
    std::optional<std::chrono::system_clock::time_point> modified;

    /// The extra field, at most 65,535 bytes, or empty.
    std::vector<std::uint8_t> extra;

    /// The RFC 1952 code of the system that wrote the member: 0 is FAT, 3 Unix, 11 NTFS and 255 unknown.
    std::uint8_t operating_system = 255;

    /// Whether the writer took the data for text.
    bool is_text = false;

    /// Whether the header carries a checksum of its own.
    bool has_checksum = false;
};

/// Reads the first header of a gzip file without decompressing anything.
/// @param data The start of the file.
/// @return The header's fields.
/// @throws CorruptDataException The data does not start with a valid gzip header.
/// @throws TruncatedInputException The data ends inside the header.
[[nodiscard]] GzipHeader read_gzip_header(std::span<const std::uint8_t> data);

} // namespace bridge
