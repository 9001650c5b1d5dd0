#pragma once

#include "bridge/options.hpp"

#include <cstdint>
#include <span>
#include <string>
#include <vector>

namespace bridge {

/// The most bytes that one-shot decompression returns unless the options set another limit: 256 MiB.
inline constexpr std::uint64_t default_output_limit = 268435456;

/// Compresses bytes in memory.
/// @param data The bytes to compress.
/// @param options How to compress. The default is gzip at level 6.
/// @return One complete stream.
/// @throws std::invalid_argument An option is out of range, or does not suit the format.
[[nodiscard]] std::vector<std::uint8_t> compress(std::span<const std::uint8_t> data,
                                                 const CompressionOptions& options = {});

/// Decompresses bytes in memory. It returns all the data or throws, never a part.
/// @param data The compressed bytes.
/// @param options How to decompress. The default is gzip, with an output limit of 256 MiB.
/// @return The original bytes.
/// @throws CorruptDataException The input is damaged or in another format.
/// @throws TruncatedInputException The input ends too early.
/// @throws TrailingDataException Other bytes follow the compressed data.
/// @throws DictionaryNeededException The stream needs a dictionary that was not given.
/// @throws OutputLimitExceededException The data expands past the output limit.
[[nodiscard]] std::vector<std::uint8_t> decompress(std::span<const std::uint8_t> data,
                                                   const DecompressionOptions& options = {});

/// Compresses text, as its UTF-8 bytes. It may hold NULs.
/// @param text The text to compress.
/// @param options How to compress. The default is gzip at level 6.
/// @return One complete stream.
/// @throws std::invalid_argument The text is not UTF-8, or an option is out of range or does not suit the format.
[[nodiscard]] std::vector<std::uint8_t> compress_text(const std::string& text, const CompressionOptions& options = {});

/// Restores compressed text. It fails as decompressing bytes does, and never alters a letter.
/// @param data The compressed bytes.
/// @param options How to decompress. The default is gzip, with an output limit of 256 MiB.
/// @return The original text.
/// @throws std::invalid_argument The data is sound, but what it holds is not UTF-8.
[[nodiscard]] std::string decompress_text(std::span<const std::uint8_t> data, const DecompressionOptions& options = {});

} // namespace bridge
