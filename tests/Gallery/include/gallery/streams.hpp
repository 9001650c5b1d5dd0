// Standard streams that .NET serves.
#pragma once

#include <cstdint>
#include <istream>
#include <ostream>
#include <random>
#include <sstream>
#include <string>
#include <vector>

namespace gallery {

/// Does random things to a stream of `size` bytes, and logs each outcome. With seeks, it logs each position too.
inline std::vector<std::string> exercise_stream(std::iostream& stream, int size, std::uint32_t seed, bool seeks) {
    std::mt19937 random(seed);
    const auto below = [&](int limit) { return static_cast<int>(random() % static_cast<unsigned>(limit)); };
    std::vector<std::string> log;
    for (int step = 0; step < 300; ++step) {
        const int action = below(seeks ? 12 : 6);
        std::string text(static_cast<std::size_t>(below(below(8) == 0 ? 6000 : 20)), static_cast<char>(below(256)));
        const auto length = std::ssize(text);
        std::streamoff number = 0;
        if (action == 0) {
            number = stream.get();
        } else if (action == 1) {
            number = stream.peek();
        } else if (action == 2) {
            number = stream.read(text.data(), length).gcount();
        } else if (action == 3) {
            std::getline(stream, text);
        } else if (action == 4) {
            stream >> text;
        } else if (action == 5) {
            number = stream.read(text.data(), length).gcount();
            for (auto index = number; index > 0 && index > number - 30; --index) {
                stream.putback(text[static_cast<std::size_t>(index - 1)]);
            }
        } else if (action == 6) {
            for (int count = below(200); count > 0; --count) {
                stream.unget();
            }
        } else if (action == 7) {
            stream.seekg(below(size + 1) - (below(4) == 0 ? size : 0));
        } else if (action == 8) {
            stream.seekg(-below(size + 100), std::ios::end);
        } else if (action == 9) {
            const auto here = static_cast<int>(stream.tellg());
            stream.seekg(below(size + 100) - 99 - here, std::ios::cur);
        } else if (action == 10) {
            // A string stream has two positions, so each is brought to the other.
            number = stream.seekp(stream.tellg()).write(text.data(), length).tellp();
            stream.seekg(number);
        } else {
            number = stream.seekp(-below(size + 1), std::ios::end).put('!').tellp();
            stream.seekg(number).sync();
        }
        log.push_back(std::to_string(action) + (stream.eof() ? " eof" : "") + (stream.fail() ? " fail" : "") +
                      (stream.bad() ? " bad " : " ") + std::to_string(number) + " " +
                      std::to_string(std::hash<std::string>{}(text)));
        stream.clear();
        if (seeks) {
            log.push_back(std::to_string(stream.tellg()));
        }
    }
    return log;
}

/// The same on a string stream, whose final contents replace `bytes`.
inline std::vector<std::string> exercise_string_stream(std::vector<std::uint8_t>& bytes, std::uint32_t seed,
                                                       bool seeks) {
    std::stringstream stream(std::string(bytes.begin(), bytes.end()));
    auto log = exercise_stream(stream, static_cast<int>(bytes.size()), seed, seeks);
    const std::string contents = stream.str();
    bytes.assign(contents.begin(), contents.end());
    return log;
}

inline std::string next_word(std::istream& input) {
    std::string word;
    input >> word;
    return word;
}
inline std::string next_line(std::istream& input) {
    std::string line;
    std::getline(input, line);
    return line;
}
inline std::int64_t position_after(std::istream& input, int skipped) {
    return input.ignore(skipped).tellg();
}
inline bool can_seek_to(std::istream& input, std::int64_t position) {
    return !input.seekg(position).fail();
}
inline std::string ready_text(std::istream& input) {
    std::string text(100, ' ');
    text.resize(static_cast<std::size_t>(input.readsome(text.data(), std::ssize(text))));
    return text;
}
inline std::string with_first_replaced(std::istream& input, char first) {
    input.get();
    return next_line(input.putback(first));
}
inline void overwrite_second(std::iostream& stream, char second) {
    stream.get();
    stream.put(second);
}
inline void write_with_flushes(std::ostream& output) {
    // NOLINTNEXTLINE(performance-avoid-endl): its flush is the point.
    output << "a" << std::flush << "b" << std::endl << "c" << std::unitbuf << "d";
}
inline bool greet_if_given(std::ostream* output = nullptr) {
    return output != nullptr && (*output << "hello").good();
}

class LineSource {
public:
    explicit LineSource(std::istream& input) : input_(&input) {}
    std::string next() { return next_line(*input_); }

private:
    std::istream* input_;
};

} // namespace gallery
