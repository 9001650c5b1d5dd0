// .NET 10, C++20 and /clr:netcore together

namespace Bridge {

public ref class Sample {
public:
    static int Same(int value);
};

int Sample::Same(int value) {
    return value;
}

} // namespace Bridge
