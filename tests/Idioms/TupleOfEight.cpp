// A ValueTuple of eight arguments

namespace Bridge {

public ref class Sample {
public:
    static System::ValueTuple<int, int, int, int, int, int, int, System::ValueTuple<bool, int>> Make(int item);
    static bool Eighth(System::ValueTuple<int, int, int, int, int, int, int, System::ValueTuple<bool, int>> value);
};

System::ValueTuple<int, int, int, int, int, int, int, System::ValueTuple<bool, int>> Sample::Make(int item) {
    return System::ValueTuple<int, int, int, int, int, int, int, System::ValueTuple<bool, int>>(item,
        item, item, item, item, item, item, System::ValueTuple<bool, int>(true, item));
}

bool Sample::Eighth(System::ValueTuple<int, int, int, int, int, int, int, System::ValueTuple<bool, int>> value) {
    return value.Rest.Item1;
}

} // namespace Bridge
