// A pinned span

namespace Bridge {

public ref class Sample {
public:
    static bool HasAddress(System::ReadOnlySpan<System::Byte> data);
};

bool Sample::HasAddress(System::ReadOnlySpan<System::Byte> data) {
    cli::pin_ptr<System::Byte> dataData = nullptr;
    if (!data.IsEmpty) {
        dataData = &System::Runtime::InteropServices::MemoryMarshal::GetReference(data);
    }

    const void* address = dataData;
    return address != nullptr;
}

} // namespace Bridge
