#include "bridge/one_shot.hpp"

#include "bridge/deflater.hpp"
#include "bridge/inflater.hpp"
#include "bytes.hpp"
#include "text.hpp"

#include <limits>
#include <stdexcept>

namespace bridge {

using namespace detail;

namespace {

// Repeats a step until it is done, doubling the output as it goes, to at most one byte over the limit.
template <class Step>
Bytes collect(ByteView input, std::uint64_t first_size, std::uint64_t limit, Step step) {
    Bytes output;
    std::size_t written = 0;
    for (std::uint64_t size = first_size;; size *= 2) {
        const std::size_t capped_size = size < limit ? size : limit + 1;
        output.reserve(capped_size);
        output.resize(capped_size);
        const StepResult result = step(input, ByteRoom(output).subspan(written));
        input = input.subspan(result.bytes_consumed);
        written += result.bytes_written;
        if (result.status == StepStatus::done) {
            output.resize(written);
            return output;
        }
    }
}

constexpr std::size_t least_size = 256;

} // namespace

std::vector<std::uint8_t> compress(std::span<const std::uint8_t> data, const CompressionOptions& options) {
    Deflater deflater(options);
    return collect(data, data.size() / 3 + least_size, std::numeric_limits<std::uint64_t>::max(),
                   [&](ByteView input, ByteRoom output) { return deflater.deflate(input, output, FlushMode::finish); });
}

std::vector<std::uint8_t> decompress(std::span<const std::uint8_t> data, const DecompressionOptions& options) {
    const std::uint64_t limit = options.output_limit.value_or(default_output_limit);
    DecompressionOptions limited = options;
    limited.output_limit = limit;

    Inflater inflater(limited);
    return collect(data, data.size() * 3 + least_size, limit,
                   [&](ByteView input, ByteRoom output) { return inflater.inflate(input, output, true); });
}

std::vector<std::uint8_t> compress_text(const std::string& text, const CompressionOptions& options) {
    if (!is_valid_utf8(text)) {
        throw std::invalid_argument("The text is not UTF-8.");
    }
    return compress({reinterpret_cast<const std::uint8_t*>(text.data()), text.size()}, options);
}

std::string decompress_text(std::span<const std::uint8_t> data, const DecompressionOptions& options) {
    const Bytes bytes = decompress(data, options);
    std::string text(bytes.begin(), bytes.end());
    if (!is_valid_utf8(text)) {
        throw std::invalid_argument("The data does not hold UTF-8 text. Decompress it as bytes.");
    }
    return text;
}

} // namespace bridge
