using Differential.Shapes;

namespace Differential.Scenarios;

/// <summary>Arithmetic and other operators, as members, friends and free functions.</summary>
internal sealed class OperatorScenario(Seed seed)
{
    private static readonly (string Symbol, string Name)[] Arithmetic =
    [
        ("+", "Add"), ("-", "Subtract"), ("*", "Multiply"), ("/", "Divide"),
    ];

    private readonly Dice _dice = seed.Dice;
    private readonly Code _name = seed.Name("number");
    private readonly List<string> _members = [];
    private readonly List<string> _free = [];

    private string Type => _name.Cpp;

    public static Code Write(Seed seed) => new OperatorScenario(seed).Write();

    private Code Write()
    {
        Func<Code>[] all = [Binary, Mixed, Unary, Compound, Increment, Index, Invoke, Conversion, Text];
        var uses = _dice.Shuffled(all).Take(3).Select(use => OnFreshThread(use())).ToList();
        seed.DeclareType(
            $"struct {Type}",
            [$"explicit {Type}(unsigned start) : state(start) {{}}", "unsigned state;", .. _members]);
        _free.ForEach(seed.Declare);
        seed.Count(uses.Count);
        seed.Describe(_name, [new("it.state", "it.State")]);
        return Lines([Construct(_name, "a", Operand()), Construct(_name, "b", Operand()), .. uses]);
    }

    private Code Operand() => Both($"{(uint)_dice.Bits()}U");

    // No two operators agree, and none is commutative.
    private string Mix(string left, string right) => $"{left} * {_dice.Between(3, 999)}U + {right}";

    private Code Binary()
    {
        string symbol = _dice.Pick("+", "-", "*", "/", "%", "&", "|", "^", "<<", ">>");
        string head = $"{Type} operator{symbol}";
        string body = $"{{ return {Type}({Mix("left.state", "right.state")}); }}";
        string parameters = $"(const {Type}& left, {Type}{_dice.Pick("", " const&")} right)";
        var (place, text) = _dice.Pick(
            (_members, $"{head}(const {Type}& right) const {body.Replace("left.", "")}"),
            (_members, $"friend {head}{parameters} {body}"),
            (_free, $"inline {head}{parameters} {body}"));
        place.Add(text);
        return Note($"a {symbol} b", Both($"a {symbol} b"));
    }

    private Code Mixed()
    {
        string symbol = _dice.Pick(Arithmetic).Symbol;
        string body = $"{{ return left {symbol} right.state; }}";
        _free.Add($"inline double operator{symbol}(double left, const {Type}& right) {body}");
        return Note($"2.5 {symbol} a", Both($"2.5 {symbol} a"));
    }

    private Code Unary()
    {
        string symbol = _dice.Pick("-", "+", "~", "!");
        _members.Add($"{Type} operator{symbol}() const {{ return {Type}({Mix("state", "1")}); }}");
        return Note($"{symbol}a", Both($"{symbol}a"));
    }

    private Code Compound()
    {
        var (symbol, name) = _dice.Pick(Arithmetic);
        string body = $"{{ state = {Mix("state", "right.state")}; return *this; }}";
        _members.Add($"{Type}& operator{symbol}=(const {Type}& right) {body}");
        return Lines(new($"a {symbol}= b;", $"a.{name}Assign(b);"), Note($"a after {symbol}=", Both($"a")));
    }

    private Code Increment()
    {
        var (symbol, name) = _dice.Pick(("++", "Increment"), ("--", "Decrement"));
        _members.Add($"{Type}& operator{symbol}() {{ state = {Mix("state", "1")}; return *this; }}");
        return Lines(new($"{symbol}b;", $"b.{name}();"), Note($"b after {symbol}", Both($"b")));
    }

    private Code Index()
    {
        var element = seed.Shapes.Any(1);
        _members.Add($"{element.Cpp}& operator[](int index) {{ return cells_[index]; }}");
        _members.Add($"private: {element.Cpp} cells_[2]{{{element.Pick().Cpp}, {element.Pick().Cpp}}}; public:");
        return Lines(Both($"a[1] = {element.Pick()};"), Note("a[0]", Both($"a[0]")), Note("a[1]", Both($"a[1]")));
    }

    private Code Invoke()
    {
        _members.Add("double operator()(float scale, int offset) const { return 0.5 * scale + offset + state; }");
        return Note("a()", new("a(1.5F, -3)", "a.Invoke(1.5F, -3)"));
    }

    private Code Text()
    {
        _members.Add($"std::string to_string() const {{ return {Texts.NarrowString(_dice).Pick().Cpp}; }}");
        return Note("a as text", new("a.to_string()", "a.ToString()"));
    }

    private Code Conversion()
    {
        var (type, name) = _dice.Pick(("bool", "Boolean"), ("int", "Int32"), ("double", "Double"));
        _members.Add($"explicit operator {type}() const {{ return static_cast<{type}>(state % 3); }}");
        return Note($"{type}(a)", new($"static_cast<{type}>(a)", $"a.To{name}()"));
    }
}
