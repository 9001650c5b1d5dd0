// Presents a System.IO.Stream as a std::istream, std::ostream or std::iostream.
#pragma once

#include "callbacks.hpp"

#include <algorithm>
#include <array>
#include <istream>
#include <ostream>
#include <string_view>

namespace bridge_runtime BRIDGE_HIDDEN {

/// Like a file's buffer, it has one position for reading and writing. Output is unbuffered. Input that was fetched and
/// not used is given back before anything else happens to the .NET stream.
class stream_buffer : public std::streambuf {
public:
    /// @param is_kept Whether it outlives the call, so that .NET could see how far it has read ahead.
    stream_buffer(std::shared_ptr<callback> target, bool is_kept) : target_(std::move(target)), is_kept_(is_kept) {
        setg(fresh(), fresh(), fresh());
    }
    stream_buffer(const stream_buffer&) = delete;
    stream_buffer& operator=(const stream_buffer&) = delete;

    // NOLINTNEXTLINE(bugprone-exception-escape): a call that may not throw hands its error to .NET.
    ~stream_buffer() override { give_back(false); }

    void serve(std::ios& owner) noexcept { owner_ = &owner; }

protected:
    std::streamsize xsputn(const char* data, std::streamsize count) override {
        give_back(true);
        return ask(write_slot, true, {data, data + count});
    }

    int_type overflow(int_type character) override {
        const char unit = traits_type::to_char_type(character);
        const bool failed = character != traits_type::eof() && xsputn(&unit, 1) != 1;
        return failed ? traits_type::eof() : traits_type::not_eof(character);
    }

    /// Destructors flush, as that of `unitbuf` does, so an exception waits until the call returns.
    int sync() override {
        give_back(false);
        ask(flush_slot, false);
        return 0;
    }

    int_type underflow() override { return fetch(1) ? traits_type::to_int_type(*gptr()) : traits_type::eof(); }

    std::streamsize xsgetn(char* data, std::streamsize count) override {
        std::streamsize done = 0;
        while (done < count && fetch(count - done)) {
            const std::streamsize part = (std::min<std::streamsize>)(count - done, unused());
            std::copy_n(gptr(), part, data + done);
            gbump(static_cast<int>(part));
            done += part;
        }
        return done;
    }

    std::streamsize showmanyc() override { return ask(remaining_slot, true); }

    int_type pbackfail(int_type character) override {
        if (gptr() != eback()) {
            gbump(-1);
        } else if (seekoff(-1, std::ios::cur, std::ios::in) == pos_type(no_position) || !fetch(1)) {
            return traits_type::eof();
        }
        if (character != traits_type::eof()) {
            *gptr() = traits_type::to_char_type(character);
        }
        return traits_type::to_int_type(*gptr());
    }

    pos_type seekoff(off_type offset, std::ios::seekdir origin, std::ios::openmode /*which*/) override {
        if (offset != 0 || origin != std::ios::cur) {
            give_back(true);
        }
        const slot from = origin == std::ios::beg   ? from_start_slot
                          : origin == std::ios::cur ? from_here_slot
                                                    : from_end_slot;
        // The reply is one more than the position, because a call that failed gives zero.
        const std::int64_t position = ask(from, true, {}, offset) - 1;
        return position < unused() ? no_position : position - unused();
    }

    pos_type seekpos(pos_type position, std::ios::openmode which) override {
        return seekoff(off_type(position), std::ios::beg, which);
    }

private:
    // StreamCallback.cs has the same list.
    enum slot : std::int32_t {
        write_slot,
        read_slot,
        unread_slot,
        flush_slot,
        remaining_slot,
        from_start_slot,
        from_here_slot,
        from_end_slot
    };

    static constexpr off_type no_position = -1;
    /// How far `unget` reaches in a stream that cannot seek.
    static constexpr std::ptrdiff_t history = 64;
    static constexpr std::ptrdiff_t chunk = 4096;

    char* fresh() noexcept { return input_.data() + history; }

    [[nodiscard]] std::ptrdiff_t unused() const { return egptr() - gptr(); }

    /// Whether there is input. .NET gives more than is wanted only if it can take the rest back.
    bool fetch(std::streamsize wanted) {
        if (unused() == 0) {
            const std::ptrdiff_t remembered = (std::min)(history, gptr() - eback());
            traits_type::move(fresh() - remembered, gptr() - remembered, static_cast<std::size_t>(remembered));
            setg(fresh() - remembered, fresh(), fresh());
            const std::streamsize room = is_kept_ ? (std::min<std::streamsize>)(wanted, chunk) : chunk;
            setg(eback(), fresh(), fresh() + ask(read_slot, true, {fresh(), fresh() + room}, wanted));
        }
        return unused() != 0;
    }

    void give_back(bool may_throw) {
        const std::string_view rest(gptr(), egptr());
        setg(fresh(), fresh(), fresh());
        if (!rest.empty()) {
            ask(unread_slot, may_throw, rest);
        }
    }

    std::int64_t ask(slot question, bool may_throw, std::string_view bytes = {}, std::int64_t number = 0) {
        try {
            return call_back_briefly<std::int64_t>(
                *target_, question, may_throw,
                [&](writer& out) {
                    out.lend_block(bytes.data(), bytes.size());
                    out.put(number);
                },
                [](reader& reply) { return reply.get<std::int64_t>(); });
        } catch (...) {
            // Otherwise the stream would swallow the exception. Set sooner, the mask would make a failed unget throw.
            const std::ios::iostate mask = owner_->exceptions() | std::ios::badbit;
            if ((owner_->rdstate() & mask) == 0) {
                owner_->exceptions(mask);
            }
            throw;
        }
    }

    std::shared_ptr<callback> target_;
    bool is_kept_;
    std::ios* owner_ = nullptr;
    std::array<char, history + chunk> input_{};
};

namespace wire {

struct stream {
    /// `T` is a pointer to the standard stream.
    template <class T>
    static T read(reader& in) {
        struct adapter {
            adapter(std::shared_ptr<callback> target, bool is_kept)
                : buffer(std::move(target), is_kept), stream(&buffer) {
                buffer.serve(stream);
            }
            stream_buffer buffer;
            std::remove_cv_t<std::remove_pointer_t<T>> stream;
        };
        auto target = read_callback(in);
        if (target == nullptr) {
            return nullptr;
        }
        return &in.store().hold(std::make_unique<adapter>(std::move(target), in.lasting != nullptr))->stream;
    }
};

} // namespace wire
} // namespace bridge_runtime BRIDGE_HIDDEN
