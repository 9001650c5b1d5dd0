#include "fixture/freeing.hpp"

namespace fixture {

Part::~Part() {
    while (inner_ != nullptr) {
        inner_ = std::move(inner_->inner_);
    }
}

Space::~Space() {
    while (first_ != nullptr) {
        delete std::exchange(first_, first_->next_);
    }
}

Body* Space::create_body(int height) {
    auto* made = new Body(height);
    made->next_ = std::exchange(first_, made);
    return made;
}

Body* Space::first() const {
    return first_;
}

void Space::watch(Body* body) {
    watched_.push_back(body);
}

Body* Space::watched() const {
    return watched_.empty() ? nullptr : watched_.back();
}

void Space::destroy_body(Body* body) {
    std::erase(watched_, body);
    for (Body** place = &first_; *place != nullptr; place = &(*place)->next_) {
        if (*place == body) {
            *place = body->next_;
            break;
        }
    }
    delete body;
}

void Space::destroy_after(Body* body, const std::function<void()>& before) {
    try {
        before();
    } catch (...) {
        destroy_body(body);
        throw;
    }
    destroy_body(body);
}

Body* Space::replace_body(Body* old, int height) {
    destroy_body(old);
    return create_body(height);
}

std::shared_ptr<Body> make_shared_body(int height) {
    return std::make_shared<Body>(height);
}

} // namespace fixture
