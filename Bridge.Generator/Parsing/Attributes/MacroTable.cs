using System.Collections.Immutable;
using System.Text.RegularExpressions;

namespace Bridge.Generator.Parsing.Attributes;

/// <summary>Tells what a macro stands for, where attributes are concerned.</summary>
/// <param name="tokensOf">Reads a file, given its path.</param>
internal sealed partial class MacroTable(
    IReadOnlyDictionary<string, MacroDefinition> definitions, Func<string, List<Token>> tokensOf)
{
    private readonly Dictionary<string, (List<string>? Parameters, List<Token> Body)> parsed = [];
    private readonly Dictionary<string, bool> leadsToMark = [];
    private readonly Dictionary<string, ILookup<string, Conditional>> conditionals = [];

    /// <summary>Null if it is no macro, or is to be read by its name.</summary>
    public (List<string>? Parameters, List<Token> Body)? Find(string name)
    {
        if (!definitions.TryGetValue(name, out var definition) || Annotation.IsKeyword(name))
        {
            return null;
        }

        if (!parsed.TryGetValue(name, out var macro))
        {
            parsed[name] = macro = definition.Parse();
            if (macro.Body.Count == 0)
            {
                parsed[name] = macro = ForOtherCompilers(name, definition).Select(each => each.Parse())
                    .Where(each => each.Parameters?.Count == macro.Parameters?.Count)
                    .Where(each => each.Body.Exists(token => Reaches(token.Text)))
                    .OrderByDescending(each => each.Body.Count(token => each.Parameters?.Contains(token.Text) == true))
                    .FirstOrDefault(macro);
            }
        }

        return macro;
    }

    /// <summary>Whether a word names an attribute that we read, or may expand to one.</summary>
    public bool LeadsToMark(string word)
    {
        if (!leadsToMark.TryGetValue(word, out bool leads))
        {
            leadsToMark[word] = leads = definitions.ContainsKey(word) ? Reaches(word) : Annotation.IsTelling(word);
        }

        return leads;
    }

    private bool Reaches(string word)
    {
        HashSet<string> seen = [word];
        Stack<string> pending = new(seen);
        while (pending.TryPop(out string? next))
        {
            if (Annotation.IsTelling(next))
            {
                return true;
            }

            var body = leadsToMark.GetValueOrDefault(next, true) ? Find(next)?.Body : null;
            foreach (var token in (body ?? []).Where(token => seen.Add(token.Text)))
            {
                pending.Push(token.Text);
            }
        }

        return false;
    }

    /// <summary>
    /// The definitions that were skipped only because of which compiler reads them. What they say of a function is
    /// true with any compiler.
    /// </summary>
    private IEnumerable<MacroDefinition> ForOtherCompilers(string name, MacroDefinition active)
    {
        if (active.File is null)
        {
            return [];
        }

        if (!conditionals.TryGetValue(active.File, out var inFile))
        {
            conditionals[active.File] = inFile = ConditionalsOf(active.File).ToLookup(each => each.Name);
        }

        var taken = inFile[name].FirstOrDefault(each => each.Definition.Offset == active.Offset)?.Branches ?? [];
        return inFile[name].Where(each => each.Branches.Except(taken).FirstOrDefault() is { AsksForCompiler: true })
            .Select(each => each.Definition);
    }

    private IEnumerable<Conditional> ConditionalsOf(string file)
    {
        ImmutableList<Branch> open = [];
        foreach (var line in tokensOf(file).Where(token => token.IsDirective))
        {
            var words = Token.InLine(line.Text);
            bool asks = words.Exists(word => CompilerQuestion().IsMatch(word.Text));
            switch (words.ElementAtOrDefault(1).Text)
            {
                case "if" or "ifdef" or "ifndef":
                    open = open.Add(new Branch(line.Offset, asks));
                    break;
                case "elif" or "elifdef" or "elifndef" or "else" when open is [.., var last]:
                    open = open.Replace(last, new Branch(line.Offset, words.Count == 2 ? last.AsksForCompiler : asks));
                    break;
                case "endif" when open is [.., var last]:
                    open = open.Remove(last);
                    break;
                case "define" when words is [_, _, var name, ..]:
                    yield return new(name.Text, new(line.Text[name.Offset..], file, line.Offset + name.Offset), open);
                    break;
            }
        }
    }

    [GeneratedRegex("(?i)ha(s|ve)_(cpp_|c_)?(attribute|feature)|gnuc|gcc|clang|_msc_ver|_prefast_")]
    private static partial Regex CompilerQuestion();

    private sealed record Branch(int Offset, bool AsksForCompiler);

    private sealed record Conditional(string Name, MacroDefinition Definition, ImmutableList<Branch> Branches);
}
