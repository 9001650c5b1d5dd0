#pragma once

#include "bridge/callbacks.hpp"
#include "bridge/options.hpp"

#include <stop_token>

namespace bridge {

/// Compresses all of a source into a sink, in bounded memory.
/// The callbacks run on the calling thread, however many threads compress, and what they throw reaches the caller.
/// @param source Supplies the bytes to compress.
/// @param sink Takes the compressed bytes.
/// @param options How to compress.
/// @param progress Is told the totals as they grow, and at the end. It is optional.
/// @param cancellation Ends the call early with an error.
/// @return The final totals.
/// @throws std::invalid_argument An option is out of range, or does not suit the format.
TransferTotals compress_stream(const ByteSource& source, const ByteSink& sink, const CompressionOptions& options = {},
                               const ProgressHandler& progress = {}, const std::stop_token& cancellation = {});

/// Decompresses all of a source into a sink, in bounded memory. If it throws, discard what the sink was given.
/// The callbacks run on the calling thread, and what they throw reaches the caller.
/// @param source Supplies the compressed bytes.
/// @param sink Takes the decompressed bytes.
/// @param options How to decompress.
/// @param progress Is told the totals as they grow, and at the end. It is optional.
/// @param cancellation Ends the call early with an error.
/// @return The final totals. The bytes read are those of the compressed data, though the source may have supplied more.
/// @throws CompressionException The input is not valid, or expands past the output limit.
TransferTotals decompress_stream(const ByteSource& source, const ByteSink& sink,
                                 const DecompressionOptions& options = {}, const ProgressHandler& progress = {},
                                 const std::stop_token& cancellation = {});

} // namespace bridge
