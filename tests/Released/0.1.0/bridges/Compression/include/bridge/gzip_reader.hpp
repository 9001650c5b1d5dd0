#pragma once

#include "bridge/callbacks.hpp"
#include "bridge/gzip_index.hpp"

#include <cstddef>
#include <cstdint>
#include <memory>
#include <span>
#include <stop_token>

namespace bridge {

/// Reads any range of a gzip file's contents through an index, checking every byte before it is returned.
/// One thread at a time may use it: give each thread its own reader of the shared index.
class GzipReader {
public:
    /// Opens a file, and checks by its length and its first and last 64 KiB that it is the indexed one.
    /// @param index The file's index, which the reader shares.
    /// @param source Supplies the file's bytes. The reader keeps it, and calls it on the thread that reads.
    /// @throws InvalidIndexException The index is of another file.
    GzipReader(std::shared_ptr<const GzipIndex> index, RandomAccessSource source);

    GzipReader(GzipReader&&) noexcept;
    GzipReader& operator=(GzipReader&&) noexcept;
    ~GzipReader();

    /// Reads uncompressed bytes. A read that follows on from the last one continues without seeking.
    /// @param offset Where to start in the file's contents.
    /// @param buffer Where the bytes go.
    /// @param cancellation Ends the call early with an error. The reader stays usable.
    /// @return The number of bytes read, which is less than the buffer holds only at the end of the contents.
    /// @throws InvalidIndexException The file has changed, or been damaged, since it was indexed.
    /// @throws std::logic_error Another call is under way.
    std::size_t read(std::uint64_t offset, std::span<std::uint8_t> buffer, const std::stop_token& cancellation = {});

    /// The length of the file's contents.
    [[nodiscard]] std::uint64_t size() const;

private:
    struct State;
    std::unique_ptr<State> state_;
};

} // namespace bridge
