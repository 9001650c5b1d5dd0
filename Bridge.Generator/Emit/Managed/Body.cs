using Bridge.Generator.Model;
using Bridge.Generator.Model.Types;
using Bridge.Generator.Text;

namespace Bridge.Generator.Emit.Managed;

/// <summary>The statements of one method. Declaring a variable takes a hint and returns a free name.</summary>
internal abstract class Body(CodecTable codecs, IEnumerable<string> parameters)
{
    private readonly HashSet<string> _names = [.. parameters];

    public CodecTable Codecs => codecs;

    public Dialect Dialect => codecs.Dialect;

    /// <summary>Where the next statement goes.</summary>
    protected abstract CodeWriter Next { get; }

    public void Add(string statement) => Next.Line($"{statement};");

    public void Return(string value) => Add($"return {value}");

    public void If(string condition, params string[] statements)
    {
        using (Next.Gap().Block($"if ({condition})"))
        {
            Array.ForEach(statements, Add);
        }

        Next.Gap();
    }

    public void Switch(string value, IEnumerable<(int Label, string Statement)> cases, string otherwise)
    {
        var sections = cases.Select(each => ($"case {each.Label}", each.Statement)).ToList();
        if (sections.Count == 0)
        {
            Add(otherwise);
            return;
        }

        using var block = Next.Block($"switch ({value})");
        foreach (var (label, statement) in sections.Append(("default", otherwise)))
        {
            bool leaves = statement.Split(' ')[0] is "return" or "throw";
            Next.Line($"{label}:").Line($"    {statement};").Lines(leaves ? [] : ["    break;"]);
        }
    }

    public string Declare(NetType type, string hint, string? value = null)
    {
        string name = Name(hint);
        Add($"{Dialect.Type(type)} {name}{(value is null ? "" : $" = {value}")}");
        return name;
    }

    /// <summary>Declares something from the runtime that is released however the method ends.</summary>
    public abstract string Scope(NetType type, string hint, string value);

    /// <summary>Pins a span until the method ends, and returns its address.</summary>
    public abstract string Pin(string hint, string span, NetType element);

    /// <summary>Pins a <c>ref</c> or <c>out</c> parameter until the method ends, and returns its address.</summary>
    public abstract string PinVariable(string hint, string variable, NetType type);

    /// <summary>Encodes a string until the method ends, and returns the address and the number of the bytes.</summary>
    public abstract (string Data, string Size) Utf8(string hint, string text);

    public abstract string DeclarePacket();

    public abstract string DeclareResult(ScalarType type);

    public abstract string DeclareHandle();

    /// <summary>The address of the <c>std::shared_ptr</c> that a lease keeps valid.</summary>
    public abstract string ObjectOf(string hint, string lease);

    public abstract IReadOnlyList<string> Finish();

    protected string Name(string hint) => _names.Claim(hint);
}
