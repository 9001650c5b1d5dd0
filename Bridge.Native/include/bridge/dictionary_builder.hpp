#pragma once

#include "bridge/dictionary.hpp"

#include <cstddef>
#include <memory>
#include <string>
#include <vector>

namespace bridge {

/// Makes a dictionary from sample messages, by finding the phrases that several of them share.
/// It is not safe for several threads at once.
class DictionaryBuilder {
public:
    /// The most bytes of a dictionary that compression can reach, and so the most that this puts into one.
    static constexpr int max_size = 32768;

    /// Keeps a copy of a typical message. A few hundred are enough.
    /// @throws std::invalid_argument The message is not UTF-8.
    void add_sample(const std::string& message);

    /// How many samples have been added.
    [[nodiscard]] std::size_t sample_count() const noexcept { return samples_.size(); }

    /// The phrases that a dictionary would hold, the most useful first.
    /// @param size The most bytes that they may have together.
    /// @throws std::invalid_argument The size is not between 1 and 32768.
    [[nodiscard]] std::vector<std::string> phrases(int size = max_size) const;

    /// Makes the dictionary of those phrases.
    /// @param size The most bytes that it may have.
    /// @throws std::invalid_argument The size is not between 1 and 32768.
    /// @throws std::logic_error The samples share no phrase that fits.
    [[nodiscard]] std::shared_ptr<Dictionary> build(int size = max_size) const;

private:
    std::vector<std::string> samples_;
};

} // namespace bridge
