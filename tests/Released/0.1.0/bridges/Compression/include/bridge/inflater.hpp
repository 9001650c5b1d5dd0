#pragma once

#include "bridge/options.hpp"
#include "bridge/step.hpp"

#include <cstdint>
#include <memory>
#include <optional>
#include <span>

namespace bridge {

/// Decompresses step by step between buffers that the caller supplies.
/// Checksums come last in a stream, so the output is known to be right only once the stream is done.
/// One thread at a time may use it: a call that overlaps another throws and changes nothing.
class Inflater {
public:
    /// Starts a stream.
    /// @param options How to decompress.
    /// @throws std::invalid_argument An option is out of range, or does not suit the format.
    explicit Inflater(const DecompressionOptions& options = {});

    Inflater(Inflater&&) noexcept;
    Inflater& operator=(Inflater&&) noexcept;
    ~Inflater();

    /// Decompresses until the input is used up, the output is full or the stream ends.
    /// After an error in the data, every call throws that error again until a reset.
    /// @param input The next compressed bytes. They are not needed after the call.
    /// @param output Where decompressed bytes go. Any size works.
    /// @param end_of_input Whether no bytes follow this input. That is how truncation is noticed.
    /// @return The bytes consumed and written, and what to do next.
    /// @throws CorruptDataException The input is damaged or in another format.
    /// @throws TruncatedInputException The input ends too early.
    /// @throws TrailingDataException Other bytes follow the compressed data.
    /// @throws DictionaryNeededException The stream needs a dictionary that was not given.
    /// @throws OutputLimitExceededException The data expands past the output limit.
    /// @throws std::logic_error Another call is under way.
    StepResult inflate(std::span<const std::uint8_t> input, std::span<std::uint8_t> output, bool end_of_input);

    /// Drops the current stream, and any error, and starts another with the same options.
    void reset();

    /// The number of compressed bytes read. Once the stream is done, this is exactly where the data after it starts,
    /// even if an earlier call consumed one byte more because it might have begun another gzip member.
    [[nodiscard]] std::uint64_t total_in() const;

    /// The number of bytes written since the stream started.
    [[nodiscard]] std::uint64_t total_out() const;

    /// Whether the whole stream has been read and checked.
    [[nodiscard]] bool is_finished() const;

    /// The header of the first gzip member, once it has been read. The other formats have none.
    [[nodiscard]] std::optional<GzipHeader> header() const;

    /// The number of gzip members read to their end and checked. A complete zlib or raw stream counts as one.
    [[nodiscard]] std::uint64_t member_count() const;

private:
    struct State;
    std::unique_ptr<State> state_;
};

} // namespace bridge
