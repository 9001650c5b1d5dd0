// The first element of a span as a ref argument

namespace Bridge {

public ref class Sample {
public:
    void Change(double% value);
    void Serve(System::Span<double> valueArgument);
};

void Sample::Change(double% value) {
    value = 1;
}

void Sample::Serve(System::Span<double> valueArgument) {
    this->Change(System::Runtime::InteropServices::MemoryMarshal::GetReference(valueArgument));
}

} // namespace Bridge
