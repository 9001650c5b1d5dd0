// Declarations that need a line of gallery.toml.
#pragma once

#include "objects.hpp"

#include <algorithm>
#include <cstdlib>
#include <cstring>
#include <string_view>

namespace gallery {

inline int badly_named() {
    return 1;
}
inline int internal_only() {
    return 2;
}
inline std::string pick(const std::string& /*text*/) {
    return "string";
}
inline std::string pick(std::string_view /*text*/) {
    return "view";
}
inline std::string reverse_bytes(const std::string& data) {
    return {data.rbegin(), data.rend()};
}
inline int length_or_zero(const char* text) {
    return text == nullptr ? 0 : static_cast<int>(std::strlen(text));
}
inline std::shared_ptr<Token> require_token(std::shared_ptr<Token> token) {
    return token;
}
inline int last_number(int how_many, const int* numbers) {
    return numbers[how_many - 1];
}
inline void fill_pairs(std::uint8_t* target, int pairs) {
    std::fill_n(target, 2 * pairs, 7);
}

inline bool split(const std::string& text, std::string& head, int* rest) {
    head = text.substr(0, 1);
    *rest = static_cast<int>(text.size() - head.size());
    return !text.empty();
}

inline int tokens_recycled = 0;

inline Token* new_token(int id) {
    return new Token(id);
}
inline Token* pooled_token(int id) {
    return new Token(id);
}

inline void recycle(Token* token) {
    ++tokens_recycled;
    delete token;
}

inline int steps_finished = 0;

inline void run_step(const std::function<void()>& step) {
    step();
    ++steps_finished;
}

struct Tally {
    int count;
};

inline void bump(Tally& tally) {
    ++tally.count;
}

class Cursor {
public:
    explicit Cursor(const std::vector<std::unique_ptr<Token>>* tokens) : tokens_(tokens) {}

    [[nodiscard]] int remaining() const { return static_cast<int>(tokens_->size()); }

private:
    const std::vector<std::unique_ptr<Token>>* tokens_;
    std::string note_;
};

class Rack {
public:
    Rack() = default;
    explicit Rack(const Token& model) { add(new Token(model)); }

    void add(Token* token) { tokens_.emplace_back(token); }
    void watch(const Token& token) { watched_ = &token; }
    void clear() { tokens_.clear(); }
    Token& first() { return *tokens_.at(0); }
    Token& first_unless(const Token& /*unwanted*/) { return first(); }
    [[nodiscard]] Cursor cursor() const { return Cursor(&tokens_); }
    [[nodiscard]] int watched_id() const { return watched_->id(); }
    [[nodiscard]] int count() const { return static_cast<int>(tokens_.size()); }

private:
    std::vector<std::unique_ptr<Token>> tokens_;
    const Token* watched_ = nullptr;
};

} // namespace gallery
