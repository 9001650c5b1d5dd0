// An alias for an assembly's namespace

namespace Other {

namespace Runtime = ::Bridge::Runtime;

public ref class Sample {
public:
    static void Check(System::String^ text);
};

void Sample::Check(System::String^ text) {
    Runtime::Arguments::Require(text, "text");
}

} // namespace Other
