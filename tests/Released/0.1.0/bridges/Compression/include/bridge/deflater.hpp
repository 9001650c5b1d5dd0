#pragma once

#include "bridge/options.hpp"
#include "bridge/step.hpp"

#include <cstdint>
#include <memory>
#include <span>

namespace bridge {

/// How much of the input so far a compressor must put out.
enum class FlushMode {
    /// The compressor may hold input back, which compresses best.
    none,
    /// Puts out enough for a decompressor to recover all the input so far.
    sync,
    /// As sync, and what follows refers to nothing before this point.
    full,
    /// Ends the stream.
    finish,
};

/// Compresses step by step between buffers that the caller supplies.
/// One thread at a time may use it: a call that overlaps another throws and changes nothing.
class Deflater {
public:
    /// Starts a stream.
    /// @param options How to compress.
    /// @throws std::invalid_argument An option is out of range, or does not suit the format.
    explicit Deflater(const CompressionOptions& options = {});

    Deflater(Deflater&&) noexcept;
    Deflater& operator=(Deflater&&) noexcept;
    ~Deflater();

    /// Compresses until the input is used up or the output is full.
    /// @param input The next bytes to compress. They are not needed after the call.
    /// @param output Where compressed bytes go. Any size works.
    /// @param flush What to put out once the input is used up. Repeat it for as long as more output room is asked for.
    /// @return The bytes consumed and written, and what to do next.
    /// @throws std::logic_error There is input after the end of the stream, or another call is under way.
    StepResult deflate(std::span<const std::uint8_t> input, std::span<std::uint8_t> output,
                       FlushMode flush = FlushMode::none);

    /// Drops the current stream and starts another with the same options.
    void reset();

    /// The number of bytes consumed since the stream started.
    [[nodiscard]] std::uint64_t total_in() const;

    /// The number of bytes written since the stream started.
    [[nodiscard]] std::uint64_t total_out() const;

    /// Whether the whole stream has been written.
    [[nodiscard]] bool is_finished() const;

private:
    struct State;
    std::unique_ptr<State> state_;
};

} // namespace bridge
