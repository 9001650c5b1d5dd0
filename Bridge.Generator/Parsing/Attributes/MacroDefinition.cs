using System.Text;
using ClangSharp.Interop;

namespace Bridge.Generator.Parsing.Attributes;

/// <summary>A macro's definition, as plain data that outlives its parse.</summary>
/// <param name="Text">From its name on.</param>
/// <param name="File">Null if the compiler or its command line defines it.</param>
internal sealed record MacroDefinition(string Text, string? File, int Offset)
{
    /// <summary>The macros of a parse that recorded them, except those whose meaning changes along the way.</summary>
    public static Dictionary<string, MacroDefinition> AllOf(ClangUnit unit)
    {
        Dictionary<string, MacroDefinition> all = [];
        Dictionary<nint, string> paths = [];
        HashSet<string> changing = [];
        foreach (var cursor in unit.Root.Visit(child => child.Kind == CXCursorKind.CXCursor_MacroDefinition))
        {
            string name = cursor.Spelling.Take();
            var definition = Read(unit, cursor, paths);
            if (!all.TryAdd(name, definition) && !all[name].Words().SequenceEqual(definition.Words()))
            {
                changing.Add(name);
            }
        }

        changing.ToList().ForEach(name => all.Remove(name));
        return all;
    }

    /// <summary>The parameters are null unless it is like a function. A variadic one's name ends in dots.</summary>
    public (List<string>? Parameters, List<Token> Body) Parse()
    {
        var tokens = Token.InLine(Text);
        if (tokens is not [var name, { Text: "(" } open, ..] || open.Offset != name.Offset + name.Text.Length
            || Token.Closing(tokens, 1) is not (> 0 and var close))
        {
            return (null, [.. tokens.Skip(1)]);
        }

        var parameters = Token.Split(tokens[2..close]).Select(each => string.Concat(each.Select(part => part.Text)));
        return ([.. parameters.Select(each => each == "..." ? "__VA_ARGS__..." : each)], tokens[(close + 1)..]);
    }

    private IEnumerable<string> Words() => Token.InLine(Text).Select(token => token.Text);

    private static MacroDefinition Read(ClangUnit unit, CXCursor cursor, Dictionary<nint, string> paths)
    {
        var extent = cursor.Extent;
        extent.Start.GetFileLocation(out var file, out _, out _, out uint start);
        if (file.Handle == 0)
        {
            var words = unit.Handle.Words(extent);
            string gap = cursor.IsMacroFunctionLike ? "" : " ";
            return new(words.FirstOrDefault() + gap + string.Join(' ', words.Skip(1)), null, 0);
        }

        if (!paths.TryGetValue(file.Handle, out string? path))
        {
            paths[file.Handle] = path = file.Name.Take();
        }

        extent.End.GetFileLocation(out _, out _, out _, out uint end);
        var text = unit.Handle.GetFileContents(file, out _)[(int)start..(int)end];
        return new(Encoding.Latin1.GetString(text), path, (int)start);
    }
}
