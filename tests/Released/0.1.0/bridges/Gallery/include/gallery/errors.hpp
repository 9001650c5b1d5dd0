// Everything that C++ can throw.
#pragma once

#include <filesystem>
#include <new>
#include <stdexcept>
#include <string>
#include <system_error>
#include <vector>

namespace gallery {

class ParseError : public std::runtime_error {
public:
    ParseError(const std::string& message, int line) : std::runtime_error(message), line_(line) {}

    [[nodiscard]] int line() const { return line_; }

private:
    int line_;
};

struct UnknownWord : ParseError {
    UnknownWord() : ParseError("unknown word", 7) {}

    std::vector<std::string> suggestions{"this", "that"};
};

struct BadKey : std::out_of_range {
    using std::out_of_range::out_of_range;
};

struct BadFormat : std::exception {
    [[nodiscard]] const char* what() const noexcept override { return "bad format"; }
};

enum class Failure {
    invalid_argument,
    domain,
    length,
    out_of_range,
    logic,
    overflow,
    bad_alloc,
    runtime,
    denied,
    missing_file,
    parse,
    unknown_word,
    bad_key,
    bad_format,
    number,
    garbled,
};

inline void fail(Failure failure, const std::string& message) {
    switch (failure) {
    case Failure::invalid_argument:
        throw std::invalid_argument(message);
    case Failure::domain:
        throw std::domain_error(message);
    case Failure::length:
        throw std::length_error(message);
    case Failure::out_of_range:
        throw std::out_of_range(message);
    case Failure::logic:
        throw std::logic_error(message);
    case Failure::overflow:
        throw std::overflow_error(message);
    case Failure::bad_alloc:
        throw std::bad_alloc();
    case Failure::runtime:
        throw std::runtime_error(message);
    case Failure::denied:
        throw std::system_error(std::make_error_code(std::errc::permission_denied), message);
    case Failure::missing_file:
        throw std::filesystem::filesystem_error(message, std::make_error_code(std::errc::no_such_file_or_directory));
    case Failure::parse:
        throw ParseError(message, 42);
    case Failure::unknown_word:
        throw UnknownWord();
    case Failure::bad_key:
        throw BadKey(message);
    case Failure::bad_format:
        throw BadFormat();
    case Failure::number:
        throw 42;
    case Failure::garbled:
        throw std::runtime_error(message + "\xFF");
    }
}

} // namespace gallery
