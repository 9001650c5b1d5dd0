#pragma once

#include <cstdint>
#include <stdexcept>
#include <string>

namespace bridge {

/// The base of every error that compressed data or an index can cause.
class CompressionException : public std::runtime_error {
public:
    /// Makes an error.
    /// @param message What is wrong.
    explicit CompressionException(const std::string& message);
};

/// What is wrong with corrupt data.
enum class Corruption {
    /// The data does not start as the expected format does.
    wrong_format,
    /// A header holds a value that the format forbids.
    invalid_header,
    /// The deflate data cannot be decoded.
    invalid_data,
    /// A stored checksum differs from the computed one.
    checksum_mismatch,
    /// A gzip member's stored length differs from the decompressed one.
    length_mismatch,
};

/// The input is damaged, or is not in the expected format.
class CorruptDataException : public CompressionException {
public:
    /// Makes an error.
    /// @param cause The kind of damage.
    /// @param offset Where in the input it was noticed.
    /// @param description What is wrong, in words.
    CorruptDataException(Corruption cause, std::uint64_t offset, const std::string& description);

    /// The kind of damage.
    [[nodiscard]] Corruption cause() const noexcept { return cause_; }

    /// Where in the compressed input the damage was noticed. The damage itself may lie earlier.
    [[nodiscard]] std::uint64_t offset() const noexcept { return offset_; }

private:
    Corruption cause_;
    std::uint64_t offset_;
};

/// The input ends before the compressed data does.
class TruncatedInputException : public CompressionException {
public:
    /// Makes an error.
    /// @param offset The length of the input.
    explicit TruncatedInputException(std::uint64_t offset);

    /// Where the compressed input ended.
    [[nodiscard]] std::uint64_t offset() const noexcept { return offset_; }

private:
    std::uint64_t offset_;
};

/// The compressed data is complete and valid, but other bytes follow it.
class TrailingDataException : public CompressionException {
public:
    /// Makes an error.
    /// @param offset The length of the compressed data.
    explicit TrailingDataException(std::uint64_t offset);

    /// Where in the input the other bytes start.
    [[nodiscard]] std::uint64_t offset() const noexcept { return offset_; }

private:
    std::uint64_t offset_;
};

/// A zlib stream needs a preset dictionary, and none or another one was given.
class DictionaryNeededException : public CompressionException {
public:
    /// Makes an error.
    /// @param dictionary_id The id that the stream asks for.
    explicit DictionaryNeededException(std::uint32_t dictionary_id);

    /// The id of the dictionary that the stream asks for.
    [[nodiscard]] std::uint32_t dictionary_id() const noexcept { return dictionary_id_; }

private:
    std::uint32_t dictionary_id_;
};

/// The data expands to more than the output limit allows.
class OutputLimitExceededException : public CompressionException {
public:
    /// Makes an error.
    /// @param limit The limit in force.
    explicit OutputLimitExceededException(std::uint64_t limit);

    /// The limit that was in force, in bytes.
    [[nodiscard]] std::uint64_t limit() const noexcept { return limit_; }

private:
    std::uint64_t limit_;
};

/// Why an index was refused.
enum class IndexProblem {
    /// The bytes are not a saved index.
    not_an_index,
    /// The index was saved in a version of the format that this library does not read.
    unsupported_version,
    /// The saved index is cut short or altered.
    damaged,
    /// The gzip file is not the one that was indexed, or has changed since.
    file_mismatch,
};

/// An index cannot be loaded, or does not describe the gzip file.
class InvalidIndexException : public CompressionException {
public:
    /// Makes an error.
    /// @param problem Why the index was refused.
    /// @param message What is wrong, in words.
    InvalidIndexException(IndexProblem problem, const std::string& message);

    /// Why the index was refused.
    [[nodiscard]] IndexProblem problem() const noexcept { return problem_; }

private:
    IndexProblem problem_;
};

} // namespace bridge
