#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <span>

namespace bridge {

/// How far a long operation has come.
struct TransferTotals {
    /// The input bytes consumed.
    std::uint64_t bytes_read = 0;

    /// The output bytes produced.
    std::uint64_t bytes_written = 0;
};

/// Puts the next bytes of some input at the start of a buffer and returns how many, or 0 at the end of the input.
using ByteSource = std::function<std::size_t(std::span<std::uint8_t> buffer)>;

/// Puts the bytes at an offset of a file at the start of a buffer and returns how many, or 0 at the end of the file.
using RandomAccessSource = std::function<std::size_t(std::uint64_t offset, std::span<std::uint8_t> buffer)>;

/// Takes the next bytes of some output. They are valid only during the call.
using ByteSink = std::function<void(std::span<const std::uint8_t> data)>;

/// Is told how far a long operation has come.
using ProgressHandler = std::function<void(TransferTotals totals)>;

} // namespace bridge
