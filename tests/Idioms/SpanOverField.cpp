// A span over a field of a struct

namespace Bridge {

[System::Runtime::InteropServices::StructLayoutAttribute(System::Runtime::InteropServices::LayoutKind::Explicit, Size = 3, Pack = 1)]
public value struct Sample {
public:
    [System::Diagnostics::CodeAnalysis::UnscopedRefAttribute]
    property System::Span<bool> Pressed {
        System::Span<bool> get();
    }

private:
    [System::Runtime::InteropServices::FieldOffsetAttribute(0)]
    bool m_Pressed;
};

System::Span<bool> Sample::Pressed::get() {
    return System::Runtime::InteropServices::MemoryMarshal::CreateSpan<bool>(m_Pressed, 3);
}

} // namespace Bridge
