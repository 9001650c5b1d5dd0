// An abstract override

namespace Bridge {

public ref class Sample abstract {
public:
    virtual System::String^ ToString() override abstract;
};

} // namespace Bridge
