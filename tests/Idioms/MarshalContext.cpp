// A marshal_context with the UTF-8 node

#include <bridge_runtime/cli.hpp>

namespace Bridge {

public ref class Sample {
public:
    static System::Int64 Measure(System::String^ text);
};

System::Int64 Sample::Measure(System::String^ text) {
    msclr::interop::marshal_context context;
    const bridge_runtime::utf8 textUtf8 = context.marshal_as<bridge_runtime::utf8>(text);
    return textUtf8.size;
}

} // namespace Bridge
