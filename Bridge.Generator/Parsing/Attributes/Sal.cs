using System.Text.RegularExpressions;
using Bridge.Generator.Declarations;

namespace Bridge.Generator.Parsing.Attributes;

/// <summary>Microsoft's source annotations, whose names are made of parts that each say one thing.</summary>
internal static partial class Sal
{
    /// <summary>Also true of those that we do not read, such as <c>_When_</c>, whose arguments may not hold.</summary>
    public static bool IsName(string word) => AnyName().IsMatch(word);

    /// <summary>What it says of a parameter.</summary>
    /// <param name="count">Makes a count of its first argument, which is in bytes if told so.</param>
    public static Marks OfParameter(string name, Func<bool, Mark<string>?> count)
    {
        if (Passing().Match(name) is not { Success: true } match)
        {
            return name switch
            {
                "_Frees_ptr_" => new() { Frees = name, IsNullable = new(false, name) },
                "_Frees_ptr_opt_" => new() { Frees = name, IsNullable = new(true, name) },
                "_Post_invalid_" or "_Post_ptr_invalid_" or "__drv_freesMem" => new() { Frees = name },
                "__drv_aliasesMem" => new() { CapturedBy = new("global", name) },
                _ => Marks.None,
            };
        }

        bool Has(string part) => match.Groups["part"].Captures.Any(each => each.Value == part);
        var flow = match.Groups["flow"].Value switch { "In" => Flow.In, "Inout" => Flow.InOut, _ => Flow.Out };
        return new Marks
        {
            Flow = new(flow, name),
            IsNullable = new(Has("opt"), name),
            Count = match.Groups["sized"].Success ? count(Has("bytes")) : null,
            EndsWithZero = Has("z") ? name : null,
        };
    }

    public static Marks OfResult(string name) => name switch
    {
        "_Ret_maybenull_" or "_Ret_notnull_" => new() { IsNullable = new(name == "_Ret_maybenull_", name) },
        "_Ret_maybenull_z_" or "_Ret_z_" => new() { IsNullable = new(name != "_Ret_z_", name), EndsWithZero = name },
        "__drv_allocatesMem" => new() { IsAllocated = name },
        _ => Marks.None,
    };

    [GeneratedRegex(@"^(_(COM_)?[A-Z][a-z]\w*_|__drv_\w+)$")]
    private static partial Regex AnyName();

    // What follows "result" describes the pointer that is stored, and not the parameter.
    [GeneratedRegex(
        "^_(?<flow>In|Out|Inout)_(?<sized>reads_|writes_|updates_)?((?<part>bytes|to|all|opt|z)_)*$"
        + @"|^_(COM_)?(?<flow>Outptr)_((?<part>opt)_)?(result_\w+)?$")]
    private static partial Regex Passing();
}
