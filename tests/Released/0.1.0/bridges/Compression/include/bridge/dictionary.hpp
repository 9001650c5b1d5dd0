#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

namespace bridge {

/// Preset text that makes short, similar messages compress well, for the zlib and raw formats.
/// It never changes, so any number of compressors and threads can share one.
class Dictionary {
public:
    /// Copies the preset text.
    /// @param bytes Strings that the data is likely to hold, the commonest last. Matches reach the last 32 KiB only.
    /// @throws std::invalid_argument There are no bytes.
    explicit Dictionary(std::span<const std::uint8_t> bytes);

    /// The Adler-32 of the text, by which a zlib stream names its dictionary.
    [[nodiscard]] std::uint32_t id() const noexcept { return id_; }

    /// The length of the text in bytes.
    [[nodiscard]] std::size_t size() const noexcept { return bytes_.size(); }

    /// The preset text.
    [[nodiscard]] const std::vector<std::uint8_t>& bytes() const noexcept { return bytes_; }

private:
    std::vector<std::uint8_t> bytes_;
    std::uint32_t id_;
};

} // namespace bridge
