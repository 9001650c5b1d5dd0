#include "fixture/releasing.hpp"

#include <utility>

namespace fixture {
namespace {

std::atomic<int> calls{0};

} // namespace

struct Session {
    Probe probe;
    int id;
};

int deleter_calls() {
    return calls;
}

Session* open_session(int id) {
    return new Session{{}, id};
}

int session_id(const Session* session) {
    session->probe.check();
    return session->id;
}

int close_session(Session* session) {
    ++calls;
    const int id = session_id(session);
    delete session;
    return id;
}

void Resource::release() {
    ++calls;
    delete this;
}

int Resource::release(int version) const {
    probe_.check();
    return version;
}

int Resource::wait() const {
    pass_gate();
    return release(1);
}

Codec::Codec(int rate) : rate_(rate) {}

int Codec::rate() const {
    return release(rate_);
}

Codec* make_codec(int rate) {
    return new Codec(rate);
}

int use_up(Codec* codec) {
    const int rate = codec->rate();
    codec->release();
    return rate;
}

Player::Player(const Codec& codec) : codec_(&codec) {}

Player::~Player() {
    static_cast<void>(codec_->rate());
}

Node::Node(int id) : id_(id) {}

Node::Node(const Node& other) : id_(other.id_) {}

Node::~Node() {
    set_child(nullptr);
}

void Node::ref() const {
    probe_.check();
    ++count_;
}

void Node::unref() const {
    probe_.check();
    if (--count_ == 0) {
        delete this;
    }
}

int Node::count() const {
    return count_;
}

int Node::id() const {
    probe_.check();
    return id_;
}

void Node::set_label(const char* label) {
    label_ = label;
}

const char* Node::label() const {
    return label_;
}

void Node::set_child(Node* child) {
    if (child != nullptr) {
        child->ref();
    }
    if (const Node* old = std::exchange(child_, child)) {
        old->unref();
    }
}

Node* make_node(int id) {
    auto* made = new Node(id);
    made->ref();
    return made;
}

Scene::~Scene() {
    adopt_root(nullptr);
}

void Scene::set_root(Node* node) {
    if (node != nullptr) {
        node->ref();
    }
    adopt_root(node);
}

void Scene::adopt_root(Node* node) {
    if (const Node* old = std::exchange(root_, node)) {
        old->unref();
    }
}

Node* Scene::root() const {
    return root_;
}

int Scene::root_id() const {
    return root_->id();
}

int Scene::visit(const std::function<int(Node&)>& visitor) {
    Node passing(3);
    return visitor(passing);
}

} // namespace fixture
