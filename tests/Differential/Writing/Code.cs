using System.Globalization;

namespace Differential.Writing;

/// <summary>One type, value or run of statements, as each language spells it.</summary>
internal sealed record Code(string Cpp, string CSharp)
{
    public static readonly Code Nothing = new("", "");

    /// <summary>Text that both languages share, apart from the holes that hold a <see cref="Code"/>.</summary>
    public static Code Both(FormattableString text)
    {
        return new(Spell(code => code.Cpp), Spell(code => code.CSharp));

        string Spell(Func<Code, string> side) => string.Format(
            CultureInfo.InvariantCulture,
            text.Format,
            [.. text.GetArguments().Select(hole => hole is Code code ? side(code) : hole)]);
    }

    /// <summary>A lower-case word, and the name that the bridge gives it.</summary>
    public static Code Named(string word) => new(word, char.ToUpperInvariant(word[0]) + word[1..]);

    public static Code Free(Code function) => function with { CSharp = $"Functions.{function.CSharp}" };

    public static Code Join(string separator, IEnumerable<Code> parts)
    {
        List<Code> all = [.. parts];
        return new(Side(code => code.Cpp), Side(code => code.CSharp));

        string Side(Func<Code, string> side) => string.Join(separator, all.Select(side).Where(text => text != ""));
    }

    public static Code Commas(IEnumerable<Code> parts) => Join(", ", parts);

    public static Code Lines(params IEnumerable<Code> parts) => Join("\n", parts);

    public static Code Block(params IEnumerable<Code> statements)
    {
        var body = Lines(statements);
        return new(Braced(body.Cpp), Braced(body.CSharp));
    }

    public static string Braced(string lines) => $"{{\n    {lines.Replace("\n", "\n    ")}\n}}";

    public static Code OnlyCpp(string text) => new(text, "");

    public static Code Note(string label, Code value) =>
        new($"trace::note(\"{label}\", {value.Cpp});", $"Trace.Note(\"{label}\", {value.CSharp});");

    /// <summary>Prints a value, whose .NET type must be exactly <paramref name="type"/>.</summary>
    public static Code NoteTyped(string label, Code value, string type) => Note(label, value) with
    {
        CSharp = $"{{ var got = {value.CSharp}; Trace.HasType<{type}>(ref got); Trace.Note(\"{label}\", got); }}",
    };

    public static Code OnFreshThread(params IEnumerable<Code> statements) =>
        Both($"{new Code("trace::on_fresh_thread([&]", "Trace.OnFreshThread(() =>")} {Block(statements)});");

    /// <summary>Declares an object that lasts until the end of the block.</summary>
    public static Code Construct(Code type, string variable, Code arguments) => new(
        $"{type.Cpp} {variable}{{{arguments.Cpp}}};",
        $"using var {variable} = new {type.CSharp}({arguments.CSharp});");
}
