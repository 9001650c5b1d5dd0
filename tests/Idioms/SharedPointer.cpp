// A pointer to a std::shared_ptr, from a lease

#include <memory>

namespace Bridge {

inline std::shared_ptr<void>* shared_ptr_of(::Bridge::Runtime::Lease lease) {
    return static_cast<std::shared_ptr<void>*>(lease.Handle);
}

public ref class Sample {
public:
    static bool HasObject(Runtime::NativeObject^ wrapper);
};

bool Sample::HasObject(Runtime::NativeObject^ wrapper) {
    Runtime::Lease self = Runtime::Lease::Of(wrapper);
    std::shared_ptr<void>* native = shared_ptr_of(self);
    self.Release();
    return native != nullptr;
}

} // namespace Bridge
