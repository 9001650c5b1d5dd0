#include "bridge/dictionary_builder.hpp"

#include "text.hpp"

#include <algorithm>
#include <queue>
#include <stdexcept>
#include <string_view>
#include <unordered_map>
#include <unordered_set>

namespace bridge {

namespace {

// Samples are compared in overlapping pieces of this many bytes. Deflate gains little from a shorter match.
constexpr std::size_t piece_size = 6;

// The longest match that deflate can encode.
constexpr std::size_t longest_phrase = 258;

struct Piece {
    std::size_t samples = 0;
    const std::string* last_sample = nullptr;
};

using Pieces = std::unordered_map<std::string_view, Piece>;

struct Phrase {
    double worth;
    std::string_view text;

    // The text breaks ties, so that the result does not depend on the standard library.
    bool operator<(const Phrase& other) const { return worth != other.worth ? worth < other.worth : text > other.text; }
};

Pieces count_pieces(const std::vector<std::string>& samples) {
    Pieces pieces;
    for (const std::string& sample : samples) {
        for (std::size_t at = 0; at + piece_size <= sample.size(); ++at) {
            Piece& piece = pieces[std::string_view(sample).substr(at, piece_size)];
            piece.samples += piece.last_sample != &sample ? 1 : 0;
            piece.last_sample = &sample;
        }
    }
    return pieces;
}

std::string_view whole_letters(std::string_view sample, std::size_t start, std::size_t end) {
    const auto is_inside_letter = [&](std::size_t at) {
        return at < sample.size() && (static_cast<unsigned char>(sample[at]) & 0xC0U) == 0x80U;
    };
    while (start < end && is_inside_letter(start)) {
        ++start;
    }
    while (end > start && is_inside_letter(end)) {
        --end;
    }
    return sample.substr(start, end - start);
}

// A phrase is a run of shared pieces. It ends where they become far rarer or commoner, as at a value after its key.
void find_phrases(std::string_view sample, const Pieces& pieces, std::unordered_set<std::string_view>& found) {
    const auto samples_with = [&](std::size_t at) { return pieces.at(sample.substr(at, piece_size)).samples; };
    for (std::size_t start = 0, next = 1; start + piece_size <= sample.size(); start = next++) {
        const std::size_t first = samples_with(start);
        if (first < 2) {
            continue;
        }
        while (next + piece_size <= std::min(sample.size(), start + longest_phrase) && samples_with(next) >= 2 &&
               samples_with(next) * 4 >= first && samples_with(next) <= first * 4) {
            ++next;
        }
        found.insert(whole_letters(sample, start, next - 1 + piece_size));
    }
}

// How many other samples gain from each of its bytes, not counting what a phrase that was taken already has.
double worth_of(std::string_view phrase, const Pieces& pieces) {
    std::size_t gain = 0;
    for (std::size_t at = 0; at + piece_size <= phrase.size(); ++at) {
        gain += pieces.at(phrase.substr(at, piece_size)).samples - 1;
    }
    return gain == 0 ? 0 : static_cast<double>(gain) / static_cast<double>(phrase.size());
}

} // namespace

void DictionaryBuilder::add_sample(const std::string& message) {
    if (!detail::is_valid_utf8(message)) {
        throw std::invalid_argument("The sample is not UTF-8.");
    }
    samples_.push_back(message);
}

std::vector<std::string> DictionaryBuilder::phrases(int size) const {
    if (size < 1 || size > max_size) {
        throw std::invalid_argument("The size must be between 1 and 32768, not " + std::to_string(size) + ".");
    }

    Pieces pieces = count_pieces(samples_);
    std::unordered_set<std::string_view> found;
    for (const std::string& sample : samples_) {
        find_phrases(sample, pieces, found);
    }
    std::priority_queue<Phrase> candidates;
    for (const std::string_view text : found) {
        candidates.push({worth_of(text, pieces), text});
    }

    // Worth only ever falls, so a phrase that still has what it was queued with is the best that is left.
    std::vector<std::string> taken;
    for (auto room = static_cast<std::size_t>(size); !candidates.empty() && candidates.top().worth > 0;) {
        const auto [queued, text] = candidates.top();
        candidates.pop();
        if (const double worth = worth_of(text, pieces); worth < queued) {
            candidates.push({worth, text});
        } else if (text.size() <= room) {
            taken.emplace_back(text);
            room -= text.size();
            for (std::size_t at = 0; at + piece_size <= text.size(); ++at) {
                pieces.at(text.substr(at, piece_size)).samples = 1;
            }
        }
    }
    return taken;
}

std::shared_ptr<Dictionary> DictionaryBuilder::build(int size) const {
    const std::vector<std::string> best_first = phrases(size);
    if (best_first.empty()) {
        throw std::logic_error("The samples share no phrase that fits the dictionary. Add more of them.");
    }

    // The end of a dictionary is the cheapest to refer to.
    std::vector<std::uint8_t> bytes;
    std::for_each(best_first.rbegin(), best_first.rend(),
                  [&](const std::string& phrase) { bytes.insert(bytes.end(), phrase.begin(), phrase.end()); });
    return std::make_shared<Dictionary>(bytes);
}

} // namespace bridge
