#pragma once

#include <atomic>
#include <cstdint>
#include <span>

namespace bridge {

/// A running CRC-32, the checksum of gzip. One thread at a time may use it.
class Crc32 {
public:
    /// Starts the checksum of no bytes.
    Crc32() = default;

    /// Adds bytes to the checksum.
    /// @param data The bytes that follow those added so far.
    void update(std::span<const std::uint8_t> data);

    /// The checksum of the bytes added so far.
    [[nodiscard]] std::uint32_t value() const;

    /// Forgets the bytes added so far.
    void reset();

    /// Computes a checksum in one call.
    /// @param data The bytes to check.
    /// @return Their CRC-32.
    [[nodiscard]] static std::uint32_t compute(std::span<const std::uint8_t> data);

    /// Joins the checksums of two adjacent runs of bytes without reading them again.
    /// @param first The checksum of the first run.
    /// @param second The checksum of the second run.
    /// @param second_length The number of bytes in the second run.
    /// @return The checksum of the first run followed by the second.
    [[nodiscard]] static std::uint32_t combine(std::uint32_t first, std::uint32_t second, std::uint64_t second_length);

private:
    std::uint32_t value_ = 0;
    mutable std::atomic<bool> busy_ = false;
};

/// A running Adler-32, the checksum of the zlib format. One thread at a time may use it.
class Adler32 {
public:
    /// Starts the checksum of no bytes.
    Adler32() = default;

    /// Adds bytes to the checksum.
    /// @param data The bytes that follow those added so far.
    void update(std::span<const std::uint8_t> data);

    /// The checksum of the bytes added so far.
    [[nodiscard]] std::uint32_t value() const;

    /// Forgets the bytes added so far.
    void reset();

    /// Computes a checksum in one call.
    /// @param data The bytes to check.
    /// @return Their Adler-32.
    [[nodiscard]] static std::uint32_t compute(std::span<const std::uint8_t> data);

    /// Joins the checksums of two adjacent runs of bytes without reading them again.
    /// @param first The checksum of the first run.
    /// @param second The checksum of the second run.
    /// @param second_length The number of bytes in the second run.
    /// @return The checksum of the first run followed by the second.
    [[nodiscard]] static std::uint32_t combine(std::uint32_t first, std::uint32_t second, std::uint64_t second_length);

private:
    std::uint32_t value_ = 1;
    mutable std::atomic<bool> busy_ = false;
};

} // namespace bridge
