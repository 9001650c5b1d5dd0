// The ways to hold an object, and functions as values.
#pragma once

#include <array>
#include <functional>
#include <map>
#include <memory>
#include <optional>
#include <span>
#include <stop_token>
#include <string>
#include <vector>

namespace gallery {

class Token {
public:
    explicit Token(int id) : id_(id) {}

    [[nodiscard]] int id() const { return id_; }
    void set_id(int id) { id_ = id; }

private:
    int id_;
};

class Ticket {
public:
    explicit Ticket(int seat) : seat_(std::make_unique<int>(seat)) {}

    [[nodiscard]] int seat() const { return *seat_; }

private:
    std::unique_ptr<int> seat_;
};

inline Token next_token(Token token) {
    token.set_id(token.id() + 1);
    return token;
}

inline void clear_token(Token& token) {
    token.set_id(0);
}
inline std::shared_ptr<Token> echo_shared(std::shared_ptr<Token> token) {
    return token;
}
inline std::unique_ptr<Token> echo_unique(std::unique_ptr<Token> token) {
    return token;
}
inline std::optional<Token> echo_optional_token(std::optional<Token> token) {
    return token;
}
inline Ticket echo_ticket(Ticket ticket) {
    return ticket;
}

inline int id_of(const std::unique_ptr<Token>& token) {
    return token != nullptr ? token->id() : -1;
}
inline Token second_of(const std::array<Token, 2>& tokens) {
    return tokens[1];
}

struct Order {
    Token token;
    int quantity;
};

struct Link {
    int value = 0;
    std::shared_ptr<Link> next;
};

inline std::map<int, std::vector<std::shared_ptr<Token>>> group_by_parity(const std::vector<Token>& tokens) {
    std::map<int, std::vector<std::shared_ptr<Token>>> groups;
    for (const Token& token : tokens) {
        groups[token.id() % 2].push_back(std::make_shared<Token>(token));
    }
    return groups;
}

using Formatter = std::function<std::string(const std::vector<int>&, std::optional<std::string>)>;

inline std::string format_with(const Formatter& formatter) {
    return formatter({1, 2}, std::nullopt);
}

inline std::function<int(int)> twice(std::function<int(int)> step) {
    return [step = std::move(step)](int value) { return step(step(value)); };
}

inline int call_with_context(int (*function)(int, void*), void* context) {
    return function(20, context);
}
inline bool is_stopped(const std::stop_token& token) {
    return token.stop_requested();
}

} // namespace gallery
