#pragma once

#include "bridge/callbacks.hpp"

#include <cstdint>
#include <memory>
#include <stop_token>

namespace bridge {

/// How to index a gzip file.
struct IndexOptions {
    /// The least distance between access points, in uncompressed bytes. The default is 1 MiB.
    /// A read decompresses from the access point before it, so closer points make faster reads and a larger index.
    std::uint64_t spacing = 1048576;

    /// The most access points to keep, at least 2. Each takes up to 32 KiB. The default is 1,024.
    /// The spacing doubles whenever a file would need more.
    std::uint32_t max_access_points = 1024;

    /// Whether other bytes may follow the last gzip member.
    bool allow_trailing_data = false;
};

/// Places in an ordinary gzip file from which decompression can start, with checksums of its contents.
/// It never changes, so any number of readers and threads can share one.
class GzipIndex {
public:
    /// Reads a gzip file once, checking all of it, and indexes it. The callbacks run on the calling thread.
    /// @param source Supplies the gzip file from its first byte.
    /// @param options How to index.
    /// @param progress Is told the compressed and uncompressed bytes so far. It is optional.
    /// @param cancellation Ends the call early with an error.
    /// @return The index.
    /// @throws CompressionException The file is not valid gzip.
    /// @throws std::invalid_argument An option is out of range.
    [[nodiscard]] static std::shared_ptr<GzipIndex> build(const ByteSource& source, const IndexOptions& options = {},
                                                          const ProgressHandler& progress = {},
                                                          const std::stop_token& cancellation = {});

    /// Reads a saved index.
    /// @param source Supplies the saved bytes, and nothing after them.
    /// @return The index.
    /// @throws InvalidIndexException The bytes are not an index, are damaged, or are in an unknown version.
    [[nodiscard]] static std::shared_ptr<GzipIndex> load(const ByteSource& source);

    ~GzipIndex();

    /// Writes the index in a versioned, checksummed format that is the same on every platform.
    /// @param sink Takes the bytes.
    void save(const ByteSink& sink) const;

    /// The length of the gzip file.
    [[nodiscard]] std::uint64_t compressed_size() const noexcept;

    /// The length of the file's contents.
    [[nodiscard]] std::uint64_t uncompressed_size() const noexcept;

    /// The number of places from which decompression can start.
    [[nodiscard]] std::uint64_t access_point_count() const noexcept;

private:
    friend class GzipReader;

    struct Contents;
    explicit GzipIndex(std::unique_ptr<const Contents> contents);

    std::unique_ptr<const Contents> contents_;
};

} // namespace bridge
