using Bridge.Generator.Emit.Glue;
using Bridge.Generator.Emit.Managed;
using Bridge.Generator.Model;
using Bridge.Generator.Model.Types;
using Bridge.Generator.Text;

namespace Bridge.Generator.Emit.Cli;

/// <summary>A C++/CLI body: a try follows the first thing that needs releasing, and one finally releases all.</summary>
internal sealed class CliBody(CodecTable codecs, IEnumerable<string> parameters) : Body(codecs, parameters)
{
    private readonly CodeWriter _start = new();
    private readonly CodeWriter _guarded = new();
    private readonly Stack<string[]> _releases = [];
    private string? _context;

    protected override CodeWriter Next => _releases.Count == 0 ? _start : _guarded;

    public override string Scope(NetType type, string hint, string value)
    {
        if (_releases.Count == 0)
        {
            string first = Declare(type, hint, value);
            _releases.Push([$"{first}{(type.IsValueType ? "." : "->")}Release();"]);
            return first;
        }

        // Releasing a value type that was never assigned does nothing.
        string name = Name(hint);
        _start.Line($"{Dialect.Type(type)} {name}{(type.IsValueType ? "" : " = nullptr")};");
        Add($"{name} = {value}");
        _releases.Push(
            type.IsValueType ? [$"{name}.Release();"] : [$"if ({name} != nullptr) {{", $"    {name}->Release();", "}"]);
        return name;
    }

    public override string Pin(string hint, string span, NetType element)
    {
        string name = Name(hint);
        Next.Gap();
        Add($"cli::pin_ptr<{Dialect.Type(element)}> {name} = nullptr");
        using (Next.Block($"if (!{span}.IsEmpty)"))
        {
            Add($"{name} = &{Dialect.Static(Net.MemoryMarshal, "GetReference")}({span})");
        }

        Next.Gap();
        return name;
    }

    public override string PinVariable(string hint, string variable, NetType type)
    {
        string name = Name(hint);
        Add($"cli::pin_ptr<{Dialect.Type(type)}> {name} = &{variable}");
        return name;
    }

    public override (string Data, string Size) Utf8(string hint, string text)
    {
        if (_context is null)
        {
            _context = Name("context");
            Add($"msclr::interop::marshal_context {_context}");
        }

        string name = Name($"{hint}Utf8");
        Add($"const bridge_runtime::utf8 {name} = {_context}.marshal_as<bridge_runtime::utf8>({text})");
        return ($"{name}.data", $"{name}.size");
    }

    // Outside the try block, since the reader's release looks at it.
    public override string DeclarePacket() => DeclareNative(_start, "bridge_runtime::packet", "packet", "");

    public override string DeclareResult(ScalarType type) => DeclareNative(Next, type.Wire, "result", "{}");

    public override string DeclareHandle() => DeclareNative(Next, $"{GlueAbi.SharedPointer}*", "created", " = nullptr");

    public override string ObjectOf(string hint, string lease) =>
        DeclareNative(Next, $"{GlueAbi.SharedPointer}*", hint, $" = bridge_runtime::shared_ptr_of({lease})");

    public override IReadOnlyList<string> Finish()
    {
        if (_releases.Count > 0)
        {
            using (_start.Block("try", "} finally {"))
            {
                _start.Lines(_guarded.Content);
            }

            _start.Lines(_releases.SelectMany(lines => lines).Select(line => $"    {line}")).Line("}");
        }

        return _start.Content;
    }

    private string DeclareNative(CodeWriter place, string type, string hint, string initializer)
    {
        string name = Name(hint);
        place.Line($"{type} {name}{initializer};");
        return name;
    }
}
