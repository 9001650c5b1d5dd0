using Bridge.Generator.Emit.Managed;
using Bridge.Generator.Model;
using Bridge.Generator.Model.Types;
using Bridge.Generator.Text;

namespace Bridge.Generator.Emit.CSharp;

internal sealed class CSharpBody(CodecTable codecs, IEnumerable<string> parameters) : Body(codecs, parameters)
{
    private readonly CodeWriter _code = new(bracesOnOwnLine: true);
    private readonly List<string> _pins = [];
    private readonly Stack<(IDisposable Block, string Variable)> _guarded = [];
    private IDisposable? _pinned;

    protected override CodeWriter Next
    {
        get
        {
            if (_pins.Count > 0 && _pinned is null)
            {
                _pinned = _code.Lines(_pins.SkipLast(1)).Block(_pins[^1]);
            }

            return _code;
        }
    }

    // The runtime's structs are not IDisposable, since it is not known what MSVC does with a local that is.
    public override string Scope(NetType type, string hint, string value)
    {
        if (type.IsValueType)
        {
            string variable = Declare(type, hint, value);
            _guarded.Push((Next.Block("try"), variable));
            return variable;
        }

        string name = Name(hint);
        Add($"using {Dialect.Type(type)} {name} = {value}");
        return name;
    }

    public override string Pin(string hint, string span, NetType element)
    {
        string name = Name(hint);
        _pins.Add($"fixed (void* {name} = {span})");
        return name;
    }

    public override string PinVariable(string hint, string variable, NetType type) => Pin(hint, $"&{variable}", type);

    public override (string Data, string Size) Utf8(string hint, string text)
    {
        var argument = Net.Runtime("Utf8Argument", isValueType: true);
        string buffer = Declare(Net.Runtime("Utf8Buffer", isValueType: true), $"{hint}Buffer");
        string name = Scope(argument, $"{hint}Utf8", $"{Dialect.Static(argument, "In")}({text}, &{buffer})");
        return ($"{name}.Data", $"{name}.Size");
    }

    public override string DeclarePacket() => Declare(Net.Runtime("Packet", isValueType: true), "packet");

    public override string DeclareResult(ScalarType type) => Declare(type.Managed, "result");

    public override string DeclareHandle() => Declare(Dialect.Pointer, "created", Dialect.Null);

    public override string ObjectOf(string hint, string lease) => $"{lease}.Handle";

    public override IReadOnlyList<string> Finish()
    {
        _pinned?.Dispose();
        foreach (var (block, variable) in _guarded)
        {
            block.Dispose();
            using var release = _code.Block("finally");
            _code.Line($"{variable}.Release();");
        }

        return _code.Content;
    }
}
