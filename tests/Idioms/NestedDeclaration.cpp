// A nested struct declared ahead of its definition

namespace Bridge {

public ref class Sample {
public:
    value struct Mark;

    value struct Mark {
    public:
        int Position;
    };
};

} // namespace Bridge
