#include "bridge/dictionary_builder.hpp"
#include "bridge/one_shot.hpp"
#include "support.hpp"

#include <algorithm>
#include <random>
#include <stdexcept>
#include <string>

namespace bridge::tests {

// C# cannot pass such bytes as a string, so only a C++ caller meets these checks.
TEST(Text, ThatIsNotUtf8IsRefused) {
    DictionaryBuilder builder;
    for (const std::string text : {"caf\xE9", "\xC5", "\xED\xA0\x80", "\xC0\x80"}) {
        EXPECT_THROW((void)compress_text(text), std::invalid_argument);
        EXPECT_THROW((void)decompress_text(compress(bytes_of(text))), std::invalid_argument);
        EXPECT_THROW(builder.add_sample(text), std::invalid_argument);
    }
    EXPECT_EQ(builder.sample_count(), 0U);
}

TEST(Text, PhrasesAreWholeLettersFromTheSamplesAndFitTheSize) {
    const std::vector<std::string> letters{"a", std::string(1, '\0'), "\xC5\xBE", "\xC5\xA1", "\xF0\x9F\x8C\xB2"};
    std::seed_seq seed{11};
    std::mt19937 random(seed);
    for (int size = 100; size < 1000; size += 97) {
        DictionaryBuilder builder;
        std::vector<std::string> samples(20);
        for (std::string& sample : samples) {
            for (auto left = random() % 40; left > 0; --left) {
                sample += letters[random() % letters.size()];
            }
            builder.add_sample(sample);
        }

        std::string all;
        for (const std::string& phrase : builder.phrases(size)) {
            EXPECT_EQ(decompress_text(compress_text(phrase)), phrase);
            EXPECT_TRUE(std::ranges::any_of(
                samples, [&](const std::string& sample) { return sample.find(phrase) != std::string::npos; }));
            all += phrase;
        }
        EXPECT_FALSE(all.empty());
        EXPECT_LE(all.size(), static_cast<std::size_t>(size));
    }
}

} // namespace bridge::tests
