#pragma once

#include <cstdint>

namespace bridge {

/// Why an incremental call returned.
enum class StepStatus {
    /// All the input was consumed, and any flush is complete. Call again with more.
    needs_input,
    /// The output buffer is full. Call again with more room and the input that was not consumed.
    needs_output,
    /// The stream is complete.
    done,
};

/// What one incremental call did.
struct StepResult {
    /// How many bytes were taken from the start of the input.
    std::uint64_t bytes_consumed = 0;

    /// How many bytes were put at the start of the output.
    std::uint64_t bytes_written = 0;

    /// Why the call returned.
    StepStatus status = StepStatus::needs_input;
};

} // namespace bridge
