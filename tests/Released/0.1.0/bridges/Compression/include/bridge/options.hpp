#pragma once

#include "bridge/dictionary.hpp"
#include "bridge/gzip_header.hpp"

#include <cstdint>
#include <memory>
#include <optional>

namespace bridge {

/// The framing around deflate data.
enum class CompressionFormat {
    /// RFC 1952, as in .gz files: a descriptive header and a CRC-32.
    gzip,
    /// RFC 1950: a two-byte header and an Adler-32.
    zlib,
    /// RFC 1951 alone. It has no checksum, so damage can go unnoticed.
    raw,
};

/// How the compressor looks for redundancy. Every strategy gives data that any decompressor reads.
enum class CompressionStrategy {
    /// The best choice for most data.
    standard,
    /// Ignores short matches, for small values with some noise, such as filtered image rows.
    filtered,
    /// Looks for no matches at all.
    huffman_only,
    /// Looks only for runs of one byte.
    run_length,
    /// Uses the predefined Huffman codes only.
    fixed,
};

/// Where decompression stops, and so what may follow the compressed data.
enum class StreamEnd {
    /// All the input must be compressed data. For gzip that is any number of members, then any number of zero bytes.
    end_of_input,
    /// Stops after the last of the gzip members that follow each other, or at the end of a zlib or raw stream.
    last_member,
    /// Stops after one gzip member, or at the end of a zlib or raw stream, and never looks at what follows.
    first_member,
};

/// How to compress.
struct CompressionOptions {
    /// The framing to write. The default is gzip.
    CompressionFormat format = CompressionFormat::gzip;

    /// From 0 (stored as it is) through 1 (fastest) to 9 (smallest). The default is 6.
    int level = 6;

    /// How to look for redundancy.
    CompressionStrategy strategy = CompressionStrategy::standard;

    /// How many threads compress, up to 256, or 0 for one per processor. The default is 1.
    /// Every value other than 1 gives the same bytes: one ordinary stream, in at most 9 MiB and 7 MiB a thread.
    int threads = 1;

    /// Preset text, for the zlib and raw formats. Decompression needs the same text.
    std::shared_ptr<const Dictionary> dictionary;

    /// The header fields to write, for the gzip format.
    std::optional<GzipHeader> header;
};

/// How to decompress.
struct DecompressionOptions {
    /// The framing to expect. The default is gzip.
    CompressionFormat format = CompressionFormat::gzip;

    /// The preset text that the data was compressed with, for the zlib and raw formats.
    std::shared_ptr<const Dictionary> dictionary;

    /// The most bytes that the data may expand to.
    /// When it is not set, one-shot decompression stops at 256 MiB and incremental decompression has no limit.
    std::optional<std::uint64_t> output_limit;

    /// Where to stop. By default anything after the compressed data is an error.
    StreamEnd stop_at = StreamEnd::end_of_input;
};

} // namespace bridge
