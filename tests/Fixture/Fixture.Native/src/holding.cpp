#include "fixture/holding.hpp"

#include <atomic>

namespace fixture {
namespace {

std::atomic<int> heard{0};

} // namespace

Station::Station(int signal) : signal_(signal) {}

Station::Station(int signal, Radio& radio) : signal_(signal), radio_(&radio) {}

int Station::signal() const {
    probe_.check();
    return signal_;
}

void Station::relay_to(Station* other) {
    relay_ = other;
}

Radio::~Radio() {
    heard = listen();
}

void Radio::tune(Station* station) {
    station_ = station;
}

void Radio::switch_off() {
    station_ = nullptr;
}

int Radio::listen() const {
    probe_.check();
    return station_ == nullptr ? 0 : station_->signal();
}

int last_heard() {
    return heard;
}

Car::Car() : own_(std::make_unique<Radio>()), radio_(own_.get()) {}

Car::Car(Radio& portable) : radio_(&portable) {}

void Car::install(std::unique_ptr<Radio> radio) {
    own_ = std::move(radio);
    radio_ = own_.get();
}

Radio& Car::radio() const {
    return *radio_;
}

Sign Sign::twin() const {
    return *this;
}

void close_station(std::unique_ptr<Station> station) {
    station.reset();
}

} // namespace fixture
