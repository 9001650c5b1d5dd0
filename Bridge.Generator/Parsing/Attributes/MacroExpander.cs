using System.Collections.Immutable;

namespace Bridge.Generator.Parsing.Attributes;

/// <summary>Expands the macros of one declaration, as the preprocessor does, but leaves SAL's.</summary>
internal sealed class MacroExpander(MacroTable macros)
{
    private const int MostNesting = 64;

    private int budget = 20_000;

    /// <summary>Empty if the expansion is too long, or a macro's arguments do not end.</summary>
    public List<Token> Expand(List<Token> tokens)
    {
        var expanded = Expand(tokens, [], 0);
        return budget < 0 ? [] : expanded;
    }

    private List<Token> Expand(List<Token> tokens, ImmutableHashSet<string> outer, int nesting)
    {
        List<Token> done = [];
        Stack<(Token Token, ImmutableHashSet<string> Within)> pending = new();
        Enumerable.Reverse(tokens).ToList().ForEach(token => pending.Push((token, outer)));
        budget = nesting > MostNesting ? -1 : budget;
        while (budget >= 0 && pending.TryPop(out var next))
        {
            var (use, within) = next;
            bool isCalled = pending.TryPeek(out var following) && following.Token.Text == "(";
            if (within.Contains(use.Text) || macros.Find(use.Text) is not var (parameters, body)
                || (parameters is not null && !isCalled))
            {
                done.Add(use);
                continue;
            }

            var arguments = parameters is null ? [] : Match(parameters, TakeArguments(pending));
            var result = Substitute(body, use, arguments, argument => Expand(argument, within, nesting + 1));
            var inner = within.Add(use.Text);
            Enumerable.Reverse(result).ToList().ForEach(token => pending.Push((token, inner)));
        }

        return done;
    }

    private List<List<Token>> TakeArguments(Stack<(Token Token, ImmutableHashSet<string> Within)> pending)
    {
        List<List<Token>> arguments = [[]];
        pending.Pop();
        for (int depth = 0; pending.TryPop(out var next); budget--)
        {
            // Only parentheses shield a comma from the preprocessor.
            depth += next.Token.Text is "(" or ")" ? next.Token.Nesting : 0;
            if (depth < 0)
            {
                return arguments;
            }

            if (depth == 0 && next.Token.Text == ",")
            {
                arguments.Add([]);
            }
            else
            {
                arguments[^1].Add(next.Token);
            }
        }

        budget = -1;
        return arguments;
    }

    private static Dictionary<string, List<Token>> Match(List<string> parameters, List<List<Token>> arguments)
    {
        Dictionary<string, List<Token>> matched = [];
        foreach (var (index, name) in parameters.Index())
        {
            var given = arguments.Skip(index).Take(name.EndsWith('.') ? arguments.Count : 1);
            matched[name.TrimEnd('.')] = [.. given.SelectMany(each => each.Prepend(new Token(",", -1))).Skip(1)];
        }

        return matched;
    }

    private List<Token> Substitute(
        List<Token> body, Token use, Dictionary<string, List<Token>> arguments, Func<List<Token>, List<Token>> expand)
    {
        List<Token> result = [];
        bool hasLeftSide = false;
        for (int index = 0; index < body.Count && budget >= 0; index++)
        {
            string text = body[index].Text;
            string? before = index > 0 ? body[index - 1].Text : null;
            if (text is "#" or "##")
            {
                continue;
            }

            bool isPasted = before == "##" || body.ElementAtOrDefault(index + 1).Text == "##";
            List<Token> piece = before == "#" ? [use with { Text = "\"\"" }]
                : !arguments.TryGetValue(text, out var argument) ? [use with { Text = text }]
                : isPasted ? argument
                : expand(argument);
            bool joins = before == "##" && hasLeftSide && piece.Count > 0 && result[^1].Text != ",";
            if (joins)
            {
                result[^1] = use with { Text = result[^1].Text + piece[0].Text };
                budget -= result[^1].Text.Length;
            }

            result.AddRange(piece.Skip(joins ? 1 : 0));
            hasLeftSide = piece.Count > 0 || (before == "##" && hasLeftSide);
            budget -= piece.Count + 1;
        }

        return result;
    }
}
