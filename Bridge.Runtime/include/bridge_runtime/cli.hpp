// What every C++/CLI ref class includes. This is the only hand-written file that is compiled with /clr.
#pragma once

#include "abi.hpp"

// marshal.h includes windows.h. Without these, its global names (Polygon, Rectangle) could clash with a bridge's.
#ifndef WIN32_LEAN_AND_MEAN
#define WIN32_LEAN_AND_MEAN
#endif
#ifndef NOGDI
#define NOGDI
#endif
#include <msclr/marshal.h>

// The constants of a static class are `literal` members, which are static without saying so.
#pragma warning(disable : 4693)

namespace bridge_runtime {

/// UTF-8 text that lives as long as the marshal_context that made it.
struct utf8 {
    const void* data;
    std::int64_t size;
};

/// The heap-allocated std::shared_ptr of the wrapper that a call has leased.
inline std::shared_ptr<void>* shared_ptr_of(::Bridge::Runtime::Lease lease) {
    return static_cast<std::shared_ptr<void>*>(lease.Handle);
}

} // namespace bridge_runtime

namespace msclr {
namespace interop {

// The stock narrow conversions use the ANSI code page, and stop at the first NUL.
template <>
ref class context_node<::bridge_runtime::utf8, ::System::String^> : public context_node_base {
public:
    context_node(::bridge_runtime::utf8& to, ::System::String^ from) {
        _text = ::Bridge::Runtime::Utf8Argument::Of(from);
        to.data = _text.Data;
        to.size = _text.Size;
    }

    ~context_node() { this->!context_node(); }

protected:
    !context_node() { _text.Release(); }

private:
    ::Bridge::Runtime::Utf8Argument _text;
};

} // namespace interop
} // namespace msclr
