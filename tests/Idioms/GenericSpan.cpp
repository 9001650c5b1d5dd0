// A span to and from a generic method of the runtime

namespace Bridge {

public ref class Sample {
public:
    static bool ReadsNull(Runtime::Reader arguments);
};

bool Sample::ReadsNull(Runtime::Reader arguments) {
    System::Span<System::Byte> bufferArgument = arguments.ReadSpan<System::Byte>();
    return Runtime::Arguments::IsNullSpan<System::Byte>(bufferArgument);
}

} // namespace Bridge
